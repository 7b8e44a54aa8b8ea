import type { Filter } from '../../catalogue/index.js';
import type { QuestionQuery } from '../../questions/index.js';

/** Whether the rules or a model answered. */
export const SOURCES = ['rules', 'model'] as const;
export type Source = (typeof SOURCES)[number];

export interface SqlPlan {
  kind: 'sql';
  sql: string;
}

/** A typed query. One that the first release logged has only a filter, with groupings or columns. */
export interface TypedPlan extends Partial<QuestionQuery> {
  /** A list shows the name before its columns, and the usual columns if it has none. */
  kind: 'count' | 'list';
  filter: Filter;
}

/** What the query log keeps in order to run a query again. */
export type Plan = SqlPlan | TypedPlan;
