import { Injectable } from '@nestjs/common';
import { AuditService } from '../../audit/index.js';
import { CheckedFilesService, lineName, type ListedTable } from '../../import/index.js';
import type { Context } from '../../platform/access/context.js';
import { KeyringService } from '../../platform/crypto/keyring.service.js';
import { DatabaseService } from '../../platform/database/database.service.js';
import type { Column, Row, Table } from '../../platform/tables/table.js';
import { type ColumnsByIds, ResidentListsService, wordRow } from '../../query/index.js';
import { type LineVerdict, ROW_VERDICTS } from '../check-types.js';
import { CHECK_EXPORTED } from '../checks.events.js';
import { FILE_NAMES, HEADERS, notFinished, nothingToImport, VERDICT_LABELS } from '../checks.messages.js';
import { ChecksRepository } from '../checks.repository.js';
import type { ExportCheckDto } from '../dto/check-request.dto.js';
import type { CheckCountsDto } from '../dto/check.dto.js';
import { CheckRowsRepository, type StoredRow } from '../rows/check-rows.repository.js';
import { contentOf, reasonsOf } from '../rows/present-row.js';

interface Finished extends ListedTable {
  /** The file's name without its extension. */
  stem: string;
  counts: CheckCountsDto;
}

/** Makes files of a check's rows: the clerk's own with the verdicts, and one of the rest for the importer. */
@Injectable()
export class CheckResultsService {
  constructor(
    private readonly audit: AuditService,
    private readonly checks: ChecksRepository,
    private readonly database: DatabaseService,
    private readonly files: CheckedFilesService,
    private readonly keyring: KeyringService,
    private readonly lists: ResidentListsService,
    private readonly rows: CheckRowsRepository,
  ) {}

  /** Checks and audits the export, and returns its table for `sendTable`. */
  async export(ctx: Context, id: string, { format, columns: keys = [] }: ExportCheckDto): Promise<Table> {
    const { language } = ctx;
    const { stem, headers, options, counts } = await this.finished(ctx, id);
    const added = await this.lists.openByIds(ctx, keys);
    const columns: Column[] = [
      ...headers.map((header, column) => ({ header, holdsDays: column === options.mapping?.birthDate })),
      { header: HEADERS.line[language] },
      { header: HEADERS.verdict[language] },
      { header: HEADERS.reason[language], width: 40 },
      ...added.columns.map(({ header, type }) => ({
        header: `${HEADERS.register[language]}: ${header}`,
        holdsDays: type === 'date',
      })),
    ];
    await this.audit.record(ctx, CHECK_EXPORTED, {
      facts: { checkId: id, format, rows: counts.found + counts.possible + counts.notFound, columns: keys },
    });
    return {
      name: `${stem} - ${FILE_NAMES.result[language]}`,
      columns,
      rows: this.withVerdicts(ctx, id, headers.length, added),
    };
  }

  /** Rows that are still possible are left out, since they may be in the register. Returns the import's id. */
  async importRest(ctx: Context, id: string): Promise<string> {
    const { stem, headers, options, counts } = await this.finished(ctx, id);
    if (counts.importable === 0) throw nothingToImport();
    const name = `${stem} - ${FILE_NAMES.rest[ctx.language]}`;
    const columns = headers.map((header) => ({ header }));
    return this.files.importTable(ctx, { name, columns, rows: this.rest(ctx, id) }, options);
  }

  private finished(ctx: Context, id: string): Promise<Finished> {
    return this.database.transaction(ctx, async (tx) => {
      const { fileName } = await this.files.get(tx, id);
      const check = await this.checks.find(tx, id);
      if (!check) throw notFinished();
      const table = JSON.parse((await this.keyring.cipher(tx)).openText(check.tableSealed)) as ListedTable;
      const stem = fileName?.replace(/\.\w{1,5}$/, '') ?? FILE_NAMES.unnamed[tx.language];
      return { ...table, stem, counts: await this.rows.count(tx, id) };
    });
  }

  /** No transaction stays open between pages, so a slow reader holds no connection. */
  private async *pages(
    ctx: Context,
    id: string,
    verdicts: readonly LineVerdict[],
  ): AsyncGenerator<StoredRow[]> {
    const after = (line?: number): Promise<StoredRow[]> =>
      this.database.transaction(ctx, async (tx) => {
        await tx.requireSameLimit();
        return this.rows.after(tx, id, line, verdicts);
      });
    for (let rows = await after(); rows.length > 0; rows = await after(rows.at(-1)!.line)) yield rows;
  }

  private async *rest(ctx: Context, id: string): AsyncGenerator<Row> {
    const cipher = await this.keyring.cipher(ctx);
    for await (const rows of this.pages(ctx, id, ['not_found'])) {
      for (const { values, cells } of rows.map((row) => contentOf(row, cipher))) if (values) yield cells;
    }
  }

  private async *withVerdicts(
    ctx: Context,
    id: string,
    width: number,
    added: ColumnsByIds,
  ): AsyncGenerator<Row> {
    const { language } = ctx;
    const cipher = await this.keyring.cipher(ctx);
    for await (const rows of this.pages(ctx, id, ROW_VERDICTS)) {
      const foundIds = rows.flatMap(({ citizenId }) => citizenId ?? []);
      const kept = await this.database.transaction(ctx, (tx) => this.rows.keptIds(tx, foundIds));
      const records = new Map(
        (await added.read([...new Set(kept.values())])).map((record) => [record.id, record]),
      );
      for (const row of rows) {
        const content = contentOf(row, cipher);
        const record = records.get(kept.get(row.citizenId ?? '') ?? '');
        yield [
          ...Array.from({ length: width }, (_, column) => content.cells[column]),
          lineName(row.line, language),
          VERDICT_LABELS[row.verdict][language],
          reasonsOf(row, content, record !== undefined, language)
            .map(({ message }) => message)
            .join(' '),
          ...(record ? wordRow(added.columns, record) : added.columns.map(() => null)),
        ];
      }
    }
  }
}
