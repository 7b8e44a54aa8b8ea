import { type Day, today } from '@kutuk/locale/calendar';
import type { Localized } from '@kutuk/locale/language';
import type { SqlParameters } from '../platform/database/sql-parameters.js';
import {
  type FieldError,
  invalidField,
  InvalidRequest,
  joinPath,
} from '../platform/validation/invalid-request.js';
import { MESSAGES } from './catalogue.messages.js';
import { isCondition, partsOfAll, valuesOf } from './conditions.js';
import { BUILT_IN_FIELDS } from './fields/built-in-fields.js';
import { describeOwnField } from './fields/describe-own-field.js';
import type { Field, SortKey, SqlScope } from './fields/field.js';
import { listFields, type NamedList } from './fields/list-fields.js';
import type { Condition, Filter } from './filter.js';
import { firstOfHouseholdSql } from './household-sql.js';
import type { OwnField } from './own-field.js';
import { SensitiveValues } from './sensitive-values.js';

interface Register {
  readonly tenantId: string;
  /** Retired ones included, so that a refusal can name them. */
  readonly ownFields: readonly OwnField[];
  /** Deleted ones included, for the same reason. */
  readonly lists?: readonly NamedList[];
  /** Withheld fields are missing from `ownFields`, and a refusal names them from here. */
  readonly sensitive?: SensitiveValues;
  readonly neighbourhoods?: SqlScope['neighbourhoods'];
}

/** The residents who pass a filter, or one of them for each household. */
export interface Residents {
  readonly filter: Filter;
  /** Someone with no known household still counts as one. */
  readonly onePerHousehold?: boolean;
  /** Keeps only these records, such as the rows that someone has ticked. */
  readonly ids?: readonly string[];
}

/** One value of any of these fields is shared by a small part of the register at most. */
const NARROW_FIELDS = ['neighbourhood', 'street', 'name', 'givenName', 'familyName', 'phone', 'householdId'];

function isNarrow(filter: Filter): boolean {
  return partsOfAll(filter).some(
    (part) => isCondition(part) && part.operator === 'is' && NARROW_FIELDS.includes(part.field),
  );
}

function faultOfCondition(field: Field, { operator, value }: Condition): Localized | undefined {
  const { label, operators } = field;
  if (!operators.includes(operator)) return MESSAGES.unsuitedOperator(label, operator, operators);
  if (operator === 'missing' || operator === 'present') return undefined;
  const isMisplaced = Array.isArray(value)
    ? operator !== 'is'
    : typeof value === 'boolean' && field.type !== 'boolean';
  if (value === undefined || isMisplaced) return MESSAGES.unsuitedValue(label);
  const refused = [value].flat().find((one) => !field.accepts(String(one)));
  if (refused === undefined) return undefined;
  if (field.whyRefused) return field.whyRefused(String(refused));
  return field.choices ? MESSAGES.unknownChoice(label, String(refused)) : MESSAGES.unsuitedValue(label);
}

/** The fields that someone may use: built-in, derived and the municipality's own. `CatalogueService` gives it. */
export class Catalogue {
  /** Stored fields first, then derived ones, then own ones in their order. Retired fields are left out. */
  readonly fields: readonly Field[];
  readonly sensitive: SensitiveValues;
  private readonly byKey: ReadonlyMap<string, Field>;

  constructor(private readonly register: Register) {
    this.sensitive = register.sensitive ?? new SensitiveValues(register.ownFields, false);
    const inUse = register.ownFields.filter(({ retiredAt }) => !retiredAt);
    this.fields = [...BUILT_IN_FIELDS, ...listFields(register.lists ?? []), ...inUse.map(describeOwnField)];
    this.byKey = new Map(this.fields.map((field) => [field.key, field]));
  }

  /** A cache key is made of what defines the catalogue. */
  toJSON(): Register {
    return this.register;
  }

  /** Retired fields can only be named, as in a record's history. */
  retiredFields(): Field[] {
    return this.register.ownFields.filter(({ retiredAt }) => retiredAt).map(describeOwnField);
  }

  find(key: string): Field | undefined {
    return this.byKey.get(key);
  }

  /** Throws a 400 at `path` if the field is unknown or retired. */
  require(key: string, path: string): Field {
    const field = this.find(key);
    if (!field) throw invalidField(path, this.whyAbsent(key));
    return field;
  }

