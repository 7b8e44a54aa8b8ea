import { Injectable } from '@nestjs/common';
import { AuditService } from '../../audit/index.js';
import type { Context } from '../../platform/access/context.js';
import { hasArea } from '../../platform/access/limit.js';
import { DatabaseService } from '../../platform/database/database.service.js';
import { newId } from '../../platform/database/tenant-scoped.entity.js';
import type { Transaction } from '../../platform/database/transaction.js';
import { notFound } from '../../platform/http/problem.js';
import { toProblem } from '../../platform/http/problem.filter.js';
import { defineJob } from '../../platform/queue/job.js';
import { JobsService } from '../../platform/queue/jobs.service.js';
import { BULK_MERGE_UNDONE, MERGED_IN_BULK } from '../duplicates.events.js';
import type { BulkMergeRequestDto, BulkMergeResultDto } from './dto/bulk-merge.dto.js';
import type { MergeIdDto } from './dto/merge.dto.js';
import type { PendingBulkMergeEntity, PlannedMerge } from './entities/pending-bulk-merge.entity.js';
import { MergePlansService } from './merge-plans.service.js';
import { alreadyUndone, batchOutsideArea } from './merge-problems.js';
import { MergeUndoService } from './merge-undo.service.js';
import { MergesRepository } from './merges.repository.js';
import { MergesService } from './merges.service.js';
import { PendingBulkMergesRepository } from './pending-bulk-merges.repository.js';

export const BULK_MERGE_JOB = defineJob<{ batchId: string }>('duplicates.bulk-merge', 'light');

/**
 * Merges the pairs that a person has approved, each in its own transaction. The plan is stored first,
 * together with a job that finishes it if the request does not.
 */
@Injectable()
export class BulkMergesService {
  constructor(
    private readonly audit: AuditService,
    private readonly database: DatabaseService,
    private readonly jobs: JobsService,
    private readonly merger: MergesService,
    private readonly merges: MergesRepository,
    private readonly mergeUndo: MergeUndoService,
    private readonly pending: PendingBulkMergesRepository,
    private readonly plans: MergePlansService,
  ) {}

  async apply(ctx: Context, { pairs }: BulkMergeRequestDto): Promise<BulkMergeResultDto> {
    const id = newId();
    await this.database.transaction(ctx, async (tx) => {
      await this.pending.insert(tx, id, pairs.length, await this.plans.forPairs(tx, pairs));
      await this.jobs.enqueue(tx, BULK_MERGE_JOB, { batchId: id });
    });
    // The request does the work itself, so that its reply does not depend on a free worker.
    await this.finish(ctx, id);
    return { id, ...(await this.database.transaction(ctx, (tx) => this.outcome(tx, id, pairs.length))) };
  }

  /** The request and the job may both run this at once. The lock on the stored plan makes them take turns. */
  async finish(ctx: Context, batchId: string, signal?: AbortSignal): Promise<void> {
    while (await this.database.transaction(ctx, (tx) => this.mergeNext(tx, batchId)))
      signal?.throwIfAborted();
  }

  /** Undoes all of the batch's merges or none, in one transaction. A batch that is still running is stopped. */
  undo(ctx: Context, batchId: string): Promise<MergeIdDto> {
    return this.database.transaction(ctx, async (tx) => {
      const running = await this.pending.lock(tx, batchId);
      await this.requireInArea(tx, batchId, running?.planned ?? []);
      if (running) await this.end(tx, running);
      const batch = await this.merges.ofBatch(tx, batchId);
      const inEffect = batch.filter(({ undoneAt }) => undoneAt === null);
      if (inEffect.length === 0) throw batch.length === 0 ? notFound() : alreadyUndone();
      for (const { id } of inEffect) await this.mergeUndo.undo(tx, id);
      await this.audit.record(tx, BULK_MERGE_UNDONE, {
        subjectId: batchId,
        facts: { undone: inEffect.length },
      });
      return { id: batchId };
    });
  }

  /** An actor with an area sees only some of a batch's merges, and would undo or stop it by half. */
  private async requireInArea(tx: Transaction, batchId: string, planned: PlannedMerge[]): Promise<void> {
    if (!hasArea(tx)) return;
    const made = await tx.withoutArea(() => this.merges.ofBatch(tx, batchId));
    const pairs = [...made.filter(({ undoneAt }) => undoneAt === null), ...planned];
    const count = (): Promise<number> => this.merges.countRecords(tx, pairs);
    const inside = await count();
    if (inside < (await tx.withoutArea(count))) throw inside === 0 ? notFound() : batchOutsideArea();
  }

  /** Returns false once the batch has ended. */
  private async mergeNext(tx: Transaction, batchId: string): Promise<boolean> {
    const batch = await this.pending.lock(tx, batchId);
    if (!batch) return false;
    const next = batch.planned[batch.attempted];
    if (!next) {
      await this.end(tx, batch);
      return false;
    }
    try {
      await tx.savepoint(() => this.merger.merge(tx, next, batchId));
    } catch (error) {
      // A pair that is refused, for example because a record has changed since the preview, is skipped.
      if (toProblem(error).status >= 500) throw error;
    }
    await this.pending.advance(tx, batch);
    return true;
  }

  private async end(tx: Transaction, { id, requested }: PendingBulkMergeEntity): Promise<void> {
    await this.pending.delete(tx, id);
    await this.audit.record(tx, MERGED_IN_BULK, {
      subjectId: id,
      facts: await this.outcome(tx, id, requested),
    });
  }

  private async outcome(
    tx: Transaction,
    batchId: string,
    requested: number,
  ): Promise<{ merged: number; skipped: number }> {
    const merged = await this.merges.countOfBatch(tx, batchId);
    return { merged, skipped: requested - merged };
  }
}
