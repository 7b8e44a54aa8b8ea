import type { Alias, JoinExpr, Node } from 'libpg-query';
import { QueryError } from './query-error.js';
import { readValues } from './read-value.js';
import type { SchemaColumn } from './schema.js';
import { type Column, oneOf, type Relation, type Scope, type Source, steerBy } from './scope.js';
import { bodyOf, namesOf } from './syntax-tree.js';

const COLUMN_WIDTH = 30;
/** Each `*` over a join can double the columns. */
const MAX_COLUMNS = 200;

export function citizensRelation(columns: readonly SchemaColumn[]): Relation {
  return {
    columns: columns.map(({ name, exposure }) => ({ name, exposure, width: COLUMN_WIDTH })),
    isPerPerson: true,
  };
}

export function withColumnNames({ columns, isPerPerson }: Relation, names: Node[] | undefined): Relation {
  if (columns.length > MAX_COLUMNS) throw new QueryError('size', `use at most ${MAX_COLUMNS} columns`);
  const given = namesOf(names);
  return {
    columns: columns.map((column, index) => ({ ...column, name: given[index] ?? column.name })),
    isPerPerson,
  };
}

function aliased(relation: Relation, alias: Alias | undefined, ownName?: string): Source {
  const renamed = withColumnNames(relation, alias?.colnames);
  const name = alias?.aliasname ?? ownName;
  return { ...renamed, named: new Map(name === undefined ? [] : [[name, renamed]]) };
}

function readJoin(join: JoinExpr, scope: Scope, earlier: readonly Source[]): Source {
  scope.findings.matchesRelations = true;
  const left = readSource(join.larg, scope, earlier);
  const right = readSource(join.rarg, scope, [...earlier, left]);
  steerBy(readValues([join.quals], { ...scope, sources: [left, right] }), scope);

  const both = [...left.columns, ...right.columns];
  const sharedNames = join.isNatural
    ? left.columns
        .map(({ name }) => name)
        .filter((name) => right.columns.some((other) => other.name === name))
    : namesOf(join.usingClause);
  const shared = sharedNames.map((name): Column => ({
    ...oneOf(both.filter((one) => one.name === name)),
    name,
  }));
  steerBy(shared, scope);
  const relation = {
    columns: [...shared, ...both.filter(({ name }) => !sharedNames.includes(name))],
    isPerPerson: left.isPerPerson || right.isPerPerson,
  };
  return join.alias
    ? aliased(relation, join.alias)
    : { ...relation, named: new Map([...left.named, ...right.named]) };
}

function readSource(node: Node | undefined, scope: Scope, earlier: readonly Source[]): Source {
  const join = bodyOf(node, 'JoinExpr');
  if (join) return readJoin(join, scope, earlier);
  const subquery = bodyOf(node, 'RangeSubselect');
  if (subquery) {
    const sources = subquery.lateral ? earlier : [];
    return aliased(scope.readSubquery(subquery.subquery, { ...scope, sources }), subquery.alias);
  }
  const { relname = '', alias } = bodyOf(node, 'RangeVar') ?? {};
  const relation = scope.ctes.get(relname);
  if (!relation) throw new QueryError('relation', `there is no relation "${relname}"`);
  return aliased(relation, alias, relname);
}

/** The items of a FROM clause, each of which must be `citizens`, a CTE, or made from those. */
export function readSources(nodes: readonly Node[], scope: Scope): Source[] {
  if (nodes.length > 1) scope.findings.matchesRelations = true;
  const sources: Source[] = [];
  for (const node of nodes) sources.push(readSource(node, scope, [...sources]));
  return sources;
}
