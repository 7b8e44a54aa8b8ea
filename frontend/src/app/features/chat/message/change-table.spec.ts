import { TestBed } from '@angular/core/testing';
import { settle, setUpConsole } from '../../../../../testing/console';
import { FieldCatalogue } from '../../../shared/fields/field-catalogue';
import { ChangeTable } from './change-table';

const FIELDS = [
  { key: 'status', label: 'Durum', type: 'choice', options: [{ value: 'moved', label: 'Taşındı' }] },
  { key: 'own_gelir', label: 'Aylık Gelir', type: 'number', options: [] },
  { key: 'own_kirada', label: 'Kirada', type: 'boolean', options: [], retired: true },
];

it("words a proposal's own values by the catalogue, also when it arrives after the card", async () => {
  const { http } = await setUpConsole();
  const { componentRef, nativeElement: card } = TestBed.createComponent(ChangeTable);
  componentRef.setInput('changes', [
    { field: 'status', before: null, after: 'moved' },
    { field: 'own_gelir', before: '1000', after: '26579.5' },
    { field: 'own_kirada', before: 'true', after: 'false' },
    { field: 'extra.Kan grubu', before: 'A', after: null },
  ]);
  await settle();
  void TestBed.inject(FieldCatalogue).refresh();
  http.expectOne(({ url }) => url.endsWith('/fields')).flush({ items: FIELDS });
  await settle();

  const rows = [...card.querySelectorAll('tbody tr')].map((row) =>
    [...row.cells].map((cell) => cell.textContent.trim()),
  );
  expect(rows).toEqual([
    ['Durum', '—', 'Taşındı'],
    ['Aylık Gelir', '1.000', '26.579,50'],
    ['Kirada', 'Evet', 'Hayır'],
    ['Kan grubu', 'A', '—'],
  ]);
});
