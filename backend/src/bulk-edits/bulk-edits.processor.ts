import type { Localized } from '@kutuk/locale/language';
import { Injectable, type OnModuleInit } from '@nestjs/common';
import { AuditService } from '../audit/index.js';
import { isOwnKey } from '../catalogue/index.js';
import { BulkChangesService, revertChange } from '../citizens/index.js';
import { type Context, detached } from '../platform/access/context.js';
import { outsideArea } from '../platform/access/limit.js';
import { isOutsideArea } from '../platform/database/database-errors.js';
import { DatabaseService } from '../platform/database/database.service.js';
import type { Transaction } from '../platform/database/transaction.js';
import { Problem } from '../platform/http/problem.js';
import type { JobHandler } from '../platform/queue/job.js';
import { JobsService } from '../platform/queue/jobs.service.js';
import type { ApplySteps } from './bulk-edit-kind.js';
import { BulkEditKindsService } from './bulk-edit-kinds.service.js';
import { MESSAGES } from './bulk-edits.messages.js';
import { BulkEditsRepository } from './bulk-edits.repository.js';
import type { BulkEditEntity, BulkEditStatus } from './entities/bulk-edit.entity.js';
import { SelectionsRepository } from './selections.repository.js';

/** A request may hold personal values. Once it has run, only the audit trail has it, within reach of erasure and retention. */
const WITHOUT_REQUEST = { request: null, citizenIds: null };

type Work = (tx: Transaction, edit: BulkEditEntity, signal: AbortSignal) => Promise<void>;

/** Runs each bulk edit, and each undo, in one transaction. After a crash it simply starts over. */
@Injectable()
export class BulkEditsProcessor implements OnModuleInit {
  constructor(
    private readonly audit: AuditService,
    private readonly bulkChanges: BulkChangesService,
    private readonly database: DatabaseService,
    private readonly edits: BulkEditsRepository,
    private readonly jobs: JobsService,
    private readonly kinds: BulkEditKindsService,
    private readonly selections: SelectionsRepository,
  ) {}

  /** Every module's constructors have run by now, so all kinds are registered. */
  onModuleInit(): void {
    for (const { jobs } of this.kinds.all()) {
      this.jobs.handle(jobs.apply, this.handler('running', this.apply.bind(this), MESSAGES.applyFailed));
      this.jobs.handle(jobs.undo, this.handler('undoing', this.undo.bind(this), MESSAGES.undoFailed));
    }
  }

  private handler(status: BulkEditStatus, work: Work, whenGivenUp: Localized): JobHandler<{ id: string }> {
    const fail = (ctx: Context, id: string, failure: Localized): Promise<void> =>
      this.database.transaction(ctx, async (tx) => {
        await this.edits.updateIf(tx, id, [status], { status: 'failed', failure, ...WITHOUT_REQUEST });
      });
    return {
      run: async (ctx, { id }, signal) => {
        try {
          await this.database.transaction(ctx, async (tx) => {
            // The status is read under the lock, so a job that runs twice finds its work done.
            await this.bulkChanges.takeTurn(tx);
            const edit = await this.edits.findIfStill(tx, id, status);
            if (edit) await work(tx, edit, signal);
          });
        } catch (error) {
          // A refusal would only repeat, so the user is told at once.
          const refusal = isOutsideArea(error) ? outsideArea() : error;
          if (!(refusal instanceof Problem)) throw error;
          await fail(ctx, id, refusal.text);
        }
      },
      giveUp: (ctx, { id }) => fail(ctx, id, whenGivenUp),
      whyNoRetry: MESSAGES.notRetried,
    };
  }

  private async apply(tx: Transaction, edit: BulkEditEntity, signal: AbortSignal): Promise<void> {
    const { id } = edit;
    const kind = this.kinds.get(edit.kind);
    const steps = await kind.prepare(tx, edit);
    // Only a fix that the first release began has changed records already.
    const changed = edit.changed + (await this.writeChunks(tx, edit, steps, signal));
    await steps.finish?.();
    const { undoNotes = null } = steps;
    // The request is read again, because an erasure may have cleared it meanwhile.
    const request = await this.edits.lockRequest(tx, id);
    await this.edits.updateIf(tx, id, ['running'], {
      status: 'done',
      changed,
      undoNotes,
      ...WITHOUT_REQUEST,
    });
    // Facts can never be erased, so they do not name an own field.
    const fields = [...new Set(edit.fields.map((key) => (isOwnKey(key) ? 'custom' : key)))];
    await this.audit.record(tx, kind.events.applied, {
      subjectId: id,
      facts: { kind: kind.name, changed, ...(fields.length > 0 && { fields }) },
      ...(request && { details: { ...request } }),
    });
    if (!kind.needsNoScan) await this.bulkChanges.announce(tx);
  }

  private async undo(tx: Transaction, edit: BulkEditEntity, signal: AbortSignal): Promise<void> {
    const { id, changed } = edit;
    const kind = this.kinds.get(edit.kind);
    const steps = await kind.prepareUndo?.(tx, edit);
    const write = (ids: string[]): Promise<number> =>
      revertChange(
        tx,
        id,
        ids.filter((one) => !steps?.leave?.has(one)),
      );
    const selection = this.selections.untouchedSince(id);
    const restored = await this.writeChunks(tx, edit, { selection, write }, signal);
    await steps?.finish?.();
    await this.edits.updateIf(tx, id, ['undoing'], { status: 'undone', restored });
    await this.audit.record(tx, kind.events.undone, {
      subjectId: id,
      facts: { kind: kind.name, restored, left: changed - restored },
    });
    await this.bulkChanges.announce(tx);
  }

  /** Returns how many records were written. */
  private async writeChunks(
    tx: Transaction,
    { id, status }: BulkEditEntity,
    { selection, write }: ApplySteps,
    signal: AbortSignal,
  ): Promise<number> {
    // Progress is saved in transactions of its own, because nobody sees this one until it commits.
    const report = (progress: Partial<BulkEditEntity>): Promise<boolean> =>
      this.database.transaction(detached(tx), (other) => this.edits.updateIf(other, id, [status], progress));
    let [processed, written] = [0, 0];
    await report({ total: await this.selections.count(tx, selection), processed });
    for await (const ids of this.selections.chunks(tx, selection)) {
      signal.throwIfAborted();
      written += await write(ids);
      processed += ids.length;
      await report({ processed });
    }
    return written;
  }
}
