import { Injectable } from '@nestjs/common';
import { Counter } from 'prom-client';
import { AuditService } from '../../audit/index.js';
import { BulkChangesService, ImportedCitizensRepository, TalliesService } from '../../citizens/index.js';
import type { Context } from '../../platform/access/context.js';
import { outsideArea } from '../../platform/access/limit.js';
import { isOutsideArea } from '../../platform/database/database-errors.js';
import { DatabaseService } from '../../platform/database/database.service.js';
import type { Transaction } from '../../platform/database/transaction.js';
import { registry } from '../../platform/metrics/registry.js';
import { JobsService } from '../../platform/queue/jobs.service.js';
import { DemoListService } from '../demo-list.service.js';
import type { ImportEntity } from '../entities/import.entity.js';
import { COMMIT_JOB, UNDO_JOB } from '../import-jobs.js';
import { ImportStateService } from '../import-state.service.js';
import { IMPORT_COMMITTED, IMPORT_UNDONE } from '../import.events.js';
import { INTERRUPTED, WHY_NO_RETRY } from '../import.messages.js';
import { type Expected, ImportsRepository } from '../imports.repository.js';
import { NoLongerWanted, type Watch, watched } from '../job-watch.js';
import { ownEntries } from '../mapping/mapping.js';
import { ImportFieldsService } from '../own-fields/import-fields.service.js';
import { PreviewsService } from '../preview/previews.service.js';
import { RememberedMappingsRepository } from '../preview/remembered-mappings.repository.js';
import { ReadError } from '../readers/read-error.js';
import { addingLateNotices } from '../table/late-notices.js';
import { ReaderThreadsService } from '../thread/reader-threads.service.js';
import { matchingFor } from './matching.js';
import { RowWriterService } from './row-writer.service.js';
import { stagingOrder } from './staged-batches.js';
import { UndoService } from './undo.service.js';

const OUTCOMES = ['created', 'updated', 'skipped', 'rejected'] as const;
/** Fewer changed records than this, or a smaller share of the register, cannot mislead the planner by much. */
const ANALYSE_FROM = { records: 1000, share: 0.2 };

const importedRows = new Counter({
  name: 'kutuk_import_rows_total',
  help: 'Rows of finished imports, by what became of them',
  labelNames: ['outcome'],
  registers: [registry],
});
for (const outcome of OUTCOMES) importedRows.inc({ outcome }, 0);

/** The jobs that change the register: a commit and its undo. Each is one transaction, so it is all or nothing. */
@Injectable()
export class CommitProcessor {
  constructor(
    private readonly audit: AuditService,
    private readonly bulkChanges: BulkChangesService,
    private readonly citizens: ImportedCitizensRepository,
    private readonly database: DatabaseService,
    private readonly demoList: DemoListService,
    private readonly fields: ImportFieldsService,
    private readonly previews: PreviewsService,
    private readonly remembered: RememberedMappingsRepository,
    private readonly state: ImportStateService,
    private readonly store: ImportsRepository,
    private readonly tallies: TalliesService,
    private readonly threads: ReaderThreadsService,
    private readonly undoing: UndoService,
    private readonly writer: RowWriterService,
    jobs: JobsService,
  ) {
    jobs.handle(COMMIT_JOB, {
      run: (ctx, ref, signal) => this.commit(ctx, { ...ref, status: 'running' }, signal),
      giveUp: (ctx, ref) => state.fail(ctx, { ...ref, status: 'running' }, INTERRUPTED),
      whyNoRetry: WHY_NO_RETRY,
    });
    jobs.handle(UNDO_JOB, {
      run: (ctx, ref, signal) => this.undo(ctx, { ...ref, status: 'done' }, signal),
      giveUp: async (ctx, ref) => {
        await state.change(
          ctx,
          { ...ref, status: 'done' },
          { isUndoing: false, progress: null, error: INTERRUPTED },
        );
      },
    });
  }

