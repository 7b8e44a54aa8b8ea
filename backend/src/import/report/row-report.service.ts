import { Injectable } from '@nestjs/common';
import { z } from 'zod';
import { AuditService } from '../../audit/index.js';
import type { UnreadableCells } from '../../catalogue/index.js';
import { maskUnreadable } from '../../citizens/index.js';
import { can, type Context } from '../../platform/access/context.js';
import type { Permission } from '../../platform/access/permissions.js';
import { DatabaseService } from '../../platform/database/database.service.js';
import type { Transaction } from '../../platform/database/transaction.js';
import { type Page, type PageQuery, readCursor, toPage } from '../../platform/http/paging.js';
import { idSchema } from '../../platform/http/route.decorators.js';
import type { Row, Table } from '../../platform/tables/table.js';
import { IMPORT_REPORT_DOWNLOADED, IMPORT_REPORT_READ } from '../import-events.js';
import { ImportsRepository } from '../imports.repository.js';
import { OUTCOME_LABELS, reasonsOf, REPORT_HEADERS, type ReportedRow } from './report-texts.js';
import type { KeptRecord, RecordLink, ReportRow, RowQuery } from './report.schemas.js';

const DOWNLOAD_PAGE = 2000;
const COLUMN_WIDTHS = { line: 8, outcome: 14, reason: 80, record: 28, code: 24 };
const ROWS = `FROM import_rows WHERE import_id = $1
  AND ($2::text IS NULL OR outcome = $2 OR ($2 = 'flagged' AND flags IS NOT NULL))`;

interface NamedRecord {
  link: RecordLink;
  unreadable: UnreadableCells;
}

/** A report stores no values. It shows those of its records, to a caller who may have them anyway. */
async function recordsOf(
  tx: Transaction,
  rows: { citizenId: string | null }[],
  permission: Permission,
): Promise<Map<string | null, NamedRecord>> {
  if (!can(tx, permission)) return new Map();
  const records = await tx.query<RecordLink & { unreadable: UnreadableCells | null }>(
    `SELECT id, concat_ws(' ', given_name, family_name) AS name, unreadable,
       deleted_at IS NOT NULL AND merged_into IS NULL AS "isInBin"
     FROM citizens WHERE id = ANY($1)`,
    [rows.flatMap(({ citizenId }) => citizenId ?? [])],
  );
  return new Map(
    records.map(({ unreadable, ...link }) => [link.id, { link, unreadable: maskUnreadable(unreadable) }]),
  );
}

async function readRows(
  tx: Transaction,
  importId: string,
  { only, afterLine, limit }: { only?: RowQuery['only']; afterLine: number; limit: number },
  permission: Permission,
): Promise<ReportRow[]> {
  const rows = await tx.query<ReportedRow>(
    `SELECT line, outcome, reason, first_line AS "firstLine", flags, citizen_id AS "citizenId"
     ${ROWS} AND line > $3 ORDER BY line LIMIT $4`,
    [importId, only ?? null, afterLine, limit],
  );
  const records = await recordsOf(tx, rows, permission);
  return rows.map((row) => {
    const record = records.get(row.citizenId);
    // The record that a row only matched has the cells of another row.
    const cells = (row.outcome === 'created' && record?.unreadable) || {};
    return {
      line: row.line,
      outcome: row.outcome,
      reasons: reasonsOf(row, cells, tx.language),
      record: record?.link ?? null,
    };
  });
}

/** Each line of a file that did not simply become a record, and each record that an undo left alone. */
@Injectable()
export class RowReportService {
  constructor(
    private readonly audit: AuditService,
    private readonly database: DatabaseService,
    private readonly store: ImportsRepository,
  ) {}

  list(ctx: Context, importId: string, { only, limit, cursor }: RowQuery): Promise<Page<ReportRow>> {
    return this.reading(ctx, importId, async (tx) => {
      const afterLine = readCursor(cursor, z.int32()) ?? 0;
      const rows = await readRows(tx, importId, { only, afterLine, limit: limit + 1 }, 'citizens:read');
      const { total } = await tx.queryOne<{ total: number }>(`SELECT count(*) AS total ${ROWS}`, [
        importId,
        only ?? null,
      ]);
      return toPage(rows, total, limit, ({ line }) => line);
    });
  }

  kept(ctx: Context, importId: string, { limit, cursor }: PageQuery): Promise<Page<KeptRecord>> {
    return this.reading(ctx, importId, async (tx) => {
      const from = 'FROM import_kept_records WHERE import_id = $1';
      const rows = await tx.query<Omit<KeptRecord, 'record'>>(
        `SELECT citizen_id AS "citizenId", reason ${from} AND ($2::uuid IS NULL OR citizen_id > $2) ORDER BY citizen_id LIMIT $3`,
        [importId, readCursor(cursor, idSchema) ?? null, limit + 1],
      );
      const { total } = await tx.queryOne<{ total: number }>(`SELECT count(*) AS total ${from}`, [importId]);
      const records = await recordsOf(tx, rows, 'citizens:read');
      const items = rows.map((row) => ({ ...row, record: records.get(row.citizenId)?.link ?? null }));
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
      name: { tr: 'İçe aktarma raporu', en: 'Import report' }[language],
      columns: keys.map((key) => ({ header: REPORT_HEADERS[key][language], width: COLUMN_WIDTHS[key] })),
      rows: this.cells(ctx, importId),
    };
  }

  private async *cells(ctx: Context, importId: string): AsyncGenerator<Row> {
    for (let afterLine: number | undefined = 0; afterLine !== undefined;) {
      const page = { afterLine, limit: DOWNLOAD_PAGE };
      const rows: ReportRow[] = await this.database.transaction(ctx, (tx) =>
        readRows(tx, importId, page, 'citizens:export'),
      );
      for (const { line, outcome, reasons, record } of rows) {
        const [messages, codes] = [reasons.map(({ message }) => message), reasons.map(({ code }) => code)];
        yield [
          line,
          OUTCOME_LABELS[outcome][ctx.language],
          messages.join(' '),
          record?.name,
          codes.join(' '),
        ];
      }
      afterLine = rows.at(-1)?.line;
    }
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
