import { Injectable } from '@nestjs/common';
import { TalliesService } from '../../citizens/index.js';
import type { Context } from '../../platform/access/context.js';
import { DatabaseService } from '../../platform/database/database.service.js';
import { JobsService } from '../../platform/queue/jobs.service.js';
import type { ImportEntity } from '../entities/import.entity.js';
import { ANALYSE_JOB, FORECAST_JOB, type ImportRef } from '../import-jobs.js';
import { ImportStateService } from '../import-state.service.js';
import type { ImportError, ReportProgress } from '../import-types.js';
import { INTERRUPTED, WHY_NO_RETRY } from '../import.messages.js';
import type { Expected } from '../imports.repository.js';
import { watched } from '../job-watch.js';
import { identifiesPeople } from '../mapping/mapping.js';
import { ImportFieldsService } from '../own-fields/import-fields.service.js';
import type { KnownFields } from '../own-fields/own-columns.js';
import { ReadError } from '../readers/read-error.js';
import { ReaderThreadsService, type Reading } from '../thread/reader-threads.service.js';
import { matchingFor } from '../writer/matching.js';
import { RowWriterService } from '../writer/row-writer.service.js';
import { stagingOrder } from '../writer/staged-batches.js';
import type { Preview } from './preview.js';
import { PreviewsService } from './previews.service.js';

/** Up to these sizes counting takes a moment, so the preview waits for it. */
const QUICK_COUNT = { rows: 2000, records: 100_000 };

/** The jobs that prepare an import for its commit: the preview, and then the exact counts. */
@Injectable()
export class AnalysisProcessor {
  constructor(
    private readonly database: DatabaseService,
    private readonly fields: ImportFieldsService,
    private readonly jobs: JobsService,
    private readonly previews: PreviewsService,
    private readonly state: ImportStateService,
    private readonly tallies: TalliesService,
    private readonly threads: ReaderThreadsService,
    private readonly writer: RowWriterService,
  ) {
    jobs.handle(ANALYSE_JOB, {
      run: (ctx, ref, signal) => this.analyse(ctx, { ...ref, status: 'analysing' }, signal),
      giveUp: (ctx, ref) => this.refuse(ctx, { ...ref, status: 'analysing' }, INTERRUPTED),
      whyNoRetry: WHY_NO_RETRY,
    });
    jobs.handle(FORECAST_JOB, {
      run: (ctx, ref, signal) => this.countLater(ctx, { ...ref, status: 'ready' }, signal),
      giveUp: (ctx, ref) => state.fail(ctx, { ...ref, status: 'ready' }, INTERRUPTED),
      whyNoRetry: WHY_NO_RETRY,
    });
  }

  private async analyse(ctx: Context, expected: Expected, stopping: AbortSignal): Promise<void> {
    const unreadable = await this.withFile(ctx, expected, stopping, async (reading, row, report) => {
      const known = await this.knownFields(ctx);
      let preview = await this.previews.make(
        reading,
        row.options,
        await this.state.previewOf(ctx, row),
        known,
      );
      const question = this.previews.questionAbout(preview);
      if (question) {
        // The rules' preview is shown while the model is asked.
        await this.state.change(ctx, expected, await this.state.columnsOf(ctx, preview));
        preview = await this.previews.askModel(reading, preview, question, known);
      }
      const isQuick =
        row.purpose === 'import' &&
        preview.analysis.estimatedRows <= QUICK_COUNT.rows &&
        (await this.tallies.registerSize(ctx)) <= QUICK_COUNT.records;
      const columns = isQuick
        ? await this.count(reading, preview, known, report)
        : await this.state.columnsOf(ctx, preview);
      await this.makeReady(ctx, expected, columns);
    });
    if (unreadable) await this.refuse(ctx, expected, unreadable);
  }

  private async countLater(ctx: Context, expected: Expected, stopping: AbortSignal): Promise<void> {
    const unreadable = await this.withFile(ctx, expected, stopping, async (reading, row, report) => {
      const preview = (await this.state.previewOf(ctx, row))!;
      const columns = await this.count(reading, preview, await this.knownFields(ctx), report);
      await this.state.change(ctx, expected, { ...columns, progress: null });
    });
    if (unreadable) await this.state.fail(ctx, expected, unreadable);
  }

  /** Does nothing for a stale job. Returns the reason when the file cannot be read. */
  private async withFile(
    ctx: Context,
    expected: Expected,
    stopping: AbortSignal,
    work: (reading: Reading, row: ImportEntity, report: ReportProgress) => Promise<void>,
  ): Promise<ImportError | undefined> {
    const row = await this.state.find(ctx, expected);
    if (!row) return undefined;
    try {
      await watched(
        stopping,
        (progress) => this.state.change(ctx, expected, { progress }),
        ({ signal, report }) => work({ ctx, file: row, signal }, row, report),
      );
      return undefined;
    } catch (error) {
      if (error instanceof ReadError) return { code: error.code, text: error.text };
      throw error;
    }
  }

  private knownFields(ctx: Context): Promise<KnownFields> {
    return this.database.transaction(ctx, (tx) => this.fields.known(tx));
  }

  private async count(
    reading: Reading,
    sampled: Preview,
    known: KnownFields,
    report: ReportProgress,
  ): Promise<Partial<ImportEntity>> {
    const preview = await this.previews.settled(reading, sampled.options, sampled, known);
    const order = stagingOrder(preview.analysis, 'forecast');
    const matching = matchingFor(reading.file.id, preview, await this.tallies.registerSize(reading.ctx));
    const forecast = await this.database.transaction(reading.ctx, (tx) =>
      this.writer.forecast(tx, matching, this.threads.stream(reading, 'stage', order), report),
    );
    return { ...(await this.state.columnsOf(reading.ctx, preview)), forecast };
  }

  private makeReady(ctx: Context, expected: Expected, columns: Partial<ImportEntity>): Promise<void> {
    const ref: ImportRef = { importId: expected.importId, revision: expected.revision };
    return this.database.transaction(ctx, async (tx) => {
      const isChanged = await this.state.change(tx, expected, {
        ...columns,
        status: 'ready',
        progress: null,
      });
      if (!isChanged || columns.forecast || !identifiesPeople(columns.mapping ?? {})) return;
      const row = await this.state.find(tx, { ...ref, status: 'ready' });
      if (row?.purpose === 'import') await this.jobs.enqueue(tx, FORECAST_JOB, ref);
    });
  }

  /** Options under which the file cannot be read are dropped, so that the user need not upload it again. */
  private async refuse(ctx: Context, expected: Expected, error: ImportError): Promise<void> {
    const row = await this.state.find(ctx, expected);
    const before = row && (await this.state.previewOf(ctx, row));
    if (before) await this.makeReady(ctx, expected, { options: before.options, mapping: row.mapping, error });
    else await this.state.fail(ctx, expected, error);
  }
}
