import { text } from 'node:stream/consumers';
import { promisify } from 'node:util';
import { addDays, today } from '@kutuk/locale/calendar';
import yauzl from 'yauzl';
import { eventually, sharedKutuk, type TestTenant, validNationalId } from '../support/index.js';

const kutuk = sharedKutuk();
const nationalId = validNationalId(77);
let tenant: TestTenant;
let admin: TestTenant['admin'];
let id: string;

beforeEach(async () => {
  tenant = await kutuk.createTenant();
  admin = tenant.admin;
  ({ id } = await admin.post('/citizens', { givenName: 'Ali', familyName: 'Kaya', nationalId }));
});

async function unzip(bytes: ArrayBuffer) {
  const zip = (await promisify(yauzl.fromBuffer)(Buffer.from(bytes))) as yauzl.ZipFile;
  const files: Promise<[string, string]>[] = [];
  const open = promisify(zip.openReadStream.bind(zip));
  zip.on('entry', (entry) =>
    files.push(open(entry).then(async (stream) => [entry.fileName, await text(stream as any)])),
  );
  await new Promise((resolve) => zip.on('end', resolve));
  return Object.fromEntries(await Promise.all(files));
}

it('gives a request 30 days, and takes no refusal without reasons', async () => {
  const receivedOn = addDays(today(), -31);
  const request = await admin.post('/privacy/requests', {
    kind: 'erasure',
    applicant: 'Ali Kaya',
    citizenId: id,
    receivedOn,
  });
  expect(request).toMatchObject({ dueOn: addDays(receivedOn, 30), overdue: true, outcome: null });

  const path = `/privacy/requests/${request.id}/close`;
  expect(await admin.refusal('POST', path, { outcome: 'refused', reasons: ' ' })).toBe('400 invalid_request');
  await admin.post(path, { outcome: 'refused', reasons: 'Yasal saklama yükümlülüğü' });
  expect(await admin.refusal('POST', path, { outcome: 'fulfilled' })).toBe('409 request_closed');
  expect(await admin.all('/privacy/requests?state=open')).toEqual([]);
  expect(await admin.all('/privacy/requests?state=closed')).toMatchObject([
    { overdue: false, reasons: 'Yasal saklama yükümlülüğü' },
  ]);
});

it('makes one access file that people and programs can read', async () => {
  await admin.patch(`/citizens/${id}`, {
    version: 1,
    address: '</script><b>Gül Sokak',
    birthDate: '1985-04-03',
  });
  await admin.post(`/citizens/${id}/notes`, { text: 'Aradı' });
  await admin.post(`/citizens/${id}/reveal`, { purpose: 'Tebligat' });

  const page = await admin.get(`/citizens/${id}/access-file`);
  expect(page).toContain(`<td>${nationalId}</td>`);
  expect(page).toContain('<td>Tebligat</td>');
  expect(page).toContain('<td>3 Nis 1985</td>');
  expect(page).not.toMatch(/<b>|Deneme Yöneticisi/);
  const expected = {
    record: { nationalId, address: '</script><b>Gül Sokak' },
    history: [{ kind: 'edit' }, { kind: 'create' }],
    notes: [{ text: 'Aradı' }],
    events: expect.arrayContaining([
      expect.objectContaining({ type: 'citizen.revealed', purpose: 'Tebligat' }),
    ]),
  };
  expect(JSON.parse(/id="data">(.*?)<\/script>/s.exec(page)![1]!)).toMatchObject(expected);
  expect(await admin.get(`/citizens/${id}/access-file?format=json`)).toMatchObject(expected);
});

it('erases only when confirmed, and not under a legal hold', async () => {
  const erase = `/citizens/${id}/erase`;
  expect(await admin.refusal('POST', erase, {})).toBe('400 invalid_request');
  await admin.put(`/citizens/${id}/legal-hold`, { reason: 'Dava' });
  await admin.delete(`/citizens/${id}`);
  expect(await admin.refusal('POST', erase, { confirm: true })).toBe('409 legal_hold');
  await admin.delete(`/citizens/${id}/legal-hold`);
  await admin.post(erase, { confirm: true });
  expect(await admin.refusal('POST', `/citizens/${id}/restore`)).toBe('404 not_found');
});

