import { FIELDS } from '../../catalogue/index.js';
import type { OnExisting } from '../import-types.js';
import type { OwnTarget } from '../own-fields/own-columns.js';
import { NUMBER_COLUMNS, PLAIN_FIELDS, SINGLE_COLUMNS, VALUE_COLUMNS } from './columns.js';
import type { Matching } from './matching.js';
import { hasJoinedChoices, ownValueSql } from './own-sql.js';

export type UpdateMode = Extract<OnExisting, 'update' | 'fill'>;

// In this file's SQL, `c` is a record, and `m` a row that matched it or several such rows combined.

function merged(mode: UpdateMode, row: string, record: string): string {
  return mode === 'update' ? `coalesce(${row}, ${record})` : `coalesce(${record}, ${row})`;
}

export const mergedValue = (column: string, mode: UpdateMode): string =>
  merged(mode, `m.${column}`, `c.${column}`);

const namesWhere = (cases: [name: string, condition: string][]): string =>
  `array_remove(ARRAY[${cases.map(([name, condition]) => `CASE WHEN ${condition} THEN '${name}' END`).join(', ')}], NULL)`;

/** The row's own values, without those that the record has already under the id of a choice that was joined. */
function rowsOwnValues(ownFields: OwnTarget[]): string {
  const joined = ownFields.filter(hasJoinedChoices);
  if (joined.length === 0) return 'm.custom';
  return `m.custom - ${namesWhere(joined.map((field) => [field.slot, `${ownValueSql('m', field)} = ${ownValueSql('c', field)}`]))}`;
}

/** The record's `VALUE_COLUMNS` with the row's values in them. */
export function mergedSql(mode: UpdateMode, { ownFields, byRecordNumber }: Matching): string {
  const preferring = (row: string, record: string): string => {
    const [loser, winner] = mode === 'update' ? [record, row] : [row, record];
    return `nullif(coalesce(${loser}, '{}') || coalesce(${winner}, '{}'), '{}')`;
  };
  const eitherHas = (column: string): string => `m.${column} IS NOT NULL OR c.${column} IS NOT NULL`;
  const fields = [
    ...PLAIN_FIELDS.map((key) => ({ key, of: (row: string) => `${row}.${FIELDS[key].column}` })),
    ...(byRecordNumber ? [{ key: 'nationalId', of: (row: string) => `${row}.national_id_hash` }] : []),
    ...ownFields.map((field) => ({ key: field.key, of: (row: string) => ownValueSql(row, field) })),
  ].map(({ key, of }) => ({ key, before: of('c'), after: merged(mode, of('m'), of('c')) }));
  // The text of an unreadable cell is kept only for as long as its field has nothing better.
  const unreadable = preferring(
    `m.unreadable - ${namesWhere(fields.map(({ key, after }) => [key, `${after} IS NOT NULL`]))}`,
    `c.unreadable - ${namesWhere(fields.map(({ key, before, after }) => [key, `${after} IS DISTINCT FROM ${before}`]))}`,
  );
  return [
    ...SINGLE_COLUMNS.map((column) => mergedValue(column, mode)),
    `CASE WHEN ${eitherHas('extra')} THEN ${preferring('m.extra', 'c.extra')} END`,
    `CASE WHEN ${eitherHas('unreadable')} THEN ${unreadable} END`,
    `CASE WHEN m.custom IS NULL THEN c.custom ELSE ${preferring(rowsOwnValues(ownFields), 'c.custom')} END`,
  ].join(', ');
}

/** Whether the row gives the record another identity number. Only a row that is matched by record number can. */
function givesNumber(mode: UpdateMode): string {
  return `${mergedValue('national_id_hash', mode)} IS DISTINCT FROM c.national_id_hash`;
}

/** The record's `NUMBER_COLUMNS` after the row. A number is sealed differently each time, so an equal one is left. */
export function mergedNumberSql(mode: UpdateMode): string {
  return NUMBER_COLUMNS.map(
    (column) => `CASE WHEN ${givesNumber(mode)} THEN m.${column} ELSE c.${column} END`,
  ).join(', ');
}

function changesRecord(mode: UpdateMode, matching: Matching): string {
  const values = `(${mergedSql(mode, matching)}) IS DISTINCT FROM (${VALUE_COLUMNS.map((column) => `c.${column}`).join(', ')})`;
  return matching.byRecordNumber ? `(${values} OR ${givesNumber(mode)})` : values;
}

/** Of several rows for one record, the last value wins an update and the first fills a gap. */
function combinedSql(mode: UpdateMode, { byRecordNumber }: Matching): string {
  const [best, worst] = mode === 'update' ? ['DESC', 'ASC'] : ['ASC', 'DESC'];
  return [
    ...[...SINGLE_COLUMNS, ...(byRecordNumber ? NUMBER_COLUMNS : [])].map(
      (column) =>
        `(array_agg(${column} ORDER BY source_line ${best}) FILTER (WHERE ${column} IS NOT NULL))[1] AS ${column}`,
    ),
    ...['extra', 'unreadable', 'custom'].map(
      (column) => `jsonb_merge(${column} ORDER BY source_line ${worst}) AS ${column}`,
    ),
  ].join(', ');
}

/** Selects each of the `records` that the matched rows change, their combined values, and the `lines` that do. */
export function changesSql(mode: UpdateMode, matching: Matching, records: string): string {
  return `
    WITH differing AS MATERIALIZED (
      SELECT m.target, array_agg(m.source_line) AS lines
      FROM import_matched m JOIN ${records} c ON c.id = m.target
      WHERE m.number_identifies AND ${changesRecord(mode, matching)} GROUP BY m.target
    ), combined AS MATERIALIZED (
      SELECT target, ${combinedSql(mode, matching)} FROM import_matched
      WHERE number_identifies AND target IN (SELECT target FROM differing) GROUP BY target
    )
    SELECT m.*, d.lines FROM combined m JOIN differing d USING (target) JOIN ${records} c ON c.id = m.target
    WHERE ${changesRecord(mode, matching)}`;
}
