import { maskNationalId } from '@kutuk/locale/national-id';
import { Injectable } from '@nestjs/common';
import { EVERYONE, type SensitiveValues, type Value } from '../catalogue/index.js';
import {
  CatalogueService,
  CitizenSearchRepository,
  CitizenSearchService,
  type Matches,
  type Position,
  SensitiveReadsService,
} from '../citizens/index.js';
import { type Context, detached } from '../platform/access/context.js';
import { KeyringService } from '../platform/crypto/keyring.service.js';
import { DatabaseService } from '../platform/database/database.service.js';
import type { Transaction } from '../platform/database/transaction.js';
import { invalidField } from '../platform/validation/invalid-request.js';
import {
  extraColumn,
  isWholeRecord,
  type ListColumn,
  type ListPlan,
  planList,
  wholeRecordKeys,
} from './list-plan.js';
import { sortedBy, EXTRA_COLUMNS, type Query } from './query.js';
import { MESSAGES } from './query.messages.js';
import { QueryRepository } from './query.repository.js';
import { unknownHouseholdsFilter } from './unknown-households.js';

/** An order without an index costs a scan of the register each time, so many ids are found at once. */
const IDS_AT_ONCE = 20_000;
const ROWS_AT_ONCE = 2000;
const MAX_EXTRA_COLUMNS = 1000;

export interface ResidentRow {
  readonly id: string;
  readonly values: (Value | null)[];
}

export interface ResidentList {
  readonly columns: readonly ListColumn[];
  /** The residents who match, also where the limit cuts the list. */
  readonly total: number;
  /** The rows, a page at a time. No transaction stays open between pages, so a slow reader holds no connection. */
  readonly pages: AsyncIterable<ResidentRow[]>;
}

export interface ColumnsByIds extends Pick<ResidentList, 'columns'> {
  /** Leaves out the records that are not live. */
  readonly read: (ids: readonly string[]) => Promise<ResidentRow[]>;
}

interface ListOptions {
  readonly revealNationalIds?: boolean;
  /** What the list's search box takes. */
  readonly q?: string;
  /** Narrows the list to these residents. It cannot be combined with `q`. */
  readonly ids?: readonly string[];
}

/** A row as people read it. */
export function wordRow(columns: readonly ListColumn[], { values }: ResidentRow): (string | number | null)[] {
  return values.map((value, index) => (value === null ? null : columns[index]!.word(value)));
}

function visibleExtraColumn(name: string, sensitive: SensitiveValues): ListColumn[] {
  if (!sensitive.areWithheld) return [extraColumn(name)];
  if (sensitive.hasColumn(name)) return [];
  return [
    { ...extraColumn(name), present: (text: string) => (sensitive.hasCell(name, text) ? undefined : text) },
  ];
}

const presenterOf =
  (columns: readonly ListColumn[]) =>
  (stored: unknown[]): ResidentRow => ({
    id: stored.at(-1) as string,
    values: columns.map(({ present }, index) => {
      const value = stored[index] as Value | null;
      return present && value !== null ? (present(value as never) ?? null) : value;
    }),
  });

/** Queries that list residents. The caller checks permissions and writes the audit event. */
@Injectable()
export class ResidentListsService {
  constructor(
    private readonly catalogues: CatalogueService,
    private readonly database: DatabaseService,
    private readonly keyring: KeyringService,
    private readonly queries: QueryRepository,
    private readonly records: CitizenSearchRepository,
    private readonly search: CitizenSearchService,
    private readonly sensitiveReads: SensitiveReadsService,
  ) {}

  /** Reads a whole list, so the query needs a limit. */
  async read(
    ctx: Context,
    query: Query & { limit: number },
    options?: ListOptions,
  ): Promise<Omit<ResidentList, 'pages'> & { rows: ResidentRow[] }> {
    const { pages, ...list } = await this.open(ctx, query, options);
    const rows: ResidentRow[] = [];
    for await (const page of pages) rows.push(...page);
    return { ...list, rows };
  }

