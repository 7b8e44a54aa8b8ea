import { holdLock, Leftovers } from '../operations/support.js';
import {
  bulkEdit,
  bulkEditEnds,
  eventually,
  importFile,
  sharedKutuk,
  type TestTenant,
  undoBulkEdit,
  validNationalId,
} from '../support/index.js';

const kutuk = sharedKutuk();
const leftovers = new Leftovers();
let tenant: TestTenant;
let admin: TestTenant['admin'];

beforeEach(async () => {
  tenant = await kutuk.createTenant();
  admin = tenant.admin;
});
afterEach(leftovers.clear);

const is = (field: string, value: unknown) => ({ field, operator: 'is', value });
const add = (fields: object = {}) =>
  admin.post('/citizens', { givenName: 'Ayşe', familyName: 'Kaya', ...fields });
const read = ({ id }: { id: string }) => admin.get(`/citizens/${id}`);
const edit = async (record: { id: string }, fields: object) =>
  admin.patch(`/citizens/${record.id}`, { ...fields, version: (await read(record)).version });
const count = async (filter: object) =>
  (await admin.get(`/citizens?filter=${encodeURIComponent(JSON.stringify(filter))}`)).total;
const eventsOf = async (type: string) => (await admin.all('/audit')).filter((event) => event.type === type);

/** Keeps the tenant's bulk edits waiting, as a long import would. */
const holdTurn = async () =>
  leftovers.add(
    await holdLock(
      kutuk.databaseUrl,
      `SELECT pg_advisory_xact_lock(hashtextextended('${tenant.id}:import', 0))`,
    ),
  );

it('sets only the chosen fields of the filtered records, as previewed, and audits it', async () => {
  const [first, already, other] = [
    await add({ occupation: 'Usta', address: 'Gül Sk. 1', email: 'a@example.org' }),
    await add({ occupation: 'Usta', status: 'moved', province: 'İzmir' }),
    await add({ occupation: 'Terzi' }),
  ];
  await admin.delete(`/citizens/${(await add({ occupation: 'Usta' })).id}`);
  const request = {
    filter: is('occupation', 'usta'),
    set: { status: 'moved', province: 'izmir', email: null },
  };

  expect(await admin.post('/bulk-edits/preview', request)).toEqual({ count: 2, changing: 1 });
  const done = await bulkEdit(admin, request);
  expect(done).toMatchObject({
    status: 'done',
    total: 2,
    processed: 2,
    changed: 1,
    actorName: 'Deneme Yöneticisi',
  });
  expect(await read(first)).toMatchObject({
    status: 'moved',
    province: 'İzmir',
    email: null,
    address: 'Gül Sk. 1',
    version: 2,
  });
  expect([await read(already), await read(other)]).toEqual([already, other]);
  expect((await admin.get(`/citizens/${first.id}/history`)).items[0]).toMatchObject({ changeId: done.id });
  expect(await eventsOf('bulk_edit.applied')).toMatchObject([
    { subjectId: done.id, facts: { kind: 'set_values', changed: 1 }, details: request },
  ]);
  expect(await admin.all('/bulk-edits')).toEqual([done]);
  expect((await admin.get('/bulk-edits?kinds=field_type,set_values')).items).toEqual([done]);
  expect((await admin.get('/bulk-edits?kinds=field_type')).items).toEqual([]);
  expect(await admin.all('/anomalies/fixes')).toEqual([]);
  expect(await admin.refusal('POST', `/anomalies/fixes/${done.id}/undo`)).toBe('404 not_found');
});

it('is undone, except in the records that were changed since, which it lists', async () => {
  const records = [await add({ occupation: 'Usta' }), await add(), await add(), await add()];
  const { id } = await bulkEdit(admin, { ids: records.map((one) => one.id), set: { occupation: 'Emekli' } });
  await edit(records[1], { phone: '05321112233' });
  await admin.delete(`/citizens/${records[2].id}`);
  // A later bulk edit that was undone leaves the record as the first one wrote it.
  await undoBulkEdit(admin, (await bulkEdit(admin, { ids: [records[3].id], set: { status: 'moved' } })).id);

  await Promise.all([1, 2].map(() => admin.post(`/bulk-edits/${id}/undo`)));
  expect(await bulkEditEnds(admin, id)).toMatchObject({ status: 'undone', changed: 4, restored: 2, left: 2 });
  expect(await read(records[0])).toMatchObject({ occupation: 'Usta' });
  expect(await read(records[1])).toMatchObject({ occupation: 'Emekli', phone: '+905321112233' });
  expect(await read(records[3])).toMatchObject({ occupation: null, status: 'active' });

  await edit(records[0], { occupation: 'Terzi' });
  const page = await admin.get(`/bulk-edits/${id}/left?limit=1`);
  expect(page).toMatchObject({ total: 2, items: [{ id: records[1].id }] });
  expect((await admin.get(`/bulk-edits/${id}/left?cursor=${page.nextCursor}`)).items).toMatchObject([
    { id: records[2].id },
  ]);
  expect((await eventsOf('bulk_edit.undone')).filter(({ subjectId }) => subjectId === id)).toHaveLength(1);
});

