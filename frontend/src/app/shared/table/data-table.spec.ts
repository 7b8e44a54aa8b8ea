import { Component, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { settle, setUpConsole } from '../../../../testing/console';
import { Locale } from '../../core/i18n/locale';
import { PagedList } from '../paged-list';
import { Column } from './column';
import { DataTable } from './data-table';
import { RowDetail } from './row-detail';

const PEOPLE = ['Ali', 'Berna', 'Can', 'Deniz', 'Ece'].map((id, index) => ({ id, age: 30 + index }));

@Component({
  imports: [Column, DataTable, RowDetail],
  template: `
    <app-data-table label="People" [list]="list">
      @for (name of names(); track name) {
        <ng-template [appColumn]="name" [of]="list" [header]="name" let-person>{{
          person[name]
        }}</ng-template>
      }
      <ng-template [appRowDetail]="open()" let-person>About {{ person.id }}</ng-template>
    </app-data-table>
  `,
})
class People {
  readonly names = signal<('id' | 'age')[]>(['id', 'age']);
  readonly open = signal<(typeof PEOPLE)[number] | undefined>(undefined);
  readonly list = new PagedList(
    () => ({}),
    async ({ limit, cursor = '0' }) => {
      const end = Number(cursor) + limit;
      const nextCursor = end < PEOPLE.length ? String(end) : null;
      return { items: PEOPLE.slice(Number(cursor), end), total: PEOPLE.length, nextCursor };
    },
    2,
  );
}

async function showPeople() {
  await setUpConsole();
  const { componentInstance: people, nativeElement: host } = TestBed.createComponent(People);
  async function rows() {
    for (let round = 0; round < 3; round++) await settle();
    return [...host.querySelectorAll('tr')].map((row) =>
      [...row.cells].map((cell) => cell.textContent.trim()).join('|'),
    );
  }
  await rows();
  const press = (label: string) => host.querySelector(`[aria-label="${label}"]`).click();
  const range = () => host.querySelector('[role=status]').textContent.trim();
  return { people, rows, press, range };
}

describe('DataTable', () => {
  it('follows its columns when they are moved or removed', async () => {
    const { people, rows } = await showPeople();
    people.names.set(['age', 'id']);
    expect(await rows()).toEqual(['age|id', '30|Ali', '31|Berna']);
    people.names.set(['id']);
    expect(await rows()).toEqual(['id', 'Ali', 'Berna']);
  });

  it('shows details under the open row only', async () => {
    const { people, rows } = await showPeople();
    people.open.set(PEOPLE[0]);
    expect(await rows()).toEqual(['id|age', 'Ali|30', 'About Ali', 'Berna|31']);
    people.open.set(PEOPLE[1]);
    expect(await rows()).toEqual(['id|age', 'Ali|30', 'Berna|31', 'About Berna']);
  });

  it('pages by cursor to the end and back, in either language', async () => {
    const { rows, press, range } = await showPeople();
    const ranges = [];
    for (const label of ['Sonraki sayfa', 'Sonraki sayfa', 'Sonraki sayfa', 'Önceki sayfa']) {
      press(label);
      await rows();
      ranges.push(range());
    }
    expect(ranges).toEqual(['3–4 / 5', '5–5 / 5', '5–5 / 5', '3–4 / 5']);

    await TestBed.inject(Locale).use('en');
    await rows();
    press('Previous page');
    expect(await rows()).toEqual(['id|age', 'Ali|30', 'Berna|31']);
  });
});
