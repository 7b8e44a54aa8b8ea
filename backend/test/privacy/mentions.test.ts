import { importFile, sharedKutuk, type TestTenant, validNationalId } from '../support/index.js';

const kutuk = sharedKutuk();
let tenant: TestTenant;
let admin: TestTenant['admin'];

beforeEach(async () => {
  tenant = await kutuk.createTenant();
  admin = tenant.admin;
});

async function add(name: string, values = {}): Promise<string> {
  const words = name.split(' ');
  const familyName = words.pop();
  return (await admin.post('/citizens', { givenName: words.join(' '), familyName, ...values })).id;
}
const edit = async (id: string, values: object) =>
  admin.patch(`/citizens/${id}`, { version: (await admin.get(`/citizens/${id}`)).version, ...values });
const note = (id: string, text: string) => admin.post(`/citizens/${id}/notes`, { text });
const notesOf = async (id: string) =>
  (await admin.all(`/citizens/${id}/notes`)).map(({ text }) => text.replaceAll('█████', '#')).reverse();
const preview = (id: string) => admin.get(`/citizens/${id}/erasure`);
const erase = (id: string, choices = {}) =>
  admin.post(`/citizens/${id}/erase`, { confirm: true, ...choices });
const refusal = (id: string, choices: object) =>
  admin.refusal('POST', `/citizens/${id}/erase`, { confirm: true, ...choices });
const hold = (id: string, reason = 'Dava') => admin.put(`/citizens/${id}/legal-hold`, { reason });

async function stored() {
  const selects = ['citizens', 'citizen_versions', 'notes', 'audit_details', 'reports'].map(
    (table) => `SELECT to_jsonb(t) FROM ${table} t WHERE tenant_id = $1`,
  );
  return JSON.stringify(await kutuk.sql(selects.join(' UNION ALL '), [tenant.id]));
}

it('leaves an ordinary word that starts with the name, and unrelated audit details', async () => {
  const [id, other] = [await add('Hasan Engel'), await add('Elif Demir')];
  await note(other, 'Engelli raporu var');
  await note(other, "Engelli; komşusu HASAN ENGEL'e bırakıldı");
  await erase(id);
  expect(await notesOf(other)).toEqual(['Engelli raporu var', "Engelli; komşusu # #'e bırakıldı"]);
  expect(await admin.all('/audit?type=note.added')).toMatchObject([
    { detailsRemoved: true },
    { details: { after: { text: 'Engelli raporu var' } } },
  ]);
  expect((await admin.get('/audit/verify')).intact).toBe(true);
});

it('leaves other people’s names, a longer name, and the name of a namesake in the bin', async () => {
  const [id, other] = [await add('Ali Kaya'), await add('Zorbey Ali Kaya')];
  await edit(id, { familyName: 'Tunç' });
  await admin.delete(`/citizens/${await add('Ali Tunç')}`);
  await note(other, 'Ali Demir ile Ayşe Kaya geldi');
  await note(other, 'Zorbey Ali Kaya, Ali Kayanın ve Ali Tunç’un komşusu');
  await erase(id);
  expect(await notesOf(other)).toEqual([
    'Ali Demir ile Ayşe Kaya geldi',
    'Zorbey Ali Kaya, # # ve Ali Tunç’un komşusu',
  ]);
});

it('previews without changing anything, and strikes out only what is ticked', async () => {
  const nationalId = validNationalId(5);
  const [id, other] = [await add('Hasan Engel', { nationalId }), await add('Elif Demir')];
  await note(other, `Hasan Engel geldi (${nationalId}). Engel ailesi taşındı.`);
  const before = await stored();
  const mentions = (await preview(id)).mentions.filter(({ kind }) => kind === 'note');
  expect(await stored()).toBe(before);
  expect(JSON.stringify(mentions)).not.toContain(nationalId);
  expect(mentions.map(({ certain }) => certain)).toEqual([true, true, false]);
  expect(await admin.all('/audit?type=privacy.erasure_previewed')).toMatchObject([{ subjectId: id }]);

  const { left } = await erase(id, { mentionIds: [mentions[1].id, mentions[2].id] });
  expect(await notesOf(other)).toEqual(['Hasan Engel geldi (#). # ailesi taşındı.']);
  expect(left).toContainEqual({ kind: 'note', reason: 'not_ticked', count: 1, citizenIds: [other] });
});

it('erases nothing when given a stale or foreign mention, or a record that was not listed', async () => {
  const [id, other, third] = [await add('Hasan Engel'), await add('Elif Demir'), await add('Can Tunç')];
  const written = await note(other, 'Hasan Engel ve Can Tunç');
  const [[own], [foreign]] = [(await preview(id)).mentions, (await preview(third)).mentions];
  await admin.patch(`/notes/${written.id}`, { version: 1, text: 'Dün Hasan Engel ve Can Tunç' });
  const before = await stored();
  expect(await refusal(id, { mentionIds: [own.id] })).toBe('409 stale_preview');
  expect(await refusal(id, { mentionIds: [foreign.id] })).toBe('409 stale_preview');
  expect(await refusal(id, { alsoIds: [third] })).toBe('400 invalid_request');
  expect(await stored()).toBe(before);
});