it('keeps names and neighbourhoods searchable, and clears the unreadable cell of a field that it sets', async () => {
  await importFile(
    admin,
    'Ad;Soyad;Doğum Tarihi;Cinsiyet\nAli;Kaya;31.02.1985;belki\nCan;Kaya;01.02.1985;E\n',
  );
  const set = { familyName: 'Özdemir', gender: 'male', neighbourhood: 'Akdere' };
  const { id } = await bulkEdit(admin, { filter: { all: [] }, set });
  const [ali] = (await admin.get('/citizens?q=ali ozdemir')).items;
  expect(ali.unreadable).toEqual({ birthDate: '31.02.1985' });
  expect([await count(is('name', 'can ozdemir')), await count(is('neighbourhood', 'akdere'))]).toEqual([
    1, 2,
  ]);

  await undoBulkEdit(admin, id);
  expect([await count(is('name', 'kaya')), await count(is('neighbourhood', 'akdere'))]).toEqual([2, 0]);
  expect((await read(ali)).unreadable).toEqual({ birthDate: '31.02.1985', gender: 'belki' });
});

it('sets and clears own values, and keeps the others', async () => {
  const income = await admin.post('/fields', { label: 'Gelir', type: 'number' });
  const aid = await admin.post('/fields', { label: 'Yardım', type: 'choices', choices: ['Gıda', 'Kömür'] });
  const note = await admin.post('/fields', { label: 'Açıklama', type: 'text' });
  const record = await add({ custom: { [income.key]: 100, [note.key]: 'Eski' } });
  const request = { ids: [record.id], set: { custom: { [aid.key]: ['kömür'], [note.key]: null } } };

  const { id } = await bulkEdit(admin, request);
  expect((await read(record)).custom).toEqual({ [income.key]: 100, [aid.key]: ['Kömür'] });
  expect(await admin.post('/bulk-edits/preview', request)).toEqual({ count: 1, changing: 0 });
  await undoBulkEdit(admin, id);
  expect((await read(record)).custom).toEqual(record.custom);
});

it('moves records to the bin and back, except one whose number is in use again', async () => {
  const [shared, taken] = [validNationalId(1), validNationalId(2)];
  await importFile(admin, `TC Kimlik No;Ad;Soyad\n${shared};Ali;Ak\n${taken};Can;Ak\n;Naz;Ak\n`);
  expect(await admin.post('/bulk-edits/preview', { filter: { all: [] } })).toEqual({ count: 3, changing: 3 });
  const { id } = await bulkEdit(admin, { filter: { all: [] } }, '/bulk-edits/bin');
  const { nextCursor } = await admin.get('/citizens/bin?limit=1');
  expect((await admin.get(`/citizens/bin?cursor=${nextCursor}`)).items).toHaveLength(2);

  await add({ nationalId: taken });
  expect(await undoBulkEdit(admin, id)).toMatchObject({ changed: 3, restored: 2, left: 1 });
  expect(await admin.all(`/bulk-edits/${id}/left`)).toMatchObject([{ givenName: 'Can' }]);
  expect((await admin.get('/citizens')).total).toBe(3);
});

it('refuses a request that makes no sense for many records, and names the cause', async () => {
  const ids = [(await add()).id];
  const set = { status: 'moved' };
  const cases: [object, string][] = [
    [{ set }, 'ids'],
    [{ ids, filter: { all: [] }, set }, 'ids'],
    [{ ids: [], set }, 'ids'],
    [{ ids, set: {} }, 'set'],
    [{ ids, set: { custom: {} } }, 'set'],
    [{ ids, set: { nationalId: validNationalId(3) } }, 'set.nationalId'],
    [{ ids, set: { externalId: '7' } }, 'set.externalId'],
    [{ ids, set: { givenName: ' ' } }, 'set.givenName'],
    [{ ids, set: { extra: { a: 'b' } } }, 'set.extra'],
    [{ ids, set: { birthDate: '2020-02-30' } }, 'set.birthDate'],
    [{ ids, set: { version: 1 } }, 'set'],
    [{ ids, set: { custom: { own_yok: 1 } } }, 'set.custom.own_yok'],
    [{ filter: is('own_yok', 'a'), set }, expect.stringMatching(/^filter/)],
  ];
  const answers = await Promise.all(cases.map(([body]) => admin.request('POST', '/bulk-edits', body)));
  expect(answers.map(({ status, body }) => [status, body.errors?.[0].path])).toEqual(
    cases.map(([, path]) => [400, path]),
  );
  expect(await admin.all('/bulk-edits')).toEqual([]);
});

