import { HEADMAN } from '../limits/support.js';
import {
  bulkEditEnds,
  checkEnds,
  checkFile,
  Client,
  eventually,
  importFile,
  sharedKutuk,
  uploadFile,
  validNationalId,
  waitForImport,
} from '../support/index.js';

const kutuk = sharedKutuk();

const HEADER = 'TC Kimlik No;Ad;Soyad;Doğum Tarihi;Cinsiyet;Anne Adı;Baba Adı;Adres;Telefon';
const HOME = 'Gül Sokak No:4 Daire:2;05321112233';
const [ERKAN, ZEHRA] = [validNationalId(11), validNationalId(12)];
const REGISTER = [
  HEADER,
  `${ERKAN};Erkan;Tunalıgil;03.04.1985;E;Fatma;Hasan;${HOME}`,
  `${ZEHRA};Zehra;Karabacak;05.06.1970;K;Ayşe;Ali;Lale Sokak No:5;`,
  `${validNationalId(13)};Mehmet;Yılmaz;07.08.1960;E;Emine;Veli;Çınar Sokak No:6;`,
  `${validNationalId(14)};Mehmet;Yılmaz;09.10.1992;E;Hatice;Osman;Kavak Sokak No:7;`,
  `${validNationalId(15)};Ayşe;Demir;11.12.1975;K;Zeynep;Murat;Ova Sokak No:8;`,
].join('\n');

const LIST = [
  `${HEADER};Not`,
  `${ERKAN};ERKAN;TUNALIGİL;03.04.1985;;;;;;=1+1`,
  `;Zehra;Karabacakk;05.06.1970;K;Ayşe;Ali;;;kömür`,
  `;Mehmet;Yılmaz;;;;;;;`,
  `;Ayşe;Demir;;;;;;;`,
  `;Serkan;Tunalıgil;03.04.1985;E;Fatma;Hasan;${HOME};ikiz`,
  `${ERKAN};Elif;Tunalıgil;01.02.2015;K;Selin;Erkan;${HOME};çocuk`,
  `;Selin;Tunalıgil;06.07.1987;K;Nur;Kemal;${HOME};eş`,
  `;;;;;;;;;`,
  `;;;12.03.1990;K;Hacer;Yusuf;Dere Sokak No:9;05329998877;adsız`,
  `;Erkan;Tunalıgil;03.04.1985;E;Fatma;Hasan;${HOME};`,
  `${validNationalId(16)};Nazlı;Özdemiroğlu;31.02.1999;K;Gül;Can;Tepe Sokak No:1;;yeni`,
  `${validNationalId(16)};Nazlı;Özdemiroğlu;;K;Gül;Can;Tepe Sokak No:1;;yine`,
].join('\n');

async function checkedTenant() {
  const tenant = await kutuk.createTenant();
  await importFile(tenant.admin, REGISTER);
  const check = await checkFile(tenant.admin, LIST, 'başvurular.csv');
  const path = `/checks/${check.id}`;
  const rowOn = async (line: number) =>
    (await tenant.admin.all(`${path}/rows`)).find((row) => row.line === line);
  return { ...tenant, check, path, rowOn, filter: { field: 'checkId', operator: 'is', value: check.id } };
}

const namesOf = async (client: Client, filter: object) =>
  (await client.post('/query', { filter, columns: ['givenName'] })).rows.flat().sort();
const codesOf = (row) => row.reasons.map(({ code }) => code);

