import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import {
  contentsOf,
  expectRefusal,
  holdLock,
  Leftovers,
  logLines,
  noJobIsLeft,
  runKutuk,
} from '../operations/support.js';
import { holdsTrace } from '../privacy/traces.js';
import { useEveryFeature } from '../support/every-feature.js';
import {
  Client,
  Conversation,
  eventually,
  gate,
  generatedCsv,
  importGenerated,
  previewFile,
  startChat,
  startKutuk,
  uploadFile,
  waitForImport,
} from '../support/index.js';
import { at, type Cluster, METRICS_TOKEN, startCluster } from './cluster.js';
import { startNginx, startPrometheus } from './servers.js';

const REQUEST_LIMIT = 600;
const docker = (path: string) => fileURLToPath(new URL(`../../../docker/${path}`, import.meta.url));

const leftovers = new Leftovers();
afterAll(leftovers.clear);

let cluster: Cluster;
const everyone = () => [cluster.apiA, cluster.apiB, ...cluster.workers];
beforeAll(async () => {
  cluster = await startCluster(leftovers, {
    RATE_LIMIT_REQUESTS: String(REQUEST_LIMIT),
    TRUSTED_PROXIES: 'loopback',
  });
});

it('migrates once, and runs each turn of a schedule once', async () => {
  const lines = (message: string) =>
    everyone()
      .flatMap(logLines)
      .filter(({ msg }) => msg === message);
  expect(lines('database migrated')).toHaveLength(1);
  // This one is hourly: its first turn comes at once, and no second one while the tests run.
  await eventually(() => lines('schedule done').some(({ job }) => job === 'privacy.retention'));
  await importGenerated((await cluster.apiA.createTenant()).admin, { count: 10 });
  expect(lines('schedule done').filter(({ job }) => job === 'privacy.retention')).toHaveLength(1);
});

it('shares a sign-in, and an import that is uploaded here and committed there', async () => {
  const { apiA, apiB, redis } = cluster;
  const { admin } = await apiA.createTenant();
  const id = await uploadFile(admin, generatedCsv({ count: 500 }));
  await waitForImport(at(apiB, admin), id, 'ready');
  await at(apiB, admin).post(`/imports/${id}/commit`, { onExisting: 'add' });
  await waitForImport(admin, id);
  expect((await at(apiB, admin).get('/citizens')).total).toBe(500);
  expect(redis.cli('keys', '*')).toMatch(/:queue:heavy:/);
  expect(await apiA.sql('SELECT FROM bullmq.job')).toEqual([]);
  expect((await at(cluster.workers[0], admin).request('GET', '/citizens')).status).toBe(404);
});

it('resumes on one instance an answer that the other is giving', async () => {
  const { admin } = await cluster.apiA.createTenant();
  const rest = gate();
  cluster.model.script({ text: ['Bir. ', 'İki. ', 'Üç.'], pause: rest.opened });
  const chat = await startChat(admin);
  const first = await (await chat.send('Merhaba')).read('token');
  await first.leave();

  const second = await new Conversation(at(cluster.apiB, admin), chat.id).resume(first.lastId);
  rest.open();
  await second.read();
  expect(first.text + second.text).toBe('Bir. İki. Üç.');
  expect(second.done).toMatchObject({ source: 'model', creditsUsed: 1 });
});

it('leaves nothing in Redis of a resident who was erased', async () => {
  const { apiA, apiB, model, redis } = cluster;
  const { admin, ids } = await useEveryFeature(apiA, model);
  await admin.post('/reports/preview', { groupBy: ['familyName'] });
  const everyValue = `
    local read = { string = 'GET', hash = 'HGETALL' }
    local values = {}
    for _, key in ipairs(redis.call('KEYS', '*')) do
      local command = read[redis.call('TYPE', key).ok]
      table.insert(values, { key, command and redis.call(command, key) or '' })
    end
    return values`;
  expect(holdsTrace(redis.cli('eval', everyValue, '0'))).toBe(true);
  await at(apiB, admin).post(`/citizens/${ids['/citizens']}/erase`, { confirm: true });
  expect(holdsTrace(redis.cli('eval', everyValue, '0'))).toBe(false);
});

