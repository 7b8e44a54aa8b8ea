import { Injectable } from '@nestjs/common';
import { actorNames } from '../audit/index.js';
import { retentionDays } from '../citizens/index.js';
import type { Context } from '../platform/access/context.js';
import { DatabaseService } from '../platform/database/database.service.js';
import { newestFirst } from '../platform/database/newest-first.js';
import type { Transaction } from '../platform/database/transaction.js';
import type { Page, PageQuery } from '../platform/http/paging.js';
import { ImportsRepository } from './imports.repository.js';
import { ImportEntity } from './import.entity.js';
import type { ImportDetails, ImportSource, ImportSummary } from './import.schemas.js';
import { presentDetails, presentSummary } from './present-import.js';

/** Imports as people read them. */
@Injectable()
export class ImportHistoryService {
  constructor(
    private readonly database: DatabaseService,
    private readonly store: ImportsRepository,
  ) {}

  list(ctx: Context, query: PageQuery): Promise<Page<ImportSummary>> {
    return this.database.transaction(ctx, async (tx) => {
      const page = await newestFirst(tx.repository(ImportEntity), query);
      return { ...page, items: await this.summarise(tx, page.items) };
    });
  }

  get(ctx: Context, id: string): Promise<ImportDetails> {
    return this.database.transaction(ctx, async (tx) => {
      const row = await this.store.get(tx, id);
      const [summary] = await this.summarise(tx, [row]);
      const preview = await this.store.previewOf(tx, row);
      const { uploads: uploadDays } = await retentionDays(tx);
      return { ...summary!, ...presentDetails(row, preview, uploadDays, ctx.language) };
    });
  }

  /** As much of an import as anyone who may read its records is told. */
  source(ctx: Context, id: string): Promise<ImportSource> {
    return this.database.transaction(ctx, async (tx) => {
      const [summary] = await this.summarise(tx, [await this.store.get(tx, id)]);
      const { fileName, createdByName, finishedAt } = summary!;
      return { fileName, createdByName, finishedAt };
    });
  }

  private async summarise(tx: Transaction, rows: ImportEntity[]): Promise<ImportSummary[]> {
    const names = await actorNames(
      tx,
      rows.map(({ createdBy }) => createdBy),
    );
    return rows.map((row) => presentSummary(row, names.get(row.createdBy) ?? null, tx.language));
  }
}