describe('a checked list', () => {
  let tenant: Awaited<ReturnType<typeof checkedTenant>>;
  beforeAll(async () => {
    tenant = await checkedTenant();
  });

  it('gives each row a verdict, and changes nothing', async () => {
    const { admin, path, check } = tenant;
    const rows = await admin.all(`${path}/rows`);
    const on = (line: number) => rows.find((row) => row.line === line);
    expect(rows.map(({ line }) => line)).toEqual([2, 3, 4, 5, 6, 7, 8, 10, 11, 12, 13]);
    expect(
      rows
        .filter(({ citizen }) => citizen)
        .map(({ line, verdict, citizen }) => [line, verdict, citizen.givenName]),
    ).toEqual([
      [2, 'found', 'Erkan'],
      [3, 'found', 'Zehra'],
      [11, 'found', 'Erkan'],
    ]);
    expect([4, 5, 7].map((line) => [on(line).verdict, ...codesOf(on(line))])).toEqual([
      ['possible', 'several_people'],
      ['possible', 'only_a_name'],
      ['possible', 'may_be_relative'],
    ]);
    expect(on(4).candidates).toHaveLength(2);
    expect(on(3).candidates[0].agreements.familyName).toBe('typo');
    expect(on(3).candidates[0].evidence).toContainEqual({ topic: 'birthDate', weight: expect.any(Number) });
    expect([10, 12].map((line) => codesOf(on(line)))).toEqual([
      ['no_name_or_number'],
      ['unreadable:birthDate'],
    ]);
    expect(rows.filter(({ repeatOf }) => repeatOf).map(({ line, repeatOf }) => [line, repeatOf])).toEqual([
      [11, 2],
      [13, 12],
    ]);
    expect(
      (await admin.all(`${path}/rows?verdict=ignored`)).map((row) => [row.line, ...codesOf(row)]),
    ).toEqual([[9, 'empty']]);
    expect(JSON.stringify(rows)).not.toContain(ERKAN);

    expect(check).toMatchObject({ status: 'done', counts: { found: 3, ignored: 1, repeated: 2 } });
    expect((await admin.all('/citizens')).map(({ version }) => version)).toEqual([1, 1, 1, 1, 1]);
    expect((await admin.get('/imports')).total).toBe(1);
    expect(await admin.refusal('GET', `/imports/${check.id}`)).toBe('404 not_found');
    expect(await admin.refusal('POST', `/imports/${check.id}/undo`)).toBe('404 not_found');
  });

  it('is stored encrypted, without its file', async () => {
    const stored = await kutuk.sql(
      `SELECT to_jsonb(r)::text || coalesce(encode(sealed, 'escape'), '') AS text FROM check_rows r WHERE check_id = $1`,
      [tenant.check.id],
    );
    expect(stored).toHaveLength(12);
    expect(stored.filter(({ text }) => /Zehra|Mehmet/.test(text))).toEqual([]);
    expect(await kutuk.sql('SELECT FROM upload_blocks WHERE import_id = $1', [tenant.check.id])).toEqual([]);
  });

  it('is its starter’s own, and needs no right to write', async () => {
    const { client: colleague } = await tenant.addUser('editor');
    expect(await colleague.refusal('GET', `${tenant.path}/rows`)).toBe('404 not_found');
    expect((await colleague.get('/checks')).items).toEqual([]);

    const { key } = await tenant.admin.post('/api-keys', {
      name: 'Portal',
      scopes: ['citizens:export'],
      expiresInDays: 1,
    });
    const program = new Client(colleague.url, key);
    const own = await checkFile(program, `TC Kimlik No\n${ZEHRA}\n${validNationalId(99)}`);
    expect(own.counts).toMatchObject({ found: 1, notFound: 1 });
    expect(await program.refusal('POST', `/checks/${own.id}/import`)).toBe('403 forbidden');
    expect((await tenant.admin.get(`/checks/${own.id}`)).status).toBe('done');
  });

  it('finds nobody outside its starter’s area', async () => {
    const { client } = await tenant.addUser('editor', HEADMAN);
    const own = await checkFile(client, LIST);
    expect(own.counts).toMatchObject({ found: 0, possible: 0, notFound: 11 });
    await client.delete(`/checks/${own.id}`);
    expect(await kutuk.sql('SELECT FROM check_rows WHERE check_id = $1', [own.id])).toEqual([]);
  });

  it('is downloaded with the verdict and the chosen fields, as text and on the record', async () => {
    const { admin, path, id } = tenant;
    const csv = await admin.post(`${path}/export`, { format: 'csv', columns: ['address', 'nationalId'] });
    const lines = csv.trim().split(/\r?\n/);
    expect(lines).toHaveLength(12);
    expect(lines[0]).toMatch(/;Not;Dosyadaki satır;Sonuç;Açıklama;Kütük: Adres;Kütük: /);
    expect(lines[1]).toMatch(/;'=1\+1;2;Bulundu;;Gül Sokak No:4 Daire:2;.*\*/);
    expect(lines[2]).not.toContain(ZEHRA);
    expect(lines[3]).toMatch(/;4;Olası;Kütükte birden çok kişiye uyuyor.;;$/);
    expect(await admin.refusal('POST', `${path}/export`, { columns: ['nothing'] })).toMatch(/^400/);
    const events = await kutuk.sql('SELECT * FROM audit_events WHERE tenant_id = $1', [id]);
    for (const type of ['check.uploaded', 'check.finished', 'check.exported'])
      expect(JSON.stringify(events)).toContain(type);
  });

  it('fails with the cause when no column names people', async () => {
    const check = await checkFile(tenant.admin, 'Tutar;Adet\n10;1\n20;2');
    expect(check).toMatchObject({ status: 'failed', error: { message: expect.stringMatching(/sütun/i) } });
    expect(await tenant.admin.refusal('POST', `/checks/${check.id}/export`, {})).toBe('409 check_not_done');
  });

  it('waits as a draft until its mapping is confirmed', async () => {
    const { admin } = tenant;
    const id = await uploadFile(admin, 'Bir;İki;Üç\nKarabacak;Zehra;05.06.1970', undefined, '/checks/drafts');
    const ready = () => eventually(async () => (await admin.get(`/checks/${id}/file`)).status === 'ready');
    await ready();
    expect(await admin.refusal('POST', `/imports/${id}/commit`, {})).toBe('404 not_found');
    await admin.put(`/checks/${id}/options`, {
      headerRow: 1,
      mapping: { familyName: 0, givenName: 1, birthDate: 2 },
    });
    await ready();
    expect((await admin.get(`/checks/${id}`)).status).toBe('draft');
    await admin.post(`/checks/${id}/start`);
    expect((await checkEnds(admin, id)).counts.found).toBe(1);
    await admin.delete(`/checks/${id}`);
    expect(await kutuk.sql('SELECT FROM check_rows WHERE check_id = $1', [id])).toEqual([]);
  });
});

it('settles rows, and leads to a list, a bulk edit and an import of the rest', async () => {
  const { admin, path, filter, rowOn } = await checkedTenant();
  const decide = (rowId: number, verdict: string, citizenId?: string) =>
    admin.refusal('POST', `${path}/decisions`, { rowId, verdict, citizenId });
  const ayse = (await rowOn(5)).candidates[0].citizen;
  expect(await namesOf(admin, filter)).toEqual(['Erkan', 'Zehra']);
  expect(await decide(2, 'not_found')).toBe('409 row_not_possible');
  expect(await decide(4, 'found', ayse.id)).toMatch(/^400/);
  await decide(5, 'found', ayse.id);
  expect(await namesOf(admin, filter)).toEqual(['Ayşe', 'Erkan', 'Zehra']);
  await decide(5, 'possible');
  expect(await rowOn(5)).toMatchObject({ verdict: 'possible', citizen: null, isSettled: false });
  for (const { id } of await admin.all(`${path}/rows?verdict=possible`))
    if (id > 5) await decide(id, 'not_found');

  const list = await admin.post('/lists', { name: 'Kömür' });
  expect((await admin.post(`/lists/${list.id}/members`, { filter })).added).toBe(2);
  const edit = await admin.post('/bulk-edits', { filter, set: { status: 'deceased' } });
  expect((await bulkEditEnds(admin, edit.id)).changed).toBe(2);

  const rest = await waitForImport(admin, (await admin.post(`${path}/import`)).id, 'ready');
  expect(rest.fileName).toBe('başvurular - bulunamayanlar.xlsx');
  expect((await admin.get('/citizens')).total).toBe(5);
  await admin.post(`/imports/${rest.id}/commit`);
  await waitForImport(admin, rest.id);
  expect(await namesOf(admin, { ...filter, field: 'importId', value: rest.id })).toEqual([
    'Elif',
    'Nazlı',
    'Selin',
    'Serkan',
  ]);
});

it('follows a merge and its undo, and is reached by the access file, erasure and retention', async () => {
  const { admin, path, filter, rowOn, check } = await checkedTenant();
  const zehra = (await rowOn(3)).citizen;
  const other = await admin.post('/citizens', { givenName: 'Zühre', familyName: 'Karabacak' });
  const merge = await admin.post('/merges', { keepId: other.id, removeId: zehra.id, fields: {} });
  expect([(await rowOn(3)).citizen.id, await namesOf(admin, filter)]).toEqual([other.id, ['Erkan', 'Zühre']]);
  await admin.post(`/merges/${merge.id}/undo`);
  expect([(await rowOn(3)).citizen.id, await namesOf(admin, filter)]).toEqual([zehra.id, ['Erkan', 'Zehra']]);

  expect(JSON.stringify(await admin.get(`/citizens/${zehra.id}/access-file`))).toContain('Karabacakk');
  await admin.post(`/citizens/${zehra.id}/erase`, { confirm: true });
  expect(codesOf(await rowOn(3))).toEqual(['erased']);
  expect(await admin.post(`${path}/export`, { format: 'csv' })).not.toContain('Karabacak');
  expect((await rowOn(2)).citizen.givenName).toBe('Erkan');

  await kutuk.sql(`UPDATE imports SET created_at = now() - interval '8 days' WHERE id = $1`, [check.id]);
  await admin.put('/privacy/retention', await admin.get('/privacy/retention'));
  await eventually(async () => (await admin.refusal('GET', path)) === '404 not_found');
  expect(await kutuk.sql('SELECT FROM check_rows WHERE check_id = $1', [check.id])).toEqual([]);
});
