import { read } from '@e965/xlsx';
import { AID_VALUES, moveToNewSlot, tenantWithFields } from '../fields/support.js';
import {
  type Client,
  eventually,
  importFile,
  sharedKutuk,
  undoImport,
  validNationalId,
} from '../support/index.js';

const kutuk = sharedKutuk();
const is = (field: string, value: unknown) => ({ field, operator: 'is', value });

async function aidOffice() {
  const tenant = await tenantWithFields(kutuk);
  const residents = [
    { neighbourhood: 'AKDERE MAH.', nationalId: validNationalId(1), custom: AID_VALUES },
    { neighbourhood: 'Akdere Mh.', custom: { own_gelir: 1000, own_yardim: ['Odun'], own_kirada: true } },
    { neighbourhood: '100.Yil Mahallesi', custom: { own_gelir: 500, own_yardim: ['Kömür', 'Odun'] } },
    { neighbourhood: 'Zzyzx Mah.' },
  ];
  for (const [index, resident] of residents.entries())
    await tenant.admin.post('/citizens', { familyName: 'ABCD'[index], ...resident });
  return tenant;
}

const countOf = async (client: Client, filter: object) =>
  (await client.get(`/citizens?filter=${encodeURIComponent(JSON.stringify(filter))}`)).total;

let admin: Client;
beforeAll(async () => {
  ({ admin } = await aidOffice());
});

it('shows a neighbourhood once in its official spelling, and keeps what was typed', async () => {
  expect((await admin.post('/query', { groupBy: ['neighbourhood'] })).rows).toEqual([
    ['Akdere', 2],
    ['100. Yıl', 1],
    ['Zzyzx', 1],
  ]);
  const query = { filter: is('neighbourhood', 'akdere mahallesi'), columns: ['neighbourhood'] };
  expect((await admin.post('/query', query)).rows).toEqual([['AKDERE MAH.'], ['Akdere Mh.']]);
});

it('masks identity numbers, and is audited', async () => {
  const { rows } = await admin.post('/query', { columns: ['nationalId', 'own_yardim'], limit: 1 });
  expect(rows).toEqual([[`*********${validNationalId(1).slice(-2)}`, ['Gıda', 'Kömür']]]);
  expect((await admin.get('/audit?limit=1')).items).toMatchObject([
    { type: 'query.run', facts: { total: 4, shown: 1 } },
  ]);
});

it('measures nobody as no residents, and as unknown where there is nothing to measure', async () => {
  const measures = [
    { fn: 'count' },
    { fn: 'share', filter: is('own_kirada', true) },
    ...['sum', 'mean', 'min', 'max'].map((fn) => ({ fn, field: 'own_gelir' })),
  ];
  const query = { filter: is('neighbourhood', 'Kutlu'), measures };
  expect(await admin.post('/query', query)).toMatchObject({
    total: 0,
    rows: [[0, null, null, null, null, null]],
  });
  expect((await admin.post('/query', { ...query, groupBy: ['gender'] })).rows).toEqual([]);
});

it('counts the values of a choice among a filter’s residents', async () => {
  const filter = encodeURIComponent(JSON.stringify(is('own_kirada', true)));
  const { values } = await admin.get(`/query/values?field=own_yardim&filter=${filter}`);
  expect(values.map(({ value, count }) => `${value} ${count}`)).toEqual(['Odun 1', 'Gıda 0', 'Kömür 0']);
});

it.each([
  [{ filter: is('own_yok', 'a') }, 'filter', 'no field named “own_yok”'],
  [{ filter: { all: [is('own_yardim', 'Para')] } }, 'filter.all.0', 'no choice “Para”'],
  [{ filter: is('own_gelir', 'çok') }, 'filter', 'does not suit the field “Gelir”'],
  [{ columns: ['ageGroup'] }, 'columns.0', 'cannot be shown'],
  [{ columns: ['age'], groupBy: ['gender'] }, 'columns', 'either columns'],
  [{ groupBy: ['nationalId'] }, 'groupBy.0', 'cannot be grouped by'],
  [{ groupBy: [{ field: 'own_gelir', unit: 'year' }] }, 'groupBy.0', 'only a date takes a unit'],
  [{ groupBy: [{ field: 'age', step: 5 }] }, 'groupBy.0', 'Unknown field: step'],
  [{ measures: [{ fn: 'max', field: 'nationalId' }] }, 'measures.0.field', 'does not suit'],
  [{ measures: [{ fn: 'share' }] }, 'measures.0', 'needs a filter'],
  [{ orderBy: [{ by: 'nationalId' }] }, 'orderBy.0.by', 'cannot be sorted by'],
  [{ groupBy: ['gender'], orderBy: [{ by: 1 }] }, 'orderBy.0.by', 'no measure at index 1'],
  [{ limit: 10_001 }, 'limit', 'at most 10,000'],
])('refuses %j', async (query, path, reason) => {
  const { body } = await admin.request('POST', '/query', query, { 'accept-language': 'en' });
  expect(body.errors).toEqual([{ path, message: expect.stringContaining(reason) }]);
});

