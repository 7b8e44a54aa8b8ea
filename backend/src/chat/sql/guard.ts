import type { RawStmt } from 'libpg-query';
import { fieldsForModel, fieldsNamedIn, type OwnField } from '../../catalogue/index.js';
import { checkNodes } from './check-nodes.js';
import { ownColumn, withOwnColumns } from './own-columns.js';
import { QueryError } from './query-error.js';
import { readSubquery } from './read-select.js';
import { citizensRelation } from './read-sources.js';
import { CITIZENS_COLUMNS, type Exposure } from './schema.js';
import type { Findings } from './scope.js';
import { bodyOf } from './syntax-tree.js';

export const MAX_SQL_LENGTH = 8000;

/** What the guard has learnt about a query that may run. */
export interface CheckedQuery {
  readonly sql: string;
  /** The statement that the sandbox runs for it. */
  readonly statement: string;
  /** How much each result column reveals about a person. */
  readonly exposures: readonly Exposure[];
  /** Whether a row may stand for one person, and not for a group. */
  readonly isPerPerson: boolean;
  /** How soon the result may change though the register does not. */
  readonly changesEvery: 'day' | 'minute' | 'run';
}

async function parseOne(sql: string): Promise<RawStmt> {
  if (sql.length > MAX_SQL_LENGTH) throw new QueryError('size', `write at most ${MAX_SQL_LENGTH} characters`);
  // The parser would stop at a NUL, and so never see the rest.
  if (sql.includes('\0') || sql.trim() === '')
    throw new QueryError('syntax', 'the text is empty or holds a NUL');
  // Loaded on first use: an installation with no model never needs it.
  const { parse } = await import('libpg-query');
  const { stmts = [] } = await parse(sql).catch((error: Error) => {
    throw new QueryError('syntax', error.message);
  });
  const [statement] = stmts;
  if (stmts.length !== 1 || !bodyOf(statement?.stmt, 'SelectStmt')) throw new QueryError('statement');
  return statement!;
}

/** The statement without the semicolons around it. The parser counts in bytes, and gives no length for "to the end". */
function textOf(sql: string, { stmt_location: start = 0, stmt_len: length }: RawStmt): string {
  return Buffer.from(sql)
    .subarray(start, length ? start + length : undefined)
    .toString();
}

/**
 * Throws a `QueryError` unless `sql` is one SELECT on `citizens` that uses only allowed syntax and functions.
 * `isOwnText` tells a constant that the model wrote from one that was put in for a placeholder.
 * An own field is a column only where the query names it, which keeps `*` small however many fields there are.
 */
export async function checkQuery(
  sql: string,
  ownFields: readonly OwnField[],
  isOwnText: (text: string) => boolean = () => true,
): Promise<CheckedQuery> {
  const parsed = await parseOne(sql);
  const { stmt } = parsed;
  const named = fieldsNamedIn(sql, fieldsForModel(ownFields));
  checkNodes(stmt!);
  const findings: Findings = {
    selectsByPersonalValue: false,
    matchesRelations: false,
    readsClock: false,
    isRandom: false,
  };
  const { columns, isPerPerson } = readSubquery(stmt, {
    ctes: new Map([['citizens', citizensRelation([...CITIZENS_COLUMNS, ...named.map(ownColumn)])]]),
    sources: [],
    findings,
    isOwnText,
    readSubquery,
  });
  // A query that joins names with a list of letters could spell the names out in columns that look harmless.
  const maySpellOut = findings.selectsByPersonalValue && findings.matchesRelations;
  return {
    sql,
    statement: withOwnColumns(textOf(sql, parsed), named),
    exposures: columns.map(({ exposure }) => (maySpellOut && exposure === 'open' ? 'personal' : exposure)),
    isPerPerson,
    changesEvery: findings.isRandom ? 'run' : findings.readsClock ? 'minute' : 'day',
  };
}
