import { Injectable } from '@nestjs/common';
import { z } from 'zod';
import { AuditService } from '../../audit/index.js';
import type { Context } from '../../platform/access/context.js';
import { DatabaseService } from '../../platform/database/database.service.js';
import { type Page, type PageQuery, readCursor, toPage } from '../../platform/http/paging.js';
import { found } from '../../platform/http/problem.js';
import { idSchema } from '../../platform/http/route.decorators.js';
import { DISMISSAL_UNDONE, DUPLICATES_LISTED, PAIR_DISMISSED } from '../duplicate-events.js';
import type { Dismissal } from '../duplicate.schemas.js';
import { PairsService } from './pairs.service.js';
import { RechecksService } from './rechecks.service.js';

const keySchema = z.tuple([z.iso.datetime(), idSchema]);
const OF_LIVE_RECORDS = `FROM duplicate_dismissals d
  WHERE EXISTS (SELECT FROM live_citizens WHERE id = d.a_id) AND EXISTS (SELECT FROM live_citizens WHERE id = d.b_id)`;

type DismissalRow = Omit<Dismissal, 'a' | 'b'> & { aId: string; bId: string };

/** "Not the same person": a decision that outlasts scans, edits and merges. It has the id of its pair. */
@Injectable()
export class DismissalsService {
  constructor(
    private readonly audit: AuditService,
    private readonly database: DatabaseService,
    private readonly pairs: PairsService,
    private readonly rechecks: RechecksService,
  ) {}

  dismiss(ctx: Context, pairId: string): Promise<void> {
    return this.database.transaction(ctx, async (tx) => {
      const { aId, bId } = await this.pairs.get(tx, pairId);
      await tx.query(
        'INSERT INTO duplicate_dismissals (id, a_id, b_id, dismissed_by) VALUES ($1, $2, $3, $4) ON CONFLICT DO NOTHING',
        [pairId, aId, bId, tx.actor.id],
      );
      await this.rechecks.ask(tx, [aId]);
      await this.audit.record(tx, PAIR_DISMISSED, { subjectId: aId, facts: { otherId: bId } });
    });
  }

  undo(ctx: Context, pairId: string): Promise<void> {
    return this.database.transaction(ctx, async (tx) => {
      const [removed] = await tx.query<{ aId: string; bId: string }>(
        'DELETE FROM duplicate_dismissals WHERE id = $1 RETURNING a_id AS "aId", b_id AS "bId"',
        [pairId],
      );
      const { aId, bId } = found(removed);
      await this.rechecks.ask(tx, [aId, bId]);
      await this.audit.record(tx, DISMISSAL_UNDONE, { subjectId: aId, facts: { otherId: bId } });
    });
  }

  list(ctx: Context, { limit, cursor }: PageQuery): Promise<Page<Dismissal>> {
    return this.database.transaction(ctx, async (tx) => {
      const [before = null, beforeId = null] = readCursor(cursor, keySchema) ?? [];
      const { total } = await tx.queryOne<{ total: number }>(`SELECT count(*) AS total ${OF_LIVE_RECORDS}`);
      const rows = await tx.query<DismissalRow>(
        `SELECT id, a_id AS "aId", b_id AS "bId", created_at AS "createdAt",
           (SELECT name FROM actors WHERE actors.id = dismissed_by) AS "dismissedBy"
         ${OF_LIVE_RECORDS} AND ($1::timestamptz IS NULL OR (created_at, id) < ($1, $2))
         ORDER BY created_at DESC, id DESC LIMIT $3`,
        [before, beforeId, limit + 1],
      );
      const page = toPage(rows, total, limit, ({ createdAt, id }) => [createdAt, id]);
      const items = (await this.pairs.withCitizens(tx, page.items)).map(
        ({ aId, bId, ...dismissal }) => dismissal,
      );
      await this.audit.record(tx, DUPLICATES_LISTED, { facts: { dismissed: true, total } });
      return { ...page, items };
    });
  }
}
