import { eventually, type KutukProcess, OPERATOR_EMAIL, startKutuk } from '../support/index.js';
import { expectRefusal, Leftovers, logLines, noJobIsLeft, runKutuk } from './support.js';

const leftovers = new Leftovers();
afterAll(leftovers.clear);

let server: KutukProcess;
beforeAll(async () => {
  server = leftovers.add(await startKutuk());
});

it('shows a failed job to the operator, who can retry or discard it', async () => {
  const [first, second] = [await server.createTenant({ name: 'Arızalı' }), await server.createTenant()];
  const operator = await server.operator();
  await server.sql('ALTER TABLE duplicate_rechecks RENAME TO away');
  const { body: scan } = await first.admin.request(
    'POST',
    '/duplicates/scans',
    {},
    { 'x-request-id': 'scan-request-1' },
  );
  await second.admin.post('/duplicates/scans');
  const [other, failed] = await eventually(async () => {
    const { items } = await operator.get('/failed-jobs');
    return items.length === 2 && items;
  });
  expect(failed).toMatchObject({
    name: 'duplicates.scan',
    tenantName: 'Arızalı',
    attempts: 3,
    requestId: 'scan-request-1',
  });
  expect(failed.failure).toMatch(/does not exist/);
  expect(await (await fetch(`${server.url}/metrics`)).text()).toContain(
    'kutuk_queue_jobs{queue="heavy",state="failed"} 2',
  );

  await server.sql('ALTER TABLE away RENAME TO duplicate_rechecks');
  await operator.post(`/failed-jobs/${failed.id}/retry`);
  expect(await operator.refusal('POST', `/failed-jobs/${failed.id}/retry`)).toBe('404 not_found');
  await operator.delete(`/failed-jobs/${other.id}`);
  await noJobIsLeft(server);
  expect(await first.admin.get(`/duplicates/scans/${scan.id}`)).toMatchObject({ status: 'done' });

  const story = () =>
    logLines(server)
      .filter(({ requestId }) => requestId === 'scan-request-1')
      .map(({ msg }) => msg);
  await eventually(() => story().includes('job done'));
  expect(story().sort()).toEqual(['job done', 'job failed', 'job failed', 'job failed', 'request']);
});

it('lets a locked-out operator back in', async () => {
  const env = { DATA_DIR: server.dataDir, DATABASE_URL: server.databaseUrl };
  const before = await server.operator();
  await server.sql(`UPDATE users SET totp_enabled = true, totp_secret = 'lost' WHERE role = 'operator'`);
  expectRefusal(await runKutuk(['recover-operator', 'nobody@example.org'], env), /operators are: operator@/);

  const { stdout } = await runKutuk(['recover-operator', OPERATOR_EMAIL], env);
  await server.anonymous.post('/auth/links/redeem', {
    token: /token=(\S+)/.exec(stdout)![1],
    password: 'a new long password',
  });
  expect((await before.request('GET', '/tenants')).status).toBe(401);
  expect(
    (await (await server.signIn(OPERATOR_EMAIL, 'a new long password')).request('GET', '/tenants')).status,
  ).toBe(200);
});
