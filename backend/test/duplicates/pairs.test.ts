import { connect } from '../../src/platform/database/connections.js';
import {
  eventually,
  importFile,
  sharedKutuk,
  type TestTenant,
  undoImport,
  validNationalId,
} from '../support/index.js';
import { addAll, ayse, finished, queueOf, scan, stranger } from './residents.js';

const kutuk = sharedKutuk();
let tenant: TestTenant;
let admin: TestTenant['admin'];

beforeEach(async () => {
  tenant = await kutuk.createTenant();
  admin = tenant.admin;
});

describe('a scan', () => {
  it('lists every pair of a group, strongest first, and leaves the family alone', async () => {
    await addAll(admin, [
      { ...ayse, nationalId: validNationalId(1) },
      { ...ayse, givenName: 'AYSE', familyName: 'TANDOGAN', address: 'GUL SK. 7/15' },
      { ...ayse, familyName: 'Karaca', birthDate: '1984-07-03' },
      { ...ayse, givenName: 'Zeynep', nationalId: validNationalId(2) },
      { ...ayse, givenName: 'Murat', gender: 'male', birthDate: '1987-11-20' },
      { ...stranger, externalId: '0' },
    ]);
    expect(await scan(admin)).toMatchObject({ status: 'done', progress: 1, records: 6 });
    expect(await queueOf(admin)).toEqual(['0-1 likely', '0-2 likely', '1-2 likely']);

    const first = await admin.get('/duplicates?limit=1');
    expect(first).toMatchObject({
      total: 3,
      items: [{ a: { nationalId: expect.stringMatching(/^\*{9}/) }, b: { externalId: '1' } }],
    });
    const rest = await admin.get(`/duplicates?cursor=${first.nextCursor}`);
    expect(rest.items.map(({ score }) => score < first.items[0].score)).toEqual([true, true]);
    expect((await admin.get('/duplicates?verdict=possible')).total).toBe(0);
  });

  it('can be asked for while another runs, on an empty register too', async () => {
    const started = await Promise.all([1, 2, 3].map(() => admin.request('POST', '/duplicates/scans')));
    expect(started.map(({ status }) => status)).toEqual([202, 202, 202]);
    for (const { body } of started) expect((await finished(admin, body.id)).status).toBe('done');
    expect(await admin.get('/duplicates/summary')).toMatchObject({
      likely: 0,
      scan: { status: 'done', records: 0 },
    });
  });

  it('does not bring back a pair whose record was edited while it ran', async () => {
    const [, second] = await addAll(admin, [ayse, ayse]);
    await scan(admin);
    // Holding this row stops the next scan after it has read the records, and before it commits its pairs.
    const session = await connect(kutuk.databaseUrl);
    await session.query('BEGIN');
    await session.query('SELECT FROM duplicate_knowledge WHERE tenant_id = $1 FOR UPDATE', [tenant.id]);
    const { id } = await admin.post('/duplicates/scans');
    await eventually(async () => (await admin.get(`/duplicates/scans/${id}`)).progress > 0);
    await admin.patch(`/citizens/${second.id}`, { ...stranger, version: 1 });
    await session.end();
    await finished(admin, id);
    expect(await queueOf(admin)).toEqual([]);
  });
});

