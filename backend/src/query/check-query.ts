import type { Catalogue } from '../catalogue/index.js';
import { planColumns, planList } from './list-plan.js';
import { isSummary, type Query } from './query.js';
import { planSummary } from './summary-plan.js';

/** Throws the 400 that running the query would give. */
export function checkQuery(catalogue: Catalogue, query: Query): void {
  // The language only words the headings, which are not used here.
  if (isSummary(query)) planSummary(catalogue, query, 'en');
  else planList(catalogue, query, 'en');
}

/** Throws a 400 unless each key can be a column. */
export function checkColumns(catalogue: Catalogue, keys: readonly string[]): void {
  planColumns(catalogue, keys, 'en');
}