  /** Opens a list of any length. */
  async open(ctx: Context, query: Query, options: ListOptions = {}): Promise<ResidentList> {
    const catalogue = await this.catalogues.of(ctx, sortedBy(query));
    const keys = isWholeRecord(query.columns)
      ? wholeRecordKeys(catalogue, await this.inTime(ctx, (tx) => this.queries.hasHouseholds(tx)))
      : query.columns;
    const plan = planList(catalogue, { ...query, columns: keys }, ctx.language);
    const columns = await this.columnsOf(ctx, plan, options);
    const shown = { ...query, columns: columns.map(({ key }) => key) };
    const extraNames = columns.flatMap(({ key, header }) => (catalogue.find(key) ? [] : header));
    await this.sensitiveReads.markQuery(ctx, catalogue, shown, extraNames);
    const reader = detached(ctx);
    let left = query.limit ?? Infinity;
    const select = async (after?: Position): Promise<Matches> => {
      const selection = { ...plan, ids: options.ids, after, limit: Math.min(left, IDS_AT_ONCE) };
      const matches = await this.inTime(reader, (tx) => this.search.select(tx, selection, options.q));
      left -= matches.ids.length;
      return left > 0 ? matches : { ...matches, next: null };
    };
    const first = await select();
    return { columns, total: first.total, pages: this.pages(reader, plan, columns, first, select) };
  }

  /** Opens these columns for residents whom the caller names, a few at a time. Identity numbers are masked. */
  async openByIds(ctx: Context, keys: readonly string[]): Promise<ColumnsByIds> {
    const catalogue = await this.catalogues.of(ctx);
    for (const [index, key] of keys.entries()) catalogue.require(key, `columns.${index}`);
    const plan = planList(catalogue, { filter: EVERYONE, columns: [...keys] }, ctx.language);
    // To a query, no columns would mean the whole record.
    const columns = keys.length > 0 ? await this.columnsOf(ctx, plan, {}) : [];
    await this.sensitiveReads.markQuery(ctx, catalogue, { columns: columns.map(({ key }) => key) });
    const read = async (ids: readonly string[]): Promise<ResidentRow[]> => {
      const rows = await this.database.transaction(ctx, (tx) =>
        this.records.cells(tx, catalogue, columns, ids),
      );
      return rows.map(presenterOf(columns));
    };
    return { columns, read };
  }

  /** How many residents the query cannot judge for want of a household, if households play a part in it. */
  async countUnknownHouseholds(ctx: Context, query: Query): Promise<number | undefined> {
    const filter = unknownHouseholdsFilter(query);
    if (!filter) return undefined;
    return this.inTime(ctx, async (tx) => this.search.count(tx, await this.catalogues.of(tx), filter));
  }

  private async *pages(
    ctx: Context,
    { catalogue }: ListPlan,
    columns: readonly ListColumn[],
    first: Matches,
    select: (after: Position) => Promise<Matches>,
  ): AsyncGenerator<ResidentRow[]> {
    const present = presenterOf(columns);
    let previous: unknown[][] = [];
    for (
      let matches: Matches | null = first;
      matches;
      matches = matches.next && (await select(matches.next))
    ) {
      for (let start = 0; start < matches.ids.length; start += ROWS_AT_ONCE) {
        const ids = matches.ids.slice(start, start + ROWS_AT_ONCE);
        const reading = this.database.transaction(ctx, async (tx) => {
          if (previous.length > 0) await tx.requireSameLimit();
          return this.records.cells(tx, catalogue, columns, ids);
        });
        // This page is fetched while the one before it is written. If that fails, the `await` below throws.
        reading.catch(() => undefined);
        yield previous.map(present);
        previous = await reading;
      }
    }
    yield previous.map(present);
  }

  private async columnsOf(ctx: Context, plan: ListPlan, options: ListOptions): Promise<ListColumn[]> {
    const cipher = await this.keyring.cipher(ctx);
    const showNumber = (sealed: Buffer): string =>
      options.revealNationalIds ? cipher.openText(sealed) : maskNationalId(cipher.openText(sealed));
    const extraNames = plan.columns.includes(EXTRA_COLUMNS) ? await this.extraNames(ctx, plan) : [];
    return plan.columns.flatMap((column) => {
      if (column === EXTRA_COLUMNS)
        return extraNames.flatMap((name) => visibleExtraColumn(name, plan.catalogue.sensitive));
      return column.key === 'nationalId' ? { ...column, present: showNumber } : column;
    });
  }

  private async extraNames(ctx: Context, plan: ListPlan): Promise<string[]> {
    const names = await this.inTime(ctx, (tx) => this.queries.extraNames(tx, plan, MAX_EXTRA_COLUMNS + 1));
    if (names.length > MAX_EXTRA_COLUMNS)
      throw invalidField('columns', MESSAGES.tooManyExtraColumns(MAX_EXTRA_COLUMNS));
    return names.sort(new Intl.Collator('tr').compare);
  }

  private inTime<T>(ctx: Context, work: (tx: Transaction) => Promise<T>): Promise<T> {
    return this.database.transaction(ctx, (tx) => this.queries.withTimeLimit(tx, () => work(tx)));
  }
}
