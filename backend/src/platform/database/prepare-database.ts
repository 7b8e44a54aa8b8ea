import pg from 'pg';
import { connectionAdvice } from '../config/database-tls.js';
import type { MasterKey } from '../crypto/master-key.js';
import type { DatabaseUrls } from '../installation.js';
import { Refusal } from '../refusal.js';
import { connect } from './connections.js';
import { sqlStateOf } from './database-errors.js';
import { loadMigrations, type MigrationClass } from './migration.js';
import { acceptRole, ensureRole, type GivenRoles, roleNameIn } from './roles.js';

const OLDEST_SERVER = 15;

export interface InstallationRow {
  id: string;
  app_role: string;
  sandbox_role: string;
  key_fingerprint: string;
  /** These are absent until the migrations that add them have run. */
  last_backup_at?: Date | null;
  backup_failure?: string | null;
  jobs_ran_at?: Date | null;
}

export interface PreparedDatabase {
  readonly installationId: string;
  readonly urls: DatabaseUrls;
  /** The migrations that this call applied. */
  readonly applied: string[];
}

/** Brings the schema and the roles up to date. Processes that start together take turns. */
export function prepareDatabase(
  ownerUrl: string,
  masterKey: MasterKey,
  given: GivenRoles,
): Promise<PreparedDatabase> {
  return whileOthersWait(ownerUrl, async (owner) => {
    const migrations = await loadMigrations();
    const pending = pendingMigrations(migrations, await appliedMigrations(owner));
    requireKey(await ensureInstallation(owner, masterKey, given), masterKey);
    const urls = await ensureRoles(owner, ownerUrl, masterKey, given);
    if (pending.length > 0) await migrate(ownerUrl, migrations);
    const installation = (await readInstallation(owner))!;
    await prepareQueues(owner, installation.app_role);
    return { installationId: installation.id, urls, applied: pending.map(({ name }) => name) };
  });
}

export async function connectAsOwner(ownerUrl: string): Promise<pg.Client> {
  return connect(ownerUrl).catch((error: NodeJS.ErrnoException) => {
    throw new Refusal(
      `The database cannot be reached: ${error.message || error.code}. ${connectionAdvice(error)}`,
    );
  });
}

/** Runs `work` as the owner, while no other process can start, migrate, restore or change the key. */
export async function whileOthersWait<T>(
  ownerUrl: string,
  work: (owner: pg.Client) => Promise<T>,
): Promise<T> {
  const owner = await connectAsOwner(ownerUrl);
  try {
    await requireSuitableServer(owner);
    await owner.query(`SELECT pg_advisory_lock(hashtextextended('kutuk:migrations', 0))`);
    return await work(owner);
  } catch (error) {
    if (sqlStateOf(error) !== '42501') throw error;
    throw new Refusal(`The user in DATABASE_URL must own its database: ${(error as Error).message}.`);
  } finally {
    await owner.end();
  }
}

async function requireSuitableServer(owner: pg.Client): Promise<void> {
  const { rows } = await owner.query<{ version: number; encoding: string; hasExtension: boolean }>(
    `SELECT current_setting('server_version_num')::int / 10000 AS version, getdatabaseencoding() AS encoding,
       EXISTS (SELECT FROM pg_available_extensions WHERE name = 'fuzzystrmatch') AS "hasExtension"`,
  );
  const { version, encoding, hasExtension } = rows[0]!;
  if (version < OLDEST_SERVER)
    throw new Refusal(`PostgreSQL ${version} is too old. Use ${OLDEST_SERVER} or later.`);
  if (encoding !== 'UTF8') throw new Refusal(`The database is encoded in ${encoding}. Create it with UTF8.`);
  if (!hasExtension)
    throw new Refusal('PostgreSQL lacks the extension fuzzystrmatch. Install its contrib package.');
}

async function rowsOf<Row extends object>(owner: pg.Client, table: string): Promise<Row[]> {
  const exists = await owner.query('SELECT WHERE to_regclass($1) IS NOT NULL', [table]);
  return exists.rowCount ? (await owner.query<Row>(`SELECT * FROM ${table}`)).rows : [];
}

