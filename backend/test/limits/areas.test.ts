import { addAll, asBulkPair, ayse, nevzat } from '../duplicates/residents.js';
import {
  asApplication,
  checkFile,
  Client,
  eventually,
  importFile,
  importReaches,
  previewFile,
  sharedKutuk,
  startChat,
  undoImport,
  uniqueEmail,
  validNationalId,
} from '../support/index.js';
import { AKDERE, ELSEWHERE, is, namesOf } from './support.js';

const kutuk = sharedKutuk();
const TAKEN = validNationalId(41);
const HEADER = 'TC Kimlik No;Ad;Soyad;İl;İlçe;Mahalle';

async function setUp() {
  const { id, admin, addUser } = await kutuk.createTenant();
  const add = (givenName: string, place: object) =>
    admin.post('/citizens', { givenName, familyName: 'Er', ...place });
  const inside = await add('İçeri', {
    ...AKDERE,
    neighbourhood: 'AKDERE MAH.',
    nationalId: validNationalId(40),
  });
  const outside = await add('Dışarı', { ...ELSEWHERE, nationalId: TAKEN, externalId: 'S-7' });
  await add('Mahallesiz', { ...AKDERE, neighbourhood: null });
  await add('Adaş', { ...AKDERE, district: 'Çankaya' });
  const user = await addUser('editor', {
    neighbourhoods: [{ province: 'ANKARA', district: 'mamak', neighbourhood: 'Akdere Mahallesi' }],
  });
  return { id, admin, addUser, inside, outside, user, editor: user.client };
}

it('shows the area in any spelling, and follows a change from the next request', async () => {
  const { admin, editor, user, outside } = await setUp();
  const seen = async (client = editor) => {
    const { total } = await client.post('/query', { groupBy: ['district'] });
    expect((await client.get('/statistics')).total).toBe(total);
    expect((await client.get('/anomalies/summary')).records).toBe(total);
    expect((await client.get(`/citizens?filter=${JSON.stringify(is('familyName', 'Er'))}`)).total).toBe(
      total,
    );
    const names = namesOf(await client.all('/citizens?q=er'));
    expect(names).toHaveLength(total);
    return names;
  };
  expect(await seen(admin)).toHaveLength(4);
  expect(await seen()).toEqual(['İçeri']);
  expect((await editor.get('/me')).user).toMatchObject({
    neighbourhoods: [{ province: 'Ankara', district: 'Mamak' }],
    seesSensitive: true,
  });
  for (const part of ['', '/history', '/notes', '/household', '/lists', '/anomalies'])
    expect(await editor.refusal('GET', `/citizens/${outside.id}${part}`)).toBe('404 not_found');
  expect((await editor.get('/citizens?q=Disaro')).suggestions).toEqual([]);
  expect((await editor.get('/citizens?q=Icero')).suggestions).toEqual(['İçeri Er']);

  await admin.patch(`/users/${user.id}`, { neighbourhoods: [{ province: 'Ankara', district: 'Mamak' }] });
  expect(await seen()).toEqual(['Dışarı', 'Mahallesiz', 'İçeri']);
  expect(await admin.patch(`/users/${user.id}`, { role: 'admin' })).toMatchObject({ neighbourhoods: null });
  expect(await seen()).toHaveLength(4);
  expect(await editor.get('/statistics')).toEqual(await admin.get('/statistics'));

  const { id, key } = await admin.post('/api-keys', {
    name: 'Saha',
    scopes: ['citizens:read'],
    expiresInDays: 1,
    neighbourhoods: [ELSEWHERE],
  });
  expect(await seen(new Client(kutuk.url, key))).toEqual(['Dışarı']);
  await admin.patch(`/api-keys/${id}`, {
    neighbourhoods: [
      { province: 'Ankara', district: 'Mamak' },
      { ...AKDERE, district: 'Çankaya' },
    ],
  });
  expect(await new Client(kutuk.url, key).get('/statistics')).toEqual(await admin.get('/statistics'));

  const invitation = { name: 'Yeni', email: uniqueEmail(), role: 'viewer' };
  for (const [path, body] of [
    ['/users', { ...invitation, role: 'admin', seesSensitive: false }],
    ['/users', { ...invitation, neighbourhoods: [] }],
    ['/users', { ...invitation, neighbourhoods: [{ ...AKDERE, district: 'Konak' }] }],
    ['/api-keys', { name: 'İz', scopes: ['audit:read'], expiresInDays: 1, seesSensitive: false }],
  ] as const)
    expect((await admin.request('POST', path, body)).status).toBe(400);
});

