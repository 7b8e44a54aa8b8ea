import { readFileSync } from 'node:fs';
import {
  Client,
  type ImportChoices,
  importFile,
  importReaches,
  previewFile,
  sharedKutuk,
  validNationalId,
  waitForImport,
} from '../support/index.js';
import { holdRecord, importAsForecast, jobsEnd } from './support.js';

const kutuk = sharedKutuk();
const fixture = (name: string) => readFileSync(new URL(`../../src/import/fixtures/${name}`, import.meta.url));

/** A list whose nth row is always the same person. */
const list = (headers: string, ...rows: string[]) =>
  [
    `TC Kimlik No;Ad;Soyad;${headers}`,
    ...rows.map((cells, n) => `${validNationalId(n + 1)};Ali;Er;${cells}`),
  ].join('\n');
const INCOME = { column: 3, label: 'Gelir', type: 'number' };

const ownFields = async (client: Client) => (await client.all('/fields')).filter(({ builtIn }) => !builtIn);
const citizens = (client: Client) => client.all('/citizens?sort=createdAt');
const ownValues = async (client: Client) => (await citizens(client)).map(({ custom }) => custom);

async function importAccepting(client: Client, text: string | Buffer, choices: ImportChoices = {}) {
  const { id, suggestedFields } = await previewFile(client, text as string);
  await client.post(`/imports/${id}/commit`, { ...choices, newFields: suggestedFields });
  return { ...(await waitForImport(client, id)), suggestedFields };
}

it('gives the aid list the values that it means, and knows it the next time', async () => {
  const { admin } = await kutuk.createTenant();
  const { suggestedFields, counts } = await importAccepting(admin, fixture('aid-list.csv'));
  expect(suggestedFields).toEqual([
    { column: 11, label: 'Gelir', type: 'number', sensitive: false },
    { column: 12, label: 'Engel Oranı', type: 'number', sensitive: true },
    { column: 13, label: 'Yardım Türü', type: 'choices', sensitive: false },
    { column: 14, label: 'Başvuru Tarihi', type: 'date', sensitive: false },
    { column: 15, label: 'Kirada mı', type: 'boolean', sensitive: false },
  ]);
  expect(counts).toMatchObject({ created: 200, flagged: 0 });

  const fields = await ownFields(admin);
  const read = (await citizens(admin)).map(({ externalId, custom }) => ({
    externalId,
    ...Object.fromEntries(
      fields.map(({ key, label, type }) => [
        label,
        type === 'choices' ? (custom[key] ?? []).toSorted() : (custom[key] ?? null),
      ]),
    ),
  }));
  const meant = fixture('aid-list.meant.jsonl')
    .toString()
    .trim()
    .split('\n')
    .map((line) => {
      const { neighbourhood, 'Hane No': household, ...values } = JSON.parse(line);
      return { ...values, 'Yardım Türü': values['Yardım Türü'].toSorted() };
    });
  expect(read).toEqual(meant);

  expect((await previewFile(admin, fixture('aid-list.csv'))).suggestedFields).toEqual([]);
  expect(await importAsForecast(admin, fixture('aid-list.csv'), 'update')).toMatchObject({ skipped: 200 });
});

it('creates no field unless it is asked to, and still keeps extra columns', async () => {
  const { admin } = await kutuk.createTenant();
  const { id } = await previewFile(admin, list('Gelir', '1.250,50'));
  await admin.put(`/imports/${id}/options`, { extraColumns: [3] });
  await waitForImport(admin, id, 'ready');
  await admin.post(`/imports/${id}/commit`);
  await waitForImport(admin, id);
  expect(await ownFields(admin)).toEqual([]);
  expect((await citizens(admin)).map(({ extra, custom }) => [extra, custom])).toEqual([
    [{ Gelir: '1.250,50' }, {}],
  ]);
});

it('previews, keeps and flags a cell that does not fit, until an update mends it', async () => {
  const { admin } = await kutuk.createTenant();
  const { id } = await previewFile(admin, list('Gelir', '100', 'asgari ücret'));
  await admin.put(`/imports/${id}/options`, { newFields: [INCOME] });
  const { preview, forecast } = await waitForImport(admin, id, 'ready');
  expect(preview.records.map(({ ownCells }: any) => ownCells)).toEqual([
    [{ column: 3, value: 100, isUnreadable: false }],
    [{ column: 3, value: 'asgari ücret', isUnreadable: true }],
  ]);
  expect(await ownFields(admin)).toEqual([]);
  await admin.post(`/imports/${id}/commit`);
  expect((await waitForImport(admin, id)).counts).toEqual({ ...forecast.skip, flagged: 1 });
  expect(forecast.skip.flagged).toBe(1);
  expect((await admin.all(`/imports/${id}/rows`))[0].reasons).toEqual([
    { code: 'unreadable:own_gelir', message: expect.stringMatching(/^Gelir .*“asgari ücret”/) },
  ]);
  expect((await citizens(admin))[1].unreadable).toEqual({ own_gelir: 'asgari ücret' });

  expect(await importAsForecast(admin, list('Gelir', 'bilmem', '200'), 'update')).toMatchObject({
    updated: 1,
  });
  expect((await citizens(admin)).map(({ custom, unreadable }) => [custom, unreadable])).toEqual([
    [{ own_gelir: 100 }, {}],
    [{ own_gelir: 200 }, {}],
  ]);
});

