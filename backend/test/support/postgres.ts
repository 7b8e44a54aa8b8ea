import { randomBytes } from 'node:crypto';
import { chmodSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import pg from 'pg';
import { startEmbeddedServer } from '../../src/platform/database/embedded/embedded-server.js';

pg.types.setTypeParser(pg.types.builtins.DATE, (text) => text);
pg.types.setTypeParser(pg.types.builtins.INT8, Number);

export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'kutuk-'));
  chmodSync(folder, 0o755);
  return folder;
}

export async function startPostgres({ durable }: { durable: boolean }) {
  const dataDir = scratchFolder();
  const server = await startEmbeddedServer({ dataDir, password: randomBytes(16).toString('hex'), durable });
  return {
    url: server.url,
    async stop() {
      await server.stop();
      rmSync(dataDir, { recursive: true, force: true });
    },
  };
}

export async function runSql(url: string, text: string, values: unknown[] = []): Promise<any[]> {
  const client = new pg.Client(url);
  await client.connect();
  try {
    return (await client.query(text, values)).rows;
  } finally {
    await client.end();
  }
}

/** An empty database: on the test run's PostgreSQL or, outside a test run, on a durable one of its own. */
export async function createDatabase() {
  const serverUrl = process.env.KUTUK_TEST_POSTGRES;
  if (!serverUrl) return startPostgres({ durable: true });
  const name = `test_${randomBytes(6).toString('hex')}`;
  await runSql(serverUrl, `CREATE DATABASE ${name}`);
  const url = new URL(serverUrl);
  url.pathname = name;
  return {
    url: url.href,
    stop: async () => void (await runSql(serverUrl, `DROP DATABASE ${name} WITH (FORCE)`)),
  };
}

/** Runs statements as the application's role, bound to the tenant. */
export async function asApplication(
  kutuk: { databaseUrl: string },
  tenantId: string,
  statements: (client: pg.Client) => Promise<void>,
) {
  const client = new pg.Client(kutuk.databaseUrl);
  await client.connect();
  try {
    await client.query(
      `SELECT set_config('kutuk.tenant', $1, false), set_config('role', app_role, false) FROM installation`,
      [tenantId],
    );
    await statements(client);
  } finally {
    await client.end();
  }
}
