import type { CitizenField, Filter } from '../../catalogue/index.js';
import type { Grouping } from '../../questions/index.js';

/** Whether the rules or a model answered. */
export const SOURCES = ['rules', 'model'] as const;
export type Source = (typeof SOURCES)[number];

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
  /** The columns after the name. An empty list means the default columns. */
  columns: CitizenField[];
}

/** What the query log keeps in order to run a query again. */
export type Plan = SqlPlan | CountPlan | ListPlan;
