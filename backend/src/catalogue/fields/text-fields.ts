import { neighbourhoodKey } from '@kutuk/locale/neighbourhoods';
import { nameWords } from '../derived-columns.js';
import {
  byValue,
  type Field,
  type FieldName,
  onlyGrouping,
  PRESENCE,
  type SortKey,
  type Sql,
  type SqlScope,
} from './field.js';
import { keySql, nameWordsSql, typedTextSql } from './text-sql.js';

/** A list's cursor holds its sort keys, so they are cut short. */
const SORTED_LETTERS = 100;

export function alphabetical(text: Sql): SortKey {
  return { type: 'text', sql: (scope) => `left(${text(scope)}, ${SORTED_LETTERS}) COLLATE turkish` };
}

export function textField(name: FieldName, column: string): Field {
  const valueSql = (): string => column;
  return {
    ...name,
    type: 'text',
    operators: ['is', 'contains', 'startsWith', ...PRESENCE],
    accepts: (value) => value !== '',
    matchSql: (operator, value, { sql }) => typedTextSql(column, operator, value, sql),
    presenceSql: valueSql,
    valueSql,
    identitySql: () => `fold(${column})`,
    sort: alphabetical(valueSql),
    grouping: onlyGrouping(byValue(name.key, { type: 'text', kind: 'typedNames', keySql: valueSql })),
  };
}

/** Recognised values are stored in one spelling, so they need no folding. */
export function withOfficialForm(
  field: Field,
  officialOf: (value: string) => string | null | undefined,
): Field {
  return {
    ...field,
    matchSql: (operator, value, scope) => {
      const official = operator === 'is' && officialOf(value);
      if (!official) return field.matchSql(operator, value, scope);
      return `${field.presenceSql(scope)} = ${scope.sql.add(official)}`;
    },
  };
}

/** For text that is also stored folded, in a derived column. */
export function withKeyColumn(field: Field, column: string, keyOf: (value: string) => string): Field {
  return {
    ...field,
    matchSql: (operator, value, { sql }) => keySql(column, operator, keyOf(value), sql),
    identitySql: () => column,
  };
}

export const matchNameWords: Field['matchSql'] = (operator, value, { sql, tenantId }) => {
  const words = nameWords(value).map((word) => [word]);
  return nameWordsSql(words, operator === 'is' ? 'whole' : 'prefix', sql, tenantId);
};

/** A given or family name. The index of name words narrows the records before their text is compared. */
export function asPersonName(field: Field, sortColumn: string): Field {
  return {
    ...field,
    matchSql: (operator, value, scope) => {
      const isIndexed = operator === 'is' && nameWords(value).length > 0;
      const narrowed = isIndexed ? `${matchNameWords(operator, value, scope)} AND ` : '';
      return narrowed + field.matchSql(operator, value, scope);
    },
    sort: { type: 'text', sql: () => `nullif(${sortColumn}, '~')` },
  };
}

export function neighbourhoodNameSql(key: string, { sql, neighbourhoods }: SqlScope): string {
  return `coalesce(${sql.add(JSON.stringify(neighbourhoods))}::jsonb ->> ${key}, ${key})`;
}

/** A neighbourhood is one place however it is spelt. Only a record's own cell shows it as it was typed. */
export function asNeighbourhood(field: Field): Field {
  const column = 'neighbourhood_key';
  const byKey = withKeyColumn(field, column, neighbourhoodKey);
  return {
    ...byKey,
    // A part of a name may be just what the key leaves out, such as "Mah.".
    matchSql: (operator, value, scope) =>
      (operator === 'is' ? [byKey] : [byKey, field])
        .map(({ matchSql }) => `(${matchSql(operator, value, scope)})`)
        .join(' OR '),
    presenceSql: () => column,
    sort: alphabetical((scope) => neighbourhoodNameSql(column, scope)),
    grouping: onlyGrouping(
      byValue(field.key, {
        type: 'text',
        kind: 'names',
        keySql: () => column,
        sortSql: neighbourhoodNameSql,
      }),
    ),
  };
}
