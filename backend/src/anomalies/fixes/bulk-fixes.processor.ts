import { Injectable } from '@nestjs/common';
import { AuditService } from '../../audit/index.js';
import { BulkChangesService, revertChange, TextCorrectionsRepository } from '../../citizens/index.js';
import type { Context } from '../../platform/access/context.js';
import { DatabaseService } from '../../platform/database/database.service.js';
import type { Transaction } from '../../platform/database/transaction.js';
import { defineJob } from '../../platform/queue/job.js';
import { JobsService } from '../../platform/queue/jobs.service.js';
import { FIX_APPLIED, FIX_UNDONE } from '../anomalies.events.js';
import { FixProposalsRepository } from './fix-proposals.repository.js';
import { MESSAGES } from '../anomalies.messages.js';
import { REPAIRED_FIELDS } from '../rules/corrections.js';
import { BulkFixesRepository } from './bulk-fixes.repository.js';
import type { BulkFixEntity, FixStatus } from './entities/bulk-fix.entity.js';

export const APPLY_FIX = defineJob<{ id: string }>('anomalies.apply-fix', 'heavy');
export const UNDO_FIX = defineJob<{ id: string }>('anomalies.undo-fix', 'heavy');

/** Runs bulk fixes and their undos in a worker. */
@Injectable()
export class BulkFixesProcessor {
  constructor(
    private readonly audit: AuditService,
    private readonly bulkChanges: BulkChangesService,
    private readonly corrections: TextCorrectionsRepository,
    private readonly database: DatabaseService,
    private readonly fixes: BulkFixesRepository,
    private readonly proposals: FixProposalsRepository,
    jobs: JobsService,
  ) {
    jobs.handle(APPLY_FIX, {
      run: async (ctx, { id }, signal) => {
        while (await this.stepIfStill('running', ctx, id, (tx, fix) => this.applyBatch(tx, fix)))
          signal.throwIfAborted();
      },
      giveUp: (ctx, { id }) => this.giveUp('running', ctx, id),
      whyNoRetry: MESSAGES.fixNotRetried,
    });
    jobs.handle(UNDO_FIX, {
      run: async (ctx, { id }) =>
        void (await this.stepIfStill('undoing', ctx, id, (tx, fix) => this.undo(tx, fix))),
      giveUp: (ctx, { id }) => this.giveUp('undoing', ctx, id),
      whyNoRetry: MESSAGES.fixNotRetried,
    });
  }

  /** Locks the fix and runs a step, if the fix still has this status. Returns whether the step ran. */
  private stepIfStill(
    status: FixStatus,
    ctx: Context,
    id: string,
    step: (tx: Transaction, fix: BulkFixEntity) => Promise<unknown>,
  ): Promise<boolean> {
    return this.database.transaction(ctx, async (tx) => {
      const fix = await this.fixes.lock(tx, id, status);
      if (fix) await step(tx, fix);
      return fix !== null;
    });
  }

  /** Each batch commits by itself, so that no clerk waits long for a record. */
  private async applyBatch(
    tx: Transaction,
    { id, kind, changed, lastCitizenId }: BulkFixEntity,
  ): Promise<void> {
    const { proposals, lastId } = await this.proposals.nextBatch(tx, kind, lastCitizenId);
    const corrected = proposals.map(({ record, correction }) => ({ ...record, ...correction }));
    const total = changed + (await this.corrections.write(tx, id, REPAIRED_FIELDS, corrected));
    await this.fixes.update(tx, id, {
      changed: total,
      lastCitizenId: lastId,
      status: lastId ? 'running' : 'done',
    });
    // The first batch writes the event, so no change is ever without one.
    if (lastCitizenId === null) await this.audit.record(tx, FIX_APPLIED, { subjectId: id, facts: { kind } });
    if (lastId === null) await this.bulkChanges.announce(tx);
  }

  private async undo(tx: Transaction, { id, kind, changed }: BulkFixEntity): Promise<void> {
    const restored = await revertChange(tx, id);
    await this.fixes.update(tx, id, { restored, status: 'undone' });
    await this.audit.record(tx, FIX_UNDONE, {
      subjectId: id,
      facts: { kind, restored, left: changed - restored },
    });
    await this.bulkChanges.announce(tx);
  }

  private async giveUp(status: FixStatus, ctx: Context, id: string): Promise<void> {
    await this.stepIfStill(status, ctx, id, (tx) => this.fixes.update(tx, id, { status: 'failed' }));
  }
}