it('keeps a limited editor’s writes inside the area, and does not say who has a number', async () => {
  const { admin, editor, inside, outside } = await setUp();
  expect(await editor.refusal('POST', '/citizens', { givenName: 'Ek', ...ELSEWHERE })).toBe(
    '403 outside_area',
  );
  expect(await editor.refusal('POST', '/citizens', { givenName: 'Ek' })).toBe('403 outside_area');
  expect(await editor.refusal('PATCH', `/citizens/${inside.id}`, { version: 1, ...ELSEWHERE })).toBe(
    '403 outside_area',
  );
  const { body } = await editor.request('POST', '/citizens', {
    givenName: 'Ek',
    ...AKDERE,
    nationalId: TAKEN,
  });
  expect(body.code).toBe('national_id_in_use');
  expect(JSON.stringify(body)).not.toContain(outside.id);

  const edited = async (set: object) => {
    const { id } = await editor.post('/bulk-edits', { filter: { all: [] }, set });
    return eventually(async () => {
      const edit = await editor.get(`/bulk-edits/${id}`);
      return edit.status !== 'running' && edit;
    });
  };
  expect(await edited({ occupation: 'Terzi' })).toMatchObject({ status: 'done', changed: 1 });
  expect(await edited({ neighbourhood: 'Kutlu' })).toMatchObject({
    status: 'failed',
    failure: expect.stringContaining('yetki alanı'),
  });

  const rows = [
    ';Yeni;Ak;Ankara;Mamak;Akdere',
    ';Uzak;Ak;Ankara;Mamak;Kutlu',
    `${TAKEN};Dışarı;Er;Ankara;Mamak;Akdere`,
  ];
  const imported = await importFile(editor, [HEADER, ...rows].join('\n'), { onExisting: 'update' });
  expect(imported.counts).toMatchObject({ rows: 3, created: 1, updated: 0, rejected: 2 });
  expect(
    (await editor.all(`/imports/${imported.id}/rows`)).map(({ reasons, record }) => [
      reasons[0].code,
      record,
    ]),
  ).toEqual([
    ['outside_area', null],
    ['number_outside_area', null],
  ]);
  expect((await admin.get('/statistics')).total).toBe(5);
  await undoImport(editor, imported.id);
  expect((await admin.get('/statistics')).total).toBe(4);

  const moving = await previewFile(editor, `${HEADER}\n${validNationalId(40)};İçeri;Er;Ankara;Mamak;Kutlu`);
  await editor.post(`/imports/${moving.id}/commit`, { onExisting: 'update' });
  expect(await importReaches(editor, moving.id, 'done')).toMatchObject({
    status: 'failed',
    error: { code: 'outside_area' },
  });
});

it('keeps shared upkeep whole, and hides what was stored under another limit', async () => {
  const { admin, editor, user } = await setUp();
  const twin = {
    givenName: 'Sevim',
    familyName: 'Aydın',
    birthDate: '1960-02-01',
    motherName: 'Nur',
    fatherName: 'Rıza',
  };
  const first = await admin.post('/citizens', { ...twin, ...ELSEWHERE });
  await admin.post('/citizens', { ...twin, ...ELSEWHERE });
  expect((await editor.get('/duplicates')).total).toBe(0);
  expect((await editor.get('/anomalies/summary')).records).toBe(1);
  expect((await admin.get('/duplicates')).items).toMatchObject([{ a: { id: first.id } }]);
  expect((await admin.get('/anomalies?type=missing_gender')).items).toHaveLength(6);

  const chat = await startChat(editor);
  await chat.ask('kaç kişi var');
  await (await startChat(admin)).ask('kaç kişi var');
  expect([(await editor.get('/queries')).total, (await admin.get('/queries')).total]).toEqual([1, 2]);
  await admin.patch(`/users/${user.id}`, { neighbourhoods: [ELSEWHERE] });
  expect(await editor.refusal('GET', `${chat.path}/stream`)).toBe('404 not_found');
  expect((await editor.get('/queries')).total).toBe(0);
});

it('rejects an imported row whose record number only an outsider has', async () => {
  const { editor } = await setUp();
  const rows = ['S-7;Ali;Ak', 'S-8;Veli;Ak'].map((row) => `${row};Ankara;Mamak;Akdere`);
  const file = ['Sicil No;Ad;Soyad;İl;İlçe;Mahalle', ...rows].join('\n');
  const { id, counts } = await importFile(editor, file, { matchBy: 'externalId' });
  expect(counts).toMatchObject({ created: 1, rejected: 1 });
  expect(await editor.all(`/imports/${id}/rows`)).toMatchObject([
    { line: 2, reasons: [{ code: 'record_number_outside_area' }], record: null },
  ]);
});

