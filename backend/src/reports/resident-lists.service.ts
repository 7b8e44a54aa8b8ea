import { Injectable } from '@nestjs/common';
import type { Filter } from '../catalogue/index.js';
import { type Day, today } from '@kutuk/locale/calendar';
import { maskNationalId } from '@kutuk/locale/national-id';
import { type Context, detached } from '../platform/access/context.js';
import { KeyringService } from '../platform/crypto/keyring.service.js';
import { DatabaseService } from '../platform/database/database.service.js';
import { invalidField } from '../platform/validation/invalid-request.js';
import { type ListColumn, listColumns } from './list-columns.js';
import type { ReportDefinition } from './report-definition.js';
import { MESSAGES } from './reports.messages.js';
import { ResidentListsRepository } from './resident-lists.repository.js';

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

/** A report's residents as rows of cells. The caller checks permissions and writes the audit event. */
@Injectable()
export class ResidentListsService {
  constructor(
    private readonly database: DatabaseService,
    private readonly keyring: KeyringService,
    private readonly residents: ResidentListsRepository,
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
    const query = { filter, sort, columns, on, limit: limit ?? PAGE_SIZE };
    const readPage = (after?: unknown[]): Promise<unknown[][]> =>
      this.database.transaction(ctx, (tx) => this.residents.page(tx, query, after));

    for (let next: Promise<unknown[][]> | undefined = readPage(); next;) {
      const page: unknown[][] = await next;
      // The next page is fetched while this one is written. If that fails, the `await` above throws.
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
    const names = await this.database.transaction(ctx, (tx) =>
      this.residents.extraNames(tx, filter, on, MAX_EXTRA_COLUMNS + 1),
    );
    if (names.length > MAX_EXTRA_COLUMNS)
      throw invalidField('columns', MESSAGES.tooManyExtraColumns(MAX_EXTRA_COLUMNS));
    return names.sort(new Intl.Collator('tr').compare);
  }
}