it('counts requests and failed sign-ins across instances', async () => {
  const apis = [cluster.apiA, cluster.apiB];
  const { admin, email } = await cluster.apiA.createTenant();
  const statuses: number[] = [];
  while (statuses.length < REQUEST_LIMIT + 20) {
    const calls = Array.from({ length: 20 }, (_, n) => at(apis[n % 2], admin).request('GET', '/credits'));
    statuses.push(...(await Promise.all(calls)).map(({ status }) => status));
  }
  expect(statuses.filter((status) => status === 200)).toHaveLength(REQUEST_LIMIT);
  expect(statuses.filter((status) => status === 429)).toHaveLength(20);

  const guesses = [];
  for (let n = 0; n < 11; n++) {
    guesses.push(
      (await apis[n % 2].anonymous.request('POST', '/auth/login', { email, password: 'wrong' })).status,
    );
  }
  expect(guesses).toEqual([...Array(10).fill(401), 429]);
});

it('finishes a small import while another tenant has more long ones than there are slots', async () => {
  const [large, small] = [await cluster.apiA.createTenant(), await cluster.apiB.createTenant()];
  const files = Array.from({ length: 9 }, (_, n) => `Ad;Soyad\nAli;Uzun${'a'.repeat(n)}`);
  const imports = await Promise.all(files.map((file) => previewFile(large.admin, file)));
  const endless = leftovers.add(
    await holdLock(
      cluster.databaseUrl,
      `SELECT pg_advisory_xact_lock(hashtextextended('${large.id}:import', 0))`,
    ),
  );
  for (const { id } of imports) await large.admin.post(`/imports/${id}/commit`);
  await endless.reached();

  expect((await importGenerated(small.admin, { count: 20 })).counts.created).toBe(20);
  expect((await large.admin.get('/citizens')).total).toBe(0);
  await endless.stop();
  await noJobIsLeft(cluster.apiA);
  expect((await large.admin.get('/citizens')).total).toBe(9);
});

it('works behind nginx as the manual sets it up, which keeps nothing of a resident', async () => {
  const manual = readFileSync(new URL('../../../docs/operations.md', import.meta.url), 'utf8');
  const location = /```nginx(.*?)```/s.exec(manual)![1].replace('http://127.0.0.1:3000', cluster.apiA.url);
  const folder = leftovers.folder();
  const nginx = leftovers.add(await startNginx(folder, location));
  const admin = new Client(nginx.url, (await cluster.apiA.createTenant()).admin.token);

  // Larger than nginx takes by default, and than it holds in memory.
  await uploadFile(admin, `Ad;Soyad\nAli;Veli${' '.repeat(2_000_000)}`);

  const rest = gate();
  cluster.model.script({ text: ['Bir. ', 'İki.'], pause: rest.opened });
  const answer = await (await (await startChat(admin)).send('Merhaba')).read('token');
  rest.open();
  expect((await answer.read()).text).toBe('Bir. İki.');

  await admin.request('GET', '/citizens?q=gizlioglu', undefined, { 'x-forwarded-for': '192.0.2.1' });
  expect((await admin.get('/audit')).items[0].address).toBe('127.0.0.1');
  expect(readFileSync(join(folder, 'access.log'), 'utf8')).toBe('');
});