it('hides a report once a colleague makes it filter by a name or a street', async () => {
  const { admin, editor } = await setUp();
  for (const filter of [is('givenName', 'Dışarı'), is('street', 'Gül Sokak')]) {
    const { id } = await editor.post('/reports', { name: 'Rapor' });
    await editor.put(`/reports/${id}`, { name: 'Rapor', version: 1, filter });
    await admin.put(`/reports/${id}`, { name: 'Rapor', version: 2, filter });
    expect(await editor.refusal('GET', `/reports/${id}`)).toBe('404 not_found');
  }
});

it('shares no cached count of a check with a colleague who has the same area', async () => {
  const { editor, addUser } = await setUp();
  const { neighbourhoods } = (await editor.get('/me')).user;
  const { client: colleague } = await addUser('editor', { neighbourhoods });
  const check = await checkFile(editor, `${HEADER}\n${validNationalId(40)};İçeri;Er;Ankara;Mamak;Akdere`);
  const query = { filter: is('checkId', check.id), groupBy: ['district'] };
  expect((await editor.post('/query', query)).total).toBe(1);
  expect((await colleague.post('/query', query)).total).toBe(0);
});

it('undoes a bulk merge only if all of it lies inside the area', async () => {
  const { admin, editor } = await setUp();
  const people = [
    { ...ayse, ...AKDERE },
    { ...nevzat, ...ELSEWHERE },
  ];
  await addAll(admin, [...people, ...people]);
  const mergeAll = async (client: Client) =>
    client.post('/merges/bulk', { pairs: (await client.get('/merges/bulk/preview')).items.map(asBulkPair) });
  const own = await mergeAll(editor);
  await editor.post(`/merges/bulk/${own.id}/undo`);
  const { id, merged } = await mergeAll(admin);
  expect([own.merged, merged]).toEqual([1, 2]);
  expect(await editor.refusal('POST', `/merges/bulk/${id}/undo`)).toBe('403 outside_area');
  expect((await admin.get('/statistics')).total).toBe(6);
});

it('pages through shared numbers with no outsider’s id in the cursor', async () => {
  const { admin, editor, outside } = await setUp();
  const rows = ['Ali', 'Zeynep'].map((name) => `${TAKEN};${name};Ak;Ankara;Mamak;Akdere`);
  await importFile(admin, [HEADER, ...rows].join('\n'), { onExisting: 'add' });
  const path = '/anomalies?type=shared_national_id&limit=1';
  const first = await editor.get(path);
  expect(Buffer.from(first.nextCursor, 'base64url').toString()).not.toContain(outside.id);
  const second = await editor.get(`${path}&cursor=${first.nextCursor}`);
  expect(namesOf([...first.items, ...second.items].map(({ citizen }) => citizen))).toEqual(['Ali', 'Zeynep']);
  expect(second.nextCursor).toBeNull();
});

it('shows only the area to a query that forgets it, and fails one that was planned for another', async () => {
  const { id, admin, inside, outside } = await setUp();
  for (const person of [inside, outside]) await admin.post(`/citizens/${person.id}/notes`, { text: 'Not' });
  await asApplication(kutuk, id, async (client) => {
    const column = async (sql: string) => (await client.query({ text: sql, rowMode: 'array' })).rows.flat();
    const plan = async (sql: string) => (await column(`EXPLAIN ${sql}`)).join('\n');
    for (const relation of ['citizens', 'live_citizens'])
      expect(await plan(`SELECT id FROM ${relation}`)).not.toContain('district');
    await client.query('PREPARE kept AS SELECT id FROM citizens; EXECUTE kept');

    await client.query(`SET kutuk.area = '[["Ankara", "Mamak", "akdere"]]'`);
    for (const sql of [
      'SELECT id FROM citizens',
      'SELECT id FROM live_citizens',
      'SELECT citizen_id FROM notes',
    ])
      expect(await column(sql)).toEqual([inside.id]);
    expect(await column('SELECT DISTINCT dimension FROM register_tallies')).toEqual(['version']);
    expect((await client.query(`UPDATE citizens SET occupation = 'Terzi'`)).rowCount).toBe(1);
    await expect(client.query('EXECUTE kept')).rejects.toThrow('planned for another area');

    await client.query(
      `INSERT INTO sandbox_tokens (token_hash, expires_at) VALUES (sha256('${id}'), now() + '1 minute')`,
    );
    await client.query(`RESET role; SET kutuk.sandbox_token = '${id}'`);
    expect(await column('SELECT id FROM sandbox.citizens')).toEqual([inside.id]);
    await client.query(`SET kutuk.area = ''`);
    expect(await column('SELECT id FROM sandbox.citizens')).toEqual([]);
  });
});