describe('an import', () => {
  const nationalId = validNationalId(1);
  const file = [
    'Sicil No,TC Kimlik No,Adı,Soyadı,Doğum Tarihi',
    `0,${nationalId},Ayşe,Tandoğan,07.03.1984`,
    `1,${nationalId.replace('0', '7')},Ayşe,Karaca,07.03.1984`,
    `2,${nationalId},AYSE,TANDOGAN,`,
  ].join('\n');

  it('keeps scans waiting while it runs, but not for ever', async () => {
    const { id } = await importFile(admin, file, { onExisting: 'add' });
    await finished(admin, (await admin.get('/duplicates/summary')).scan.id);
    await kutuk.sql(`UPDATE imports SET status = 'running' WHERE id = $1`, [id]);
    const [first, second] = [await admin.post('/duplicates/scans'), await admin.post('/duplicates/scans')];
    const jobs = `SELECT payload FROM jobs WHERE tenant_id = $1 AND name = 'duplicates.scan'`;
    const waiting = `SELECT FROM duplicate_scans WHERE tenant_id = $1 AND status = 'running'`;
    await eventually(async () => (await kutuk.sql(jobs, [tenant.id])).length === 1);
    expect(await kutuk.sql(waiting, [tenant.id])).toHaveLength(2);

    await kutuk.sql(`UPDATE duplicate_scans SET created_at = now() - interval '1 hour' WHERE id = $1`, [
      first.id,
    ]);
    for (const asked of [first, second]) expect((await finished(admin, asked.id)).status).toBe('done');
  });

  it('is followed by a scan, and its undo takes its pairs along', async () => {
    const { id } = await importFile(admin, file, { onExisting: 'add' });
    await finished(admin, (await admin.get('/duplicates/summary')).scan.id);
    expect(await queueOf(admin)).toEqual(['0-1 likely', '0-2 likely', '1-2 likely']);
    await undoImport(admin, id);
    expect(await admin.get('/duplicates')).toMatchObject({ total: 0, items: [] });
  });

  it('into a large register has only its own records judged, until a full scan is asked for', async () => {
    const scanned = async () => finished(admin, (await admin.get('/duplicates/summary')).scan.id);
    const learnedFrom = async () =>
      (await kutuk.sql('SELECT knowledge FROM duplicate_knowledge WHERE tenant_id = $1', [tenant.id]))[0]
        .knowledge.weights.records;
    const numbers = Array.from({ length: 10_000 }, (_, n) => `N${n},${validNationalId(100 + n)},Ali`);
    await importFile(admin, ['Sicil No,TC Kimlik No,Adı', ...numbers].join('\n'), { onExisting: 'add' });
    await scanned();
    await addAll(admin, [{ ...ayse, externalId: '3' }]);
    await importFile(admin, file, { onExisting: 'add' });
    expect(await scanned()).toMatchObject({ status: 'done', progress: 1, records: 10_004 });
    const pairs = await queueOf(admin);
    expect(pairs).toEqual(['0-1', '0-2', '0-3', '1-2', '1-3', '2-3'].map((pair) => `${pair} likely`));
    expect(await learnedFrom()).toBe(10_000);

    await scan(admin);
    expect(await queueOf(admin)).toEqual(pairs);
    expect(await learnedFrom()).toBe(10_004);
  });
});

describe('between scans', () => {
  it('pairs follow each new record, edit, delete and restore', async () => {
    const [, second] = await addAll(admin, [ayse, ayse]);
    expect(await queueOf(admin)).toEqual(['0-1 likely']);
    await admin.patch(`/citizens/${second.id}`, { ...stranger, version: 1 });
    expect(await queueOf(admin)).toEqual([]);
    await admin.patch(`/citizens/${second.id}`, { ...ayse, familyName: 'Tandoan', version: 2 });
    expect(await queueOf(admin)).toEqual(['0-1 likely']);
    await admin.delete(`/citizens/${second.id}`);
    expect(await admin.get('/duplicates')).toMatchObject({ total: 0, items: [] });
    await admin.post(`/citizens/${second.id}/restore`);
    expect(await queueOf(admin)).toEqual(['0-1 likely']);
  });

  it('a record with a second valid number joins no group that has one', async () => {
    await addAll(admin, [{ ...ayse, nationalId: validNationalId(1) }, ayse]);
    await queueOf(admin);
    await admin.post('/citizens', { ...ayse, externalId: '2', nationalId: validNationalId(2) });
    expect(await queueOf(admin)).toEqual(['0-1 likely', '0-2 possible', '1-2 possible']);
  });

  it('a change to many records drops their pairs at once and starts a scan', async () => {
    await addAll(admin, [ayse, ayse]);
    await queueOf(admin);
    await Promise.all(
      Array.from({ length: 60 }, (_, n) => admin.post('/citizens', { nationalId: validNationalId(n) })),
    );
    await kutuk.sql(
      'UPDATE citizens SET version = version + 1, deleted_at = now() WHERE tenant_id = $1 AND external_id = $2',
      [tenant.id, '1'],
    );
    const summary = await admin.get('/duplicates/summary');
    expect(summary).toMatchObject({ likely: 0, scan: { status: 'running' } });
    expect(await finished(admin, summary.scan.id)).toMatchObject({ status: 'done', records: 61 });
  });
});

