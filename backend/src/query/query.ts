import type { FieldType, Filter, GroupOptions } from '../catalogue/index.js';

export const MEASURE_FUNCTIONS = [
  'count',
  'distinct',
  'sum',
  'mean',
  'median',
  'min',
  'max',
  'share',
] as const;
export type MeasureFunction = (typeof MEASURE_FUNCTIONS)[number];

export const MAX_GROUPINGS = 2;
export const MAX_MEASURES = 10;
export const MAX_SORT_KEYS = 4;
export const MAX_ROWS = 10_000;
export const DEFAULT_ROWS = 1000;

/** As a column, this stands for every further column that imports have kept. */
export const EXTRA_COLUMNS = 'extra';

export interface GroupBy extends GroupOptions {
  field: string;
}

export interface Measure {
  fn: MeasureFunction;
  field?: string;
  filter?: Filter;
}

export const HAVING_OPERATORS = ['atLeast', 'atMost', 'over', 'under'] as const;

/** Keeps the groups in which a measure, given by its index, passes a bound. */
export interface Having {
  measure: number;
  operator: (typeof HAVING_OPERATORS)[number];
  value: number;
}

export interface OrderBy {
  /** A field's key, or a measure's index. */
  by: string | number;
  descending?: boolean;
}

/** With groupings or measures it summarises the filter's residents, and otherwise it lists them. */
export interface Query {
  filter: Filter;
  /** Keeps one resident of each household, and everyone whose household is unknown. */
  onePerHousehold?: boolean;
  /** None means the whole record. */
  columns?: readonly string[];
  groupBy?: readonly (string | GroupBy)[];
  /** None means a count. */
  measures?: readonly Measure[];
  having?: readonly Having[];
  orderBy?: readonly OrderBy[];
  limit?: number;
}

export interface ResultColumn {
  readonly key: string;
  readonly header: string;
  readonly type: FieldType;
}

export function isSummary({ groupBy = [], measures = [] }: Query): boolean {
  return groupBy.length + measures.length > 0;
}

export function groupingsOf({ groupBy = [] }: Query): GroupBy[] {
  return groupBy.map((one) => (typeof one === 'string' ? { field: one } : one));
}

/** The fields by which the query sorts. */
export function sortedBy({ orderBy = [] }: Query): string[] {
  return orderBy.map(({ by }) => String(by));
}
