import { END_OF_IMPORT, END_OF_SCAN, holdLock, Leftovers, logLines } from '../operations/support.js';
import { beginImport, expectLedgerBalances, expectWhole, keepWriting } from '../operations/workload.js';
import {
  Conversation,
  eventually,
  gate,
  generatedCsv,
  startChat,
  uploadFile,
  waitForImport,
} from '../support/index.js';
import { at, type Cluster, metricsOf, startCluster } from './cluster.js';

const leftovers = new Leftovers();
afterAll(leftovers.clear);

let cluster: Cluster;
beforeAll(async () => {
  cluster = await startCluster(leftovers, { AI_TIMEOUT_MS: '4000', DRAIN_SECONDS: '3' });
});
beforeEach(() => cluster.model.reset());

/** A new tenant's import, standing still at the given point. */
async function importHeldAt(point: string) {
  const tenant = await cluster.apiB.createTenant();
  const lock = leftovers.add(await holdLock(cluster.databaseUrl, point));
  const importId = await beginImport(tenant.admin);
  await lock.reached();
  return { ...tenant, lock, importId };
}

const linesOf = (message: string, tenantId: string, job: string, workers = cluster.workers) =>
  workers
    .flatMap(logLines)
    .filter((line) => line.msg === message && line.tenantId === tenantId && line.job === job);

/** Takes the worker that runs the job out of the cluster. */
async function takeWorkerOf(tenantId: string, job: string) {
  const busy = await eventually(() =>
    cluster.workers.find((worker) => linesOf('job started', tenantId, job, [worker]).length > 0),
  );
  cluster.workers = cluster.workers.filter((worker) => worker !== busy);
  return busy;
}

it.each([
  ['import.commit', END_OF_IMPORT],
  ['duplicates.scan', END_OF_SCAN],
])('finishes %s on the other worker when its own is killed', async (job, point) => {
  const { id, admin, lock, importId } = await importHeldAt(point);
  await (await takeWorkerOf(id, job)).kill();
  await lock.stop();

  await expectWhole(cluster.apiB, admin, importId);
  expect(await eventually(() => linesOf('job done', id, job)[0])).toMatchObject({ attempt: 2 });
  cluster.workers.push(await cluster.start('worker'));
});

it('lets a worker finish its job on SIGTERM', async () => {
  const { id, admin, lock, importId } = await importHeldAt(END_OF_IMPORT);
  const worker = await takeWorkerOf(id, 'import.commit');
  const exited = worker.kill('SIGTERM');
  await eventually(() => worker.logs().includes('"stopping"'));
  await lock.stop();
  await exited;

  expect(worker.child.exitCode).toBe(0);
  expect(linesOf('job done', id, 'import.commit', [worker])).toHaveLength(1);
  await expectWhole(cluster.apiB, admin, importId);
  cluster.workers.push(await cluster.start('worker'));
});

it('recovers when PostgreSQL crashes in an import and comes back', async () => {
  const { admin, importId } = await importHeldAt(END_OF_IMPORT);
  const writer = leftovers.add(keepWriting(at(cluster.apiA, admin)));
  await writer.progresses();
  await cluster.postgres.stop('SIGQUIT');
  expect((await fetch(`${cluster.apiB.url}/health/ready`)).status).toBe(503);
  expect((await fetch(`${cluster.apiB.url}/health/live`)).status).toBe(200);
  expect(await metricsOf(cluster.apiB)).toContain('kutuk_dependency_up{dependency="postgres"} 0');
  await eventually(() => writer.statuses.has(503));

  await cluster.postgres.start();
  await writer.progresses();
  await writer.stop();
  await expectWhole(cluster.apiB, admin, importId, writer.acknowledged);
  expect([...writer.statuses].sort()).toEqual([201, 503]);
  expect([cluster.apiA, cluster.apiB, ...cluster.workers].map(({ child }) => child.exitCode)).toEqual([
    null,
    null,
    null,
    null,
  ]);
});

it('serves without Redis, and takes up the jobs when it comes back empty', async () => {
  const { id, email, admin, lock, importId } = await importHeldAt(END_OF_IMPORT);
  const writer = leftovers.add(keepWriting(at(cluster.apiA, admin)));
  await cluster.redis.stop('SIGKILL');
  await writer.progresses();
  expect(await metricsOf(cluster.apiA)).toContain('kutuk_dependency_up{dependency="redis"} 0');
  const uploadedMeanwhile = await uploadFile(await cluster.apiA.signIn(email), generatedCsv({ count: 5 }));

  await cluster.redis.start();
  await waitForImport(admin, uploadedMeanwhile, 'ready');
  await eventually(() => /:queue:light:repeat/.test(cluster.redis.cli('keys', '*')));
  await lock.stop();
  await writer.stop();
  await expectWhole(cluster.apiB, admin, importId, writer.acknowledged);
  expect(linesOf('job started', id, 'import.commit')).toHaveLength(1);
  expect([...writer.statuses]).toEqual([201]);
  expect(cluster.redis.cli('keys', '*')).toMatch(/:limit:requests:/);
});

it('answers by the rules, for nothing, when the model hangs', async () => {
  const { admin } = await cluster.apiB.createTenant({ credits: 5 });
  await admin.post('/citizens', { givenName: 'Ayşe', gender: 'female' });
  cluster.model.respond(() => ({ until: gate().opened }));
  const answer = await (await startChat(admin)).ask('Kaç kadın var?');

  expect(answer.done).toMatchObject({ source: 'rules', creditsUsed: 0 });
  expect(answer.results[0].rows).toEqual([[1]]);
  await expectLedgerBalances(cluster.apiB);
  expect((await admin.get('/credits')).balance).toBe(5);
});

it('marks the answer of a killed API as interrupted, and refunds it', async () => {
  const { admin } = await cluster.apiA.createTenant({ credits: 5 });
  cluster.model.script({ text: ['Yarım. ', 'kalan'], pause: gate().opened });
  const chat = await startChat(admin);
  const begun = await (await chat.send('Merhaba')).read('token');
  await cluster.apiA.kill();

  const survivor = at(cluster.apiB, admin);
  const rest = await (await new Conversation(survivor, chat.id).resume(begun.lastId)).read();
  expect(rest.done).toMatchObject({ status: 'interrupted', creditsUsed: 0 });
  await expectLedgerBalances(cluster.apiB);
  expect((await survivor.get('/credits')).balance).toBe(5);
  cluster.apiA = await cluster.start('api');
});

it('lets an API finish its answer on SIGTERM', async () => {
  const { admin } = await cluster.apiA.createTenant();
  const rest = gate();
  cluster.model.script({ text: ['Bir. ', 'İki.'], pause: rest.opened });
  const answer = await (await (await startChat(admin)).send('Merhaba')).read('token');
  const exited = cluster.apiA.kill('SIGTERM');
  await eventually(() => cluster.apiA.logs().includes('"stopping"'));
  rest.open();

  expect((await answer.read()).text).toBe('Bir. İki.');
  expect(answer.done).toMatchObject({ status: 'done', creditsUsed: 1 });
  await exited;
  expect(cluster.apiA.child.exitCode).toBe(0);
});
