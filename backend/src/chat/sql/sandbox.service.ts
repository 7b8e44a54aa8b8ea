import { Injectable, type OnApplicationShutdown } from '@nestjs/common';
import type pg from 'pg';
import type { Context } from '../../platform/access/context.js';
import { areaSetting } from '../../platform/access/limit.js';
import { hashSecret, randomSecret } from '../../platform/crypto/tokens.js';
import { createPool } from '../../platform/database/connections.js';
import { DatabaseService } from '../../platform/database/database.service.js';
import { tooManyRequests } from '../../platform/http/problem.js';
import { Installation } from '../../platform/installation.js';
import type { QueryResult, ResultCell } from './result.js';
import { SandboxSessionRepository } from './sandbox-session.repository.js';
import { SandboxTokensRepository } from './sandbox-tokens.repository.js';

const POOL_SIZE = 6;
const TIMEOUT_MS = 5000;
/** An export holds its connection for as long as the download takes, so exports may use only part of the pool. */
const EXPORT = { maxAtOnce: 2, timeoutMs: 30_000, batchRows: 1000 };

export interface WholeResult {
  columns: string[];
  rows: AsyncIterable<ResultCell[]>;
}

/** Runs a model's SQL as a read-only role, so that it is safe even if `checkQuery` misses something. */
@Injectable()
export class SandboxService implements OnApplicationShutdown {
  private readonly pool: pg.Pool;
  private exports = 0;

  constructor(
    private readonly database: DatabaseService,
    private readonly tokens: SandboxTokensRepository,
    installation: Installation,
  ) {
    this.pool = createPool(installation.databaseUrls.sandbox, POOL_SIZE);
  }

  run(ctx: Context, sql: string): Promise<QueryResult> {
    return this.withSession(ctx, sql, TIMEOUT_MS, (session) => session.fetchCapped());
  }

  /** Passes all rows to `read`, and fetches them in batches as it iterates. */
  async runWhole(ctx: Context, sql: string, read: (result: WholeResult) => Promise<void>): Promise<void> {
    if (this.exports >= EXPORT.maxAtOnce) throw tooManyRequests(10);
    this.exports++;
    try {
      await this.withSession(ctx, sql, EXPORT.timeoutMs, async (session) => {
        const first = await session.fetch(EXPORT.batchRows);
        const { database } = this;
        async function* rows(): AsyncGenerator<ResultCell[]> {
          for (let batch = first; batch.rows.length > 0; batch = await session.fetch(EXPORT.batchRows)) {
            await database.transaction(ctx, (tx) => tx.requireSameLimit());
            yield* batch.rows;
          }
        }
        await read({ columns: first.columns, rows: rows() });
      });
    } finally {
      this.exports--;
    }
  }

  async onApplicationShutdown(): Promise<void> {
    await this.pool.end();
  }

  private async withSession<T>(
    ctx: Context,
    sql: string,
    timeoutMs: number,
    work: (session: SandboxSessionRepository) => Promise<T>,
  ): Promise<T> {
    const token = await this.issueToken(ctx);
    const session = new SandboxSessionRepository(await this.pool.connect(), timeoutMs);
    try {
      await session.open(token, areaSetting(ctx), sql);
      return await work(session);
    } finally {
      await session.close();
    }
  }

  /** The view shows the rows of the token's tenant and area, to a transaction that begins before the token expires. */
  private async issueToken(ctx: Context): Promise<string> {
    const token = randomSecret();
    await this.database.transaction(ctx, (tx) => this.tokens.insert(tx, hashSecret(token)));
    return token;
  }
}
