import { addDays, today } from '@kutuk/locale/calendar';
import pg from 'pg';
import { sharedKutuk, type TestTenant, validNationalId } from '../support/index.js';

const kutuk = sharedKutuk();
let tenant: TestTenant;
let admin: TestTenant['admin'];
let citizenId: string;

beforeEach(async () => {
  tenant = await kutuk.createTenant();
  admin = tenant.admin;
  citizenId = (await admin.post('/citizens', { givenName: 'Ali' })).id;
  await admin.request(
    'PATCH',
    `/citizens/${citizenId}`,
    { version: 1, givenName: '=Veli' },
    { 'x-request-id': 'request-0042' },
  );
  await admin.get(`/citizens/${citizenId}`);
  await admin.get('/citizens?q=veli');
});

it('records reads and writes, with who, where, and before and after', async () => {
  const { items } = await admin.get('/audit?limit=4');
  expect(items.map(({ type }) => type)).toEqual([
    'citizens.searched',
    'citizen.viewed',
    'citizen.updated',
    'citizen.created',
  ]);
  expect(items[2]).toMatchObject({
    label: 'bir kaydı düzenledi',
    actor: { kind: 'user', name: 'Deneme Yöneticisi' },
    subject: { kind: 'citizen', name: '=Veli' },
    address: '127.0.0.1',
    requestId: 'request-0042',
    details: { before: { givenName: 'Ali' }, after: { givenName: '=Veli' } },
  });
});

it('keeps no event for a change that failed, and no typed identity number', async () => {
  await admin.request('PATCH', `/citizens/${citizenId}`, { version: 1, givenName: 'Can' });
  await admin.post(`/citizens/${citizenId}/reveal`, { purpose: `${validNationalId(1)} için` });
  expect((await admin.get('/audit?type=citizen.updated')).total).toBe(1);
  expect((await admin.get('/audit?type=citizen.revealed')).items[0].details.purpose).toMatch(
    /^\*{9}\d\d için$/,
  );
});

it('filters and exports', async () => {
  const total = async (query: string) => (await admin.get(`/audit?${query}`)).total;
  expect(
    await total(`subjectId=${citizenId}&category=write&from=${addDays(today(), -1)}&to=${today()}`),
  ).toBe(2);
  expect(await total(`from=${addDays(today(), 2)}`)).toBe(0);

  const lines = (await admin.get(`/audit/export?subjectId=${citizenId}`)).trim().split('\r\n');
  expect(lines).toHaveLength(4);
  expect(lines[2]).toContain('Deneme Yöneticisi;bir kaydı düzenledi;citizen.updated');
  expect(await total('type=audit.exported')).toBe(1);
});

describe('the chain', () => {
  it.each([
    ['changed', true, `UPDATE audit_events SET type = 'citizen.viewed' WHERE id = $1`],
    ['changed', true, `UPDATE audit_events SET created_at = created_at - interval '1 day' WHERE id = $1`],
    ['changed', true, `UPDATE audit_details SET details = '{}' WHERE event_id = $1`],
    ['removed', true, 'DELETE FROM audit_events WHERE id = $1'],
    [
      'removed',
      false,
      'WITH e AS (DELETE FROM audit_events WHERE id = $1) DELETE FROM audit_links WHERE event_id = $1',
    ],
    [
      'removed',
      false,
      `WITH e AS (DELETE FROM audit_events WHERE id >= $1 AND tenant_id = (SELECT tenant_id FROM audit_events WHERE id = $1) RETURNING id)
       DELETE FROM audit_links WHERE event_id IN (SELECT id FROM e)`,
    ],
  ])('finds an event %s (named: %s) by %s', async (kind, isNamed, tampering) => {
    expect(await admin.get('/audit/verify')).toMatchObject({
      intact: true,
      checked: (await admin.get('/audit')).total,
    });
    const [{ id }] = (await admin.get('/audit?type=citizen.updated')).items;
    const [{ position }] = await kutuk.sql('SELECT position FROM audit_links WHERE event_id = $1', [id]);
    await kutuk.sql(tampering, [id]);
    await admin.get('/citizens');
    expect(await admin.get('/audit/verify')).toMatchObject({
      intact: false,
      fault: { kind, position, eventId: isNamed ? id : null },
    });
  });

  it('finds an event that was slipped in, and a missing end', async () => {
    await admin.get('/audit/verify');
    const [{ id }] = await kutuk.sql(
      `INSERT INTO audit_events (tenant_id, id, type, actor_kind, request_id, facts, signature, created_at)
       VALUES ($1, gen_random_uuid(), 'citizen.viewed', 'system', '', '{}', '', now()) RETURNING id`,
      [tenant.id],
    );
    expect((await admin.get('/audit/verify')).fault).toMatchObject({ kind: 'unchained', eventId: id });
    await kutuk.sql('DELETE FROM audit_links WHERE tenant_id = $1 AND position > 3', [tenant.id]);
    expect((await admin.get('/audit/verify')).fault).toMatchObject({ kind: 'truncated', position: 4 });
  });

  it('makes no request wait, even while it is held up itself', async () => {
    const blocker = new pg.Client(kutuk.databaseUrl);
    await blocker.connect();
    try {
      await blocker.query('BEGIN');
      await blocker.query('SELECT FROM audit_heads WHERE tenant_id = $1 FOR UPDATE', [tenant.id]);
      await Promise.all(
        Array.from({ length: 30 }, (_, index) => admin.post('/citizens', { givenName: `Ali ${index}` })),
      );
    } finally {
      await blocker.end();
    }
    expect(await admin.get('/audit/verify')).toMatchObject({
      intact: true,
      checked: (await admin.get('/audit')).total,
    });
  });
});
