import { Injectable } from '@nestjs/common';
import { InjectDataSource } from '@nestjs/typeorm';
import pg from 'pg';
import type { DataSource, QueryRunner } from 'typeorm';
import type { Context } from '../access/context.js';
import { areaSetting } from '../access/limit.js';
import { isInBackground, yieldDatabaseProcess } from '../background-priority.js';
import { log } from '../logging/log.js';
import { watchPool } from '../metrics/pool-metrics.js';
import { Transaction } from './transaction.js';

const LONG_TRANSACTION_MS = 300;

/** The only way to the tables: every statement runs in a transaction that is bound to one tenant. */
@Injectable()
export class DatabaseService {
  private readonly open = new WeakSet<Context>();

  constructor(@InjectDataSource() private readonly source: DataSource) {
    watchPool('app', (source.driver as unknown as { master: pg.Pool }).master);
  }

  /** Runs `work` in a new transaction, or within `ctx` when that is an open one. */
  async transaction<T>(
    ctx: Context,
    work: (tx: Transaction) => Promise<T>,
    isolation?: 'REPEATABLE READ',
  ): Promise<T> {
    if (this.open.has(ctx)) return work(ctx as Transaction);
    const runner = this.source.createQueryRunner();
    const effects: (() => unknown)[] = [];
    const tx = new Transaction(ctx, runner, (effect) => effects.push(effect));
    let result: T;
    let endYielding: (() => Promise<void>) | undefined;
    try {
      await begin(runner, ctx, isolation);
      this.open.add(tx);
      if (isInBackground()) endYielding = yieldOnceLong(await tx.client());
      result = await work(tx);
      await runner.query('COMMIT');
    } catch (error) {
      // A lost connection has rolled back by itself, and the first error is the one that matters.
      await runner.query('ROLLBACK').catch(() => undefined);
      throw error;
    } finally {
      this.open.delete(tx);
      await endYielding?.();
      await runner.release();
    }
    await runEffects(effects);
    return result;
  }

  query<Row>(ctx: Context, sql: string, parameters: readonly unknown[] = []): Promise<Row[]> {
    return this.transaction(ctx, (tx) => tx.query<Row>(sql, parameters));
  }

  /** The value of a database function that needs no tenant, or binds one itself. It takes one round trip. */
  async call<Value>(name: string, parameters: readonly unknown[]): Promise<Value | null> {
    const call = `SELECT ${name}(${parameters.map((_, index) => `$${index + 1}`).join(', ')}) AS value`;
    const [{ value }] = await this.source.query<[{ value: Value | null }]>(call, [...parameters]);
    return value;
  }
}

function limitSettings(ctx: Context): Record<string, string> {
  const { limit } = ctx.actor;
  if (!limit) return {};
  return { limit: limit.id, area: areaSetting(ctx), withholds_sensitive: limit.seesSensitive ? 'off' : 'on' };
}

/** Begins, and sets the tenant and the limit, in one round trip, because round trips are most of what a small request costs. */
async function begin(runner: QueryRunner, ctx: Context, isolation = 'READ COMMITTED'): Promise<void> {
  const settings = Object.entries({ tenant: ctx.tenantId, ...limitSettings(ctx) }).map(
    ([name, value]) => `SET LOCAL "kutuk.${name}" = ${pg.escapeLiteral(value)}`,
  );
  await runner.query(`BEGIN ISOLATION LEVEL ${isolation}; ${settings.join('; ')}`);
  // Without this flag, a repository's `save` would open, and commit, a transaction of its own.
  Object.assign(runner, { isTransactionActive: true });
}

/** Lowers the priority of a job's transaction once it has run for a while. Returns the function to call at its end. */
function yieldOnceLong(client: pg.PoolClient): () => Promise<void> {
  let hasYielded = false;
  const timer = setTimeout(() => (hasYielded = yieldDatabaseProcess(client)), LONG_TRANSACTION_MS);
  return async () => {
    clearTimeout(timer);
    // The pool replaces a connection that has ended.
    if (hasYielded) await (client as unknown as pg.Client).end();
  };
}

/** A failed effect is only logged. Throwing would tell the caller that a committed change had failed. */
async function runEffects(effects: (() => unknown)[]): Promise<void> {
  for (const effect of effects) {
    try {
      await effect();
    } catch (error) {
      log.error({ error }, 'an effect failed after its commit');
    }
  }
}