describe('"not the same person"', () => {
  it('outlasts scans and edits, and can be taken back', async () => {
    const [first] = await addAll(admin, [ayse, ayse]);
    const [{ id }] = await admin.all('/duplicates');
    await admin.post(`/duplicates/${id}/dismissal`);
    expect(await queueOf(admin)).toEqual([]);
    await admin.patch(`/citizens/${first.id}`, { occupation: 'Terzi', version: 1 });
    expect(await queueOf(admin)).toEqual([]);
    await scan(admin);
    expect(await queueOf(admin)).toEqual([]);
    expect(await admin.all('/duplicates/dismissed')).toMatchObject([
      { id, dismissedBy: 'Deneme Yöneticisi' },
    ]);
    await admin.delete(`/duplicates/${id}/dismissal`);
    expect(await admin.all('/duplicates')).toMatchObject([{ id }]);
  });

  it('passes to the record that one of the two is merged into, until that is undone', async () => {
    const [, second] = await addAll(admin, [ayse, ayse]);
    await admin.post(`/duplicates/${(await admin.all('/duplicates'))[0].id}/dismissal`);
    const third = await admin.post('/citizens', { ...ayse, externalId: '2' });
    const merge = await admin.post('/merges', { keepId: third.id, removeId: second.id });
    expect(await queueOf(admin)).toEqual([]);
    await admin.post(`/merges/${merge.id}/undo`);
    expect(await queueOf(admin)).toEqual(['0-2 likely', '1-2 possible']);
  });
});

describe('a review', () => {
  it('compares the fields, weighs them and suggests a merge, and shows no number', async () => {
    const nationalId = validNationalId(7);
    await addAll(admin, [
      { ...ayse, givenName: 'AYSE', birthDate: '1985-03-07', occupation: 'Terzi' },
      { ...ayse, nationalId, province: 'Bolu', district: 'Gerede', address: null },
    ]);
    const [{ id }] = await admin.all('/duplicates');
    const { body: review } = await admin.request('GET', `/duplicates/${id}`, undefined, {
      'accept-language': 'en',
    });
    expect(review).toMatchObject({
      agreements: { givenName: 'spelling', birthDate: 'yearOff', nationalId: 'onlyB', email: 'empty' },
      suggestion: {
        keep: 'b',
        choices: { givenName: 'b', occupation: 'a' },
        confidence: 'medium',
        reason: expect.stringContaining('valid identity number'),
      },
    });
    const weightOf = (topic) => review.evidence.find((entry) => entry.topic === topic).weight;
    expect([weightOf('familyName') > 5, weightOf('home') < 0]).toEqual([true, true]);
    expect(JSON.stringify(review)).not.toContain(nationalId);
  });
});

describe('the check before saving', () => {
  const found = async (body) =>
    (await admin.post('/duplicates/check', body)).items.map(
      ({ citizen, verdict }) => `${citizen.externalId} ${verdict}`,
    );

  it.each([
    ['a typo', { ...ayse, familyName: 'Tnadoğan' }, ['0 likely']],
    [
      'swapped names and no birth date',
      { ...ayse, givenName: 'Tandoğan', familyName: 'Ayşe', birthDate: null },
      ['0 likely'],
    ],
    ['the number alone', { nationalId: validNationalId(1) }, ['0 likely']],
    ['another valid number', { ...ayse, nationalId: validNationalId(2) }, ['0 possible']],
    ['a twin', { ...ayse, givenName: 'Zeynep' }, []],
    ['quotes and operators', { givenName: `O'Neil & !(`, familyName: ':*|\\' }, []],
    ['nothing', {}, []],
  ])('given %s', async (_, values, expected) => {
    await addAll(admin, [{ ...ayse, nationalId: validNationalId(1) }, stranger]);
    expect(await found({ values })).toEqual(expected);
  });

  it('never offers the record that is being edited', async () => {
    const [first] = await addAll(admin, [ayse, ayse]);
    expect(await found({ values: ayse, citizenId: first.id })).toEqual(['1 likely']);
  });
});

it('shows nothing of one tenant to another', async () => {
  const [first, second] = await addAll(admin, [ayse, ayse]);
  const [pair] = await admin.all('/duplicates');
  const { admin: other } = await kutuk.createTenant();
  const [own] = await addAll(other, [stranger]);
  expect(await scan(other)).toMatchObject({ records: 1 });
  expect(await queueOf(other)).toEqual([]);
  expect(await other.post('/duplicates/check', { values: ayse })).toEqual({ items: [] });
  expect(await other.refusal('GET', `/duplicates/${pair.id}`)).toBe('404 not_found');
  expect(await other.refusal('POST', '/merges', { keepId: own.id, removeId: second.id })).toBe(
    '404 not_found',
  );
  const merge = await admin.post('/merges', { keepId: first.id, removeId: second.id });
  expect(await other.refusal('POST', `/merges/${merge.id}/undo`)).toBe('404 not_found');
});
