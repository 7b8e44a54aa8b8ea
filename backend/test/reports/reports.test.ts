import { today } from '@kutuk/locale/calendar';
import { eraseWithAllMentions } from '../support/erasure.js';
import { type Client, sharedKutuk, type TestTenant } from '../support/index.js';
import { tenantWithResidents } from './residents.js';

/** The groupings of the first release. */
const GROUPINGS = [
  ...['gender', 'ageGroup', 'birthYear', 'birthDecade', 'status', 'createdMonth'],
  ...['province', 'district', 'neighbourhood', 'birthPlace', 'occupation', 'givenName', 'familyName'],
];
const WOMEN = { field: 'gender', operator: 'is', value: 'female' };

let tenant: TestTenant;
let admin: Client;
beforeAll(async () => {
  tenant = await tenantWithResidents();
  admin = tenant.admin;
});

const preview = (definition: object) => admin.post('/reports/preview', definition);

describe('a preview', () => {
  it('lists the chosen columns in Turkish order, with numbers masked', async () => {
    const { headers, rows, total } = await preview({
      columns: ['familyName', 'nationalId', 'status', 'extra'],
    });
    expect([total, headers]).toEqual([5, ['Soyad', 'T.C. Kimlik No', 'Durum', 'Açıklama', 'Hane No']]);
    expect(rows.map((row: string[]) => row[0])).toEqual(['Can', 'Çelik', 'Işık', 'İnce', "O'Neil"]);
    expect(rows[2]).toEqual(['Işık', expect.stringMatching(/^\*{9}\d\d$/), 'Aktif', '@not', '-12']);
  });

  it('gives ages, and none to the unborn', async () => {
    const { rows } = await preview({ columns: ['givenName', 'age'], sort: 'birthDate' });
    expect(rows.slice(2)).toEqual([
      ['İsmail', 5],
      ['Zeynep', 4],
      ['Murat', null],
    ]);
  });

  it('counts by two groupings, the largest first and the unknown last', async () => {
    expect(await preview({ groupBy: ['district', 'gender'] })).toMatchObject({
      total: 5,
      headers: ['İlçe', 'Cinsiyet', 'Kişi Sayısı'],
      rows: [
        ['Çankaya', 'Kadın', 1],
        ['Çankaya', 'Erkek', 1],
        ['Mamak', 'Erkek', 1],
        ['Bilinmiyor', 'Kadın', 1],
        ['Bilinmiyor', 'Bilinmiyor', 1],
      ],
    });
  });

  it('takes spellings that differ in case for one group', async () => {
    const { groups } = await preview({ groupBy: ['neighbourhood'] });
    expect(groups.map((group: any) => group.count)).toEqual([2, 3]);
  });

  it.each(GROUPINGS)('leads from each group by %s to exactly its residents', async (grouping) => {
    const { groups } = await preview({ groupBy: [grouping] });
    for (const { filter, count } of groups) {
      const list = await admin.get(`/citizens?filter=${encodeURIComponent(JSON.stringify(filter))}`);
      expect(list.total).toBe(count);
    }
    expect(groups.reduce((sum: number, group: any) => sum + group.count, 0)).toBe(5);
  });

  it('follows the language and the data', async () => {
    const count = async () => {
      const body = { filter: WOMEN, groupBy: ['status'] };
      return (await admin.request('POST', '/reports/preview', body, { 'accept-language': 'en' })).body.rows;
    };
    expect(await count()).toEqual([['Active', 2]]);
    const { id } = await admin.post('/citizens', { givenName: 'Naz', gender: 'female' });
    expect(await count()).toEqual([['Active', 3]]);
    await admin.delete(`/citizens/${id}`);
    expect(await count()).toEqual([['Active', 2]]);
  });

  it.each([
    { columns: ['password'] },
    { columns: ['phone', 'phone'] },
    { groupBy: ['phone'] },
    { groupBy: ['gender', 'status', 'district'] },
    { filter: { field: 'nationalId', operator: 'is', value: '1' } },
  ])('refuses %j', async (definition) => {
    expect(await admin.refusal('POST', '/reports/preview', definition)).toBe('400 invalid_request');
  });
});

describe('a saved report', () => {
  it('is shared, edited without overwriting, deleted, and audited', async () => {
    const { client: viewer } = await tenant.addUser('viewer');
    const { id, version } = await admin.post('/reports', {
      name: 'Kadınlar',
      filter: WOMEN,
      columns: ['phone'],
    });
    expect((await viewer.get('/reports')).items).toMatchObject([
      { id, columns: ['phone'], description: 'Cinsiyet: Kadın', authorName: 'Deneme Yöneticisi' },
    ]);
    expect(await viewer.refusal('DELETE', `/reports/${id}`)).toBe('403 forbidden');

    const edit = { name: 'İlçeler', groupBy: ['district'], view: 'chart', version };
    expect(await admin.put(`/reports/${id}`, edit)).toMatchObject({ ...edit, version: version + 1 });
    expect(await admin.refusal('PUT', `/reports/${id}`, edit)).toBe('409 stale_version');

    await admin.delete(`/reports/${id}`);
    expect(await admin.refusal('GET', `/reports/${id}`)).toBe('404 not_found');
    const events = (await admin.get('/audit?limit=3')).items.map((event: any) => event.type);
    expect(events).toEqual(['report.deleted', 'report.updated', 'report.created']);
  });
});

it('a saved report of “added today” goes on with the days', async () => {
  const { filter } = await admin.post('/search/interpret', { text: 'bugün eklenenler' });
  const { id } = await admin.post('/reports', { name: 'Bugün', filter });
  await sharedKutuk().sql(
    `UPDATE reports SET definition = jsonb_set(definition, '{filter,all,0,value}', '"2020-01-01"') WHERE id = $1`,
    [id],
  );
  expect((await admin.get(`/reports/${id}`)).filter.all[0].value).toBe(today());
});

it('erasure takes a name out of saved reports, without widening them', async () => {
  const { id } = await admin.post('/citizens', { givenName: 'Zülbiye', familyName: 'Qarakoçan' });
  const filter = { all: [WOMEN, { field: 'familyName', operator: 'is', value: ['qarakocan', 'Işık'] }] };
  const named = await admin.post('/reports', { name: "Qarakoçan'ın yakınları", filter });
  const other = await admin.post('/reports', { name: 'Kadınlar', filter: WOMEN });

  await eraseWithAllMentions(admin, id);
  expect(await admin.get(`/reports/${named.id}`)).toMatchObject({
    name: '[…] yakınları',
    filter: { all: [WOMEN, { value: ['[…]', 'Işık'] }] },
  });
  expect(await admin.get(`/reports/${other.id}`)).toEqual(other);
});
