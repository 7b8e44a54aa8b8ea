import { Injectable, type OnApplicationShutdown } from '@nestjs/common';
import type pg from 'pg';
import type { Context } from '../../platform/access/context.js';
import { hashSecret, randomSecret } from '../../platform/crypto/tokens.js';
import { createPool } from '../../platform/database/connections.js';
import { DatabaseService } from '../../platform/database/database.service.js';
import { tooManyRequests } from '../../platform/http/problem.js';
import { Installation } from '../../platform/installation.js';
import type { QueryResult, ResultCell } from './result.js';
import { SandboxSession } from './sandbox-session.js';

const POOL_SIZE = 6;
const TIMEOUT_MS = 5000;
/** An export holds its connection at the pace of its reader, so exports get only a part of the pool. */
const EXPORT = { most: 2, timeoutMs: 30_000, batchRows: 1000 };

export interface WholeResult {
  columns: string[];
  rows: AsyncIterable<ResultCell[]>;
}

/** The second wall. It trusts nothing about the SQL that it is given. */
@Injectable()
export class SandboxService implements OnApplicationShutdown {
  private readonly pool: pg.Pool;
  private exports = 0;

  constructor(
    private readonly database: DatabaseService,
    installation: Installation,
  ) {
    this.pool = createPool(installation.databaseUrls.sandbox, POOL_SIZE);
  }

  run(ctx: Context, sql: string): Promise<QueryResult> {
    return this.withSession(ctx, sql, TIMEOUT_MS, (session) => session.fetchCapped());
  }

  /** Hands `read` every row, fetched as it pulls them. */
  async runWhole(ctx: Context, sql: string, read: (result: WholeResult) => Promise<void>): Promise<void> {
    if (this.exports >= EXPORT.most) throw tooManyRequests(10);
    this.exports++;
    try {
      await this.withSession(ctx, sql, EXPORT.timeoutMs, async (session) => {
        const first = await session.fetch(EXPORT.batchRows);
        async function* rows(): AsyncGenerator<ResultCell[]> {
          for (let batch = first; batch.rows.length > 0; batch = await session.fetch(EXPORT.batchRows)) {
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
    work: (session: SandboxSession) => Promise<T>,
  ): Promise<T> {
    const token = await this.issueToken(ctx);
    const session = new SandboxSession(await this.pool.connect(), timeoutMs);
    try {
      await session.open(token, sql);
      return await work(session);
    } finally {
      await session.close();
    }
  }

  /** The view shows the rows of the token's tenant, to a transaction that begins before the token expires. */
  private async issueToken(ctx: Context): Promise<string> {
    const token = randomSecret();
    await this.database.query(
      ctx,
      `WITH expired AS (
         DELETE FROM sandbox_tokens WHERE token_hash IN (
           SELECT token_hash FROM sandbox_tokens WHERE expires_at < now() - interval '1 minute' FOR UPDATE SKIP LOCKED)
       )
       INSERT INTO sandbox_tokens (token_hash, expires_at) VALUES ($1, now() + interval '1 minute')`,
      [hashSecret(token)],
    );
    return token;
  }
}
