import { Injectable } from '@nestjs/common';
import { AuditService } from '../../audit/index.js';
import { type CitizenDto, type CitizenEntity, CitizensRepository } from '../../citizens/index.js';
import type { Context } from '../../platform/access/context.js';
import { DatabaseService } from '../../platform/database/database.service.js';
import type { Transaction } from '../../platform/database/transaction.js';
import { isNumber, isTuple, type Page, readCursor, toPage } from '../../platform/http/paging.js';
import { found } from '../../platform/http/problem.js';
import { isId } from '../../platform/ids.js';
import { DUPLICATES_LISTED } from '../duplicates.events.js';
import { probabilityOf } from '../matching/scorer.js';
import { ScansService } from '../scans/scans.service.js';
import type { DuplicatePairDto, DuplicateSummaryDto, PairQueryDto } from './dto/pair.dto.js';
import { type PairRow, PairsRepository } from './pairs.repository.js';
import { RechecksService } from './rechecks.service.js';

const isPageKey = isTuple(isNumber, isId);

type RecordIds = Pick<PairRow, 'aId' | 'bId'>;

/** The pairs that wait for a decision. */
@Injectable()
export class PairsService {
  constructor(
    private readonly audit: AuditService,
    private readonly citizens: CitizensRepository,
    private readonly database: DatabaseService,
    private readonly pairs: PairsRepository,
    private readonly rechecks: RechecksService,
    private readonly scans: ScansService,
  ) {}

  summary(ctx: Context): Promise<DuplicateSummaryDto> {
    return this.database.transaction(ctx, async (tx) => {
      await this.rechecks.catchUp(tx);
      // The scan is read before the counts, so that a finished scan is never shown with older counts.
      const scan = await this.scans.latest(tx);
      return { ...(await this.pairs.countByVerdict(tx)), scan };
    });
  }

  list(ctx: Context, { limit, cursor, verdict }: PairQueryDto): Promise<Page<DuplicatePairDto>> {
    return this.database.transaction(ctx, async (tx) => {
      await this.rechecks.catchUp(tx);
      const counts = await this.pairs.countByVerdict(tx);
      const total = verdict ? counts[verdict] : counts.likely + counts.possible;
      const rows = await this.pairs.strongest(tx, limit + 1, verdict, readCursor(cursor, isPageKey));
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
    return found(await this.pairs.find(tx, id));
  }

  /** Adds both records to each pair. A pair is left out if one of them has just been deleted or merged. */
  async withRecords<Row extends RecordIds>(
    tx: Transaction,
    pairs: readonly Row[],
  ): Promise<(Row & { a: CitizenEntity; b: CitizenEntity })[]> {
    const ids = new Set(pairs.flatMap(({ aId, bId }) => [aId, bId]));
    const records = new Map((await this.citizens.findMany(tx, [...ids])).map((row) => [row.id, row]));
    return pairs.flatMap((pair) => {
      const [a, b] = [records.get(pair.aId), records.get(pair.bId)];
      return a && b ? [{ ...pair, a, b }] : [];
    });
  }

  async withCitizens<Row extends RecordIds>(
    tx: Transaction,
    pairs: readonly Row[],
  ): Promise<(Row & { a: CitizenDto; b: CitizenDto })[]> {
    const rows = await this.withRecords(tx, pairs);
    const present = await this.citizens.presenter(
      tx,
      rows.flatMap(({ a, b }) => [a, b]),
    );
    return rows.map((pair) => ({
      ...pair,
      a: present(pair.a),
      b: present(pair.b),
    }));
  }
}
