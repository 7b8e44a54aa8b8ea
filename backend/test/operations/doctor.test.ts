import { readdirSync } from 'node:fs';
import {
  eventually,
  importFile,
  createDatabase,
  type KutukProcess,
  startKutuk,
  startStandIn,
} from '../support/index.js';
import { findingsOf, freePort, Leftovers, runKutuk } from './support.js';

const leftovers = new Leftovers();
afterAll(leftovers.clear);

let server: KutukProcess;

async function doctor(env: Record<string, string> = {}) {
  const { code, stdout } = await runKutuk(['doctor', '--json'], {
    DATA_DIR: server.dataDir,
    DATABASE_URL: server.databaseUrl,
    ...env,
  });
  const { findings } = JSON.parse(stdout);
  const needAdvice = findings.filter(({ status }) => status === 'problem' || status === 'warning');
  expect(needAdvice.filter(({ advice }) => !advice)).toEqual([]);
  return {
    code,
    findings,
    statuses: Object.fromEntries(findings.map(({ check, status }) => [check, status])),
  };
}

beforeAll(async () => {
  const databaseUrl = `${leftovers.add(await createDatabase()).url}?options=-c%20work_mem%3D8MB`;
  server = leftovers.add(await startKutuk({ beside: { databaseUrl, dataDir: leftovers.folder() } }));
});

it('runs jobs with options in DATABASE_URL', async () => {
  const { admin } = await server.createTenant();
  expect((await importFile(admin, 'Ad;Soyad\nAli;Kaya')).counts.created).toBe(1);
  expect(await (await fetch(`${server.url}/health/ready`)).json()).toEqual({ status: 'ok' });
});

it('finds nothing to mend in a sound installation, with the same checks as the operator’s page', async () => {
  const operator = await server.operator();
  expect(await findingsOf(server, 'master-key')).toMatchObject([{ status: 'warning' }]);
  await operator.post('/installation/master-key/saved');
  const model = leftovers.add(await startStandIn());
  model.script({ text: 'OK' });
  const { code, statuses } = await doctor(model.env);
  expect({ code, ...statuses }).toEqual({
    code: 0,
    ...{ settings: 'ok', database: 'ok', disk: 'off', 'master-key': 'ok', backup: 'warning', journal: 'ok' },
    ...{ jobs: 'ok', clock: 'ok', certificate: 'off', mail: 'off', 'single-sign-on': 'off', model: 'ok' },
  });
  const { findings } = await operator.get('/installation/checks');
  expect(findings.map(({ check }) => check)).toEqual(Object.keys(statuses));
  expect(findings[0].message).toBe('Ayarlar geçerli.');
});

it('names each thing that is broken, and no secret', async () => {
  const nobody = `127.0.0.1:${await freePort()}`;
  await server.sql(`UPDATE installation SET last_backup_at = now() - interval '3 days'`);
  const { code, statuses, findings } = await doctor({
    MASTER_KEY: 'ab'.repeat(32),
    BACKUP_DIR: leftovers.folder(),
    REDIS_URL: `redis://:hunter2@${nobody}`,
    ...{ SMTP_URL: `smtp://user:hunter2@${nobody}`, SMTP_FROM: 'kutuk@example.org' },
    ...{ OIDC_ISSUER: `http://${nobody}`, OIDC_CLIENT_ID: 'kutuk', OIDC_CLIENT_SECRET: 'hunter2' },
    ...{ OPENAI_BASE_URL: `http://${nobody}/v1`, OPENAI_API_KEY: 'hunter2' },
  });
  expect(code).toBe(1);
  for (const check of ['master-key', 'jobs', 'mail', 'single-sign-on', 'model'])
    expect([check, statuses[check]]).toEqual([check, 'problem']);
  expect(findings).toContainEqual(
    expect.objectContaining({
      check: 'backup',
      status: 'problem',
      message: expect.stringContaining('is late'),
    }),
  );
  expect(JSON.stringify(findings)).not.toMatch(/hunter2|abab/);
});

it('explains a bad setting and a wrong folder, and makes no installation there', async () => {
  const { code, stdout } = await runKutuk(['doctor', '--language', 'tr'], { PORT: 'eighty' });
  expect([code, stdout]).toEqual([1, expect.stringMatching(/^\[!!\] Ayarlar: .*\n.*PORT must be/)]);
  const empty = leftovers.folder();
  expect(await doctor({ DATA_DIR: empty, DATABASE_URL: '' })).toMatchObject({
    code: 1,
    statuses: { database: 'problem' },
  });
  expect(readdirSync(empty)).toEqual([]);
});

it('is not ready while it cannot use the queue, says so, and recovers', async () => {
  const readiness = () => fetch(`${server.url}/health/ready`);
  await server.sql('ALTER SCHEMA bullmq RENAME TO away');
  await eventually(async () => (await readiness()).status === 503);
  expect(await (await readiness()).json()).toMatchObject({ code: 'jobs_cannot_run' });
  await server.sql('UPDATE installation SET jobs_ran_at = NULL');
  await eventually(async () => (await findingsOf(server, 'jobs'))[0].status === 'problem');

  await server.sql('ALTER SCHEMA away RENAME TO bullmq');
  await eventually(async () => (await readiness()).status === 200);
  const { admin } = await server.createTenant();
  expect((await importFile(admin, 'Ad;Soyad\nAli;Kaya')).counts.created).toBe(1);
});
