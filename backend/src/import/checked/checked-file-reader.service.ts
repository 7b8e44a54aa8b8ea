import { Injectable } from '@nestjs/common';
import type { Context } from '../../platform/access/context.js';
import { DatabaseService } from '../../platform/database/database.service.js';
import type { Transaction } from '../../platform/database/transaction.js';
import { unnamedColumn } from '../cleaning/row-cleaner.js';
import type { ImportRef } from '../import-jobs.js';
import { ImportStateService } from '../import-state.service.js';
import type { ReportProgress } from '../import-types.js';
import { INTERRUPTED } from '../import.messages.js';
import { type Expected, ImportsRepository } from '../imports.repository.js';
import { NoLongerWanted, watched } from '../job-watch.js';
import { identifiesPeople } from '../mapping/mapping.js';
import { ImportFieldsService } from '../own-fields/import-fields.service.js';
import { PreviewsService } from '../preview/previews.service.js';
import { ReadError } from '../readers/read-error.js';
import { invalidOption, noRows } from '../readers/readers.messages.js';
import type { Analysis, Overrides } from '../table/analysis.js';
import { NO_IDENTIFYING_COLUMN } from '../table/table.messages.js';
import { ReaderThreadsService } from '../thread/reader-threads.service.js';
import type { ListedBatch } from './listed-rows.js';

/** What outlives the file: the headers of its rows' cells, and the options with which an import reads those cells alike. */
export interface ListedTable {
  headers: string[];
  options: Overrides;
}

function tableOf(analysis: Analysis): ListedTable {
  const { columns, mapping, combinations, extraColumns, dateOrder } = analysis;
  return {
    headers: columns.map(({ header, index }) => header || unnamedColumn(index)),
    options: { headerRow: 1, mapping, combinations, extraColumns, dateOrder },
  };
}

async function* reported(
  batches: AsyncIterable<ListedBatch>,
  report: ReportProgress,
): AsyncGenerator<ListedBatch> {
  let rows = 0;
  report('reading', 0, 0);
  for await (const batch of batches) {
    yield batch;
    rows += batch.rows.length;
    report('reading', rows, batch.progress);
  }
  if (rows === 0) throw noRows();
}

/** Reads a checked file for the job that judges its rows. */
@Injectable()
export class CheckedFileReaderService {
  constructor(
    private readonly database: DatabaseService,
    private readonly fields: ImportFieldsService,
    private readonly previews: PreviewsService,
    private readonly state: ImportStateService,
    private readonly store: ImportsRepository,
    private readonly threads: ReaderThreadsService,
  ) {}

  /**
   * Hands the rows to `use`, and removes the file in the same transaction. All of it rolls back if the file was removed
   * meanwhile, and a file that cannot be read ends as failed.
   */
  async consume(
    ctx: Context,
    ref: ImportRef,
    stopping: AbortSignal,
    use: (tx: Transaction, table: ListedTable, batches: AsyncIterable<ListedBatch>) => Promise<void>,
  ): Promise<void> {
    const expected: Expected = { ...ref, status: 'running' };
    try {
      await watched(
        stopping,
        (progress) => this.state.change(ctx, expected, { progress }),
        ({ signal, report }) =>
          this.database.transaction(ctx, async (tx) => {
            const row = await this.state.find(tx, expected);
            if (!row) return;
            const reading = { ctx, file: row, signal };
            const [stored, known] = [await this.state.previewOf(tx, row), await this.fields.known(tx)];
            const { analysis } = await this.previews.settled(reading, row.options, stored, known);
            if (!identifiesPeople(analysis.mapping)) throw invalidOption(NO_IDENTIFYING_COLUMN);
            await use(
              tx,
              tableOf(analysis),
              reported(this.threads.stream(reading, 'list', analysis.plan), report),
            );
            const { mapping, notices } = analysis;
            const closed = await this.store.close(tx, [row.id], { status: 'done', mapping, notices });
            if (closed.length === 0) throw new NoLongerWanted();
          }),
      );
    } catch (error) {
      if (!(error instanceof ReadError)) throw error;
      await this.state.fail(ctx, expected, error);
    }
  }

  giveUp(ctx: Context, ref: ImportRef): Promise<void> {
    return this.state.fail(ctx, { ...ref, status: 'running' }, INTERRUPTED);
  }
}
