import { Injectable } from '@nestjs/common';
import { AuditService } from '../../audit/index.js';
import { CITIZEN_FIELDS } from '../../catalogue/index.js';
import type { Context } from '../../platform/access/context.js';
import { DatabaseService } from '../../platform/database/database.service.js';
import { newId } from '../../platform/database/tenant-scoped.entity.js';
import type { Transaction } from '../../platform/database/transaction.js';
import { toProblem } from '../../platform/http/problem.filter.js';
import { notFound } from '../../platform/http/problem.js';
import { BULK_MERGE_UNDONE, DUPLICATES_LISTED, MERGED_IN_BULK } from '../duplicate-events.js';
import type { Review } from '../duplicate.schemas.js';
import { PAIR_COLUMNS, type PairRow } from '../pairs/pair-rows.js';
import { PairsService } from '../pairs/pairs.service.js';
import { RechecksService } from '../pairs/rechecks.service.js';
import { PairReviewsService } from '../review/pair-reviews.service.js';
import { alreadyUndone } from './merge-problems.js';
import { MergeUndoService } from './merge-undo.service.js';
import { MergeEntity } from './merge.entity.js';
import { type BulkPreview, type BulkRequest, type BulkResult, MOST_IN_BULK } from './merge.schemas.js';
import { MergesService } from './merges.service.js';

type Plan = BulkPreview['items'][number];

const PAIRS_A_STEP = 250;
const MOST_STEPS = 80;

/** The suggested merge, if it is sure enough to need no choices. */
function planOf({ id, suggestion, ...records }: Review): Plan[] {
  const removed = suggestion.keep === 'a' ? 'b' : 'a';
  if (suggestion.confidence !== 'high' || records[removed].onLegalHold) return [];
  const take = CITIZEN_FIELDS.filter((field) => suggestion.choices[field] === removed);
  return [{ id, keep: records[suggestion.keep], remove: records[removed], take }];
}

/** Merges many likely pairs whose records contradict each other in nothing, once a person has seen the list. */
@Injectable()
export class BulkMergesService {
  constructor(
    private readonly audit: AuditService,
    private readonly database: DatabaseService,
    private readonly merges: MergesService,
    private readonly mergeUndo: MergeUndoService,
    private readonly pairs: PairsService,
    private readonly rechecks: RechecksService,
    private readonly reviews: PairReviewsService,
  ) {}

  preview(ctx: Context): Promise<BulkPreview> {
    return this.database.transaction(ctx, async (tx) => {
      await this.rechecks.catchUp(tx);
      const plans = await this.strongestPlans(tx);
      const items = plans.slice(0, MOST_IN_BULK);
      await this.audit.record(tx, DUPLICATES_LISTED, { facts: { bulk: true, shown: items.length } });
      return { items, hasMore: plans.length > items.length };
    });
  }

  /** Each pair is merged in its own transaction. One that has changed since the preview is skipped. */
  async apply(ctx: Context, { pairs }: BulkRequest): Promise<BulkResult> {
    const id = newId();
    const plans = await this.database.transaction(ctx, (tx) => this.plansFor(tx, pairs));
    let merged = 0;
    for (const pair of pairs) {
      const plan = plans.find(({ keep, remove }) => keep.id === pair.keepId && remove.id === pair.removeId);
      if (!plan) continue;
      try {
        await this.merges.merge(ctx, { ...pair, take: plan.take }, id);
        merged++;
      } catch (error) {
        if (toProblem(error).status >= 500) throw error;
      }
    }
    const outcome = { merged, skipped: pairs.length - merged };
    await this.audit.record(ctx, MERGED_IN_BULK, { subjectId: id, facts: outcome });
    return { id, ...outcome };
  }

  /** All of the batch's merges are undone, or none. */
  undo(ctx: Context, batchId: string): Promise<{ id: string }> {
    return this.database.transaction(ctx, async (tx) => {
      const batch = await tx.repository(MergeEntity).find({ where: { batchId }, order: { id: 'DESC' } });
      const standing = batch.filter(({ undoneAt }) => undoneAt === null);
      if (standing.length === 0) throw batch.length === 0 ? notFound() : alreadyUndone();
      for (const { id } of standing) await this.mergeUndo.undo(tx, id);
      await this.audit.record(tx, BULK_MERGE_UNDONE, {
        subjectId: batchId,
        facts: { undone: standing.length },
      });
      return { id: batchId };
    });
  }

  /** A record is in one plan at the most, because its first merge changes what the second would do. */
  private async strongestPlans(tx: Transaction): Promise<Plan[]> {
    const plans: Plan[] = [];
    const used = new Set<string>();
    let last: PairRow | undefined;
    for (let step = 0; step < MOST_STEPS && plans.length <= MOST_IN_BULK; step++) {
      const rows = await this.pairs.strongest(tx, PAIRS_A_STEP, 'likely', last && [last.weight, last.id]);
      for (const plan of (await this.reviews.of(tx, rows)).flatMap(planOf)) {
        if (used.has(plan.keep.id) || used.has(plan.remove.id)) continue;
        used.add(plan.keep.id).add(plan.remove.id);
        plans.push(plan);
      }
      if (rows.length < PAIRS_A_STEP) break;
      last = rows.at(-1);
    }
    return plans;
  }

  private async plansFor(tx: Transaction, pairs: BulkRequest['pairs']): Promise<Plan[]> {
    await this.rechecks.catchUp(tx);
    const rows = await tx.query<PairRow>(
      `SELECT ${PAIR_COLUMNS} FROM duplicate_pairs
       WHERE id IN (SELECT pair_id(a, b) FROM unnest($1::uuid[], $2::uuid[]) AS asked (a, b))`,
      [pairs.map(({ keepId }) => keepId), pairs.map(({ removeId }) => removeId)],
    );
    return (await this.reviews.of(tx, rows)).flatMap(planOf);
  }
}
