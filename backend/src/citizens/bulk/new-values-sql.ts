import { type CitizenField, FIELDS, isCitizenField, type StoredValue } from '../../catalogue/index.js';
import type { SqlParameters } from '../../platform/database/sql-parameters.js';

/** Checked values that many records are to get. Null clears a field. */
export interface NewValues {
  readonly builtIn: Readonly<
    Partial<Record<Exclude<CitizenField, 'nationalId'> | 'householdId', string | null>>
  >;
  readonly own: readonly { key: string; slot: string; value: StoredValue | null }[];
}

const columnOf = (key: string): string => (isCitizenField(key) ? FIELDS[key].column : 'household_id');

/** For each field, its key and the condition that the record `c` has another value. */
function differences({ builtIn, own }: NewValues, sql: SqlParameters): [string, string][] {
  return [
    ...Object.entries(builtIn).map(([key, value]): [string, string] => [
      key,
      `c.${columnOf(key)} IS DISTINCT FROM ${sql.add(value)}`,
    ]),
    ...own.map(({ key, slot, value }): [string, string] => [
      key,
      `c.custom -> ${sql.add(slot)}::text IS DISTINCT FROM ${sql.add(value === null ? null : JSON.stringify(value))}::jsonb`,
    ]),
  ];
}

/** Whether the values would change the record `c`. */
export function wouldChangeSql(values: NewValues, sql: SqlParameters): string {
  const conditions = differences(values, sql).map(([, differs]) => differs);
  return `(${conditions.join(' OR ')})`;
}

/** The `SET` assignments for the record `c`. As in a single edit, a field that changes loses its unreadable cell. */
export function assignmentsSql(values: NewValues, sql: SqlParameters): string[] {
  const changedKeys = differences(values, sql).map(
    ([key, differs]) => `CASE WHEN ${differs} THEN ${sql.add(key)}::text END`,
  );
  const assignments = [
    `unreadable = nullif(c.unreadable - ARRAY[${changedKeys.join(', ')}], '{}')`,
    ...Object.entries(values.builtIn).map(([key, value]) => `${columnOf(key)} = ${sql.add(value)}`),
  ];
  if (values.own.length === 0) return assignments;
  const bySlot = JSON.stringify(Object.fromEntries(values.own.map(({ slot, value }) => [slot, value])));
  return [
    ...assignments,
    `custom = nullif(jsonb_strip_nulls(coalesce(c.custom, '{}') || ${sql.add(bySlot)}::jsonb), '{}')`,
  ];
}