  private async commit(ctx: Context, expected: Expected, stopping: AbortSignal): Promise<void> {
    const { importId } = expected;
    try {
      await this.exclusively(ctx, expected, stopping, async (tx, row, { signal, report }) => {
        const reading = { ctx, file: row, signal };
        const stored = await this.state.previewOf(tx, row);
        // An import without a preview has no mapping yet, and may turn out to fill own fields.
        if (!stored || ownEntries(row.mapping).length > 0 || row.options.newFields?.length)
          await this.fields.hold(tx);
        const preview = await this.previews.settled(
          reading,
          row.options,
          stored,
          await this.fields.known(tx),
        );
        const analysis = await this.fields.create(tx, preview.analysis);
        const notices = [...analysis.notices];
        const staged = this.threads.stream(reading, 'stage', stagingOrder(analysis, 'commit'));
        const batches = addingLateNotices(staged, notices);
        const onExisting = row.onExisting!;
        const matching = matchingFor(importId, { ...preview, analysis }, await this.tallies.registerSize(tx));
        const counts = await this.writer.write(tx, matching, onExisting, batches, report);
        await this.followChange(tx, counts.created + counts.updated, importId);
        await this.remembered.remember(tx, importId, analysis);
        await this.fields.remember(tx, importId, analysis);
        const matchBy = row.options.matchBy ?? 'nationalId';
        await this.audit.record(tx, IMPORT_COMMITTED, {
          facts: { importId, onExisting, matchBy, ...counts },
        });
        if (expected.isDemo) await this.demoList.add(tx);

        const { mapping } = analysis;
        const closed = await this.store.close(tx, [importId], { status: 'done', counts, mapping, notices });
        if (closed.length === 0) throw new NoLongerWanted();
        tx.afterCommit(() => OUTCOMES.forEach((outcome) => importedRows.inc({ outcome }, counts[outcome])));
      });
    } catch (error) {
      if (isOutsideArea(error)) return this.state.fail(ctx, expected, outsideArea());
      if (!(error instanceof ReadError)) throw error;
      await this.state.fail(ctx, expected, error);
    }
  }

  private undo(ctx: Context, expected: Expected, stopping: AbortSignal): Promise<void> {
    const { importId } = expected;
    return this.exclusively(ctx, expected, stopping, async (tx, row, { report }) => {
      const undoCounts = await this.undoing.undo(tx, row, report);
      await this.followChange(tx, undoCounts.removed + undoCounts.restored);
      await this.remembered.forget(tx, importId);
      await this.fields.forget(tx, importId);
      await this.audit.record(tx, IMPORT_UNDONE, { facts: { importId, ...undoCounts } });
      const ended = { isUndoing: false, progress: null, error: null, undoneAt: new Date() };
      await this.state.change(tx, expected, { status: 'undone', undoCounts, ...ended });
    });
  }

  /**
   * A tenant's commits and undos take turns, so each sees the records of those before it.
   * The status is read under the lock: a job that runs twice finds its work done.
   */
  private exclusively(
    ctx: Context,
    expected: Expected,
    stopping: AbortSignal,
    work: (tx: Transaction, row: ImportEntity, watch: Watch) => Promise<void>,
  ): Promise<void> {
    return watched(
      stopping,
      (progress) => this.state.change(ctx, expected, { progress }),
      (watch) =>
        this.database.transaction(ctx, async (tx) => {
          await this.bulkChanges.takeTurn(tx);
          const row = await this.state.find(tx, expected);
          if (row) await work(tx, row, watch);
        }),
    );
  }

  private async followChange(tx: Transaction, changedRecords: number, importId?: string): Promise<void> {
    if (changedRecords === 0) return;
    await this.bulkChanges.announce(tx, importId);
    if (changedRecords < ANALYSE_FROM.records) return;
    await this.tallies.compact(tx);
    if (changedRecords < ANALYSE_FROM.share * (await this.tallies.registerSize(tx))) return;
    // This runs within the transaction, so that the first search after it is already planned for the new size.
    await this.citizens.refreshStatistics(tx);
  }
}
