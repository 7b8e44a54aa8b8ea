import { isDay } from '@kutuk/locale/calendar';
import type { Catalogue, SortKey, SqlScope } from '../../catalogue/index.js';
import { isText } from '../../platform/http/paging.js';
import { isId } from '../../platform/ids.js';

/** A record's place in an ordering, as text: one part for each term. */
export type Position = (string | null)[];

interface Term {
  readonly sql: (scope: SqlScope) => string;
  readonly descending: boolean;
  readonly accepts: (part: unknown) => boolean;
  readonly isNumber?: boolean;
}

export interface OrderingSql {
  /** The terms as columns named `key0`, `key1` and so on. The other parts refer to these names. */
  readonly select: string;
  readonly after: string;
  readonly orderBy: string;
  readonly position: string;
}

const column = (sql: string, accepts: Term['accepts']): Omit<Term, 'descending'> => ({
  sql: () => sql,
  accepts,
});
const [FAMILY, GIVEN, ID] = [column('family_sort', isText), column('given_sort', isText), column('id', isId)];
const isBirthDate = (part: unknown): boolean => isText(part) && (part === 'infinity' || isDay(part));

/** The keys of the indexes on `citizens`. They are never null, and put unknown values at the high end. */
const INDEXES = new Map([
  ['familyName', [FAMILY, GIVEN, ID]],
  ['givenName', [GIVEN, FAMILY, ID]],
  ['birthDate', [column(`coalesce(birth_date, 'infinity')`, isBirthDate), ID]],
  ['createdAt', [ID]],
]);

function termOf({ type, sql }: SortKey, descending: boolean): Term {
  const isOfType = (part: string): boolean => type === 'text' || /^-?\d+(\.\d+)?$/.test(part);
  return {
    sql,
    descending,
    isNumber: type === 'number',
    accepts: (part) => part === null || (isText(part) && isOfType(part)),
  };
}

export interface SortedField {
  readonly key: string;
  readonly descending: boolean;
  /** Where the request names it. */
  readonly path: string;
}

/** A total order of residents, which can be paged by position. */
export class Ordering {
  private constructor(
    private readonly terms: readonly Term[],
    private readonly isIndexed: boolean,
  ) {}

  /** Sorts by the fields with unknown values last. Ties go by name, unless an index gives the whole order. */
  static of(catalogue: Catalogue, fields: readonly SortedField[]): Ordering {
    const [first = { key: 'familyName', descending: false }, second] = fields;
    const indexed = !second && (!first.descending || first.key === 'createdAt') && Ordering.ofIndex(first);
    if (indexed) return indexed;
    const terms = fields.flatMap(({ key, descending, path }) => {
      const sort = catalogue.requireSortKey(key, path);
      return [sort, ...(sort.ties ?? [])].map((one) => termOf(one, descending));
    });
    return new Ordering([...terms, ...Ordering.of(catalogue, []).terms], false);
  }

  /** The order of an index, if the field has one. Descending, it has unknown values first. */
  static ofIndex({ key, descending }: Omit<SortedField, 'path'>): Ordering | undefined {
    const terms = INDEXES.get(key)?.map((term) => ({ ...term, descending }));
    return terms && new Ordering(terms, true);
  }

  readonly isPosition = (value: unknown): value is Position =>
    Array.isArray(value) &&
    value.length === this.terms.length &&
    this.terms.every(({ accepts }, index) => accepts(value[index]));

  sql(scope: SqlScope, after?: Position): OrderingSql {
    const each = (part: (key: string, term: Term) => string): string =>
      this.terms.map((term, index) => part(`key${index}`, term)).join(', ');
    const nulls = this.isIndexed ? '' : ' NULLS LAST';
    return {
      select: each((key, { sql }) => `${sql(scope)} AS ${key}`),
      after: after ? this.afterSql(after, scope) : 'true',
      orderBy: each((key, { descending }) => `${key} ${descending ? 'DESC' : 'ASC'}${nulls}`),
      position: `ARRAY[${each((key) => `${key}::text`)}]`,
    };
  }

  private afterSql(position: Position, { sql }: SqlScope): string {
    const values = position.map((part, index) =>
      part === null ? null : sql.add(part) + (this.terms[index]!.isNumber ? '::numeric' : ''),
    );
    const sign = ({ descending }: Term): string => (descending ? '<' : '>');
    if (this.isIndexed) {
      // Only a comparison of rows lets the index scan start at the position.
      const keys = values.map((_, index) => `key${index}`);
      return `(${keys.join(', ')}) ${sign(this.terms[0]!)} (${values.join(', ')})`;
    }
    return this.terms.reduceRight((rest, term, index) => {
      const [key, value] = [`key${index}`, values[index]];
      if (!value) return `(${key} IS NULL AND ${rest})`;
      return `(${key} ${sign(term)} ${value} OR ${key} IS NULL OR (${key} = ${value} AND ${rest}))`;
    }, 'false');
  }
}