async function cellsOf(path: string, body: object) {
  const response = await admin.fetch('POST', path, { ...body, format: 'xlsx' });
  const { Sheets, SheetNames } = read(await response.arrayBuffer(), {
    dense: true,
    cellDates: true,
    UTC: true,
  });
  return Sheets[SheetNames[0]!]!['!data']!.map((row) => row.map((cell) => cell?.v));
}

it('exports own fields with the whole record, and a saved report’s measures, as numbers and dates', async () => {
  const [headers, first] = await cellsOf('/reports/export', {});
  expect([headers!.slice(-6), first!.slice(-6)]).toEqual([
    ['Açıklama', 'Gelir', 'Başvuru', 'Kirada', 'Konut', 'Yardım'],
    [AID_VALUES.own_aciklama, 26579.5, new Date('2026-02-18'), 'Hayır', 'Gecekondu', 'Gıda, Kömür'],
  ]);
  const { id } = await admin.post('/reports', {
    name: 'Gelirler',
    groupBy: [{ field: 'own_gelir', band: 20_000 }],
    measures: [{ fn: 'sum', field: 'own_gelir' }, { fn: 'count' }],
    orderBy: [{ by: 0, descending: true }],
    limit: 2,
  });
  expect(await cellsOf(`/reports/${id}/export`, {})).toEqual([
    ['Gelir', 'Gelir (toplam)', 'Kişi Sayısı'],
    ['20.000–<40.000', 26579.5, 1],
    ['0–<20.000', 1500, 2],
  ]);
});

it('follows joined choices, and says why a saved report cannot run', async () => {
  const { admin, paths, id: tenantId } = await aidOffice();
  const filter = { all: [is('own_yardim', 'Odun'), is('own_kirada', true)] };
  const { id } = await admin.post('/reports', { name: 'Odun', filter });
  const note = await admin.post('/reports', {
    name: 'Not',
    filter: { field: 'own_aciklama', operator: 'contains', value: 'kapı' },
  });
  expect(await countOf(admin, is('own_yardim', 'Odun'))).toBe(2);

  await admin.post(`${paths.own_yardim}/choices/join`, { labels: ['Odun'], into: 'Kömür' });
  expect(await countOf(admin, is('own_yardim', 'Odun'))).toBe(3);
  expect((await admin.post('/query', { groupBy: ['own_yardim'] })).rows).toEqual([
    ['Kömür', 3],
    ['Gıda', 1],
    [null, 1],
  ]);
  expect(await admin.get(`/reports/${id}`)).toMatchObject({
    description: 'Yardım: Kömür, Kirada: Evet',
    problem: null,
  });

  await admin.post(`${paths.own_yardim}/retire`);
  await moveToNewSlot(kutuk, tenantId, 'own_aciklama');
  expect((await admin.get(`/reports/${id}`)).problem).toContain('“Yardım” alanı kullanımdan kaldırılmış');
  expect((await admin.get(`/reports/${note.id}`)).problem).toContain('türü değiştirilmiş');
  expect(await admin.refusal('POST', `/reports/${id}/export`, {})).toBe('400 invalid_request');
});

it('keeps the keys right through an import’s update, a bulk edit, and the undo of a released version', async () => {
  const { admin, id: tenantId } = await kutuk.createTenant();
  const file = (place: string) =>
    `TC Kimlik No;Ad;Soyad;Mahalle;Adres\n${validNationalId(5)};Ali;Er;${place} Mah.;${place} Sok.`;
  const countIn = (place: string) =>
    countOf(admin, {
      all: [is('neighbourhood', place), { field: 'address', operator: 'contains', value: place }],
    });
  await importFile(admin, file('Akdere'));
  const update = await importFile(admin, file('Kutlu'), { onExisting: 'update' });
  expect([await countIn('akdere'), await countIn('kutlu')]).toEqual([0, 1]);

  await kutuk.sql(
    `UPDATE citizen_versions SET snapshot = snapshot - '{neighbourhood_key,address_key,derivation}'::text[] WHERE tenant_id = $1`,
    [tenantId],
  );
  await undoImport(admin, update.id);
  expect([await countIn('akdere'), await countIn('kutlu')]).toEqual([1, 0]);

  const { id } = await admin.post('/bulk-edits', {
    filter: { all: [] },
    set: { neighbourhood: 'EGE MH', address: 'Ege Cad.' },
  });
  await eventually(async () => (await admin.get(`/bulk-edits/${id}`)).status === 'done');
  expect([await countIn('akdere'), await countIn('ege')]).toEqual([0, 1]);
});
