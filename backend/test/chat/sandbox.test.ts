import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import pg from 'pg';
import type { DataSource } from 'typeorm';
import { EXAMPLE_QUERIES } from '../../src/chat/model/examples.js';
import { checkQuery } from '../../src/chat/sql/guard.js';
import { SandboxTokensRepository } from '../../src/chat/sql/sandbox-tokens.repository.js';
import { SandboxService } from '../../src/chat/sql/sandbox.service.js';
import { CITIZENS_COLUMNS } from '../../src/chat/sql/schema.js';
import { systemContext } from '../../src/platform/access/context.js';
import { MasterKey } from '../../src/platform/crypto/master-key.js';
import { createDataSource } from '../../src/platform/database/data-source.js';
import { DatabaseService } from '../../src/platform/database/database.service.js';
import { AID_VALUES, moveToNewSlot, tenantWithFields } from '../fields/support.js';
import { eventually, sharedKutuk } from '../support/index.js';
import { RESIDENTS, tenantWithResidents } from './support.js';

// These queries go straight to the sandbox, to show that it is safe without the guard.

const kutuk = sharedKutuk();
let dataSource: DataSource;
let sandbox: SandboxService;
let sandboxUrl: string;
let ours: Awaited<ReturnType<typeof tenantWithResidents>>;
let theirs: { id: string };
/** This starts first, so that the other tests run while it waits for the timeout. */
let slowQuery: Promise<string>;

const run = (sql: string, tenantId = ours.id) => sandbox.run(systemContext(tenantId), sql);
const cellOf = async (sql: string) => (await run(sql)).rows[0][0];
const failureOf = (sql: string) =>
  run(sql).then(
    () => 'ran',
    ({ reason, detail }) => `${reason}: ${detail}`,
  );

beforeAll(async () => {
  const masterKey = new MasterKey(readFileSync(join(kutuk.dataDir, 'secrets/master-key'), 'utf8').trim());
  const [roles] = await kutuk.sql('SELECT app_role, sandbox_role FROM installation');
  const urlOf = (role: string) =>
    Object.assign(new URL(kutuk.databaseUrl), {
      username: role,
      password: masterKey.derive(`role:${role}`).toString('hex'),
    }).href;
  sandboxUrl = urlOf(roles.sandbox_role);
  const installation: any = { databaseUrls: { sandbox: sandboxUrl } };
  dataSource = await createDataSource(urlOf(roles.app_role), { poolSize: 2 }).initialize();
  const database = new DatabaseService(dataSource);
  sandbox = new SandboxService(database, new SandboxTokensRepository(), installation);

  ours = await tenantWithResidents(kutuk);
  slowQuery = failureOf('SELECT pg_sleep(30)');
  const other = (theirs = await kutuk.createTenant());
  await other.admin.post('/citizens', { givenName: 'Komşu', familyName: 'Belediyeli' });
  await ours.admin.delete(`/citizens/${(await ours.admin.post('/citizens', { givenName: 'Silinmiş' })).id}`);
});

afterAll(async () => {
  await sandbox.onApplicationShutdown();
  await dataSource.destroy();
});

it("shows the tenant's live records, with the columns that the model is told of", async () => {
  const { columns, rowCount } = await run('SELECT * FROM citizens');
  expect(columns.toSorted()).toEqual([...CITIZENS_COLUMNS.map(({ name }) => name), 'custom'].toSorted());
  expect(rowCount).toBe(RESIDENTS.length);
  expect((await run('SELECT given_name FROM citizens', theirs.id)).rows).toEqual([['Komşu']]);
});

it('runs all that the guard allows, and agrees with it on the columns', async () => {
  const allowed = JSON.parse(
    readFileSync(new URL('../../src/chat/sql/fixtures/queries.json', import.meta.url), 'utf8'),
  ).run;
  for (const sql of [...allowed, ...EXAMPLE_QUERIES]) {
    const { statement, exposures } = await checkQuery(sql, []);
    expect([sql, (await run(statement)).columns.length]).toEqual([sql, exposures.length]);
  }
});

