import { Injectable } from '@nestjs/common';
import { AuditService } from '../../audit/index.js';
import type { Context } from '../../platform/access/context.js';
import { DatabaseService } from '../../platform/database/database.service.js';
import type { Transaction } from '../../platform/database/transaction.js';
import { DUPLICATES_LISTED } from '../duplicates.events.js';
import { type PairRow, PairsRepository } from '../pairs/pairs.repository.js';
import { RechecksService } from '../pairs/rechecks.service.js';
import type { PairReviewDto } from '../review/dto/pair-review.dto.js';
import { PairReviewsService } from '../review/pair-reviews.service.js';
import {
  type BulkMergePairDto,
  type BulkMergePreviewDto,
  MAX_BULK_PAIRS,
  type MergePlanDto,
} from './dto/bulk-merge.dto.js';
import type { PlannedMerge } from './entities/pending-bulk-merge.entity.js';

const PAGE_SIZE = 250;
const MAX_PAGES = 80;

/** The suggested merge, or nothing if a person must choose between the records' values. */
function planOf({ id, suggestion, ...records }: PairReviewDto): MergePlanDto[] {
  const removed = suggestion.keep === 'a' ? 'b' : 'a';
  if (suggestion.confidence !== 'high' || records[removed].onLegalHold) return [];
  const take = Object.keys(suggestion.choices).filter((field) => suggestion.choices[field] === removed);
  return [{ id, keep: records[suggestion.keep], remove: records[removed], take }];
}

/** Finds the pairs that can be merged in bulk: the likely ones whose records have no conflicting values. */
@Injectable()
export class MergePlansService {
  constructor(
    private readonly audit: AuditService,
    private readonly database: DatabaseService,
    private readonly pairs: PairsRepository,
    private readonly rechecks: RechecksService,
    private readonly reviews: PairReviewsService,
  ) {}

  preview(ctx: Context): Promise<BulkMergePreviewDto> {
    return this.database.transaction(ctx, async (tx) => {
      await this.rechecks.catchUp(tx);
      const plans = await this.strongestPlans(tx);
      const items = plans.slice(0, MAX_BULK_PAIRS);
      await this.audit.record(tx, DUPLICATES_LISTED, { facts: { bulk: true, shown: items.length } });
      return { items, hasMore: plans.length > items.length };
    });
  }

  /** Plans the approved pairs again, and leaves out those that no longer qualify. */
  async forPairs(tx: Transaction, approved: BulkMergePairDto[]): Promise<PlannedMerge[]> {
    await this.rechecks.catchUp(tx);
    const rows = await this.pairs.findByRecords(
      tx,
      approved.map(({ keepId, removeId }) => ({ a: keepId, b: removeId })),
    );
    const plans = (await this.reviews.of(tx, rows)).flatMap(planOf);
    return approved.flatMap((pair) => {
      const plan = plans.find(({ keep, remove }) => keep.id === pair.keepId && remove.id === pair.removeId);
      return plan ? [{ ...pair, take: plan.take }] : [];
    });
  }

  /** A record is in at most one plan, because its first merge changes what the second would do. */
  private async strongestPlans(tx: Transaction): Promise<MergePlanDto[]> {
    const plans: MergePlanDto[] = [];
    const used = new Set<string>();
    let last: PairRow | undefined;
    for (let page = 0; page < MAX_PAGES && plans.length <= MAX_BULK_PAIRS; page++) {
      const rows = await this.pairs.strongest(tx, PAGE_SIZE, 'likely', last && [last.weight, last.id]);
      for (const plan of (await this.reviews.of(tx, rows)).flatMap(planOf)) {
        if (used.has(plan.keep.id) || used.has(plan.remove.id)) continue;
        used.add(plan.keep.id).add(plan.remove.id);
        plans.push(plan);
      }
      if (rows.length < PAGE_SIZE) break;
      last = rows.at(-1);
    }
    return plans;
  }
}
