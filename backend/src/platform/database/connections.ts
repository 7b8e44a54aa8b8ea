import pg from 'pg';
import { log } from '../logging/log.js';
import { watchPool } from '../metrics/pool-metrics.js';

// A `date` stays a string so that no time zone moves it; counts fit a number.
pg.types.setTypeParser(pg.types.builtins.DATE, (text) => text);
pg.types.setTypeParser(pg.types.builtins.INT8, Number);

export function logLostConnection(error: unknown): void {
  log.warn({ error }, 'database connection lost');
}

/** A connection outside the pool, for work that holds a session: a long lock, LISTEN, a backup. */
export async function connect(url: string): Promise<pg.Client> {
  const client = new pg.Client({ connectionString: url, connectionTimeoutMillis: 10_000, keepAlive: true });
  client.on('error', logLostConnection);
  await client.connect();
  return client;
}

export async function withConnection<T>(url: string, work: (client: pg.Client) => Promise<T>): Promise<T> {
  const client = await connect(url);
  try {
    return await work(client);
  } finally {
    await client.end();
  }
}

/** `setUpSql` runs on each new connection before it is used. */
export function createPool(url: string, size: number, name = 'sandbox', setUpSql?: string): pg.Pool {
  const pool = new pg.Pool({
    connectionString: url,
    max: size,
    connectionTimeoutMillis: 30_000,
    keepAlive: true,
    // eslint-disable-next-line @typescript-eslint/no-misused-promises -- The pool awaits it, though its types say otherwise.
    onConnect: setUpSql ? (client) => client.query(setUpSql) : undefined,
  });
  pool.on('error', logLostConnection);
  // The pool listens only to idle connections; without this, losing a busy one would end the process.
  pool.on('connect', (client) => client.on('error', () => undefined));
  watchPool(name, pool);
  return pool;
}
