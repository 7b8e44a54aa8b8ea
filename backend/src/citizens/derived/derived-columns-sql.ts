import {
  DERIVATION,
  DERIVED_COLUMNS,
  derivedColumns,
  FIELDS,
  SOURCE_FIELDS,
  type SourceValues,
} from '../../catalogue/index.js';

export type SourceRow = SourceValues & { id: string };

/** Holds for a record whose derived columns are missing or out of date. The index `citizens_underived` has these. */
export const IS_UNDERIVED = `derivation IS DISTINCT FROM ${DERIVATION}`;

/** The select list of a `SourceRow`. */
export const SOURCES = ['id', ...SOURCE_FIELDS.map((field) => `${FIELDS[field].column} AS "${field}"`)].join(
  ', ',
);

export const DERIVED_COLUMN_NAMES = DERIVED_COLUMNS.map(({ column }) => column);

/** The records' derived columns, as the JSON that `derivedRowsSql` reads. */
export function derivedJson(rows: readonly SourceRow[]): string {
  return JSON.stringify(rows.map((row) => ({ id: row.id, ...derivedColumns(row) })));
}

/** That JSON as a table named `derived`. */
export function derivedRowsSql(json: string): string {
  const columns = DERIVED_COLUMNS.map(({ key, type }) => `"${key}" ${type}`);
  return `json_to_recordset(${json}) AS derived (id uuid, ${columns.join(', ')})`;
}

/** The `SET` assignments from `derived` for an `UPDATE citizens c`. A record that it lacks keeps its columns. */
export const SET_DERIVED = DERIVED_COLUMNS.map(
  ({ key, column }) => `${column} = CASE WHEN derived.id IS NULL THEN c.${column} ELSE derived."${key}" END`,
).join(', ');