it('is scraped by Prometheus, and has every metric that the dashboard and the alerts name', async () => {
  expect((await fetch(`${cluster.apiA.url}/metrics`)).status).toBe(401);
  const job = (name: string, instances: { url: string }[]) => ({
    job_name: name,
    authorization: { credentials: METRICS_TOKEN },
    static_configs: [{ targets: instances.map(({ url }) => new URL(url).host) }],
  });
  const prometheus = leftovers.add(
    await startPrometheus(leftovers.folder(), {
      global: { scrape_interval: '2s' },
      rule_files: [docker('prometheus/alerts.yml')],
      scrape_configs: [job('kutuk-api', [cluster.apiA, cluster.apiB]), job('kutuk-worker', cluster.workers)],
    }),
  );
  await eventually(async () => (await prometheus.api('query', { query: 'up == 1' })).result.length === 4);

  const alerts = (await prometheus.api('rules')).groups.flatMap((group: any) => group.rules);
  const { panels } = JSON.parse(readFileSync(docker('grafana/dashboards/kutuk.json'), 'utf8'));
  const queries: string[] = [
    ...alerts.map((alert: any) => alert.query),
    ...panels
      .flatMap((panel: any) => panel.targets ?? [])
      .map(({ expr }: any) => expr.replaceAll('$__rate_interval', '1m')),
  ];
  for (const query of queries) await prometheus.api('query', { query });
  const declared = Object.entries<any>(await prometheus.api('metadata')).flatMap(([name, [{ type }]]) =>
    type === 'histogram' ? [`${name}_bucket`, `${name}_count`] : [name],
  );
  const named = new Set(queries.flatMap((query) => query.match(/\b(kutuk|process|nodejs)_\w+/g) ?? []));
  expect(named.size).toBeGreaterThan(15);
  expect([...named].filter((name) => !declared.includes(name))).toEqual([]);
  expect(new Set(alerts.map((alert: any) => alert.labels.severity))).toEqual(
    new Set(['critical', 'warning', 'info']),
  );
  expect(alerts.filter((alert: any) => !alert.annotations.action)).toEqual([]);
  execFileSync('promtool', ['test', 'rules', docker('prometheus/alerts.test.yml')]);
});

it('is backed up, and restored for an owner who may create no role', async () => {
  const { postgres, databaseUrl, apiA } = cluster;
  const { admin, email } = await apiA.createTenant();
  await importGenerated(admin, { count: 300 });
  await noJobIsLeft(apiA);
  const dataDir = leftovers.folder();
  const file = join(dataDir, 'town.backup');
  const common = { DATA_DIR: dataDir, MASTER_KEY: cluster.env.MASTER_KEY };
  const original = await contentsOf(databaseUrl);
  expect((await runKutuk(['backup', file], { ...common, DATABASE_URL: databaseUrl })).code).toBe(0);

  const target = { ...common, DATABASE_URL: await postgres.createDatabase('plain', 'NOCREATEROLE') };
  expectRefusal(await runKutuk(['restore', file], target), /Give it CREATEROLE, or set DATABASE_APP_URL/);
  await postgres.asSuperuser(`CREATE ROLE service LOGIN PASSWORD 'a'; CREATE ROLE reader LOGIN PASSWORD 'b'`);
  const env = {
    ...target,
    DATABASE_APP_URL: postgres.urlOf('service', 'a', 'plain'),
    DATABASE_SANDBOX_URL: postgres.urlOf('reader', 'b', 'plain'),
  };
  expectRefusal(
    await runKutuk(['migrate'], { ...env, DATABASE_APP_URL: env.DATABASE_URL }),
    /must not be .* the owner/,
  );
  expect(await runKutuk(['restore', file], env)).toMatchObject({ code: 0, stderr: '' });
  const restored = await contentsOf(env.DATABASE_URL);
  for (const table of ['citizens', 'duplicate_pairs', 'import_rows', 'tenant_keys']) {
    expect(restored.rows[`public.${table}`]).toEqual(original.rows[`public.${table}`]);
  }

  const copy = leftovers.add(
    await startKutuk({ command: 'api', env, beside: { dataDir, databaseUrl: env.DATABASE_URL } }),
  );
  expect(await (await copy.signIn(email)).get('/audit/verify')).toMatchObject({ intact: true });
});

it('refuses to start with the wrong password for Redis', async () => {
  const env = { ...cluster.env, DATA_DIR: leftovers.folder(), DATABASE_URL: cluster.databaseUrl };
  expectRefusal(
    await runKutuk(['api'], { ...env, REDIS_URL: env.REDIS_URL.replace(':redis@', ':wrong@') }),
    /REDIS_URL.*WRONGPASS/,
  );
});
