import type { Node } from 'libpg-query';
import { QueryError } from './query-error.js';
import type { Exposure } from './schema.js';

/** What is known of a value without running the query. */
export interface Value {
  readonly exposure: Exposure;
  /** A rough length in characters, to notice a query that keeps multiplying a text. */
  readonly width: number;
}

export interface Column extends Value {
  readonly name: string;
}

export interface Relation {
  readonly columns: readonly Column[];
  /** Whether a row may stand for one person, and not for a group. */
  readonly isPerPerson: boolean;
}

/** An item of a FROM clause. */
export interface Source extends Relation {
  /** The relations that a qualified name can reach through it. */
  readonly named: ReadonlyMap<string, Relation>;
}

/** What holds for the query as a whole. */
export interface Findings {
  /** A personal value decides which rows are kept, or in what order. */
  selectsByPersonalValue: boolean;
  /** Rows of one relation are matched with those of another. */
  matchesRelations: boolean;
  /** Its result changes within a day, even if the register does not. */
  readsClock: boolean;
  isRandom: boolean;
}

/** What the names in one SELECT can mean. */
export interface Scope {
  readonly outer?: Scope;
  readonly ctes: ReadonlyMap<string, Relation>;
  readonly sources: readonly Source[];
  readonly findings: Findings;
  readonly isOwnText: (text: string) => boolean;
  readonly readSubquery: (select: Node | undefined, scope: Scope) => Relation;
  /** Set once an aggregate is met in this SELECT. */
  aggregates?: boolean;
  /** Set once an aggregate in it makes an own number open. */
  totalsNumbers?: boolean;
  /** Set once it names a column of an outer SELECT. */
  readsOuter?: boolean;
}

export const SHORT = 20;
export const OPEN: Value = { exposure: 'open', width: SHORT };

export const isOpen = ({ exposure }: Value): boolean => exposure === 'open';

const mixedExposure = (values: readonly Value[]): Exposure =>
  values.every((value) => isOpen(value) || value.exposure === 'number') ? 'number' : 'personal';

/** Describes a value that may be any one of the given values. */
export function oneOf(values: readonly Value[]): Value {
  const [exposure = 'open', other] = new Set(values.map((value) => value.exposure));
  return {
    exposure: other ? mixedExposure(values) : exposure,
    width: Math.max(0, ...values.map(({ width }) => width)),
  };
}

/** Describes a value that is computed from the given values. */
export function madeFrom(values: readonly Value[], width = oneOf(values).width): Value {
  return { exposure: values.every(isOpen) ? 'open' : mixedExposure(values), width };
}

/** Records whether personal values filter or order the rows. A birth date is exempt, as questions about age need it. */
export function steerBy(values: readonly Value[], scope: Scope): void {
  if (values.some(({ exposure }) => exposure === 'personal')) scope.findings.selectsByPersonalValue = true;
}

function columnsIn(scope: Scope, qualifier: string | undefined): readonly Column[] | undefined {
  if (qualifier === undefined) return scope.sources.flatMap(({ columns }) => columns);
  return scope.sources.find(({ named }) => named.has(qualifier))?.named.get(qualifier)?.columns;
}

/** The columns of this SELECT's own sources that `name`, `table.name`, `*` or `table.*` stands for. */
export function findColumns(names: readonly string[], scope: Scope): Column[] {
  if (names.length > 2) return [];
  const name = names.at(-1);
  const columns = columnsIn(scope, names.at(-2)) ?? [];
  return columns.filter((column) => name === '*' || column.name === name);
}

/** Every name must be a known column, since PostgreSQL would take `c.name` for the call `name(c)`. */
export function resolveColumns(names: readonly string[], scope: Scope): Column[] {
  const columns = findColumns(names, scope);
  if (columns.length > 0) return columns;
  const isQualifierHere = names.length === 2 && columnsIn(scope, names[0]);
  if (!scope.outer || isQualifierHere) {
    throw new QueryError('column', `there is no column "${names.join('.')}"`);
  }
  scope.readsOuter = true;
  scope.findings.matchesRelations = true;
  return resolveColumns(names, scope.outer);
}