it('changes nothing on a record under legal hold, and says so', async () => {
  const [id, held] = [await add('Hasan Engel'), await add('Elif Demir', { address: 'Hasan Engel yanı' })];
  await edit(held, { address: 'Gül Sokak 4' });
  await note(held, 'Hasan Engel tanık');
  await admin.post(
    `/merges/${(await admin.post('/merges', { keepId: held, removeId: id, fields: {} })).id}/undo`,
  );
  await hold(held);
  const read = async () => [
    await notesOf(held),
    await admin.all(`/citizens/${held}/history`),
    (await admin.all(`/audit?subjectId=${held}`)).filter(({ details }) => details),
  ];
  const before = await read();
  const { left } = await erase(id, { mentionIds: (await preview(id)).mentions.map((mention) => mention.id) });
  expect(await read()).toEqual(before);
  expect(left.map(({ kind, reason }) => `${kind} ${reason}`).sort()).toEqual([
    'audit legal_hold',
    'history legal_hold',
    'note legal_hold',
  ]);
});

describe('other records', () => {
  const number = validNationalId(9);
  async function importAll(...rows: string[]) {
    await importFile(admin, ['TC Kimlik No;Ad;Soyad;Doğum Tarihi;Baba Adı', ...rows].join('\n'), {
      onExisting: 'add',
    });
    return (await admin.all('/citizens?sort=createdAt')).map(({ id }) => id);
  }

  it('are listed, and erased in the same step unless they are under legal hold', async () => {
    const person = 'Hasan;Engel;03.04.1985;Veli';
    const id = await add('Hasan Engel', { nationalId: number, birthDate: '1985-04-03', fatherName: 'Veli' });
    const copies = (await importAll(`${number};${person}`, `;${person}`)).filter((one) => one !== id);
    const other = await add('Elif Demir');
    await note(other, 'Hasan Engel geldi');
    const { otherRecords, mentions } = await preview(id);
    expect(otherRecords.map((record) => record.id).sort()).toEqual([...copies].sort());
    expect(mentions[0]).toMatchObject({ kind: 'note', certain: false });

    await hold(copies[0]);
    expect(await refusal(id, { alsoIds: copies })).toBe('409 legal_hold');
    await admin.delete(`/citizens/${copies[0]}/legal-hold`);
    expect(await erase(id, { alsoIds: copies })).toMatchObject({ remainingRecords: 0, left: [] });
    expect(await stored()).not.toMatch(/engel/i);
  });

  it('keep a number that they share, and are counted', async () => {
    const parent = await add('Veli Tunç', { nationalId: number, birthDate: '1960-01-02' });
    const [child] = (await importAll(`${number};Ece;Tunç;05.06.2015;Veli`)).filter((one) => one !== parent);
    await note(parent, `Kimlik no ${number}`);
    expect(await erase(child)).toMatchObject({ remainingRecords: 1 });
    expect(await notesOf(parent)).toEqual([`Kimlik no ${number}`]);
  });
});

it('takes the name out of other records’ history, and leaves their present fields unless ticked', async () => {
  const id = await add('Hasan Engel');
  const [mistyped, ward] = [
    await add('Hasan Engel'),
    await add('Ece Tunç', { extra: { Vasi: 'Hasan Engel' } }),
  ];
  await edit(mistyped, { givenName: 'Elif', familyName: 'Demir' });
  await edit(ward, { extra: { Vasi: 'Can Tunç' } });
  const child = await add('Efe Engel', { fatherName: 'Hasan Engel' });
  const lodger = await add('Nur Ak', { address: 'Hasan Engel yanı' });
  const mentionIds = (await preview(id)).mentions
    .filter(({ certain, citizenId }) => certain || citizenId === lodger)
    .map((mention) => mention.id);
  await erase(id, { mentionIds });
  for (const other of [mistyped, ward, lodger]) {
    const traces = [
      await admin.all(`/citizens/${other}/history`),
      await admin.all(`/audit?subjectId=${other}`),
    ];
    expect(JSON.stringify(traces)).not.toMatch(/Hasan|Engel/);
  }
  expect(await admin.get(`/citizens/${child}`)).toMatchObject({ fatherName: 'Hasan Engel', version: 1 });
  expect((await admin.get(`/citizens/${lodger}`)).address).toBe('█████ █████ yanı');
});

it('leaves no name in an earlier version, no reason of a lifted hold, and no record number', async () => {
  const id = await add('Hasan Engel', { externalId: 'S-4471' });
  const other = await add('Elif Demir', { address: 'Hasan Engel yanı' });
  await edit(other, { address: 'Gül Sokak 4' });
  await hold(id, 'Miras davası');
  await admin.delete(`/citizens/${id}/legal-hold`);
  await hold(other, 'S-4471 ile husumet');
  await admin.delete(`/citizens/${other}/legal-hold`);
  await admin.get('/citizens?q=S-4471');
  await note(other, 'Bkz. S-4471');
  await admin.post('/reports', {
    name: 'Hasan Engel raporu',
    filter: {
      all: [
        { field: 'givenName', operator: 'is', value: 'Hasan' },
        { field: 'familyName', operator: 'is', value: 'Engel' },
      ],
    },
  });
  await erase(id);
  expect((await stored()).match(/Hasan|Engel|Miras|husumet|S-4471/g)).toBeNull();
});

it('does not take a short record number for every such number', async () => {
  const [id, other] = [await add('Hasan Engel', { externalId: '12' }), await add('Elif Demir')];
  await note(other, 'Daire 12, 12 koli');
  await note(other, 'Sicil no 12 ile akraba');
  await erase(id);
  expect(await notesOf(other)).toEqual(['Daire 12, 12 koli', 'Sicil no # ile akraba']);
});
