import { Injectable } from '@nestjs/common';
import { filterSql, ORDERINGS } from '../citizens/index.js';
import type { Filter } from '../catalogue/index.js';
import { type Day, today } from '@kutuk/locale/calendar';
import { maskNationalId } from '@kutuk/locale/national-id';
import { type Context, detached } from '../platform/access/context.js';
import { KeyringService } from '../platform/crypto/keyring.service.js';
import { DatabaseService } from '../platform/database/database.service.js';
import { SqlParameters } from '../platform/database/sql-parameters.js';
import { invalidField } from '../platform/validation/invalid-request.js';
import { type ListColumn, listColumns } from './list-columns.js';
import type { ReportDefinition } from './report.schemas.js';

const PAGE_SIZE = 2000;
const MAX_EXTRA_COLUMNS = 1000;

type Cells = (string | number | null)[];

interface ResidentList {
  readonly columns: readonly ListColumn[];
  readonly rows: AsyncIterable<Cells>;
}

interface ListOptions {
  readonly revealNationalIds?: boolean;
  readonly limit?: number;
}

function whereSql({ tenantId }: Context, filter: Filter, sql: SqlParameters, on: Day): string {
  return `tenant_id = ${sql.add(tenantId)} AND ${filterSql(filter, sql, tenantId, on)}`;
}

/** A report's residents as rows of cells. The caller checks permissions and writes the audit event. */
@Injectable()
export class ResidentListsService {
  constructor(
    private readonly database: DatabaseService,
    private readonly keyring: KeyringService,
  ) {}

  async open(ctx: Context, definition: ReportDefinition, options: ListOptions = {}): Promise<ResidentList> {
    const on = today();
    const cipher = await this.keyring.cipher(ctx);
    const showNationalId = (sealed: Buffer): string =>
      options.revealNationalIds ? cipher.openText(sealed) : maskNationalId(cipher.openText(sealed));
    const extraNames = definition.columns.includes('extra')
      ? await this.extraNames(ctx, definition.filter, on)
      : [];
    const columns = definition.columns.flatMap((name) =>
      listColumns(name, { language: ctx.language, on, showNationalId, extraNames }),
    );
    return { columns, rows: this.rows(detached(ctx), definition, columns, on, options.limit) };
  }

  /** Each page has a short transaction of its own, so a slow reader holds no connection. */
  private async *rows(
    ctx: Context,
    { filter, sort }: ReportDefinition,
    columns: readonly ListColumn[],
    on: Day,
    limit?: number,
  ): AsyncGenerator<Cells> {
    const { expressions } = ORDERINGS[sort];
    const key = expressions.join(', ');
    const readPage = (after?: unknown[]): Promise<unknown[][]> =>
      this.database.transaction(ctx, async (tx) => {
        const sql = new SqlParameters();
        const text = `SELECT ${[...columns.map((column) => column.selectSql(sql)), key].join(', ')}
          FROM live_citizens WHERE ${whereSql(ctx, filter, sql, on)}
          ${after ? `AND (${key}) > (${after.map((part) => sql.add(part)).join(', ')})` : ''}
          ORDER BY ${expressions.map((_, index) => columns.length + index + 1).join(', ')}
          LIMIT ${sql.add(limit ?? PAGE_SIZE)}`;
        return (await (await tx.client()).query({ text, values: sql.values, rowMode: 'array' })).rows;
      });

    for (let next: Promise<unknown[][]> | undefined = readPage(); next;) {
      const page: unknown[][] = await next;
      // The database finds the next page while this one is written. Its failure waits for the `await` above.
      next = !limit && page.length === PAGE_SIZE ? readPage(page.at(-1)!.slice(columns.length)) : undefined;
      next?.catch(() => undefined);
      for (const stored of page) {
        yield columns.map(({ present }, index) => {
          const value = stored[index] as string | null;
          return present && value !== null ? present(value as never) : value;
        });
      }
    }
  }

  private async extraNames(ctx: Context, filter: Filter, on: Day): Promise<string[]> {
    const sql = new SqlParameters();
    const rows = await this.database.query<{ name: string }>(
      ctx,
      `SELECT DISTINCT jsonb_object_keys(extra) AS name FROM live_citizens
       WHERE ${whereSql(ctx, filter, sql, on)} AND extra IS NOT NULL LIMIT ${MAX_EXTRA_COLUMNS + 1}`,
      sql.values,
    );
    if (rows.length > MAX_EXTRA_COLUMNS) {
      throw invalidField('columns', {
        tr: `Bu kayıtlarda ${MAX_EXTRA_COLUMNS} adetten fazla ek sütun var. Filtreyi daraltın ya da ek bilgileri çıkarın`,
        en: `These records have over ${MAX_EXTRA_COLUMNS} extra columns. Narrow the filter, or leave them out`,
      });
    }
    return rows.map(({ name }) => name).sort(new Intl.Collator('tr').compare);
  }
}