export async function readInstallation(owner: pg.Client): Promise<InstallationRow | undefined> {
  return (await rowsOf<InstallationRow>(owner, 'installation'))[0];
}

export async function appliedMigrations(owner: pg.Client): Promise<string[]> {
  return (await rowsOf<{ name: string }>(owner, 'migrations')).map(({ name }) => name);
}

/** Migrations grant rights to the roles named here, so this one table comes before them. */
export async function ensureInstallation(
  owner: pg.Client,
  masterKey: MasterKey,
  given: GivenRoles,
): Promise<InstallationRow> {
  await owner.query(
    'CREATE TABLE IF NOT EXISTS installation (app_role text NOT NULL, sandbox_role text NOT NULL, key_fingerprint text NOT NULL)',
  );
  // Nothing depends on this row before the first migration, so a failed first start can be repeated with other settings.
  if ((await appliedMigrations(owner)).length === 0) await owner.query('DELETE FROM installation');
  await owner.query(
    `INSERT INTO installation
     SELECT coalesce($2, left(current_database(), 50) || '_app'),
       coalesce($3, left(current_database(), 50) || '_sandbox'), $1
     WHERE NOT EXISTS (SELECT FROM installation)`,
    [masterKey.fingerprint, roleNameIn(given.DATABASE_APP_URL), roleNameIn(given.DATABASE_SANDBOX_URL)],
  );
  return (await readInstallation(owner))!;
}

export function requireKey(
  { key_fingerprint: wanted }: InstallationRow,
  masterKey: MasterKey | undefined,
): asserts masterKey is MasterKey {
  if (wanted === masterKey?.fingerprint) return;
  throw new Refusal(
    `This database was encrypted with another key (fingerprint ${wanted}). Set MASTER_KEY to that key, or put back secrets/master-key in DATA_DIR.`,
  );
}

/** The roles' passwords derive from the master key, so this also follows a change of key. */
export async function ensureRoles(
  owner: pg.Client,
  ownerUrl: string,
  masterKey: MasterKey,
  given: GivenRoles,
): Promise<DatabaseUrls> {
  const { app_role, sandbox_role } = (await readInstallation(owner))!;
  if (app_role === sandbox_role)
    throw new Refusal('DATABASE_APP_URL and DATABASE_SANDBOX_URL must name two roles.');
  const urlOf = (name: string, givenUrl: string | undefined): Promise<string> =>
    givenUrl ? acceptRole(owner, name, givenUrl) : ensureRole(owner, ownerUrl, name, masterKey);
  const app = await urlOf(app_role, given.DATABASE_APP_URL);
  return { owner: ownerUrl, app, sandbox: await urlOf(sandbox_role, given.DATABASE_SANDBOX_URL) };
}

export function pendingMigrations(
  known: MigrationClass[],
  applied: string[],
  holder = 'database',
): MigrationClass[] {
  const unknown = applied.find((name) => !known.some((migration) => migration.name === name));
  if (unknown)
    throw new Refusal(`The ${holder} is from a newer Kütük (it has ${unknown}). Upgrade Kütük first.`);
  return known.filter(({ name }) => !applied.includes(name));
}

/** Applies those of the migrations that are missing, in one transaction. */
export async function migrate(ownerUrl: string, migrations: MigrationClass[]): Promise<void> {
  // Like BullMQ below, TypeORM is slow to load, and most commands need neither.
  const { createDataSource } = await import('./data-source.js');
  const source = await createDataSource(ownerUrl, { migrations, poolSize: 2 }).initialize();
  try {
    await source.runMigrations({ transaction: 'all' });
  } finally {
    await source.destroy();
  }
}

async function prepareQueues(owner: pg.Client, appRole: string): Promise<void> {
  const { runMigrations } = await import('bullmq');
  await runMigrations(owner);
  const role = pg.escapeIdentifier(appRole);
  await owner.query(`
    GRANT USAGE ON SCHEMA bullmq TO ${role};
    GRANT ALL ON ALL TABLES IN SCHEMA bullmq TO ${role};
    GRANT ALL ON ALL SEQUENCES IN SCHEMA bullmq TO ${role}`);
}
