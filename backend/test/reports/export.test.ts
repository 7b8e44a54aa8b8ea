import { once } from 'node:events';
import { request } from 'node:http';
import { CITIZEN_FIELDS } from '../../src/catalogue/citizen-fields.js';
import { TABLE_FORMATS } from '../../src/platform/tables/table.js';
import {
  type Client,
  eventually,
  importGenerated,
  previewFile,
  sharedKutuk,
  type TestTenant,
  validNationalId,
  waitForImport,
} from '../support/index.js';
import { tenantWithResidents } from './residents.js';

const kutuk = sharedKutuk();
const REVEALED = { revealNationalIds: true, purpose: 'Yeni sisteme geçiş' };

let tenant: TestTenant;
beforeAll(async () => {
  tenant = await tenantWithResidents();
});

async function download(client: Client, body: object, language = 'tr', path = '/reports/export') {
  const response = await client.fetch('POST', path, body, { 'accept-language': language });
  expect(response.status).toBe(200);
  return Buffer.from(await response.arrayBuffer());
}

const linesOf = (file: Buffer) => file.toString().slice(1).trimEnd().split('\r\n');
const lastEvent = async (type: string) => (await tenant.admin.get(`/audit?limit=1&type=${type}`)).items[0];

it('masks numbers and guards formulas, and is audited', async () => {
  const filter = { field: 'district', operator: 'is', value: 'Çankaya' };
  const file = await download(tenant.admin, { filter, columns: ['nationalId', 'address', 'phone'] });
  expect(linesOf(file)).toEqual([
    'T.C. Kimlik No;Adres;Telefon',
    `*********${validNationalId(2).slice(-2)};"'=HYPERLINK(""http://example.org"")";`,
    `*********${validNationalId(1).slice(-2)};"Gül Sokak ""A Blok""; No: 1, Daire 2";'+905321234567`,
  ]);
  expect(await lastEvent('report.exported')).toMatchObject({
    facts: { format: 'csv', rows: 2 },
    details: { filter },
  });
});

it('needs its own permission, and a purpose for full numbers', async () => {
  const { client: viewer } = await tenant.addUser('viewer');
  expect(await viewer.refusal('POST', '/reports/export', {})).toBe('403 forbidden');
  for (const purpose of [undefined, ' ']) {
    const body = { revealNationalIds: true, purpose };
    expect(await tenant.admin.refusal('POST', '/reports/export', body)).toBe('400 invalid_request');
  }
  expect(linesOf(await download(tenant.admin, { columns: ['nationalId'], ...REVEALED }))).toContain(
    validNationalId(1),
  );
  expect(await lastEvent('report.exported_unmasked')).toMatchObject({
    details: { purpose: REVEALED.purpose },
  });
});

it('exports a saved count', async () => {
  const { id } = await tenant.admin.post('/reports', { name: 'Cinsiyet', groupBy: ['gender'] });
  const file = await download(tenant.admin, { format: 'tsv' }, 'en', `/reports/${id}/export`);
  expect(linesOf(file)).toEqual(['Gender\tResidents', 'Female\t2', 'Male\t2', 'Unknown\t1']);
});

describe('an export, imported again', () => {
  async function recordsOf(client: Client) {
    const records = [];
    for (const citizen of await client.all('/citizens')) {
      const { nationalId } = await client.post(`/citizens/${citizen.id}/reveal`, {
        purpose: 'Karşılaştırma',
      });
      const fields = Object.fromEntries(CITIZEN_FIELDS.map((field) => [field, citizen[field]]));
      records.push({ ...fields, nationalId, extra: citizen.extra });
    }
    return records;
  }

  async function importWithExtras(client: Client, file: Buffer, name?: string) {
    const { id } = await previewFile(client, file, name);
    const extraColumns = [CITIZEN_FIELDS.length, CITIZEN_FIELDS.length + 1];
    await client.put(`/imports/${id}/options`, { extraColumns });
    await waitForImport(client, id, 'ready');
    await client.post(`/imports/${id}/commit`);
    return waitForImport(client, id);
  }

  const cases = TABLE_FORMATS.flatMap((format) => ['tr', 'en'].map((language) => [format, language]));
  it.each(cases)('gives the same records from %s in %s', async (format, language) => {
    const file = await download(tenant.admin, { format, ...REVEALED }, language);
    const { admin: receiver } = await kutuk.createTenant();
    await importWithExtras(receiver, file, `sakinler.${format}`);
    expect(await recordsOf(receiver)).toEqual(await recordsOf(tenant.admin));
  });

  it.each([{}, REVEALED])('adds nobody to its own register with %j', async (options) => {
    const { admin } = await tenantWithResidents();
    const { counts } = await importWithExtras(admin, await download(admin, options));
    expect(counts).toMatchObject({ rows: 5, created: 0 });
  });
});

describe('an export of many pages', () => {
  const count = 4500;
  let large: TestTenant;
  beforeAll(async () => {
    large = await kutuk.createTenant();
    await importGenerated(large.admin, { count });
  });

  it.each(['familyName', 'birthDate', 'createdAt'])('has every resident once, by %s', async (sort) => {
    const [, ...numbers] = linesOf(await download(large.admin, { columns: ['externalId'], sort }));
    expect([numbers.length, new Set(numbers).size]).toEqual([count, count]);
  });

  it('holds no transaction while its reader stalls', async () => {
    // Enough to fill the sockets' buffers several times over.
    await kutuk.sql(`UPDATE citizens SET occupation = repeat('x', 9000) WHERE tenant_id = $1`, [large.id]);
    const headers = { authorization: `Bearer ${large.admin.token}`, 'content-type': 'application/json' };
    const sending = request(`${kutuk.url}/api/v1/reports/export`, { method: 'POST', headers });
    const [response] = await once(sending.end('{"columns":["occupation","postalCode"]}'), 'response');
    const pageReaders = () =>
      kutuk.sql(
        `SELECT FROM pg_stat_activity WHERE xact_start IS NOT NULL AND query LIKE 'SELECT occupation, postal%'`,
      );
    await eventually(async () => response.readableLength > 1000 && (await pageReaders()).length === 0);
    expect(response.complete).toBe(false);

    let bytes = 0;
    for await (const chunk of response) bytes += chunk.length;
    expect(bytes).toBeGreaterThan(count * 9000);
  });
});
