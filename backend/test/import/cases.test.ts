import { readdirSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import {
  type Client,
  importReaches,
  type KutukProcess,
  startKutuk,
  undoImport,
  uploadFile,
  waitForImport,
} from '../support/index.js';

const FOLDER = fileURLToPath(new URL('../../src/import/fixtures/', import.meta.url));
const SUFFIX = '.expected.json';
const allCases = readdirSync(FOLDER, { recursive: true, encoding: 'utf8' })
  .filter((name) => name.endsWith(SUFFIX))
  .map((name) => ({
    name: name.slice(0, -SUFFIX.length),
    ...JSON.parse(readFileSync(FOLDER + name, 'utf8')),
  }));

async function revealedRecords(client: Client) {
  const reveal = (id: string) => client.post(`/citizens/${id}/reveal`, { purpose: 'Checking an import' });
  const records = await client.all('/citizens?sort=createdAt');
  return Promise.all(records.map(async (one) => ({ ...one, ...(one.nationalId && (await reveal(one.id))) })));
}

describe.each(['Europe/Istanbul', 'America/Los_Angeles'])('with TZ=%s', (TZ) => {
  // The office files differ in their layout, which no time zone changes.
  const cases = allCases.filter(({ name }) => TZ === 'Europe/Istanbul' || !name.startsWith('office-files'));
  let kutuk: KutukProcess;
  let admin: Client;

  beforeAll(async () => {
    kutuk = await startKutuk({ env: { TZ } });
    ({ admin } = await kutuk.createTenant());
  });
  afterAll(() => kutuk.stop());

  it.each(cases.filter(({ error }) => error))('refuses $name with $error', async ({ name, error }) => {
    const id = await uploadFile(admin, { path: FOLDER + name });
    expect(await importReaches(admin, id, 'ready')).toMatchObject({
      status: 'failed',
      error: { code: error },
    });
  });

  it('tells of ditto marks that the preview did not reach', async () => {
    const rows = ['Ad;Soyad', ...Array(1300).fill('Ali;Er'), 'Nur;aynı'];
    const id = await uploadFile(admin, rows.join('\n'));
    expect((await waitForImport(admin, id, 'ready')).notices).toEqual([]);
    await admin.post(`/imports/${id}/commit`);
    const { notices } = await waitForImport(admin, id);
    await undoImport(admin, id);
    expect(notices).toMatchObject([{ code: 'late_ditto_marks' }]);
  });

  it.each(cases.filter(({ error }) => !error))('imports $name, and undoes it', async (expected) => {
    const id = await uploadFile(admin, { path: FOLDER + expected.name });
    const { notices } = await waitForImport(admin, id, 'ready');
    await admin.post(`/imports/${id}/commit`);
    const { counts } = await waitForImport(admin, id);
    const records = await revealedRecords(admin);
    const anomalies = expected.anomalies && (await admin.get('/anomalies/summary')).counts;
    await undoImport(admin, id);

    expect(records).toHaveLength(expected.records.length);
    expect(records).toEqual(
      expect.arrayContaining(expected.records.map((one: any) => expect.objectContaining(one))),
    );
    expect(counts).toMatchObject(expected.counts ?? {});
    expect(anomalies ?? {}).toMatchObject(expected.anomalies ?? {});
    expect(notices.map(({ code }: any) => code)).toEqual(expect.arrayContaining(expected.notices ?? []));
    expect((await admin.get('/citizens')).total).toBe(0);
  });
});
