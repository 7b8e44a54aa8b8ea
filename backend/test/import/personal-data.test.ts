import { eraseWithAllMentions } from '../support/erasure.js';
import {
  eventually,
  importFile,
  previewFile,
  sharedKutuk,
  validNationalId,
  waitForImport,
} from '../support/index.js';
import { file, storedBlocks } from './support.js';

const kutuk = sharedKutuk();
const NUMBERS = [41, 42, 43].map(validNationalId);

async function stored(tenantId: string) {
  const tables = [
    'citizens',
    'citizen_versions',
    'imports',
    'import_rows',
    'remembered_headers',
    'remembered_mappings',
    'audit_details',
  ];
  const selects = tables.map((table) => `SELECT to_jsonb(t) FROM ${table} t WHERE tenant_id = $1`);
  const previews = await kutuk.sql('SELECT preview_sealed FROM imports WHERE tenant_id = $1', [tenantId]);
  const bytes = [...(await storedBlocks(kutuk, tenantId)), ...previews.map((row) => row.preview_sealed)];
  return JSON.stringify(await kutuk.sql(selects.join(' UNION ALL '), [tenantId])) + bytes.join('');
}

it('stores and shows no identity number in the clear, whichever column it stands in', async () => {
  const { id: tenantId, admin } = await kutuk.createTenant();
  const [own, spouse, stray] = NUMBERS;
  const text = `TC Kimlik No;Ad;Soyad;Doğum Tarihi;Sicil No;Adres;Eşi\n${own};Zülfikar;Er;${stray};${own};No 4 ${stray};TC ${spouse}`;
  const { id } = await previewFile(admin, text, `${own}.csv`);
  const mapping = { nationalId: 0, givenName: 1, familyName: 2, birthDate: 3, externalId: 4, address: 5 };
  await admin.put(`/imports/${id}/options`, { mapping, extraColumns: [6] });
  const preview = await waitForImport(admin, id, 'ready');
  expect(await storedBlocks(kutuk, tenantId)).toHaveLength(1);
  const waiting = await stored(tenantId);
  expect(waiting).not.toContain('Zülfikar');

  await admin.post(`/imports/${id}/commit`);
  await waitForImport(admin, id);
  expect(await storedBlocks(kutuk, tenantId)).toEqual([]);
  const [rows, records] = [await admin.all(`/imports/${id}/rows`), await admin.all('/citizens')];
  expect(rows[0].reasons.map(({ code }: any) => code)).toContain('number_masked');
  expect(records[0].extra).toEqual({ Eşi: `TC *********${spouse.slice(-2)}` });
  const everything = JSON.stringify([preview, rows, records]) + waiting + (await stored(tenantId));
  expect(NUMBERS.filter((number) => everything.includes(number))).toEqual([]);
});

it('loses an erased person from file names, reports and every waiting upload', async () => {
  const { id: tenantId, admin } = await kutuk.createTenant();
  const list = file(`${NUMBERS[0]};Zülküf;Kıvrakdalgıç;31.02.1990;;`, ';Nur;Ak;31.02.1991;;');
  const done = await importFile(admin, list, { name: 'Kıvrakdalgıç ailesi.csv' });
  const waiting = await previewFile(admin, list);
  const [person] = (await admin.get('/citizens?q=zulkuf')).items;
  const accessFile = await admin.request('GET', `/citizens/${person.id}/access-file?format=json`);
  expect(JSON.stringify(accessFile.body)).toContain('Kıvrakdalgıç ailesi.csv');

  await eraseWithAllMentions(admin, person.id);
  expect(await admin.get(`/imports/${waiting.id}`)).toMatchObject({
    status: 'cancelled',
    error: { code: 'upload_erased' },
    preview: null,
  });
  expect(await storedBlocks(kutuk, tenantId)).toEqual([]);
  expect(await admin.all(`/imports/${done.id}/rows`)).toMatchObject([{ line: 3 }]);
  expect(await stored(tenantId)).not.toContain('Kıvrakdalgıç');
});

it('removes an upload at the time that it states, and a report with the logs', async () => {
  const { id: tenantId, admin } = await kutuk.createTenant();
  const list = file(';Nur;Ak;31.02.1991;;');
  const [done, old, recent] = [
    await importFile(admin, list),
    await previewFile(admin, list),
    await previewFile(admin, list),
  ];
  expect(Date.parse(old.expiresAt) - Date.parse(old.createdAt)).toBe(7 * 86_400_000);
  await kutuk.sql(`UPDATE imports SET created_at = now() - interval '8 days' WHERE id = $1`, [old.id]);
  await kutuk.sql(`UPDATE imports SET finished_at = now() - interval '3 years' WHERE id = $1`, [done.id]);

  await admin.put('/privacy/retention', await admin.get('/privacy/retention'));
  await eventually(async () => (await admin.get(`/imports/${done.id}/rows`)).total === 0);
  expect((await admin.get(`/imports/${old.id}`)).error.code).toBe('upload_expired');
  expect((await admin.get(`/imports/${recent.id}`)).status).toBe('ready');
  expect(await storedBlocks(kutuk, tenantId)).toHaveLength(1);
});
