import { addDays, addYears, type Day, today } from '@kutuk/locale/calendar';
import { parsePhone } from '@kutuk/locale/phone';
import { findDistrict, findProvince } from '@kutuk/locale/places';
import { escapeLike, type SqlParameters, startOfDaySql } from '../../platform/database/sql-parameters.js';
import {
  type Condition,
  FIELDS,
  type Filter,
  type FilterField,
  nameWords,
  type Operator,
} from '../../catalogue/index.js';

const COLUMNS: Record<FilterField, string> = {
  ...(Object.fromEntries(Object.entries(FIELDS).map(([field, { column }]) => [field, column])) as Record<
    keyof typeof FIELDS,
    string
  >),
  name: `nullif(name_key, '')`,
  age: 'birth_date',
  createdAt: 'created_at',
  updatedAt: 'updated_at',
  importId: 'source_import_id',
};

/** A condition on the columns of `live_citizens`. Every value goes through `sql`. */
export function filterSql(filter: Filter, sql: SqlParameters, tenantId: string, on: Day = today()): string {
  const join = (filters: Filter[], operator: string, ofNone: string): string =>
    `(${filters.map((part) => filterSql(part, sql, tenantId, on)).join(` ${operator} `) || ofNone})`;
  if ('all' in filter) return join(filter.all, 'AND', 'true');
  if ('any' in filter) return join(filter.any, 'OR', 'false');
  if ('not' in filter) return `(${filterSql(filter.not, sql, tenantId, on)} IS NOT TRUE)`;
  return `(${conditionSql(filter, sql, tenantId, on)})`;
}

/** `filterSql` with the tenant named, so that the planner compares it once and the view need not look it up for each row. */
export function tenantFilterSql(filter: Filter, sql: SqlParameters, tenantId: string, on?: Day): string {
  return `tenant_id = ${sql.add(tenantId)} AND ${filterSql(filter, sql, tenantId, on)}`;
}

/** Matches the records whose name has one folded word from each group, either whole or as the start of a word. */
export function nameWordsSql(
  groups: readonly (readonly string[])[],
  match: 'whole' | 'prefix',
  sql: SqlParameters,
  tenantId: string,
): string {
  if (groups.length === 0) return 'false';
  // Folded words hold only letters and digits, so none can be read as query syntax.
  const term = (word: string): string => `'${tenantId.slice(-6)}${word}'${match === 'prefix' ? ':*' : ''}`;
  const query = groups.map((words) => `(${words.map(term).join(' | ')})`).join(' & ');
  return `name_words(tenant_id, name_key) @@ ${sql.add(query)}::tsquery`;
}

function conditionSql(
  { field, operator, value }: Condition,
  sql: SqlParameters,
  tenantId: string,
  on: Day,
): string {
  if (operator === 'missing') return `${COLUMNS[field]} IS NULL`;
  if (operator === 'present') return `${COLUMNS[field]} IS NOT NULL`;
  return [value]
    .flat()
    .map((one) => `(${comparisonSql(field, operator, String(one), sql, tenantId, on)})`)
    .join(' OR ');
}

function comparisonSql(
  field: FilterField,
  operator: Operator,
  value: string,
  sql: SqlParameters,
  tenantId: string,
  on: Day,
): string {
  const column = COLUMNS[field];
  const within = (lower: () => string, upper: () => string): string =>
    operator === 'atLeast' ? lower() : operator === 'atMost' ? upper() : `${lower()} AND ${upper()}`;
  const hasWords = (): string =>
    nameWordsSql(
      nameWords(value).map((word) => [word]),
      operator === 'is' ? 'whole' : 'prefix',
      sql,
      tenantId,
    );
  switch (field) {
    case 'birthDate':
      return within(
        () => `birth_date >= ${sql.add(value)}`,
        () => `birth_date <= ${sql.add(value)}`,
      );
    case 'age':
      return within(
        () => `birth_date <= ${sql.add(addYears(on, -Number(value)))}`,
        () => `birth_date > ${sql.add(addYears(on, -Number(value) - 1))} AND birth_date <= ${sql.add(on)}`,
      );
    case 'createdAt':
    case 'updatedAt':
      return within(
        () => `${column} >= ${startOfDaySql(sql.add(value))}`,
        () => `${column} < ${startOfDaySql(sql.add(addDays(value, 1)))}`,
      );
    case 'gender':
    case 'status':
    case 'importId':
      return `${column} = ${sql.add(value)}`;
    case 'name':
      return hasWords();
    case 'givenName':
    case 'familyName': {
      // The index narrows the records first, because folding a column is slow.
      const isIndexed = operator === 'is' && nameWords(value).length > 0;
      return `${isIndexed ? `${hasWords()} AND ` : ''}${textSql(column, operator, value, sql)}`;
    }
    default: {
      const official = operator === 'is' ? officialForm(field, value) : undefined;
      return official ? `${column} = ${sql.add(official)}` : textSql(column, operator, value, sql);
    }
  }
}

/** Recognised values are stored in one spelling, so they need no folding. */
function officialForm(field: FilterField, value: string): string | null | undefined {
  if (field === 'province') return findProvince(value)?.name;
  if (field === 'district') return findDistrict(value);
  return field === 'phone' ? parsePhone(value) : undefined;
}

/** Folding is slow, so the length, the exact text and the first letter are compared before it. */
function textSql(column: string, operator: Operator, value: string, sql: SqlParameters): string {
  if (operator === 'contains') return `fold(${column}) LIKE fold(${sql.add(`%${escapeLike(value)}%`)})`;
  const typed = `${sql.add(value)}::text`;
  const start = `left(${column}, length(${typed}))`;
  const fits = `length(${column}) ${operator === 'is' ? '=' : '>='} length(${typed})`;
  return `${fits} AND (${start} = ${typed} OR (fold(left(${column}, 1)) = fold(left(${typed}, 1)) AND fold(${start}) = fold(${typed})))`;
}
