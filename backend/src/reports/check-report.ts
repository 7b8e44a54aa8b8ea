import type { Catalogue } from '../catalogue/index.js';
import { checkColumns, checkQuery } from '../query/index.js';
import { queryOf, type ReportDefinition } from './report-definition.js';

/** Throws a 400 if the report names a field that it cannot use, also in a part that is kept for later. */
export function checkReport(catalogue: Catalogue, definition: ReportDefinition): void {
  catalogue.requireSortKey(definition.sort, 'sort');
  checkColumns(catalogue, definition.columns);
  checkQuery(catalogue, queryOf(definition));
}
