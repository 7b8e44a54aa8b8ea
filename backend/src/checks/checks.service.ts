import { Injectable } from '@nestjs/common';
import { AuditService } from '../audit/index.js';
import { retentionDays, TalliesService } from '../citizens/index.js';
import { CheckedFilesService, type ImportSummaryDto } from '../import/index.js';
import type { Context } from '../platform/access/context.js';
import { DatabaseService } from '../platform/database/database.service.js';
import type { Transaction } from '../platform/database/transaction.js';
import type { Page, PageQuery } from '../platform/http/paging.js';
import { CHECK_JOB, type CheckStatus } from './check-types.js';
import { CHECK_DELETED } from './checks.events.js';
import type { CheckDto } from './dto/check.dto.js';
import { CheckRowsRepository } from './rows/check-rows.repository.js';

const DAY_MS = 86_400_000;

/** A check's status follows from its file's. */
const STATUSES: Partial<Record<ImportSummaryDto['status'], CheckStatus>> = {
  analysing: 'draft',
  ready: 'draft',
  running: 'running',
  done: 'done',
};

@Injectable()
export class ChecksService {
  constructor(
    private readonly audit: AuditService,
    private readonly database: DatabaseService,
    private readonly files: CheckedFilesService,
    private readonly rows: CheckRowsRepository,
    private readonly tallies: TalliesService,
  ) {}

  list(ctx: Context, query: PageQuery): Promise<Page<CheckDto>> {
    return this.database.transaction(ctx, async (tx) => {
      const page = await this.files.list(tx, query);
      const items: CheckDto[] = [];
      for (const file of page.items) items.push(await this.present(tx, file));
      return { ...page, items };
    });
  }

  get(ctx: Context, id: string): Promise<CheckDto> {
    return this.database.transaction(ctx, async (tx) => this.present(tx, await this.files.get(tx, id)));
  }

  start(ctx: Context, id: string): Promise<CheckDto> {
    return this.database.transaction(ctx, async (tx) => {
      await this.files.start(tx, id, CHECK_JOB);
      return this.get(tx, id);
    });
  }

  delete(ctx: Context, id: string): Promise<void> {
    return this.database.transaction(ctx, async (tx) => {
      await this.files.get(tx, id);
      await this.remove(tx, [id]);
      await this.audit.record(tx, CHECK_DELETED, { facts: { checkId: id } });
    });
  }

  /** The database removes a check and its rows together with its file. */
  async remove(tx: Transaction, ids: readonly string[]): Promise<void> {
    if (ids.length === 0) return;
    await this.files.remove(tx, ids);
    await this.tallies.markListsChanged(tx);
  }

  private async present(tx: Transaction, file: ImportSummaryDto): Promise<CheckDto> {
    const { id, status, fileName, createdByName, progress, error, createdAt } = file;
    const { uploads: days } = await retentionDays(tx);
    return {
      id,
      status: STATUSES[status] ?? 'failed',
      fileName,
      createdByName,
      counts: await this.rows.count(tx, id),
      progress,
      error,
      createdAt,
      expiresAt: new Date(createdAt.getTime() + days * DAY_MS),
    };
  }
}