it('updates and fills own values, adds choices, and undoes it', async () => {
  const { admin } = await kutuk.createTenant();
  await importAccepting(admin, list('Gelir;Konut', '100;Kira', ';Kira', '300;Kira'));
  const before = await ownValues(admin);
  const next = list('Konut;Gelir', 'LOJMAN;150', 'Lojman;200', 'kira;');

  const { id, counts } = await importFile(admin, next, { onExisting: 'update' });
  expect(counts).toMatchObject({ updated: 2, skipped: 1 });
  expect(await ownValues(admin)).toEqual([
    { own_gelir: 150, own_konut: 'Lojman' },
    { own_gelir: 200, own_konut: 'Lojman' },
    { own_gelir: 300, own_konut: 'Kira' },
  ]);
  const [first] = await citizens(admin);
  expect(JSON.stringify(await admin.get(`/citizens/${first.id}/history`))).toMatch(/own_gelir.*150/);

  await admin.post(`/imports/${id}/undo`);
  await waitForImport(admin, id, 'undone');
  expect(await ownValues(admin)).toEqual(before);

  expect(await importAsForecast(admin, next, 'fill')).toMatchObject({ updated: 1 });
  expect(await ownValues(admin)).toEqual(before.with(1, { own_gelir: 200, own_konut: 'Kira' }));
});

it('finds a field by a header that it was imported under, also after a rename, and can be told otherwise', async () => {
  const { admin } = await kutuk.createTenant();
  await importFile(admin, list('Aylık Kazanç', '100'), { newFields: [INCOME] });
  const [field] = await ownFields(admin);
  await admin.patch(`/fields/${field.id}`, { label: 'Hane geliri' });
  for (const header of ['AYLIK KAZANÇ', 'Gelir', 'hane geliri']) {
    const { mapping, preview, suggestedFields } = await previewFile(admin, list(`Puan;${header}`, '1;200'));
    expect([mapping.own_gelir, preview.columns[4].ownField]).toEqual([4, 'own_gelir']);
    expect(suggestedFields).toMatchObject([{ label: 'Puan' }]);
  }

  const names = { nationalId: 0, givenName: 1, familyName: 2 };
  await importFile(admin, list('Gelir', '300'), { mapping: names, onExisting: 'update' });
  expect(await ownValues(admin)).toEqual([{ own_gelir: 100 }]);
  await importFile(admin, list('Maaş', '400'), { mapping: { ...names, own_gelir: 3 }, onExisting: 'update' });
  expect(await ownValues(admin)).toEqual([{ own_gelir: 400 }]);
});

it('knows rows without a number by their own values, also after choices are joined', async () => {
  const { admin } = await kutuk.createTenant();
  const text = [
    'Ad;Soyad;Konut;Yardım',
    'Ali;Er;Kira;Gıda, Erzak',
    'Ali;Er;Kiracı;Erzak',
    'Ali;Er;Lojman;Süt',
  ].join('\n');
  const newFields = [
    { column: 2, label: 'Konut', type: 'choice' },
    { column: 3, label: 'Yardım', type: 'choices' },
  ];
  expect((await importFile(admin, text, { newFields })).counts.created).toBe(3);
  const numbered = list('Konut;Yardım', 'Kiracı;Erzak');
  await importFile(admin, numbered);
  const [home, aid] = await ownFields(admin);
  await admin.post(`/fields/${home.id}/choices/join`, { labels: ['Kiracı'], into: 'Kira' });
  await admin.post(`/fields/${aid.id}/choices/join`, { labels: ['Erzak'], into: 'Gıda' });
  expect(await importAsForecast(admin, text)).toMatchObject({ created: 0 });
  expect(await importAsForecast(admin, numbered, 'update')).toMatchObject({ updated: 0 });
});

it('doubles nobody without a number when a file comes again with fields', async () => {
  const { admin } = await kutuk.createTenant();
  const text = 'Ad;Soyad;Gelir\nAli;Er;100\nCan;Ak;asgari';
  await importFile(admin, text);
  expect((await importFile(admin, text, { newFields: [{ ...INCOME, column: 2 }] })).counts.created).toBe(0);
  expect(await importAsForecast(admin, text)).toMatchObject({ created: 0 });
});