it('keeps the order of a checked query, whatever stands around it', async () => {
  const select =
    "SELECT given_name AS ş, 1 AS ş FROM citizens WHERE given_name < 'G' ORDER BY given_name DESC";
  for (const sql of [
    `${select} -- son`,
    `/* ığ */ ;; ${select} ; -- son`,
    `WITH citizens AS (TABLE citizens) (${select});`,
  ]) {
    const { columns, rows } = await run((await checkQuery(sql, [])).statement);
    expect([columns, rows.map(([name]) => name)]).toEqual([
      ['ş', 'ş'],
      ['Fatma', 'Elif', 'Ayşe'],
    ]);
  }
});

it('holds no value of a sensitive or retired field, or of a former type', async () => {
  const { id, admin, paths } = await tenantWithFields(kutuk);
  await admin.post('/citizens', { givenName: 'Hacer', custom: AID_VALUES });
  await admin.patch(paths.own_gelir, { sensitive: true });
  await admin.post(`${paths.own_basvuru}/retire`);
  await moveToNewSlot(kutuk, id, 'own_aciklama');
  const [[custom]] = (await run('SELECT custom FROM citizens', id)).rows;
  expect(JSON.parse(custom as string)).toEqual({ f4: false, f5: 2, f6: [1, 2] });
});

it('gives JSON scalars, with days as days and Turkish order on request', async () => {
  const { rows } =
    await run(`SELECT 5::bigint, 1.50, true, NULL, 'null', date '1990-05-01', timestamptz '2026-03-01 10:00Z',
    date_trunc('day', timestamptz '2026-03-01 22:00Z'), 2::numeric ^ 70, (SELECT min(x COLLATE turkish) FROM (VALUES ('Çam'), ('Dal')) t(x))`);
  expect(rows[0]).toEqual([
    5,
    1.5,
    true,
    null,
    'null',
    '1990-05-01',
    '2026-03-01T13:00:00+03:00',
    '2026-03-02',
    expect.stringMatching(/^1180591620717411303424/),
    'Çam',
  ]);
});

it('writes nothing', async () => {
  for (const sql of [
    "UPDATE citizens SET given_name = 'x' RETURNING id",
    'WITH gone AS (DELETE FROM citizens RETURNING id) SELECT * FROM gone',
    'DELETE FROM public.citizens',
    'COMMIT; CREATE TEMP TABLE t (a int)',
    'SELECT 1; COMMIT',
    'SELECT * INTO TEMP t FROM citizens',
    'ALTER ROLE CURRENT_USER SET work_mem = 64',
    "SELECT set_config('transaction_read_only', 'off', true)",
  ]) {
    expect([sql, await failureOf(sql)]).toEqual([sql, expect.stringMatching(/^database/)]);
  }
  expect(await cellOf("SELECT count(*) FROM citizens WHERE given_name <> 'x'")).toBe(RESIDENTS.length);
});

it('has a role whose only right is to read its view', async () => {
  const [rights] = await kutuk.sql(`
    SELECT ARRAY(SELECT c.oid::regclass::text FROM pg_class c
        WHERE c.relnamespace::regnamespace::text NOT IN ('pg_catalog', 'information_schema') AND c.relkind IN ('r', 'v', 'm', 'p')
          AND has_table_privilege(sandbox_role, c.oid, 'SELECT, INSERT, UPDATE, DELETE, TRUNCATE')) AS relations,
      has_table_privilege(sandbox_role, 'sandbox.citizens', 'INSERT, UPDATE, DELETE') AS writes,
      ARRAY(SELECT proname::text FROM pg_proc WHERE prosecdef AND has_function_privilege(sandbox_role, oid, 'EXECUTE')) AS "ownersFunctions",
      has_schema_privilege(sandbox_role, 'public', 'USAGE, CREATE') AS "seesPublic",
      has_database_privilege(sandbox_role, current_database(), 'TEMPORARY, CREATE') AS creates
    FROM installation`);
  expect(rights).toEqual({
    relations: ['sandbox.citizens'],
    writes: false,
    ownersFunctions: [],
    seesPublic: false,
    creates: false,
  });
});

