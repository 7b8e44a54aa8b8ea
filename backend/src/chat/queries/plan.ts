import type { CitizenField, Filter } from '../../catalogue/index.js';
import type { Grouping } from '../../questions/index.js';

export interface SqlPlan {
  kind: 'sql';
  sql: string;
}

export interface CountPlan {
  kind: 'count';
  filter: Filter;
  groupBy: Grouping[];
}

export interface ListPlan {
  kind: 'list';
  filter: Filter;
  /** Shown after the name. None means the usual few. */
  columns: CitizenField[];
}

/** What the query log keeps in order to run a query again. */
export type Plan = SqlPlan | CountPlan | ListPlan;
