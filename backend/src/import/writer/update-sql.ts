import { FIELDS } from '../../catalogue/index.js';
import type { OnExisting } from '../import-types.js';
import { PLAIN_COLUMNS, PLAIN_FIELDS, VALUE_COLUMNS } from './columns.js';

export type UpdateMode = Extract<OnExisting, 'update' | 'fill'>;

// In this file's SQL, `c` is a record, and `m` a row that matched it or several such rows combined.

export function mergedValue(column: string, mode: UpdateMode): string {
  return mode === 'update' ? `coalesce(m.${column}, c.${column})` : `coalesce(c.${column}, m.${column})`;
}

function fieldsWhere(condition: (column: string) => string): string {
  const cases = PLAIN_FIELDS.map(
    (field) => `CASE WHEN ${condition(FIELDS[field].column)} THEN '${field}' END`,
  );
  return `array_remove(ARRAY[${cases.join(', ')}], NULL)`;
}

/** The record's `VALUE_COLUMNS` with the row's values in them. */
export function mergedSql(mode: UpdateMode): string {
  const preferring = (row: string, record: string): string => {
    const [loser, winner] = mode === 'update' ? [record, row] : [row, record];
    return `nullif(coalesce(${loser}, '{}') || coalesce(${winner}, '{}'), '{}')`;
  };
  const eitherHas = (column: string): string => `m.${column} IS NOT NULL OR c.${column} IS NOT NULL`;
  // The text of an unreadable cell is kept only for as long as its field has nothing better.
  const unreadable = preferring(
    `m.unreadable - ${fieldsWhere((column) => `${mergedValue(column, mode)} IS NOT NULL`)}`,
    `c.unreadable - ${fieldsWhere((column) => `${mergedValue(column, mode)} IS DISTINCT FROM c.${column}`)}`,
  );
  return [
    ...PLAIN_COLUMNS.map((column) => mergedValue(column, mode)),
    `CASE WHEN ${eitherHas('extra')} THEN ${preferring('m.extra', 'c.extra')} END`,
    `CASE WHEN ${eitherHas('unreadable')} THEN ${unreadable} END`,
  ].join(', ');
}

function changesRecord(mode: UpdateMode): string {
  return `(${mergedSql(mode)}) IS DISTINCT FROM (${VALUE_COLUMNS.map((column) => `c.${column}`).join(', ')})`;
}

/** Of several rows for one record, the last value wins an update and the first fills a gap. */
function combinedSql(mode: UpdateMode): string {
  const [best, worst] = mode === 'update' ? ['DESC', 'ASC'] : ['ASC', 'DESC'];
  return [
    ...PLAIN_COLUMNS.map(
      (column) =>
        `(array_agg(${column} ORDER BY source_line ${best}) FILTER (WHERE ${column} IS NOT NULL))[1] AS ${column}`,
    ),
    ...['extra', 'unreadable'].map(
      (column) => `jsonb_merge(${column} ORDER BY source_line ${worst}) AS ${column}`,
    ),
  ].join(', ');
}

/** Selects each of the `records` that the matched rows change, their combined values, and the `lines` that do. */
export function changesSql(mode: UpdateMode, records: string): string {
  return `
    WITH differing AS MATERIALIZED (
      SELECT m.target, array_agg(m.source_line) AS lines
      FROM import_matched m JOIN ${records} c ON c.id = m.target
      WHERE m.number_identifies AND ${changesRecord(mode)} GROUP BY m.target
    ), combined AS MATERIALIZED (
      SELECT target, ${combinedSql(mode)} FROM import_matched
      WHERE number_identifies AND target IN (SELECT target FROM differing) GROUP BY target
    )
    SELECT m.*, d.lines FROM combined m JOIN differing d USING (target) JOIN ${records} c ON c.id = m.target
    WHERE ${changesRecord(mode)}`;
}
