import type { Language } from '@kutuk/locale/language';
import {
  type Catalogue,
  CITIZEN_FIELDS,
  EXPORT_FIELDS,
  type Field,
  type Residents,
  type SqlScope,
  type Value,
  YES_OR_NO,
} from '../catalogue/index.js';
import { Ordering } from '../citizens/index.js';
import { invalidField } from '../platform/validation/invalid-request.js';
import { EXTRA_COLUMNS, type Query, type ResultColumn } from './query.js';
import { MESSAGES } from './query.messages.js';

/** As a query's columns, exactly these mean the whole record, which also has the municipality's own fields. */
export const WHOLE_RECORD: readonly string[] = [...EXPORT_FIELDS, EXTRA_COLUMNS];

export interface ListColumn extends ResultColumn {
  readonly sql: (scope: SqlScope) => string;
  /** Turns a stored value, which is never null, into the API's. */
  readonly present?: Field['present'];
  /** Turns the API's value into what people read. Numbers and days stay as they are. */
  readonly word: (value: Value) => string | number;
}

/** A query that lists residents, checked against a catalogue. */
export interface ListPlan extends Residents {
  readonly catalogue: Catalogue;
  readonly ordering: Ordering;
  readonly columns: readonly (ListColumn | typeof EXTRA_COLUMNS)[];
}

function wording({ type, origin, choices }: Field, language: Language): ListColumn['word'] {
  if (type === 'boolean') return (value) => YES_OR_NO[value ? 'true' : 'false'][language];
  if (type === 'choices') return (labels) => (labels as string[]).join(', ');
  if (!choices || origin === 'own') return (value) => value as string | number;
  return (value) => choices.find((choice) => choice.value === value)!.label[language];
}

export function extraColumn(name: string): ListColumn {
  const sql: ListColumn['sql'] = (scope) => `extra ->> ${scope.sql.add(name)}`;
  return { key: `${EXTRA_COLUMNS}.${name}`, header: name, type: 'text', sql, word: String };
}

export const isWholeRecord = (keys: readonly string[] = []): boolean =>
  keys.length === 0 || keys.join() === WHOLE_RECORD.join();

function columnKeys(catalogue: Catalogue, asked: readonly string[]): readonly string[] {
  if (!isWholeRecord(asked)) return asked;
  return wholeRecordKeys(catalogue, false);
}

/** A register with no households has no column for them. */
export function wholeRecordKeys(catalogue: Catalogue, hasHouseholds: boolean): string[] {
  return [
    ...CITIZEN_FIELDS,
    ...(hasHouseholds ? ['householdId'] : []),
    ...catalogue.fields.filter(({ own }) => own).map(({ key }) => key),
    EXTRA_COLUMNS,
  ];
}

/** A row that stands for a household always says how large that is. */
const withHouseholdSize = (keys: readonly string[]): string[] => [...new Set([...keys, 'householdSize'])];

export function planColumns(
  catalogue: Catalogue,
  keys: readonly string[],
  language: Language,
): ListPlan['columns'] {
  return columnKeys(catalogue, keys).map((key, index) => {
    if (key === EXTRA_COLUMNS) return key;
    const field = catalogue.require(key, `columns.${index}`);
    const { label, type, valueSql, present } = field;
    if (!valueSql) throw invalidField(`columns.${index}`, MESSAGES.noColumn(label));
    return { key, header: label[language], type, sql: valueSql, present, word: wording(field, language) };
  });
}

export function planList(catalogue: Catalogue, query: Query, language: Language): ListPlan {
  const { filter, onePerHousehold, columns = [], orderBy = [] } = query;
  catalogue.check(filter);
  if (query.having?.length) throw invalidField('having', MESSAGES.unsuitedHaving);
  const sorted = orderBy.map(({ by, descending = false }, index) => {
    const path = `orderBy.${index}.by`;
    if (typeof by === 'number') throw invalidField(path, MESSAGES.noSuchMeasure(by));
    return { key: by, descending, path };
  });
  const ordering = Ordering.of(catalogue, sorted);
  const keys = onePerHousehold ? withHouseholdSize(columnKeys(catalogue, columns)) : columns;
  return { catalogue, filter, onePerHousehold, ordering, columns: planColumns(catalogue, keys, language) };
}
