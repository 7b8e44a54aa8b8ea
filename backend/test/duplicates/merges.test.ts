import { sharedKutuk, type TestTenant, validNationalId } from '../support/index.js';
import { addAll, asBulkPair, ayse, nevzat, queueOf, stranger } from './residents.js';

const kutuk = sharedKutuk();
let admin: TestTenant['admin'];

beforeEach(async () => {
  ({ admin } = await kutuk.createTenant());
});

const merge = (keep, remove, rest = {}) =>
  admin.post('/merges', { keepId: keep.id, removeId: remove.id, ...rest });
const numberOf = async ({ id }) =>
  (await admin.post(`/citizens/${id}/reveal`, { purpose: 'test' })).nationalId;
const notesOf = ({ id }) => admin.all(`/citizens/${id}/notes`);

/** Every live record with its notes, without the fields that every change updates. */
async function register() {
  const records = await admin.all('/citizens?sort=givenName');
  return Promise.all(
    records.map(async ({ version, updatedAt, ...record }) => ({ ...record, notes: await notesOf(record) })),
  );
}

describe('a merge', () => {
  it('moves values, notes and history to the kept record, and its undo restores both exactly', async () => {
    const [kept, removed] = await addAll(admin, [
      { ...ayse, extra: { Blok: 'A' } },
      { ...ayse, nationalId: validNationalId(1), phone: '05321234567', extra: { Blok: 'B', Abone: '7' } },
    ]);
    await admin.post(`/citizens/${kept.id}/notes`, { text: 'Birinci not' });
    await admin.post(`/citizens/${removed.id}/notes`, { text: 'İkinci not' });
    const before = await register();

    const { id } = await merge(kept, removed, {
      take: ['phone'],
      fields: { nationalId: removed.nationalId, familyName: 'Karaca' },
    });
    expect(await admin.get(`/citizens/${removed.id}`)).toMatchObject({
      id: kept.id,
      familyName: 'Karaca',
      phone: '+905321234567',
      extra: { Blok: 'A', Abone: '7' },
    });
    expect(await numberOf(kept)).toBe(validNationalId(1));
    expect((await notesOf(kept)).map(({ text }) => text)).toEqual(['İkinci not', 'Birinci not']);
    expect((await admin.all(`/citizens/${kept.id}/history`)).map(({ citizenId }) => citizenId)).toContain(
      removed.id,
    );
    expect([(await register()).length, await admin.all('/citizens/bin'), await queueOf(admin)]).toEqual([
      1,
      [],
      [],
    ]);

    await admin.post(`/merges/${id}/undo`);
    expect(await register()).toEqual(before);
    expect([await numberOf(kept), await numberOf(removed)]).toEqual([null, validNationalId(1)]);
    expect(await queueOf(admin)).toEqual(['0-1 likely']);
    expect(await admin.refusal('POST', `/merges/${id}/undo`)).toBe('409 already_undone');
    expect(await admin.all('/merges')).toMatchObject([
      { id, kept: { id: kept.id }, undoneAt: expect.any(String) },
    ]);
    const events = (await admin.all('/audit')).map(({ type }) => type);
    expect(events).toEqual(expect.arrayContaining(['merge.applied', 'merge.undone']));
  });

  it('refuses what cannot be right, and changes nothing', async () => {
    const [kept, removed] = await addAll(admin, [
      ayse,
      ayse,
      { ...stranger, nationalId: validNationalId(3) },
    ]);
    const before = await register();
    const refusal = async (rest) =>
      (await admin.request('POST', '/merges', { keepId: kept.id, removeId: removed.id, ...rest })).status;
    expect(await refusal({ removeId: kept.id.toUpperCase() })).toBe(400);
    expect(await refusal({ fields: { givenName: null, familyName: null } })).toBe(400);
    expect(await refusal({ fields: { nationalId: '*********18' } })).toBe(400);
    expect(await refusal({ fields: { nationalId: validNationalId(3) } })).toBe(409);
    expect(await refusal({ removeVersion: 2 })).toBe(409);
    expect(await register()).toEqual(before);
  });

  it('loses no record when overlapping pairs are merged at once', async () => {
    for (let round = 0; round < 4; round++) {
      const ring = await addAll(admin, [ayse, ayse, ayse]);
      for (const { id } of ring) await admin.post(`/citizens/${id}/notes`, { text: id });
      const attempts = ring.flatMap((keep) =>
        ring.filter((other) => other !== keep).map((remove) => ({ keepId: keep.id, removeId: remove.id })),
      );
      const answers = await Promise.all(attempts.map((body) => admin.request('POST', '/merges', body)));
      expect(answers.map(({ status }) => status).sort()).toEqual([201, 201, 409, 409, 409, 409]);
      const reached = await Promise.all(ring.map(({ id }) => admin.get(`/citizens/${id}`)));
      expect(new Set(reached.map(({ id }) => id)).size).toBe(1);
      expect(await notesOf(reached[0])).toHaveLength(3);
    }
  });
});

