import { Injectable } from '@nestjs/common';
import {
  CatalogueService,
  NeighbourhoodsService,
  SensitiveReadsService,
  TalliesService,
} from '../citizens/index.js';
import type { Context } from '../platform/access/context.js';
import { CacheService } from '../platform/cache/cache.service.js';
import { DatabaseService } from '../platform/database/database.service.js';
import { SqlParameters } from '../platform/database/sql-parameters.js';
import type { Transaction } from '../platform/database/transaction.js';
import type { QueryGroupDto, QueryTotalsDto } from './dto/query-result.dto.js';
import { sortedBy, DEFAULT_ROWS, type Query, type ResultColumn } from './query.js';
import { QueryRepository, type SummaryRows } from './query.repository.js';
import { type GroupRow, planSummary, presentGroup, type SummaryPlan } from './summary-plan.js';
import { summarySql } from './summary-sql.js';

export interface Summary {
  /** One for each grouping, and then one for each measure. */
  readonly columns: ResultColumn[];
  readonly groups: QueryGroupDto[];
  /** The groups as people read them: their labels, and then their measures. */
  readonly wordedRows: (string | number | null)[][];
  readonly totals: QueryTotalsDto;
  /** Residents and groups in all, also where the limit has cut the groups. */
  readonly total: number;
  readonly rowCount: number;
}

/** Queries with groupings or measures. The caller checks permissions and writes the audit event. */
@Injectable()
export class SummariesService {
  constructor(
    private readonly cache: CacheService,
    private readonly catalogues: CatalogueService,
    private readonly database: DatabaseService,
    private readonly neighbourhoods: NeighbourhoodsService,
    private readonly queries: QueryRepository,
    private readonly tallies: TalliesService,
    private readonly sensitiveReads: SensitiveReadsService,
  ) {}

  async summarise(ctx: Context, query: Query): Promise<Summary> {
    const catalogue = await this.catalogues.of(ctx, sortedBy(query));
    const plan = planSummary(catalogue, query, ctx.language);
    await this.sensitiveReads.markQuery(ctx, catalogue, query);
    const { groupings, measures } = plan;
    const read = await this.read(ctx, plan, query.limit ?? DEFAULT_ROWS);
    const present = (rows: GroupRow[] = [], by = groupings): QueryGroupDto[] =>
      rows.map((row) => presentGroup(by, row, ctx.language));
    const groups = present(read.groups);
    return {
      columns: [...groupings, ...measures].map(({ column }) => column),
      groups,
      wordedRows: groups.map((group) => [
        ...group.labels.map((label, index) =>
          groupings[index]!.isExact ? ((group.values[index] as string | number | null) ?? label) : label,
        ),
        ...group.measures,
      ]),
      totals: {
        overall: read.overall.measures,
        rows: present(read.totals[0]),
        columns: present(read.totals[1], groupings.slice(1)),
      },
      total: read.overall.count,
      rowCount: read.rowCount,
    };
  }

  private async read(ctx: Context, plan: SummaryPlan, limit: number): Promise<SummaryRows> {
    const sql = new SqlParameters();
    const statement = summarySql(plan, limit, sql);
    const run = (): Promise<SummaryRows> =>
      this.database.transaction(ctx, async (tx) => {
        const rows = await this.queries.summarise(tx, statement, sql.values);
        await this.nameNeighbourhoods(tx, plan, rows);
        return rows;
      });
    if (limit > DEFAULT_ROWS) return run();
    // The statement holds today's date and the fields' definitions, so a change of either makes a new key.
    const key = [await this.tallies.filterVersion(ctx), statement, sql.values];
    return this.cache.remember(ctx, { name: 'breakdown', key, ttlSeconds: 600 }, run);
  }

  /** Replaces each neighbourhood's key with its name. Only the shown ones are looked up, as there may be thousands. */
  private async nameNeighbourhoods(tx: Transaction, plan: SummaryPlan, read: SummaryRows): Promise<void> {
    for (const [index, { field }] of plan.groupings.entries()) {
      if (field.key !== 'neighbourhood') continue;
      const cells = [
        ...read.groups.map(({ keys }) => ({ keys, at: index })),
        ...(read.totals[index] ?? []).map(({ keys }) => ({ keys, at: 0 })),
      ].filter(({ keys, at }) => keys[at] !== null);
      const shown = new Set(cells.map(({ keys, at }) => String(keys[at])));
      const names = await this.neighbourhoods.namesOf(tx, [...shown]);
      for (const { keys, at } of cells) keys[at] = names.get(String(keys[at])) ?? keys[at]!;
    }
  }
}
