import { findingsOf, Leftovers, noJobIsLeft, runKutuk } from '../operations/support.js';
import { importGenerated, startKutuk } from '../support/index.js';
import { startPgBouncer, startSystemPostgres } from './servers.js';

const leftovers = new Leftovers();
afterAll(leftovers.clear);

it('runs jobs and backups behind PgBouncer in session mode, and finds transaction mode out', async () => {
  const postgres = leftovers.add(await startSystemPostgres(leftovers.folder()));
  const pooler = leftovers.add(
    await startPgBouncer(leftovers.folder(), await postgres.createDatabase('town')),
  );
  const beside = { databaseUrl: pooler.sessionUrl, dataDir: leftovers.folder() };
  const server = leftovers.add(await startKutuk({ beside }));

  const { admin } = await server.createTenant();
  expect((await importGenerated(admin, { count: 50 })).status).toBe('done');
  await noJobIsLeft(server);
  expect(await admin.get('/duplicates/summary')).toMatchObject({ scan: { status: 'done' } });
  expect(await (await fetch(`${server.url}/health/ready`)).json()).toEqual({ status: 'ok' });
  expect(await findingsOf(server, 'database')).toMatchObject([{ status: 'ok' }]);
  expect(await findingsOf(server, 'jobs')).toMatchObject([{ status: 'ok' }]);

  const env = { DATA_DIR: beside.dataDir, DATABASE_URL: pooler.sessionUrl };
  expect(await runKutuk(['backup', leftovers.folder()], env)).toMatchObject({ code: 0, stderr: '' });
  expect(await runKutuk(['doctor'], { ...env, DATABASE_URL: pooler.transactionUrl })).toMatchObject({
    code: 1,
    stdout: expect.stringContaining('pool_mode = session'),
  });
});
