import { Injectable } from '@nestjs/common';
import { z } from 'zod';
import { AuditService } from '../../audit/index.js';
import {
  type CitizenDto,
  type CitizenEntity,
  CitizensRepository,
  presentCitizen,
} from '../../citizens/index.js';
import type { Context } from '../../platform/access/context.js';
import { KeyringService } from '../../platform/crypto/keyring.service.js';
import { DatabaseService } from '../../platform/database/database.service.js';
import type { Transaction } from '../../platform/database/transaction.js';
import { type Page, readCursor, toPage } from '../../platform/http/paging.js';
import { found } from '../../platform/http/problem.js';
import { idSchema } from '../../platform/http/route.decorators.js';
import { DUPLICATES_LISTED } from '../duplicate-events.js';
import type { Pair, PairQuery, Summary } from '../duplicate.schemas.js';
import type { Verdict } from '../matching/judge.js';
import { probabilityOf } from '../matching/scorer.js';
import { ScansService } from '../scans/scans.service.js';
import { PAIR_COLUMNS, type PairRow } from './pair-rows.js';
import { RechecksService } from './rechecks.service.js';

const keySchema = z.tuple([z.number(), idSchema]);

interface Ends {
  aId: string;
  bId: string;
}

/** The pairs that wait for a decision. */
@Injectable()
export class PairsService {
  constructor(
    private readonly audit: AuditService,
    private readonly database: DatabaseService,
    private readonly keyring: KeyringService,
    private readonly rechecks: RechecksService,
    private readonly scans: ScansService,
    private readonly store: CitizensRepository,
  ) {}

  summary(ctx: Context): Promise<Summary> {
    return this.database.transaction(ctx, async (tx) => {
      await this.rechecks.catchUp(tx);
      // Read first, so that a scan is never reported as done beside the counts from before it.
      const scan = await this.scans.latest(tx);
      return { ...(await this.counts(tx)), scan };
    });
  }

  list(ctx: Context, { limit, cursor, verdict }: PairQuery): Promise<Page<Pair>> {
    return this.database.transaction(ctx, async (tx) => {
      await this.rechecks.catchUp(tx);
      const counts = await this.counts(tx);
      const total = verdict ? counts[verdict] : counts.likely + counts.possible;
      const rows = await this.strongest(tx, limit + 1, verdict, readCursor(cursor, keySchema));
      const page = toPage(rows, total, limit, ({ weight, id }) => [weight, id]);
      const pairs = await this.withCitizens(tx, page.items);
      await this.audit.record(tx, DUPLICATES_LISTED, { facts: { total, shown: pairs.length } });
      const items = pairs.map(({ id, a, b, weight, verdict }) => ({
        id,
        a,
        b,
        score: probabilityOf(weight),
        verdict,
      }));
      return { ...page, items };
    });
  }

  async get(tx: Transaction, id: string): Promise<PairRow> {
    await this.rechecks.catchUp(tx);
    const [row] = await tx.query<PairRow>(`SELECT ${PAIR_COLUMNS} FROM duplicate_pairs WHERE id = $1`, [id]);
    return found(row);
  }

  strongest(
    tx: Transaction,
    limit: number,
    verdict?: Verdict,
    after?: [weight: number, id: string],
  ): Promise<PairRow[]> {
    return tx.query<PairRow>(
      `SELECT ${PAIR_COLUMNS} FROM duplicate_pairs
       WHERE ($2::text IS NULL OR verdict = $2) AND ($3::float8 IS NULL OR (weight, id) < ($3, $4))
       ORDER BY weight DESC, id DESC LIMIT $1`,
      [limit, verdict ?? null, after?.[0] ?? null, after?.[1] ?? null],
    );
  }

  /** Leaves out a pair one of whose records has gone this very moment. */
  async withRecords<Row extends Ends>(
    tx: Transaction,
    pairs: readonly Row[],
  ): Promise<(Row & { a: CitizenEntity; b: CitizenEntity })[]> {
    const ids = new Set(pairs.flatMap(({ aId, bId }) => [aId, bId]));
    const records = new Map((await this.store.findMany(tx, [...ids])).map((row) => [row.id, row]));
    return pairs.flatMap((pair) => {
      const [a, b] = [records.get(pair.aId), records.get(pair.bId)];
      return a && b ? [{ ...pair, a, b }] : [];
    });
  }

  async withCitizens<Row extends Ends>(
    tx: Transaction,
    pairs: readonly Row[],
  ): Promise<(Row & { a: CitizenDto; b: CitizenDto })[]> {
    const cipher = await this.keyring.cipher(tx);
    return (await this.withRecords(tx, pairs)).map((pair) => ({
      ...pair,
      a: presentCitizen(pair.a, cipher),
      b: presentCitizen(pair.b, cipher),
    }));
  }

  private counts(tx: Transaction): Promise<Record<Verdict, number>> {
    return tx.queryOne(
      `SELECT count(*) FILTER (WHERE verdict = 'likely') AS likely, count(*) FILTER (WHERE verdict = 'possible') AS possible
       FROM duplicate_pairs`,
    );
  }
}
