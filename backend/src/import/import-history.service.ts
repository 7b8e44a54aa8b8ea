import { Injectable } from '@nestjs/common';
import { actorNames } from '../audit/index.js';
import { retentionDays } from '../citizens/index.js';
import type { Context } from '../platform/access/context.js';
import { DatabaseService } from '../platform/database/database.service.js';
import type { Transaction } from '../platform/database/transaction.js';
import type { Page, PageQuery } from '../platform/http/paging.js';
import type { ImportDetailsDto, ImportSourceDto, ImportSummaryDto } from './dto/import.dto.js';
import type { ImportEntity } from './entities/import.entity.js';
import { ImportStateService } from './import-state.service.js';
import { IMPORTS, ImportsRepository } from './imports.repository.js';
import { presentDetails, presentSummary } from './present-import.js';

/** Reads imports for the history list and the import's own page. */
@Injectable()
export class ImportHistoryService {
  constructor(
    private readonly database: DatabaseService,
    private readonly state: ImportStateService,
    private readonly store: ImportsRepository,
  ) {}

  list(ctx: Context, query: PageQuery, scope = IMPORTS): Promise<Page<ImportSummaryDto>> {
    return this.database.transaction(ctx, async (tx) => {
      const page = await this.store.page(tx, query, scope);
      return { ...page, items: await this.summarise(tx, page.items) };
    });
  }

  get(ctx: Context, id: string, scope = IMPORTS): Promise<ImportDetailsDto> {
    return this.database.transaction(ctx, async (tx) => {
      const row = await this.store.get(tx, id, scope);
      const [summary] = await this.summarise(tx, [row]);
      const preview = await this.state.previewOf(tx, row);
      const { uploads: uploadDays } = await retentionDays(tx);
      return { ...summary!, ...presentDetails(row, preview, uploadDays, ctx.language) };
    });
  }

  /** The part of an import that anyone who may read residents can see. */
  source(ctx: Context, id: string): Promise<ImportSourceDto> {
    return this.database.transaction(ctx, async (tx) => {
      const [summary] = await this.summarise(tx, [await this.store.get(tx, id)]);
      const { fileName, createdByName, finishedAt } = summary!;
      return { fileName, createdByName, finishedAt };
    });
  }

  private async summarise(tx: Transaction, rows: ImportEntity[]): Promise<ImportSummaryDto[]> {
    const names = await actorNames(
      tx,
      rows.map(({ createdBy }) => createdBy),
    );
    return rows.map((row) => presentSummary(row, names.get(row.createdBy) ?? null, tx.language));
  }
}
