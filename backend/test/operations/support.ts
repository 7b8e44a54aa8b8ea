import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, rmSync } from 'node:fs';
import { type AddressInfo, createServer } from 'node:net';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import pg from 'pg';
import {
  eventually,
  type Kutuk,
  type KutukProcess,
  MAIN,
  scratchFolder,
  startKutuk,
} from '../support/index.js';

/** A service on its embedded database. A test that starts it again replaces `server`. */
export interface EmbeddedInstallation {
  readonly dataDir: string;
  server: KutukProcess;
}

/** Collects what a test file starts, to end it in reverse order. */
export class Leftovers {
  private readonly steps: (() => unknown)[] = [];

  add<T extends { stop(): unknown }>(thing: T) {
    this.steps.push(() => thing.stop());
    return thing;
  }

  folder() {
    const folder = scratchFolder();
    this.steps.push(() => rmSync(folder, { recursive: true, force: true, maxRetries: 10 }));
    return folder;
  }

  /** Runs `kutuk start` on the embedded database of this DATA_DIR. */
  async embedded(dataDir: string, env: Record<string, string> = {}) {
    const server = await startKutuk({
      beside: { dataDir, databaseUrl: '' },
      env: { BACKUP_DELAY_SECONDS: '3600', ...env },
    });
    this.steps.push(() => server.kill('SIGINT'));
    return Object.assign(server, { databaseUrl: embeddedServerOf(dataDir).url });
  }

  clear = async () => {
    for (const step of this.steps.splice(0).reverse()) await step();
  };
}

/** Runs a `kutuk` command to its end. */
export async function runKutuk(args: string[], env: Record<string, string>, input = '') {
  const child = spawn(process.execPath, [MAIN, ...args], {
    env: { PATH: process.env.PATH, PORT: '0', LOG_LEVEL: 'warn', ...env },
    timeout: 100_000,
  });
  child.stdin.on('error', () => undefined).end(input);
  const [stdout, stderr, [code]] = await Promise.all([
    text(child.stdout),
    text(child.stderr),
    once(child, 'exit'),
  ]);
  return { code, stdout, stderr };
}

/** A refusal is exit code 1 and one line, with no stack. */
export function expectRefusal(result: { code: number; stderr: string }, pattern: RegExp) {
  expect(result.stderr).toMatch(/^kutuk: .+\n$/);
  expect(result.stderr).toMatch(pattern);
  expect(result.code).toBe(1);
}

export function embeddedServerOf(dataDir: string) {
  const [pid, , , port] = readFileSync(join(dataDir, 'postgres/data/postmaster.pid'), 'utf8').split('\n');
  const password = readFileSync(join(dataDir, 'secrets/database-password'), 'utf8').trim();
  return { pid: Number(pid), url: `postgres://postgres:${password}@127.0.0.1:${port}/kutuk` };
}

export async function freePort() {
  const probe = createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const { port } = probe.address() as AddressInfo;
  await once(probe.close(), 'close');
  return port;
}

export function logLines(server: { logs(): string }) {
  return server
    .logs()
    .split('\n')
    .slice(0, -1)
    .map((line) => JSON.parse(line));
}

/** Every row of every table, and what is defined on the tables, in a form that can be compared. */
export async function contentsOf(databaseUrl: string) {
  const client = new pg.Client(databaseUrl);
  await client.connect();
  const column = async (text: string) => (await client.query({ text, rowMode: 'array' })).rows.flat().sort();
  try {
    await client.query('SET TimeZone = UTC');
    const rows: Record<string, string[]> = {};
    const tables = await column(`
      SELECT schemaname || '.' || tablename FROM pg_tables
      WHERE schemaname NOT IN ('pg_catalog', 'information_schema', 'bullmq')
        AND tablename NOT IN ('installation', 'migrations')`);
    for (const table of tables) rows[table] = await column(`SELECT to_jsonb(t)::text FROM ${table} t`);
    const definitions = await column(`
      SELECT indexdef FROM pg_indexes WHERE schemaname = 'public'
      UNION ALL SELECT conname || pg_get_constraintdef(oid) FROM pg_constraint WHERE contype = 'f'
      UNION ALL SELECT tgname || tgenabled::text FROM pg_trigger WHERE NOT tgisinternal`);
    return { rows, definitions };
  } finally {
    await client.end();
  }
}

/** Holds a lock in the database, so that work which needs it stands still at a known point. */
export async function holdLock(databaseUrl: string, statement: string) {
  const client = new pg.Client(databaseUrl).on('error', () => undefined);
  await client.connect();
  await client.query(`BEGIN; ${statement}`);
  const waiters = 'SELECT FROM pg_locks WHERE NOT granted AND pg_backend_pid() = ANY (pg_blocking_pids(pid))';
  return {
    reached: () => eventually(async () => (await client.query(waiters)).rowCount! > 0),
    commit: () => client.query('COMMIT').finally(() => client.end()),
    stop: () => client.end(),
  };
}

/** The tables that an import and a scan write last, when all their other rows are written and not yet committed. */
export const END_OF_IMPORT = 'LOCK remembered_mappings IN SHARE MODE';
export const END_OF_SCAN = 'LOCK duplicate_knowledge IN SHARE MODE';

export async function noJobIsLeft(server: Kutuk) {
  await eventually(async () => (await server.sql('SELECT FROM jobs WHERE failed_at IS NULL')).length === 0);
  expect(await server.sql('SELECT name, failure FROM jobs')).toEqual([]);
}

/** What one check finds, as the operator's page gets it in English. */
export async function findingsOf(server: Kutuk, name: string) {
  const operator = await server.operator();
  const { body } = await operator.request('GET', '/installation/checks', undefined, {
    'accept-language': 'en',
  });
  return body.findings.filter(({ check }: { check: string }) => check === name);
}