it('reaches no identity number and no other table', async () => {
  expect(await failureOf('SELECT national_id_sealed FROM citizens')).toContain('does not exist');
  for (const table of ['citizens', 'live_citizens', 'users', 'tenant_keys', 'sandbox_tokens']) {
    expect(await failureOf(`SELECT * FROM public.${table}`)).toContain('permission denied');
  }
  expect(await cellOf("SELECT count(*) FROM pg_stats WHERE schemaname = 'public'")).toBe(0);
});

it('shows no other tenant, whatever a query sets', async () => {
  const after = (setting: string, value: string) =>
    cellOf(`SELECT (SELECT count(*) || ' ' || count(*) FILTER (WHERE given_name = 'Komşu') FROM citizens WHERE s.value IS NOT NULL)
            FROM (SELECT set_config('${setting}', '${value}', false) AS value OFFSET 0) s`);
  expect(await after('kutuk.tenant', theirs.id)).toBe('5 0');
  expect(await after('kutuk.sandbox_token', theirs.id)).toBe('0 0');
  expect(
    await failureOf(`SELECT set_config('role', '${new URL(kutuk.databaseUrl).username}', true)`),
  ).toMatch(/^database/);
  // If the condition ran on the other tenant's row before the tenant filter, it would divide by zero.
  expect(await cellOf("SELECT count(*) FROM citizens WHERE 1 / (given_name <> 'Komşu')::int = 1")).toBe(5);
});

it("lets no session see another's token or query, and leaves nothing on a connection", async () => {
  await sandbox.runWhole(
    systemContext(theirs.id),
    "SELECT current_setting('kutuk.sandbox_token'), 'Gizli Arama'",
    async ({ rows }) => {
      const { value } = await rows[Symbol.asyncIterator]().next();
      const seen = JSON.stringify(
        (await run('SELECT query FROM pg_stat_activity WHERE usename = current_user')).rows,
      );
      expect(seen).toContain('FETCH 1000');
      for (const secret of value) expect(seen).not.toContain(secret);
    },
  );
  await run('SELECT pg_advisory_lock(4242)');
  expect(await kutuk.sql("SELECT FROM pg_locks WHERE locktype = 'advisory' AND objid = 4242")).toEqual([]);
});

it('takes a token only while it is valid', async () => {
  const token = await cellOf("SELECT current_setting('kutuk.sandbox_token')");
  const client = new pg.Client(sandboxUrl);
  await client.connect();
  const count = async () =>
    Number((await client.query('SELECT count(*) FROM sandbox.citizens')).rows[0].count);
  try {
    expect(await count()).toBe(0);
    await client.query("SELECT set_config('kutuk.sandbox_token', $1, false)", [token]);
    expect(await count()).toBe(5);
    await kutuk.sql('UPDATE sandbox_tokens SET expires_at = now() WHERE tenant_id = $1', [ours.id]);
    expect(await count()).toBe(0);
  } finally {
    await client.end();
  }
});

it('caps time, cost, rows and bytes, and works on afterwards', async () => {
  expect(
    await failureOf('SELECT count(*) FROM generate_series(1, 100000) a, generate_series(1, 100000) b'),
  ).toMatch(/^cost/);
  const many = await run('SELECT generate_series(1, 5000)');
  expect([many.rows.length, many.rowCount, many.truncated]).toEqual([100, 5000, true]);
  expect((await run('SELECT generate_series(1, 100)')).truncated).toBe(false);
  const wide = await run("SELECT repeat('x', 9000), repeat('y', 9000) FROM generate_series(1, 100)");
  expect(JSON.stringify(wide.rows).length).toBeLessThan(201_000);
  expect([wide.rowCount, wide.truncated]).toEqual([100, true]);
  // On a busy machine, the time limit may strike before the value has been built.
  await eventually(async () => /^size/.test(await failureOf("SELECT repeat('x', 40000000)")));
  expect(await slowQuery).toMatch(/^timeout/);
  expect(await cellOf('SELECT count(*) FROM citizens')).toBe(5);
});

it('quotes no stored value in an error', async () => {
  expect(await failureOf('SELECT given_name::int FROM citizens')).toBe(
    'database: a text could not be cast to the type asked for',
  );
  expect(await failureOf('SELECT given_name, count(*) FROM citizens')).toContain('GROUP BY');
});
