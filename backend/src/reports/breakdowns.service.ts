import { Injectable } from '@nestjs/common';
import { TalliesService } from '../citizens/index.js';
import { allOf, BUILT_IN, type Filter } from '../catalogue/index.js';
import { today } from '@kutuk/locale/calendar';
import type { Context } from '../platform/access/context.js';
import { CacheService } from '../platform/cache/cache.service.js';
import { DatabaseService } from '../platform/database/database.service.js';
import { type Grouping } from '../questions/index.js';
import { GROUPING_RULES } from './groupings.js';
import { BreakdownsRepository, type CountedRow } from './breakdowns.repository.js';
import type { ReportGroupDto } from './dto/report.dto.js';
import { MESSAGES } from './reports.messages.js';

const USUAL_LIMIT = 500;

interface Breakdown {
  /** A heading for each grouping, and one for the count. */
  headers: string[];
  /** Each group's labels and its count. */
  rows: (string | number)[][];
  groups: ReportGroupDto[];
  /** Residents and groups in all, also where `limit` has cut the rows. */
  total: number;
  rowCount: number;
}

@Injectable()
export class BreakdownsService {
  constructor(
    private readonly breakdowns: BreakdownsRepository,
    private readonly cache: CacheService,
    private readonly database: DatabaseService,
    private readonly tallies: TalliesService,
  ) {}

  /** The filter's residents counted by one or two groupings, worded in the context's language. Not audited. */
  async count(
    ctx: Context,
    filter: Filter,
    groupBy: readonly Grouping[],
    limit = USUAL_LIMIT,
  ): Promise<Breakdown> {
    const { language } = ctx;
    const rules = groupBy.map((grouping) => GROUPING_RULES[grouping]);
    const on = today();
    const query = (): Promise<CountedRow[]> =>
      this.database.transaction(ctx, (tx) => this.breakdowns.count(tx, filter, rules, on, limit));
    const key = [await this.tallies.version(ctx), on, filter, groupBy, limit];
    const counted = await (limit > USUAL_LIMIT
      ? query()
      : this.cache.remember(ctx, { name: 'breakdown', key, ttlSeconds: 600 }, query));

    const groups = counted.map(({ keys, count }) => ({
      labels: keys.map((one, index) =>
        one === null ? MESSAGES.unknownGroup[language] : rules[index]!.label(one, language),
      ),
      count,
      filter: allOf(
        keys.map((one, index) => (one === null ? rules[index]!.unknown : rules[index]!.filter(one))),
      ),
    }));
    return {
      headers: [
        ...groupBy.map((grouping) => GROUPING_LABELS[grouping][language]),
        MESSAGES.countHeading[language],
      ],
      rows: groups.map(({ labels, count }) => [...labels, count]),
      groups,
      total: counted[0]?.total ?? 0,
      rowCount: counted[0]?.rowCount ?? 0,
    };
  }
}