describe('an undo', () => {
  const obstacleTo = async ({ id }) => {
    const before = await register();
    const { status, body } = await admin.request('POST', `/merges/${id}/undo`);
    expect([status, body.code, await register()]).toEqual([409, 'undo_blocked', before]);
    return body.obstacle;
  };

  it('says so when a later edit or delete is in the way', async () => {
    const [kept, removed] = await addAll(admin, [ayse, ayse]);
    const merged = await merge(kept, removed);
    await admin.patch(`/citizens/${kept.id}`, { occupation: 'Terzi', version: 2 });
    expect(await obstacleTo(merged)).toBe('edited');
    await admin.delete(`/citizens/${kept.id}`);
    expect(await obstacleTo(merged)).toBe('deleted');
  });

  it('unwinds a chain of merges from its end only', async () => {
    const [a, b, c] = await addAll(admin, [
      ayse,
      { ...ayse, occupation: 'Terzi' },
      { ...ayse, phone: '05321234567' },
    ]);
    await admin.post(`/citizens/${a.id}/notes`, { text: 'Not' });
    const before = await register();
    const first = await merge(b, a, { take: ['occupation'] });
    const second = await merge(c, b, { take: ['phone'] });
    expect((await admin.get(`/citizens/${a.id}`)).id).toBe(c.id);
    expect(await obstacleTo(first)).toBe('merged');
    await admin.post(`/merges/${second.id}/undo`);
    await admin.post(`/merges/${first.id}/undo`);
    expect(await register()).toEqual(before);
  });

  it('does not bring back a number that someone else has been given', async () => {
    const [kept, removed] = await addAll(admin, [ayse, { ...ayse, nationalId: validNationalId(1) }]);
    const merged = await merge(kept, removed);
    await admin.post('/citizens', { ...stranger, nationalId: validNationalId(1) });
    expect(await obstacleTo(merged)).toBe('numberInUse');
  });

  it('brings back a stand-in number that someone else has been given too', async () => {
    const nationalId = '11111111110';
    const [kept, removed] = await addAll(admin, [ayse, { ...ayse, nationalId }]);
    const { id } = await merge(kept, removed);
    await admin.post('/citizens', { ...stranger, nationalId });
    await admin.post(`/merges/${id}/undo`);
    expect(await numberOf(removed)).toBe(nationalId);
  });

  it('leaves a later note with the kept record', async () => {
    const [kept, removed] = await addAll(admin, [ayse, ayse]);
    const { id } = await merge(kept, removed);
    await admin.post(`/citizens/${kept.id}/notes`, { text: 'Sonradan' });
    await admin.post(`/merges/${id}/undo`);
    expect([await notesOf(kept), await notesOf(removed)]).toMatchObject([[{ text: 'Sonradan' }], []]);
  });
});

describe('erasure', () => {
  it('takes the merge, the pairs and the decisions along, so that no undo brings the person back', async () => {
    const [kept, removed] = await addAll(admin, [ayse, ayse, ayse, ayse]);
    const { id } = await merge(kept, removed);
    const pair = (await admin.all('/duplicates')).find(({ a }) => a.id === kept.id);
    await admin.post(`/duplicates/${pair.id}/dismissal`);
    await admin.post(`/citizens/${kept.id}/erase`, { confirm: true });
    expect(await admin.refusal('POST', `/merges/${id}/undo`)).toBe('404 not_found');
    const left = await kutuk.sql(
      `SELECT a_id FROM duplicate_pairs WHERE $1 IN (a_id, b_id)
       UNION ALL SELECT a_id FROM duplicate_dismissals WHERE $1 IN (a_id, b_id)
       UNION ALL SELECT citizen_id FROM duplicate_rechecks WHERE citizen_id = $1`,
      [kept.id],
    );
    expect(left).toEqual([]);
  });
});

describe('bulk approval', () => {
  it('merges only the conflict-free pairs that are still as previewed, and undoes them together', async () => {
    const records = await addAll(admin, [
      { ...ayse, nationalId: validNationalId(1) },
      { ...ayse, givenName: 'AYSE', phone: '05321234567' },
      stranger,
      stranger,
      nevzat,
      { ...nevzat, birthDate: '1961-05-27' },
    ]);
    const { items, hasMore } = await admin.get('/merges/bulk/preview');
    expect([items.map(({ keep, take }) => `${keep.externalId} ${take}`).sort(), hasMore]).toEqual([
      ['0 phone', '2 '],
      false,
    ]);

    await admin.patch(`/citizens/${records[3].id}`, { occupation: 'Terzi', version: 1 });
    const before = await register();
    const conflicting = asBulkPair({ keep: records[4], remove: records[5] });
    const batch = await admin.post('/merges/bulk', { pairs: [...items.map(asBulkPair), conflicting] });
    expect(batch).toMatchObject({ merged: 1, skipped: 2 });
    expect((await admin.get('/merges')).items).toMatchObject([{ batchId: batch.id }]);
    expect(await admin.get(`/citizens/${records[1].id}`)).toMatchObject({
      externalId: '0',
      givenName: 'Ayşe',
      phone: '+905321234567',
    });

    await admin.post(`/merges/bulk/${batch.id}/undo`);
    expect(await register()).toEqual(before);
  });
});