  requireSortKey(key: string, path: string): SortKey {
    const { sort, label } = this.require(key, path);
    if (!sort) throw invalidField(path, MESSAGES.cannotSort(label));
    return sort;
  }

  /** A retired or withheld field still has its label. */
  labelOf(key: string): Localized {
    const label = (this.findRetired(key) ?? this.findWithheld(key))?.label ?? key;
    return this.find(key)?.label ?? { tr: label, en: label };
  }

  /** Why the filter cannot run, with the place of each condition at fault. */
  faultsOf(filter: Filter, path = ''): FieldError[] {
    if ('not' in filter) return this.faultsOf(filter.not, joinPath(path, 'not'));
    if (!isCondition(filter)) {
      const [name, parts] = 'all' in filter ? ['all', filter.all] : ['any', filter.any];
      return parts.flatMap((part, index) => this.faultsOf(part, joinPath(path, name, index)));
    }
    const field = this.find(filter.field);
    const message = field ? faultOfCondition(field, filter) : this.whyAbsent(filter.field);
    if (!message) return [];
    return [{ path, message: field?.own?.formerSlots.length ? MESSAGES.typeWasChanged(message) : message }];
  }

  /** Throws a 400 if the filter cannot run. */
  check(filter: Filter, path = 'filter'): void {
    const faults = this.faultsOf(filter, path);
    if (faults.length > 0) throw new InvalidRequest(faults);
  }

  scope(sql: SqlParameters, on: Day = today()): SqlScope {
    const { tenantId, neighbourhoods = {} } = this.register;
    return { sql, tenantId, on, neighbourhoods };
  }

  /**
   * Checks the filter, and returns it as a condition on the columns of `live_citizens`. It names the tenant, so
   * that the planner compares it once and the view need not look it up for each row.
   */
  whereSql(filter: Filter, sql: SqlParameters, on?: Day): string {
    this.check(filter);
    const scope = { ...this.scope(sql, on), isNarrow: isNarrow(filter) };
    return `tenant_id = ${sql.add(this.register.tenantId)} AND ${this.filterSql(filter, scope)}`;
  }

  /** As `whereSql`, and it keeps one resident of each household if that is asked for. */
  residentsSql({ filter, onePerHousehold, ids }: Residents, sql: SqlParameters): string {
    const condition = this.whereSql(filter, sql) + (ids ? ` AND id = ANY(${sql.add(ids)})` : '');
    return onePerHousehold ? `${condition} AND ${firstOfHouseholdSql(condition)}` : condition;
  }

  /** The SQL of a filter that has been checked. */
  filterSql(filter: Filter, scope: SqlScope): string {
    const join = (filters: Filter[], operator: string, ofNone: string): string =>
      `(${filters.map((part) => this.filterSql(part, scope)).join(` ${operator} `) || ofNone})`;
    if ('all' in filter) return join(filter.all, 'AND', 'true');
    if ('any' in filter) return join(filter.any, 'OR', 'false');
    if ('not' in filter) return `(${this.filterSql(filter.not, scope)} IS NOT TRUE)`;

    const { operator } = filter;
    const field = this.require(filter.field, 'filter');
    if (operator === 'missing') return `(${field.presenceSql(scope)} IS NULL)`;
    if (operator === 'present') return `(${field.presenceSql(scope)} IS NOT NULL)`;
    const matches = valuesOf(filter).map((value) => `(${field.matchSql(operator, value, scope)})`);
    return `(${matches.join(' OR ')})`;
  }

  private findRetired(key: string): OwnField | undefined {
    return this.register.ownFields.find((own) => own.key === key && own.retiredAt);
  }

  private findWithheld(key: string): OwnField | undefined {
    return this.sensitive.areWithheld ? this.sensitive.fields.find((own) => own.key === key) : undefined;
  }

  private whyAbsent(key: string): Localized {
    const withheld = this.findWithheld(key);
    if (withheld) return MESSAGES.withheldField(withheld.label);
    const retired = this.findRetired(key);
    return retired ? MESSAGES.retiredField(retired.label) : MESSAGES.unknownField(key);
  }
}

/** The fields that every municipality has. It is for checks and labels, and its SQL matches no record. */
export const BUILT_IN = new Catalogue({ tenantId: '00000000-0000-0000-0000-000000000000', ownFields: [] });
