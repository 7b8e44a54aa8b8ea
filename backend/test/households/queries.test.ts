import { randomUUID } from 'node:crypto';
import { sharedKutuk, type TestTenant } from '../support/index.js';

const kutuk = sharedKutuk();
let admin: TestTenant['admin'];

const [family, widow] = [randomUUID(), randomUUID()];
const is = (field: string, value: unknown) => ({ field, operator: 'is', value });
const query = (body: object) => admin.post('/query', body);
const names = async (body: object) =>
  (await query({ columns: ['givenName'], orderBy: [{ by: 'givenName' }], ...body })).rows;

beforeAll(async () => {
  ({ admin } = await kutuk.createTenant());
  for (const [givenName, birthDate, householdId, status] of [
    ['Ali', '1970-01-01', family, 'active'],
    ['Banu', '1975-01-01', family, 'active'],
    ['Can', '2005-01-01', family, 'active'],
    ['Dursun', '1930-01-01', widow, 'deceased'],
    ['Emine', '1940-01-01', widow, 'active'],
    ['Fatma', '1945-01-01', null, 'active'],
    ['Gül', '1990-01-01', null, 'active'],
  ]) {
    const place = { familyName: 'Kaya', neighbourhood: 'Akdere' };
    await admin.post('/citizens', { givenName, birthDate, householdId, status, ...place });
  }
});

it.each([
  ['the register', []],
  ['a neighbourhood', [is('neighbourhood', 'Akdere')]],
])('finds the old who live alone in %s, and counts those it cannot judge', async (_, place) => {
  const old = [{ field: 'age', operator: 'atLeast', value: 65 }, is('status', 'active'), ...place];
  const alone = is('householdSize', 1);
  expect(await query({ filter: { all: [...old, alone] }, columns: ['givenName'] })).toMatchObject({
    rows: [['Emine']],
    unknownHouseholds: 1,
  });
  expect(await query({ filter: { all: [...old, { not: alone }] }, columns: ['givenName'] })).toMatchObject({
    rows: [['Fatma']],
    unknownHouseholds: 1,
  });
  expect(await query({ filter: { all: old } })).not.toHaveProperty('unknownHouseholds');
});

it('counts households, and groups and sorts by their size', async () => {
  const measures = [{ fn: 'distinct', field: 'householdId' }, { fn: 'count' }];
  expect(await query({ measures })).toMatchObject({ rows: [[2, 7]], unknownHouseholds: 2 });
  expect((await query({ groupBy: ['householdSize'], measures })).rows).toEqual([
    [1, 1, 2],
    [3, 1, 3],
    [null, 0, 2],
  ]);
  const largestFirst = await names({ orderBy: [{ by: 'householdSize', descending: true }] });
  expect(largestFirst.flat()).toEqual(['Ali', 'Banu', 'Can', 'Dursun', 'Emine', 'Fatma', 'Gül']);
  expect(await admin.post('/reports/preview', { measures })).toMatchObject({
    headers: ['Hane Sayısı', expect.any(String)],
    unknownHouseholds: 2,
  });
});

it('shows the oldest active match of each household, with its size', async () => {
  expect(await names({ onePerHousehold: true })).toEqual([
    ['Ali', 3],
    ['Emine', 1],
    ['Fatma', null],
    ['Gül', null],
  ]);
  const young = { field: 'birthDate', operator: 'atLeast', value: '1975-01-01' };
  expect(await names({ onePerHousehold: true, filter: young })).toEqual([
    ['Banu', 3],
    ['Gül', null],
  ]);
  expect((await query({ onePerHousehold: true, measures: [{ fn: 'count' }] })).rows).toEqual([[4]]);

  const searched = async (q: string) =>
    (await admin.get(`/citizens?onePerHousehold=true&sort=givenName&q=${q}`)).items.map(
      ({ givenName }: any) => givenName,
    );
  expect(await searched('')).toEqual(['Ali', 'Emine', 'Fatma', 'Gül']);
  expect(await searched('kaya')).toEqual(await searched(''));
  expect(await searched('can')).toEqual(['Can']);

  const report = await admin.post('/reports', {
    name: 'Haneler',
    columns: ['givenName'],
    onePerHousehold: true,
  });
  const file = await (await admin.fetch('POST', `/reports/${report.id}/export`, {})).text();
  expect(file.trim().split('\r\n')).toEqual([
    'Ad;Hanedeki Kişi Sayısı',
    'Ali;3',
    'Emine;1',
    'Fatma;',
    'Gül;',
  ]);
});
