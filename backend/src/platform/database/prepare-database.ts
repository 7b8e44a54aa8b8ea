import { runMigrations as migrateQueues } from 'bullmq';
import pg from 'pg';
import { Refusal } from '../refusal.js';
import type { MasterKey } from '../crypto/master-key.js';
import type { DatabaseUrls } from '../installation.js';
import { connect, createDataSource } from './connections.js';
import { loadMigrations } from './migration.js';
import { ensureRole } from './roles.js';

interface InstallationRow {
  app_role: string;
  sandbox_role: string;
  key_fingerprint: string;
}

/** Brings the schema and the roles up to date. Processes that start together take turns. */
export async function prepareDatabase(ownerUrl: string, masterKey: MasterKey): Promise<DatabaseUrls> {
  const owner = await connect(ownerUrl).catch((error: NodeJS.ErrnoException) => {
    throw new Refusal(`The database cannot be reached: ${error.message || error.code}.`);
  });
  try {
    await owner.query(`SELECT pg_advisory_lock(hashtextextended('kutuk:migrations', 0))`);
    const installation = await readInstallation(owner, masterKey);
    if (installation.key_fingerprint !== masterKey.fingerprint) {
      throw new Refusal(
        'This database was encrypted with another key. Set MASTER_KEY to that key, or put back secrets/master-key in DATA_DIR.',
      );
    }
    const app = await ensureRole(owner, ownerUrl, installation.app_role, masterKey);
    const sandbox = await ensureRole(owner, ownerUrl, installation.sandbox_role, masterKey);
    await migrate(ownerUrl);
    await prepareQueues(owner, installation.app_role);
    return { owner: ownerUrl, app, sandbox };
  } finally {
    await owner.end();
  }
}

/** Migrations grant rights to the roles named here, so this one table comes before them. */
async function readInstallation(owner: pg.Client, masterKey: MasterKey): Promise<InstallationRow> {
  await owner.query(
    'CREATE TABLE IF NOT EXISTS installation (app_role text NOT NULL, sandbox_role text NOT NULL, key_fingerprint text NOT NULL)',
  );
  await owner.query(
    `INSERT INTO installation
     SELECT left(current_database(), 50) || '_app', left(current_database(), 50) || '_sandbox', $1
     WHERE NOT EXISTS (SELECT FROM installation)`,
    [masterKey.fingerprint],
  );
  return (await owner.query<InstallationRow>('SELECT * FROM installation')).rows[0]!;
}

async function migrate(ownerUrl: string): Promise<void> {
  const migrations = await loadMigrations();
  const source = await createDataSource(ownerUrl, { migrations, poolSize: 2 }).initialize();
  try {
    await source.showMigrations();
    const applied = await source.query<{ name: string }[]>('SELECT name FROM migrations');
    const unknown = applied.find(({ name }) => !migrations.some((migration) => migration.name === name));
    if (unknown) {
      throw new Refusal(
        `The database is from a newer Kütük (it has ${unknown.name}). Upgrade before starting.`,
      );
    }
    await source.runMigrations({ transaction: 'all' });
  } finally {
    await source.destroy();
  }
}

async function prepareQueues(owner: pg.Client, appRole: string): Promise<void> {
  await migrateQueues(owner);
  const role = pg.escapeIdentifier(appRole);
  await owner.query(`
    GRANT USAGE ON SCHEMA bullmq TO ${role};
    GRANT ALL ON ALL TABLES IN SCHEMA bullmq TO ${role};
    GRANT ALL ON ALL SEQUENCES IN SCHEMA bullmq TO ${role}`);
}
