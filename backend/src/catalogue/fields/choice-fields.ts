import { YES_OR_NO } from '../catalogue.messages.js';
import { VALUE_LABELS } from '../citizen-fields.js';
import type { OwnField } from '../own-field.js';
import { findChoice, idsOf, presentValue, type StoredValue } from '../own-values.js';
import { byValue, type Field, type FieldName, onlyGrouping, PRESENCE, type SqlScope } from './field.js';
import { alphabetical } from './text-fields.js';

const OPERATORS = ['is', ...PRESENCE] as const;

type FixedChoice = keyof typeof VALUE_LABELS;

/** A built-in choice, whose column holds one of the values. */
export function fixedChoiceField(name: FieldName, column: string, values: readonly FixedChoice[]): Field {
  const valueSql = (): string => column;
  return {
    ...name,
    type: 'choice',
    choices: values.map((value) => ({ value, label: VALUE_LABELS[value] })),
    operators: OPERATORS,
    accepts: (value) => values.includes(value as FixedChoice),
    matchSql: (_, value, { sql }) => `${column} = ${sql.add(value)}`,
    presenceSql: valueSql,
    valueSql,
    identitySql: valueSql,
    sort: { type: 'text', sql: valueSql },
    grouping: onlyGrouping(
      byValue(name.key, {
        type: 'choice',
        kind: 'scale',
        keySql: valueSql,
        label: (key, language) => VALUE_LABELS[key as FixedChoice][language],
      }),
    ),
  };
}

/** `column` is SQL of type `boolean`. */
export function booleanField(name: FieldName, column: string): Field {
  const valueSql = (): string => column;
  return {
    ...name,
    type: 'boolean',
    operators: OPERATORS,
    accepts: (value) => value === 'true' || value === 'false',
    matchSql: (_, value, { sql }) => `${column} = ${sql.add(value)}`,
    presenceSql: valueSql,
    valueSql,
    identitySql: valueSql,
    sort: { type: 'number', sql: () => `${column}::int` },
    grouping: onlyGrouping(
      byValue(name.key, {
        type: 'boolean',
        kind: 'scale',
        keySql: valueSql,
        label: (key, language) => YES_OR_NO[key ? 'true' : 'false'][language],
      }),
    ),
  };
}

/** An own field of one or several choices. `stored` is the `jsonb` of an id, or of an array of them. */
export function ownChoiceField(name: FieldName, own: OwnField, stored: string): Field {
  const isSeveral = own.type === 'choices';
  const labelSql = (id: string, { sql }: SqlScope): string => {
    const labels = own.choices.flatMap((choice) => idsOf(choice).map((one) => [one, choice.label]));
    return `(${sql.add(JSON.stringify(Object.fromEntries(labels)))}::jsonb ->> ${id}::text)`;
  };
  // A record may hold two ids that have since been joined into one choice.
  const groupsSql = (ids: string, scope: SqlScope): string =>
    isSeveral
      ? `SELECT DISTINCT ${labelSql('held', scope)} AS label FROM jsonb_array_elements(${ids}) held`
      : `SELECT ${labelSql(ids, scope)}`;
  return {
    ...name,
    type: own.type,
    choices: own.choices.map(({ label }) => ({ value: label, label: { tr: label, en: label } })),
    operators: OPERATORS,
    accepts: (value) => findChoice(own, value) !== undefined,
    matchSql: (_, value, { sql }) =>
      `${stored} @> ANY(${sql.add(idsOf(findChoice(own, value)!).map(String))}::jsonb[])`,
    presenceSql: () => stored,
    valueSql: () => stored,
    present: (held: StoredValue) => presentValue(own, held),
    identitySql: isSeveral ? undefined : (scope) => labelSql(stored, scope),
    sort: alphabetical((scope) =>
      isSeveral
        ? `(SELECT string_agg(label, ', ' ORDER BY label COLLATE turkish) FROM (${groupsSql(stored, scope)}) labels)`
        : labelSql(stored, scope),
    ),
    grouping: onlyGrouping(
      byValue(name.key, { type: 'choice', kind: 'names', keySql: () => stored, groupsSql }),
    ),
  };
}
