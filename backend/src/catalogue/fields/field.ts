import type { Day } from '@kutuk/locale/calendar';
import type { Language, Localized } from '@kutuk/locale/language';
import type { SqlParameters } from '../../platform/database/sql-parameters.js';
import type { Filter, Operator } from '../filter.js';
import type { FieldType, OwnField } from '../own-field.js';

/** What a field needs in order to write SQL over the columns of `live_citizens`. Every value goes through `sql`. */
export interface SqlScope {
  readonly sql: SqlParameters;
  readonly tenantId: string;
  /** The day on which ages are reckoned. */
  readonly on: Day;
  /** The name to show for each `neighbourhood_key`. */
  readonly neighbourhoods: Readonly<Record<string, string>>;
  /** Set where the statement reads only a small part of the register, such as one neighbourhood. */
  readonly isNarrow?: boolean;
  /** A statement that reads many records offers this. Fields add `JOIN` clauses to it by name, for its `FROM`. */
  readonly joins?: Map<string, string>;
}

export type Sql = (scope: SqlScope) => string;

/** A value as the API has it. */
export type Value = string | number | boolean | string[];

export const DATE_UNITS = ['day', 'month', 'year'] as const;
export type DateUnit = (typeof DATE_UNITS)[number];

export interface GroupOptions {
  /** The width of a number's bands. */
  readonly band?: number;
  readonly unit?: DateUnit;
}

/** A group's key as the database returns it in JSON. */
export type GroupKey = string | number | boolean;

export interface Grouping {
  readonly type: FieldType;
  /** What records are first counted by. It is computed for every record, so it must be cheap. */
  readonly keySql: Sql;
  /** A `SELECT` of the groups to which such a key belongs, if that is not the key itself. */
  readonly groupsSql?: (key: string, scope: SqlScope) => string;
  /** What a group sorts by, if that is not its key. */
  readonly sortSql?: (key: string, scope: SqlScope) => string;
  /** Names come largest group first, and a scale keeps its order. Typed names that fold alike are one group. */
  readonly kind: 'names' | 'typedNames' | 'scale';
  /** What the typed names of one group share, if that is not their folded text. It is stored beside them. */
  readonly sharedKeySql?: Sql;
  readonly label: (key: GroupKey, language: Language) => string;
  /** The group's residents, and those whose key is unknown. */
  readonly filter: (key: GroupKey) => Filter;
  readonly unknown: Filter;
}

/** A key to sort by. It is null where the value is unknown. */
export interface SortKey {
  readonly type: 'number' | 'text';
  readonly sql: Sql;
  /** The keys that order the records which tie on this one. */
  readonly ties?: readonly SortKey[];
}

/** All that filters, lists and reports know of a field. A part that is absent is a use that the field lacks. */
export interface Field {
  readonly key: string;
  readonly label: Localized;
  readonly type: FieldType;
  /** A stored field is a column of the record, and a derived one is computed or kept by the register. */
  readonly origin: 'stored' | 'derived' | 'own';
  /** The definition of an own field. */
  readonly own?: OwnField;
  /** The values of a choice, as filters and records name them, with their labels. */
  readonly choices?: readonly { readonly value: string; readonly label: Localized }[];

  readonly operators: readonly Operator[];
  readonly accepts: (value: string) => boolean;
  /** Says more than the usual message does about a value that the field does not accept. */
  readonly whyRefused?: (value: string) => Localized;
  /** Words `is` and its opposite as whole phrases, in place of "label: value". `%` stands for the values. */
  readonly wording?: {
    readonly is: Localized;
    readonly isNot: Localized;
    readonly value: (value: string) => string;
  };
  /** The condition for one value, with any operator but `missing` and `present`. */
  readonly matchSql: (operator: Operator, value: string, scope: SqlScope) => string;
  /** Null where the field is missing. */
  readonly presenceSql: Sql;

  /** The value for a column or a measure, and how what the driver returns becomes the API's value. */
  readonly valueSql?: Sql;
  readonly present?: (stored: never) => Value | undefined;
  /** Equal for values that count as one. */
  readonly identitySql?: Sql;
  readonly sort?: SortKey;
  /** Returns nothing if the options do not suit the field. */
  readonly grouping?: (options: GroupOptions) => Grouping | undefined;
}

export type FieldName = Pick<Field, 'key' | 'label' | 'origin' | 'own'>;

export const PRESENCE = ['missing', 'present'] as const;

/** For a field that groups in one way only. */
export function onlyGrouping(grouping: Grouping): Field['grouping'] {
  return ({ band, unit }) => (band === undefined && unit === undefined ? grouping : undefined);
}

/** A group for each value, with a filter that names it. */
export function byValue(
  field: string,
  grouping: Pick<Grouping, 'type' | 'kind' | 'keySql'> & Partial<Grouping>,
): Grouping {
  return {
    label: String,
    filter: (key) => ({ field, operator: 'is', value: typeof key === 'number' ? key : String(key) }),
    unknown: { field, operator: 'missing' },
    ...grouping,
  };
}