it('stores no identity number in an own value or a choice', async () => {
  const { admin } = await kutuk.createTenant();
  const number = validNationalId(99);
  const newFields = ['text', 'number', 'choice'].map((type, at) => ({ column: at + 3, label: type, type }));
  await importFile(admin, list('Eşi;Vasisi;Velisi', [number, number, number].join(';')), { newFields });
  const [citizen] = await citizens(admin);
  expect([Object.keys(citizen.custom), Object.keys(citizen.unreadable).sort()]).toEqual([
    ['own_text'],
    ['own_choice', 'own_number'],
  ]);
  expect(JSON.stringify([citizen, await ownFields(admin)])).not.toContain(number);
});

it('leaves no field or choice of a cancelled import', async () => {
  const { id: tenantId, admin } = await kutuk.createTenant();
  await importFile(admin, list('Konut', 'Kira'), {
    newFields: [{ column: 3, label: 'Konut', type: 'choice' }],
  });
  const before = await ownFields(admin);
  const hold = await holdRecord(kutuk, (await citizens(admin))[0].id);
  const { id } = await previewFile(admin, list('Gelir;Konut', '100;Lojman'));
  await admin.post(`/imports/${id}/commit`, { newFields: [INCOME], onExisting: 'update' });
  await hold.blocked();
  await admin.post(`/imports/${id}/cancel`);
  await hold.release();
  await jobsEnd(kutuk, tenantId);
  expect(await ownFields(admin)).toEqual(before);
});

it('uses an equal field that was added since the preview, and takes the same commit twice', async () => {
  const { admin } = await kutuk.createTenant();
  const { id, mapping } = await previewFile(admin, list('Gelir', '100'));
  await admin.post('/fields', { label: 'GELİR', type: 'number' });
  const commit = () => admin.post(`/imports/${id}/commit`, { mapping, newFields: [INCOME] });
  await commit();
  await waitForImport(admin, id);
  expect((await commit()).status).toBe('done');
  expect(await ownFields(admin)).toHaveLength(1);
  expect(await ownValues(admin)).toEqual([{ own_gelir: 100 }]);
});

it('refuses fields that cannot be added, and keeps the upload', async () => {
  const { admin } = await kutuk.createTenant();
  await admin.post('/fields', { label: 'Puan', type: 'text' });
  const { id, mapping, suggestedFields } = await previewFile(admin, list('Gelir;Durum', '100;Onaylandı'));
  expect(suggestedFields.map(({ label }: any) => label)).toEqual(['Gelir', 'Durum (2)']);
  const refusal = (body: object, client = admin) => client.refusal('POST', `/imports/${id}/commit`, body);
  expect(await refusal({ newFields: [{ ...INCOME, label: 'puan' }] })).toBe('409 label_in_use');
  expect(await refusal({ newFields: [INCOME, { ...INCOME, column: 4 }] })).toBe('409 label_in_use');
  for (const body of [
    { newFields: [{ ...INCOME, column: 9 }] },
    { newFields: [{ ...INCOME, type: 'money' }] },
    { newFields: [{ ...INCOME, column: 1 }], mapping },
    { mapping: { ...mapping, own_yok: 3 } },
  ]) {
    expect(await refusal(body)).toMatch(/^400/);
  }
  const { key } = await admin.post('/api-keys', {
    name: 'Gece aktarımı',
    scopes: ['imports:write'],
    expiresInDays: 1,
  });
  expect(await refusal({ newFields: [INCOME] }, new Client(admin.url, key))).toBe('403 forbidden');

  const headers = Array.from({ length: 197 }, (_, n) => `Soru ${n + 1000}`);
  await importAccepting(admin, list(headers.join(';'), headers.map(() => '5').join(';')));
  await admin.post('/fields', { label: 'Sondan önceki', type: 'text' });
  expect(await refusal({ newFields: suggestedFields })).toBe('409 too_many_fields');
  await admin.post(`/imports/${id}/commit`, { newFields: [INCOME] });
  await waitForImport(admin, id);
  expect(await ownFields(admin)).toHaveLength(200);
});

it('fails whole, and says why, when a label is taken while the import waits for its turn', async () => {
  const { admin } = await kutuk.createTenant();
  await importFile(admin, list('Meslek', 'Terzi'));
  const hold = await holdRecord(kutuk, (await citizens(admin))[0].id);
  const first = await previewFile(admin, list('Meslek', 'Berber'));
  const second = await previewFile(admin, list('Puan;Gelir', '1;100', '2;200'));
  await admin.post(`/imports/${first.id}/commit`, { onExisting: 'update' });
  await hold.blocked();
  await admin.post(`/imports/${second.id}/commit`, { newFields: second.suggestedFields });
  await admin.post('/fields', { label: 'Gelir', type: 'text' });
  await hold.release();
  expect(await importReaches(admin, second.id, 'done')).toMatchObject({
    status: 'failed',
    error: { message: expect.stringContaining('“Gelir”') },
  });
  expect(await ownFields(admin)).toMatchObject([{ label: 'Gelir', type: 'text' }]);
  expect(await citizens(admin)).toHaveLength(1);
});
