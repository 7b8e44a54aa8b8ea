import { readFileSync } from 'node:fs';
import { type Client, importFile, sharedKutuk } from '../support/index.js';

const kutuk = sharedKutuk();

/** In walking order. */
const HOMES = [
  ['Akdere', '9. Sokak No:4'],
  ['AKDERE MAH.', '341 SK. NO:2/9'],
  ['Akdere', '341.Sok. No 2 D:10'],
  ['', 'Akdere Mah. 341 nolu sokak No:2/A'],
  ['Akdere Mh.', '341. Sokak No:10 B Blok D:7'],
  ['Akdere', '341. Sokak No:10 C Blok D:Z1'],
  ['Akdere', '341/1 Sk. No:1'],
  ['Akdere', 'FEVZIPASA CD NO:3'],
  ['Akdere', 'Fevzi Paşa Caddesi No:5'],
  ['Akdere', 'fevzi pasa cad. 11'],
  ['Akdere', 'caminin yanı'],
  ['Çağlayan', 'GUL SOK. NO:1'],
  ['Dutluk', 'Gül Sokağı No:1'],
  ['', ''],
];
const NUMBERS = HOMES.map((_, index) => `S${index}`);

let admin: Client;
beforeAll(async () => {
  ({ admin } = await kutuk.createTenant());
  const rows = HOMES.map(
    (home, index) => `S${index};Ali;${'ZYVUTSRPONMLKJ'[index]}er;Mamak;${home.join(';')}`,
  );
  await importFile(admin, ['Sicil No;Ad;Soyad;İlçe;Mahalle;Adres', ...rows.reverse()].join('\n'));
});

it.each([
  ['is', '341. Sokak', 5],
  ['is', '341 sk', 5],
  ['is', '341', 5],
  ['is', 'Gül Sok.', 2],
  ['is', 'Gül Cad.', 0],
  ['is', 'Fevzipaşa cd', 3],
  ['startsWith', '341', 6],
  ['contains', 'gul sk', 2],
  ['missing', undefined, 2],
])('finds the street that %s %s', async (operator, value, total) => {
  const filter = { field: 'street', operator, value };
  expect((await admin.post('/query', { filter, limit: 1 })).total).toBe(total);
});

it('groups the spellings of a street, and each group’s filter finds its residents', async () => {
  const { rows, groups } = await admin.post('/query', { groupBy: ['street'] });
  expect(rows).toEqual([
    ['341. Sokak', 5],
    ['Fevzi Paşa Caddesi', 3],
    ['Gül Sokak', 2],
    ['341/1 Sokak', 1],
    ['9. Sokak', 1],
    [null, 2],
  ]);
  for (const { filter, count } of groups) expect((await admin.post('/query', { filter })).total).toBe(count);
  const { values } = await admin.get('/query/values?field=street&limit=1');
  expect(values).toEqual([{ value: '341. Sokak', label: '341. Sokak', count: 5 }]);
});

it('lists in walking order, page by page and in a query', async () => {
  const paged = [];
  for (let cursor = ''; cursor !== null;) {
    const page = await admin.get(`/citizens?sort=walkingOrder&limit=3${cursor && `&cursor=${cursor}`}`);
    paged.push(...page.items.map(({ externalId }) => externalId));
    cursor = page.nextCursor;
  }
  expect(paged).toEqual(NUMBERS);

  const query = { columns: ['externalId', 'street', 'address'], orderBy: [{ by: 'walkingOrder' }] };
  const { rows } = await admin.post('/query', query);
  expect(rows.map(([number]) => number)).toEqual(NUMBERS);
  expect(rows[1]).toEqual(['S1', '341. Sokak', '341 SK. NO:2/9']);

  const file = await admin.fetch('POST', '/reports/export', {
    columns: ['externalId', 'street'],
    sort: 'walkingOrder',
    format: 'csv',
  });
  expect((await file.text()).match(/S\d+/g)).toEqual(NUMBERS);
});

it('tells the aid list’s households apart by their addresses', async () => {
  const fixture = (name: string) =>
    readFileSync(new URL(`../../src/import/fixtures/${name}`, import.meta.url), 'utf8').trim();
  const tenant = await kutuk.createTenant();
  await importFile(tenant.admin, fixture('aid-list.csv'));
  const homes = await kutuk.sql(
    `SELECT array_agg(external_id) AS members FROM citizens WHERE tenant_id = $1
     GROUP BY neighbourhood_key, street_key, door, block, flat`,
    [tenant.id],
  );
  const meant = new Map();
  for (const row of fixture('aid-list.meant.jsonl')
    .split('\n')
    .map((line) => JSON.parse(line)))
    meant.set(row['Hane No'], [...(meant.get(row['Hane No']) ?? []), row.externalId]);
  const sorted = (groups: string[][]) => groups.map((members) => members.sort().join()).sort();
  expect(sorted(homes.map(({ members }) => members))).toEqual(sorted([...meant.values()]));
});
