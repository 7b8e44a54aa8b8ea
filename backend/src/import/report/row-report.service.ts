import { Injectable } from '@nestjs/common';
import { AuditService } from '../../audit/index.js';
import type { UnreadableCells } from '../../catalogue/index.js';
import { maskUnreadable, OwnFieldsRepository } from '../../citizens/index.js';
import { can, type Context } from '../../platform/access/context.js';
import type { Permission } from '../../platform/access/permissions.js';
import { DatabaseService } from '../../platform/database/database.service.js';
import type { Transaction } from '../../platform/database/transaction.js';
import { isInt32, type Page, type PageQuery, readCursor, toPage } from '../../platform/http/paging.js';
import { isId } from '../../platform/ids.js';
import { placeOfLine } from '../../platform/tables/source-line.js';
import type { Row, Table } from '../../platform/tables/table.js';
import { IMPORT_REPORT_DOWNLOADED, IMPORT_REPORT_READ } from '../import.events.js';
import { ImportsRepository } from '../imports.repository.js';
import type { KeptRecordDto, ImportedRecordDto, ImportReportRowDto } from './dto/import-report.dto.js';
import type { ImportRowsQueryDto } from './dto/import-rows-query.dto.js';
import { lineName, OUTCOME_LABELS, reasonsOf, REPORT_HEADERS, REPORT_NAME } from './report.messages.js';
import { type RowRange, RowReportRepository } from './row-report.repository.js';

const DOWNLOAD_PAGE = 2000;
const COLUMN_WIDTHS = { line: 8, outcome: 14, reason: 80, record: 28, code: 24 };

interface NamedRecord {
  link: ImportedRecordDto;
  unreadable: UnreadableCells;
}

/** Each line of a file that did not simply become a record, and each record that an undo left alone. */
@Injectable()
export class RowReportService {
  constructor(
    private readonly audit: AuditService,
    private readonly database: DatabaseService,
    private readonly fields: OwnFieldsRepository,
    private readonly report: RowReportRepository,
    private readonly store: ImportsRepository,
  ) {}

  list(
    ctx: Context,
    importId: string,
    { only, limit, cursor }: ImportRowsQueryDto,
  ): Promise<Page<ImportReportRowDto>> {
    return this.reading(ctx, importId, async (tx) => {
      const afterLine = readCursor(cursor, isInt32) ?? 0;
      const rows = await this.readRows(tx, importId, { only, afterLine, limit: limit + 1 }, 'citizens:read');
      const total = await this.report.countRows(tx, importId, only);
      const page = toPage(rows, total, limit, ({ line }) => line);
      const items = page.items.map((row) => {
        const { list, line } = placeOfLine(row.line);
        return list === 0 ? row : { ...row, line, list: list + 1 };
      });
      return { ...page, items };
    });
  }

  kept(ctx: Context, importId: string, { limit, cursor }: PageQuery): Promise<Page<KeptRecordDto>> {
    return this.reading(ctx, importId, async (tx) => {
      const rows = await this.report.kept(tx, importId, readCursor(cursor, isId), limit + 1);
      const total = await this.report.countKept(tx, importId);
      const records = await this.recordsOf(tx, rows, 'citizens:read');
      const items = rows.map(({ citizenId, reason }) => ({
        citizenId,
        reason,
        record: records.get(citizenId)?.link ?? null,
      }));
      return toPage(items, total, limit, ({ citizenId }) => citizenId);
    });
  }

  async download(ctx: Context, importId: string): Promise<Table> {
    const { language } = ctx;
    await this.database.transaction(ctx, async (tx) => {
      await this.store.get(tx, importId);
      await this.audit.record(tx, IMPORT_REPORT_DOWNLOADED, { facts: { importId } });
    });
    const keys = Object.keys(REPORT_HEADERS) as (keyof typeof REPORT_HEADERS)[];
    return {
      name: REPORT_NAME[language],
      columns: keys.map((key) => ({ header: REPORT_HEADERS[key][language], width: COLUMN_WIDTHS[key] })),
      rows: this.cells(ctx, importId),
    };
  }

  private async *cells(ctx: Context, importId: string): AsyncGenerator<Row> {
    for (let afterLine: number | undefined = 0; afterLine !== undefined;) {
      const page = { afterLine, limit: DOWNLOAD_PAGE };
      const rows: ImportReportRowDto[] = await this.database.transaction(ctx, async (tx) => {
        await tx.requireSameLimit();
        return this.readRows(tx, importId, page, 'citizens:export');
      });
      for (const { line, outcome, reasons, record } of rows) {
        const [messages, codes] = [reasons.map(({ message }) => message), reasons.map(({ code }) => code)];
        yield [
          placeOfLine(line).list === 0 ? line : lineName(line, ctx.language),
          OUTCOME_LABELS[outcome][ctx.language],
          messages.join(' '),
          record?.name,
          codes.join(' '),
        ];
      }
      afterLine = rows.at(-1)?.line;
    }
  }

  private async readRows(
    tx: Transaction,
    importId: string,
    range: RowRange,
    permission: Permission,
  ): Promise<ImportReportRowDto[]> {
    const rows = await this.report.rows(tx, importId, range);
    const records = await this.recordsOf(tx, rows, permission);
    const ownFields = await this.fields.findAll(tx);
    return rows.map((row) => {
      const record = records.get(row.citizenId);
      // A record that this row only matched holds the unreadable cells of another row.
      const cells = (row.outcome === 'created' && record?.unreadable) || {};
      return {
        line: row.line,
        outcome: row.outcome,
        reasons: reasonsOf(row, cells, ownFields, tx.language),
        record: record?.link ?? null,
      };
    });
  }

  /** A report stores no values. It shows those of its records, and only to a caller with the permission. */
  private async recordsOf(
    tx: Transaction,
    rows: { citizenId: string | null }[],
    permission: Permission,
  ): Promise<Map<string | null, NamedRecord>> {
    if (!can(tx, permission)) return new Map();
    const records = await this.report.records(
      tx,
      rows.flatMap(({ citizenId }) => citizenId ?? []),
    );
    return new Map(
      records.map(({ unreadable, ...link }) => [link.id, { link, unreadable: maskUnreadable(unreadable) }]),
    );
  }

  private reading<Item>(
    ctx: Context,
    importId: string,
    read: (tx: Transaction) => Promise<Page<Item>>,
  ): Promise<Page<Item>> {
    return this.database.transaction(ctx, async (tx) => {
      await this.store.get(tx, importId);
      const page = await read(tx);
      const shown = page.items.length;
      if (shown > 0) await this.audit.record(tx, IMPORT_REPORT_READ, { facts: { importId, shown } });
      return page;
    });
  }
}
