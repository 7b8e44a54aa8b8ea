import { Injectable } from '@nestjs/common';
import { CatalogueService, TalliesService } from '../citizens/index.js';
import type { Context } from '../platform/access/context.js';
import { CacheService } from '../platform/cache/cache.service.js';
import { DatabaseService } from '../platform/database/database.service.js';
import { SqlParameters } from '../platform/database/sql-parameters.js';
import type { QueryGroupDto, QueryTotalsDto } from './dto/query-result.dto.js';
import { arrangedBy, DEFAULT_ROWS, type Query, type ResultColumn } from './query.js';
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
    private readonly queries: QueryRepository,
    private readonly tallies: TalliesService,
  ) {}

  async summarise(ctx: Context, query: Query): Promise<Summary> {
    const plan = planSummary(await this.catalogues.of(ctx, arrangedBy(query)), query, ctx.language);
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
      this.database.transaction(ctx, (tx) => this.queries.summarise(tx, statement, sql.values));
    if (limit > DEFAULT_ROWS) return run();
    // The statement holds today's date and the fields' definitions, so a change of either makes a new key.
    const key = [await this.tallies.version(ctx), statement, sql.values];
    return this.cache.remember(ctx, { name: 'breakdown', key, ttlSeconds: 600 }, run);
  }
}