it('is closed to viewers and to other municipalities', async () => {
  const record = await add();
  const request = { ids: [record.id], set: { status: 'moved' } };
  const [viewer, stranger] = [(await tenant.addUser('viewer')).client, (await kutuk.createTenant()).admin];
  expect(await viewer.refusal('POST', '/bulk-edits', request)).toBe('403 forbidden');
  expect(await bulkEdit(stranger, request)).toMatchObject({ status: 'done', changed: 0 });
  const { id, changed } = await bulkEdit(admin, request);
  expect(changed).toBe(1);
  expect(await stranger.refusal('POST', `/bulk-edits/${id}/undo`)).toBe('404 not_found');
});

it('shows progress but no change until it is done, and starts over when its connection is lost', async () => {
  await kutuk.sql(
    `INSERT INTO citizens (tenant_id, id, given_name, name_key, family_sort, given_sort, change_kind)
     SELECT $1, gen_random_uuid(), 'Ali', 'ali', '', '', 'import' FROM generate_series(1, 5001)`,
    [tenant.id],
  );
  const lock = leftovers.add(
    await holdLock(
      kutuk.databaseUrl,
      `SELECT FROM citizens WHERE tenant_id = '${tenant.id}' ORDER BY id DESC LIMIT 1 FOR UPDATE`,
    ),
  );
  const { id } = await admin.post('/bulk-edits', { filter: { all: [] }, set: { status: 'moved' } });
  const progress = () => admin.get(`/bulk-edits/${id}`);
  await eventually(async () => (await progress()).processed === 5000);
  expect(await progress()).toMatchObject({ status: 'running', total: 5001, changed: 0 });
  expect(await count(is('status', 'moved'))).toBe(0);
  expect(await admin.refusal('POST', `/bulk-edits/${id}/undo`)).toBe('409 bulk_edit_running');

  // The job's connection is the one that holds this tenant's lock on bulk changes.
  const ended = await kutuk.sql(
    `SELECT pg_terminate_backend(pid) FROM pg_locks WHERE locktype = 'advisory' AND granted
       AND (classid::bigint << 32 | objid::bigint) = hashtextextended($1, 0)`,
    [`${tenant.id}:import`],
  );
  expect(ended).toHaveLength(1);
  await lock.commit();
  expect(await bulkEditEnds(admin, id)).toMatchObject({ status: 'done', changed: 5001 });
  expect(await kutuk.sql('SELECT DISTINCT version FROM citizens WHERE tenant_id = $1', [tenant.id])).toEqual([
    { version: 2 },
  ]);
  expect(await eventsOf('bulk_edit.applied')).toHaveLength(1);
});

it('fails with the reason, and changes nothing, if its field is retired while it waits', async () => {
  const field = await admin.post('/fields', { label: 'Gelir', type: 'number' });
  const record = await add();
  const turn = await holdTurn();
  const set = { status: 'moved', custom: { [field.key]: 1 } };
  const { id } = await admin.post('/bulk-edits', { ids: [record.id], set });
  await admin.post(`/fields/${field.id}/retire`);
  await turn.commit();
  expect(await bulkEditEnds(admin, id)).toMatchObject({
    status: 'failed',
    failure: expect.stringContaining('Gelir'),
  });
  expect(await read(record)).toEqual(record);
});

it('keeps no trace of an erased person, whether it has run or still waits', async () => {
  const [erased, other] = [await add({ familyName: 'Zümrütlüoğlu', phone: '05329998877' }), await add()];
  const filter = { any: [is('phone', '05329998877'), is('familyName', 'Kaya')] };
  const done = await bulkEdit(admin, { filter, set: { status: 'moved' } });
  const turn = await holdTurn();
  const waiting = await admin.post('/bulk-edits', { filter, set: { status: 'deceased' } });
  await admin.post(`/citizens/${erased.id}/erase`, { confirm: true });
  await turn.commit();

  expect(await bulkEditEnds(admin, waiting.id)).toMatchObject({ status: 'failed', changed: 0 });
  const stored = await kutuk.sql('SELECT * FROM bulk_edits WHERE tenant_id = $1', [tenant.id]);
  expect(JSON.stringify([stored, await admin.all('/audit')])).not.toContain('9998877');
  expect(await undoBulkEdit(admin, done.id)).toMatchObject({ restored: 1 });
  expect(await read(other)).toMatchObject({ status: 'active' });
});

it('finishes a fix that the first release left half done, and undoes all of it', async () => {
  const [reached, waiting] = [await add({ district: 'Konak' }), await add({ district: 'Konak' })];
  const turn = await holdTurn();
  const { id } = await admin.post('/anomalies/fixes', { kind: 'implied_province' });
  await kutuk.sql(`UPDATE citizens SET province = 'İzmir', version = 2, change_id = $1 WHERE id = $2`, [
    id,
    reached.id,
  ]);
  await kutuk.sql('UPDATE bulk_edits SET changed = 1 WHERE id = $1', [id]);
  await turn.commit();

  expect(await bulkEditEnds(admin, id)).toMatchObject({ status: 'done', changed: 2 });
  expect(await read(waiting)).toMatchObject({ province: 'İzmir' });
  expect(await undoBulkEdit(admin, id)).toMatchObject({ restored: 2 });
  expect(await read(reached)).toMatchObject({ province: null });
});