it('leaves a namesake’s notes and trail alone', async () => {
  const namesake = await admin.post('/citizens', { givenName: 'Ali', familyName: 'Kaya' });
  await admin.post(`/citizens/${namesake.id}/notes`, { text: `Ali Kaya aradı; adaşı ${nationalId}` });
  await admin.post(`/citizens/${id}/erase`, { confirm: true });
  expect(await admin.all(`/citizens/${namesake.id}/notes`)).toMatchObject([
    { text: 'Ali Kaya aradı; adaşı █████' },
  ]);
  expect(await admin.all('/audit?type=citizen.created')).toMatchObject([
    { details: { after: { givenName: 'Ali' } } },
    { details: null, detailsRemoved: true },
  ]);
});

it('strikes the person’s own phone from another’s note, and leaves one that the household shares', async () => {
  const [shared, own] = ['0312 444 55 66', '0532 987 12 34'];
  await admin.patch(`/citizens/${id}`, { version: 1, phone: shared });
  await admin.patch(`/citizens/${id}`, { version: 2, phone: own, email: 'ak@example.org' });
  const wife = await admin.post('/citizens', { givenName: 'Ece', familyName: 'Kaya', phone: shared });
  await admin.post(`/citizens/${wife.id}/notes`, { text: `Eşi: AK@example.org, ${own}. Ev: ${shared}` });
  await admin.post(`/citizens/${id}/erase`, { confirm: true });
  expect(await admin.all(`/citizens/${wife.id}/notes`)).toMatchObject([
    { text: `Eşi: █████, █████. Ev: ${shared}` },
  ]);
});

it('disposes of what is past its period, spares a legal hold, and keeps a record of it', async () => {
  const [held, recent] = [
    await admin.post('/citizens', { givenName: 'Can' }),
    await admin.post('/citizens', { givenName: 'Efe' }),
  ];
  await admin.put(`/citizens/${held.id}/legal-hold`, { reason: 'Dava' });
  for (const citizenId of [id, held.id, recent.id]) await admin.delete(`/citizens/${citizenId}`);
  await kutuk.sql(`UPDATE citizens SET deleted_at = now() - interval '31 days' WHERE id = ANY($1)`, [
    [id, held.id],
  ]);

  await admin.put('/privacy/retention', { ...(await admin.get('/privacy/retention')), bin: 30 });
  const disposal = await eventually(async () => (await admin.all('/privacy/disposals'))[0]);
  expect(disposal).toMatchObject({ cause: 'bin', removed: [{ name: 'records', count: 1 }] });
  expect((await admin.all('/citizens/bin')).map(({ givenName }) => givenName)).toEqual(['Efe', 'Can']);
  expect((await admin.get('/audit/verify')).intact).toBe(true);
});

it('exports the whole municipality, with no secret and nothing of another', async () => {
  await (await kutuk.createTenant()).admin.post('/citizens', { givenName: 'Başkası' });
  await admin.post('/fields', { label: 'Gelir', type: 'number' });
  await admin.patch(`/citizens/${id}`, { version: 1, birthDate: '1985-04-03', custom: { own_gelir: 12.5 } });
  await kutuk.sql(
    `INSERT INTO model_calls (tenant_id, id, prompt, version, mode, provider, model, input_tokens)
     VALUES ($1, gen_random_uuid(), 'chat', 1, 'private', 'anthropic', 'any', 7)`,
    [tenant.id],
  );
  const files = await unzip(
    await (await admin.fetch('POST', '/privacy/export', { purpose: 'Devir' })).arrayBuffer(),
  );

  expect(JSON.parse(files['manifest.json']!).tenant.id).toBe(tenant.id);
  expect(JSON.parse(files['citizens.jsonl']!)).toMatchObject({
    id,
    national_id: nationalId,
    birth_date: '1985-04-03',
    custom: { f1: 12.5 },
  });
  expect(JSON.parse(files['own_fields.jsonl']!)).toMatchObject({ label: 'Gelir', slot: 'f1' });
  expect(JSON.parse(files['citizen_versions.jsonl']!).snapshot).toMatchObject({
    national_id: nationalId,
    version: 1,
  });
  expect(JSON.parse(files['model_calls.jsonl']!)).toMatchObject({ input_tokens: 7 });
  expect(files['audit_events.jsonl']).toContain('tenant.exported');
  expect(JSON.stringify(files)).not.toMatch(/Başkası|argon2|wrapped|_sealed/);
});
