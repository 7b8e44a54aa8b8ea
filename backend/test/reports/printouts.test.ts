import { importFile, importGenerated, sharedKutuk, type TestTenant } from '../support/index.js';

const kutuk = sharedKutuk();
let tenant: TestTenant;
beforeAll(async () => {
  tenant = await kutuk.createTenant();
  await importFile(tenant.admin, 'Ad;Soyad;Durum\nAyşe;Işık;Aktif\nCemal;Arı;Vefat\nZehra;Çam;Aktif');
});

const print = (body: object) => tenant.admin.post('/printouts', { columns: ['givenName'], ...body });
const lastEvent = async (type: string) => (await tenant.admin.get(`/audit?limit=1&type=${type}`)).items[0];

it('words the filter, marks those who are gone, and is audited', async () => {
  const filter = { field: 'status', operator: 'is', value: 'active' };
  expect(await print({ filter })).toMatchObject({ description: 'Durum: Aktif', rows: [['Zehra'], ['Ayşe']] });
  expect((await lastEvent('report.printed')).facts).toMatchObject({ rows: 2 });
  const { columns, rows } = await print({ kind: 'labels' });
  expect([columns, rows[0]]).toEqual([
    ['givenName', 'status'],
    ['Cemal', expect.stringMatching(/^Vefat/)],
  ]);
  expect((await lastEvent('report.labels_printed')).facts).toMatchObject({ rows: 3 });
});

it('keeps to the selected records, and names a single one in the audit trail', async () => {
  const [{ id }] = (await tenant.admin.get('/citizens?q=ayse')).items;
  expect(await print({ kind: 'record', ids: [id] })).toMatchObject({ total: 1, rows: [['Ayşe']] });
  expect(await lastEvent('report.record_printed')).toMatchObject({ subjectId: id });
  expect(await tenant.admin.refusal('POST', '/printouts', { ids: [id], groupBy: ['gender'] })).toMatch(
    /^400/,
  );
});

it('holds 10,000 rows, and refuses more', async () => {
  const { admin } = await kutuk.createTenant();
  await importGenerated(admin, { count: 10_001, duplicateRate: 0, faultRate: 0 });
  expect(await admin.refusal('POST', '/printouts', {})).toBe('422 too_many_rows');
  expect((await admin.post('/printouts', { columns: ['givenName'], limit: 10_000 })).rows).toHaveLength(
    10_000,
  );
});
