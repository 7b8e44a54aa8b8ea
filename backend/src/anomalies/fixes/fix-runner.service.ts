import { Injectable } from '@nestjs/common';
import { AuditService } from '../../audit/index.js';
import { BulkChangesService, revertChange } from '../../citizens/index.js';
import type { Localized } from '@kutuk/locale/language';
import type { Context } from '../../platform/access/context.js';
import { DatabaseService } from '../../platform/database/database.service.js';
import type { Transaction } from '../../platform/database/transaction.js';
import { defineJob } from '../../platform/queue/job.js';
import { JobsService } from '../../platform/queue/jobs.service.js';
import { FIX_APPLIED, FIX_UNDONE } from '../anomaly-events.js';
import { BulkFixEntity } from './bulk-fix.entity.js';
import { applyProposals, nextProposals } from './fix-batches.js';
import type { FixStatus } from './fix.schemas.js';

export const APPLY_FIX = defineJob<{ id: string }>('anomalies.apply-fix', 'heavy');
export const UNDO_FIX = defineJob<{ id: string }>('anomalies.undo-fix', 'heavy');

const WHY_NO_RETRY: Localized = {
  tr: 'Toplu düzeltme başarısız olarak kapatıldı. Kullanıcı, Veri sorunları sayfasından yeniden başlatabilir ya da geri alabilir.',
  en: 'The bulk fix was closed as failed. The user can start it again, or undo it, on the page of data problems.',
};

/** Runs bulk fixes and their undos in a worker. */
@Injectable()
export class FixRunnerService {
  constructor(
    private readonly audit: AuditService,
    private readonly bulkChanges: BulkChangesService,
    private readonly database: DatabaseService,
    jobs: JobsService,
  ) {
    jobs.handle(APPLY_FIX, {
      run: async (ctx, { id }, signal) => {
        while (await this.whileIn('running', ctx, id, (tx, fix) => this.applyBatch(tx, fix)))
          signal.throwIfAborted();
      },
      giveUp: (ctx, { id }) => this.giveUp('running', ctx, id),
      whyNoRetry: WHY_NO_RETRY,
    });
    jobs.handle(UNDO_FIX, {
      run: async (ctx, { id }) =>
        void (await this.whileIn('undoing', ctx, id, (tx, fix) => this.undo(tx, fix))),
      giveUp: (ctx, { id }) => this.giveUp('undoing', ctx, id),
      whyNoRetry: WHY_NO_RETRY,
    });
  }

  /** Does a step under the fix's lock, unless an earlier run of the job has got past it. */
  private whileIn(
    status: FixStatus,
    ctx: Context,
    id: string,
    step: (tx: Transaction, fix: BulkFixEntity) => Promise<unknown>,
  ): Promise<boolean> {
    return this.database.transaction(ctx, async (tx) => {
      const fix = await tx
        .repository(BulkFixEntity)
        .findOne({ where: { id, status }, lock: { mode: 'pessimistic_write' } });
      if (fix) await step(tx, fix);
      return fix !== null;
    });
  }

  /** Each batch commits by itself, so that no clerk waits long for a record. */
  private async applyBatch(
    tx: Transaction,
    { id, kind, changed, lastCitizenId }: BulkFixEntity,
  ): Promise<void> {
    const { proposals, lastId } = await nextProposals(tx, kind, lastCitizenId);
    const total = changed + (await applyProposals(tx, id, proposals));
    await tx
      .repository(BulkFixEntity)
      .update({ id }, { changed: total, lastCitizenId: lastId, status: lastId ? 'running' : 'done' });
    // The first batch writes the event, so no change is ever without one.
    if (lastCitizenId === null) await this.audit.record(tx, FIX_APPLIED, { subjectId: id, facts: { kind } });
    if (lastId === null) await this.bulkChanges.announce(tx);
  }

  private async undo(tx: Transaction, { id, kind, changed }: BulkFixEntity): Promise<void> {
    const restored = await revertChange(tx, id);
    await tx.repository(BulkFixEntity).update({ id }, { restored, status: 'undone' });
    await this.audit.record(tx, FIX_UNDONE, {
      subjectId: id,
      facts: { kind, restored, left: changed - restored },
    });
    await this.bulkChanges.announce(tx);
  }

  private async giveUp(status: FixStatus, ctx: Context, id: string): Promise<void> {
    await this.whileIn(status, ctx, id, (tx) =>
      tx.repository(BulkFixEntity).update({ id }, { status: 'failed' }),
    );
  }
}
