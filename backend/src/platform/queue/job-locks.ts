import { setMaxListeners } from 'node:events';
import type pg from 'pg';
import { connect } from '../database/connections.js';

interface Session {
  readonly client: pg.Client;
  readonly lost: AbortSignal;
  /** The last statement sent. A connection takes one at a time. */
  turn: Promise<unknown>;
}

/** PostgreSQL advisory locks on one connection. They apply to all workers, and are released if the process dies. */
export class JobLocks {
  /** PostgreSQL lets a session take the same lock twice, so the process also tracks which locks it holds. */
  private readonly held = new Set<string>();
  private session?: Promise<Session>;

  constructor(private readonly databaseUrl: string) {}

  /** Returns false, and does nothing, when the lock is taken. `lost` aborts if the database goes away. */
  async whileHolding(name: string, work: (lost: AbortSignal) => Promise<void>): Promise<boolean> {
    if (this.held.has(name)) return false;
    this.held.add(name);
    try {
      const session = await (this.session ??= this.open());
      if (!(await call(session, 'pg_try_advisory_lock', name))) return false;
      try {
        await work(session.lost);
      } finally {
        // Only a lost session fails here, and it holds no lock.
        await call(session, 'pg_advisory_unlock', name).catch(() => undefined);
      }
      return true;
    } finally {
      this.held.delete(name);
    }
  }

  async close(): Promise<void> {
    await this.session?.then(({ client }) => client.end()).catch(() => undefined);
  }

  private async open(): Promise<Session> {
    try {
      const client = await connect(this.databaseUrl);
      const loss = new AbortController();
      setMaxListeners(0, loss.signal);
      client.once('end', () => {
        this.session = undefined;
        loss.abort(new Error('The connection that held the lock was lost'));
      });
      return { client, lost: loss.signal, turn: Promise.resolve() };
    } catch (error) {
      this.session = undefined;
      throw error;
    }
  }
}

async function call(session: Session, lockFunction: string, name: string): Promise<boolean> {
  const sql = `SELECT WHERE ${lockFunction}(hashtextextended($1, 0))`;
  const result = session.turn.then(() => session.client.query(sql, [`job:${name}`]));
  session.turn = result.catch(() => undefined);
  return (await result).rowCount === 1;
}
