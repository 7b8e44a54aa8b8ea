import { Injectable } from '@nestjs/common';
import { AuditService } from '../../audit/index.js';
import type { Context } from '../../platform/access/context.js';
import { DatabaseService } from '../../platform/database/database.service.js';
import {
  isText,
  isTuple,
  type Page,
  type PageQuery,
  readCursor,
  toPage,
} from '../../platform/http/paging.js';
import { found } from '../../platform/http/problem.js';
import { isId } from '../../platform/ids.js';
import { DISMISSAL_UNDONE, DUPLICATES_LISTED, PAIR_DISMISSED } from '../duplicates.events.js';
import { DismissalsRepository } from './dismissals.repository.js';
import type { DismissedPairDto } from './dto/dismissed-pair.dto.js';
import { PairsService } from './pairs.service.js';
import { RechecksRepository } from './rechecks.repository.js';

/** Accepts a time as `toJSON` writes it, in a year that PostgreSQL reads. */
const isTime = (value: unknown): value is string =>
  isText(value) && /^[1-9]/.test(value) && new Date(value).toJSON() === value;
const isPageKey = isTuple(isTime, isId);

/** Records that two records are different people. The decision outlasts scans, edits and merges. */
@Injectable()
export class DismissalsService {
  constructor(
    private readonly audit: AuditService,
    private readonly database: DatabaseService,
    private readonly dismissals: DismissalsRepository,
    private readonly pairs: PairsService,
    private readonly rechecks: RechecksRepository,
  ) {}

  dismiss(ctx: Context, pairId: string): Promise<void> {
    return this.database.transaction(ctx, async (tx) => {
      const pair = await this.pairs.get(tx, pairId);
      const { aId, bId } = pair;
      await this.dismissals.insert(tx, pair);
      await this.rechecks.add(tx, [aId]);
      await this.audit.record(tx, PAIR_DISMISSED, { subjectId: aId, facts: { otherId: bId } });
    });
  }

  undo(ctx: Context, pairId: string): Promise<void> {
    return this.database.transaction(ctx, async (tx) => {
      const { a: aId, b: bId } = found(await this.dismissals.delete(tx, pairId));
      await this.rechecks.add(tx, [aId, bId]);
      await this.audit.record(tx, DISMISSAL_UNDONE, { subjectId: aId, facts: { otherId: bId } });
    });
  }

  list(ctx: Context, { limit, cursor }: PageQuery): Promise<Page<DismissedPairDto>> {
    return this.database.transaction(ctx, async (tx) => {
      const rows = await this.dismissals.newestLive(tx, limit + 1, readCursor(cursor, isPageKey));
      const total = await this.dismissals.countLive(tx);
      const page = toPage(rows, total, limit, ({ createdAt, id }) => [createdAt, id]);
      const items = (await this.pairs.withCitizens(tx, page.items)).map(
        ({ aId, bId, ...dismissal }) => dismissal,
      );
      await this.audit.record(tx, DUPLICATES_LISTED, { facts: { dismissed: true, total } });
      return { ...page, items };
    });
  }
}
