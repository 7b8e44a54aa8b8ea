import { Injectable } from '@nestjs/common';
import { can, type Context } from '../../platform/access/context.js';
import type { Transaction } from '../../platform/database/transaction.js';
import type { Page, PageQuery } from '../../platform/http/paging.js';
import type { JobType } from '../../platform/queue/job.js';
import { JobsService } from '../../platform/queue/jobs.service.js';
import { writeTable } from '../../platform/tables/send-table.js';
import type { Table } from '../../platform/tables/table.js';
import { invalidField } from '../../platform/validation/invalid-request.js';
import type { ImportDetailsDto, ImportSummaryDto } from '../dto/import.dto.js';
import { ImportHistoryService } from '../import-history.service.js';
import { ANALYSE_JOB, type ImportRef } from '../import-jobs.js';
import { ImportPrivacyRepository } from '../import-privacy.repository.js';
import { OPEN_STATUSES } from '../import-types.js';
import { wrongStatus } from '../import.messages.js';
import { ImportsRepository, type Scope } from '../imports.repository.js';
import { ImportsService } from '../imports.service.js';
import { identifiesPeople } from '../mapping/mapping.js';
import type { Overrides } from '../table/analysis.js';
import { NO_IDENTIFYING_COLUMN } from '../table/table.messages.js';
import type { IncomingFile } from '../upload/receive-file.js';

/** A list may hold people and values that a colleague must not see, so it is its sender's own, and the admins'. */
function scopeOf(ctx: Context): Scope {
  return { purpose: 'check', ...(!can(ctx, 'privacy:manage') && { createdBy: ctx.actor.id! }) };
}

/** Gives checks the importer's upload, preview and mapping. A checked file has the id of its check. */
@Injectable()
export class CheckedFilesService {
  constructor(
    private readonly history: ImportHistoryService,
    private readonly imports: ImportsService,
    private readonly jobs: JobsService,
    private readonly privacy: ImportPrivacyRepository,
    private readonly store: ImportsRepository,
  ) {}

  /** With a job, that starts at once. Without one, the file gets a preview and waits for `start`. */
  upload(ctx: Context, file: IncomingFile, job?: JobType<ImportRef>): Promise<string> {
    return this.imports.receive(ctx, file, 'check', async (tx, importId) => {
      if (job) await this.store.markRunning(tx, importId, {});
      await this.jobs.enqueue(tx, job ?? ANALYSE_JOB, { importId, revision: 1 });
    });
  }

  list(ctx: Context, query: PageQuery): Promise<Page<ImportSummaryDto>> {
    return this.history.list(ctx, query, scopeOf(ctx));
  }

  /** Throws a 404 unless the caller may see the check. */
  get(ctx: Context, id: string): Promise<ImportDetailsDto> {
    return this.history.get(ctx, id, scopeOf(ctx));
  }

  setOptions(ctx: Context, id: string, options: Overrides): Promise<void> {
    return this.imports.setOptions(ctx, id, options, scopeOf(ctx));
  }

  /** Starts the job with the mapping as it is shown. A second click does nothing. */
  async start(tx: Transaction, id: string, job: JobType<ImportRef>): Promise<void> {
    const { status, mapping, revision } = await this.store.lock(tx, id, scopeOf(tx));
    if (status === 'running' || status === 'done') return;
    if (status !== 'ready') throw wrongStatus(status);
    if (!identifiesPeople(mapping)) throw invalidField('mapping', NO_IDENTIFYING_COLUMN);
    await this.store.markRunning(tx, id, {});
    await this.jobs.enqueue(tx, job, { importId: id, revision });
  }

  /** Waits for the jobs that are about to commit, and keeps the others from committing before this transaction. */
  async holdOpen(tx: Transaction): Promise<void> {
    await this.privacy.lockByStatus(tx, OPEN_STATUSES);
  }

  remove(tx: Transaction, ids: readonly string[]): Promise<void> {
    return this.store.removeChecked(tx, ids);
  }

  /** Starts an ordinary import of the table, which waits for its commit. Returns its id. */
  importTable(ctx: Context, table: Table, options: Overrides): Promise<string> {
    const file = { name: `${table.name}.xlsx`, bytes: writeTable(table, 'xlsx') };
    return this.imports.receive(ctx, file, 'import', async (tx, importId) => {
      await this.store.update(tx, importId, { options });
      await this.jobs.enqueue(tx, ANALYSE_JOB, { importId, revision: 1 });
    });
  }
}
