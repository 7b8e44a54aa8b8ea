import type { Node, SelectStmt } from 'libpg-query';
import { QueryError } from './query-error.js';
import { readSources, withColumnNames } from './read-sources.js';
import { readValue, readValues, readWindow } from './read-value.js';
import {
  type Column,
  findColumns,
  isOpen,
  oneOf,
  type Relation,
  resolveColumns,
  type Scope,
  steerBy,
  type Value,
} from './scope.js';
import { bodyOf, builtInName, integerOf, namesOf } from './syntax-tree.js';

/** The name that PostgreSQL gives a result column that has no alias, where it comes from a column or a call. */
function ownName(node: Node | undefined): string | undefined {
  if (!node) return undefined;
  if ('ColumnRef' in node) return namesOf(node.ColumnRef.fields).at(-1);
  if ('FuncCall' in node) return builtInName(node.FuncCall.funcname);
  if ('CoalesceExpr' in node) return 'coalesce';
  if ('MinMaxExpr' in node) return node.MinMaxExpr.op === 'IS_GREATEST' ? 'greatest' : 'least';
  if ('CaseExpr' in node) return ownName(node.CaseExpr.defresult);
  if ('SubLink' in node && node.SubLink.subLinkType === 'EXPR_SUBLINK') {
    const target = bodyOf(bodyOf(node.SubLink.subselect, 'SelectStmt')?.targetList?.[0], 'ResTarget');
    return target?.name ?? ownName(target?.val);
  }
  return ownName(
    (bodyOf(node, 'TypeCast') ?? bodyOf(node, 'CollateClause') ?? bodyOf(node, 'A_Indirection'))?.arg,
  );
}

function readTarget(node: Node, scope: Scope): Column[] {
  const { name, val } = bodyOf(node, 'ResTarget') ?? {};
  const reference = namesOf(bodyOf(val, 'ColumnRef')?.fields);
  if (reference.at(-1) === '*') return resolveColumns(reference, scope);
  return [{ ...readValue(val!, scope), name: name ?? ownName(val) ?? '?column?' }];
}

/** A key of GROUP BY, ORDER BY or DISTINCT ON, which may also name or number a result column. */
function readKey(node: Node, results: readonly Column[], scope: Scope, first: 'source' | 'result'): Value[] {
  const parts = bodyOf(node, 'GroupingSet')
    ? (bodyOf(node, 'GroupingSet')?.content ?? [])
    : bodyOf(node, 'RowExpr')?.args;
  if (parts) return parts.flatMap((part) => readKey(part, results, scope, first));
  const key = bodyOf(node, 'SortBy')?.node ?? node;
  const position = integerOf(key);
  if (position !== undefined) return results.slice(position - 1, position);
  const names = namesOf(bodyOf(key, 'ColumnRef')?.fields);
  const named = names.length === 1 ? results.filter(({ name }) => name === names[0]) : [];
  const isResult = named.length > 0 && (first === 'result' || findColumns(names, scope).length === 0);
  return isResult ? named : readValues([key], scope);
}

function readPlainSelect(select: SelectStmt, scope: Scope): Relation {
  const columns = (select.targetList ?? []).flatMap((target) => readTarget(target, scope));
  const groupKeys = (select.groupClause ?? []).flatMap((key) => readKey(key, columns, scope, 'source'));
  const distinctKeys = (select.distinctClause ?? []).flatMap((key) => readKey(key, columns, scope, 'result'));
  steerBy(
    [...groupKeys, ...distinctKeys, ...readValues([select.whereClause, select.havingClause], scope)],
    scope,
  );
  for (const window of select.windowClause ?? []) readWindow(bodyOf(window, 'WindowDef') ?? {}, scope);

  // An aggregate over an outer query's columns belongs to that query, and groups nothing here.
  const groupsHere = groupKeys.length > 0 || (scope.aggregates === true && !scope.readsOuter);
  const isDistinctRows = select.distinctClause !== undefined && distinctKeys.length === 0;
  const isGroups = (groupsHere && groupKeys.every(isOpen)) || (isDistinctRows && columns.every(isOpen));
  const isPerPerson = !isGroups && scope.sources.some((source) => source.isPerPerson);
  if (!isPerPerson || !scope.totalsNumbers) return { columns, isPerPerson };
  // One person's total is their own number, and an outer query could group by it.
  const asNumber = (column: Column): Column => (isOpen(column) ? { ...column, exposure: 'number' } : column);
  return { columns: columns.map(asNumber), isPerPerson };
}

/** Combines several lists of columns by position, as UNION and VALUES do. */
function stacked(parts: readonly Relation[]): Relation {
  const columns = parts[0]!.columns.map(({ name }, index): Column => {
    return { ...oneOf(parts.flatMap((part) => part.columns[index] ?? [])), name };
  });
  return { columns, isPerPerson: parts.some(({ isPerPerson }) => isPerPerson) };
}

function readRows(select: SelectStmt, scope: Scope): Relation {
  if (select.larg && select.rarg) {
    const relation = stacked([readSelect(select.larg, scope), readSelect(select.rarg, scope)]);
    if (select.op !== 'SETOP_UNION') scope.findings.matchesRelations = true;
    if (!select.all || select.op !== 'SETOP_UNION') steerBy(relation.columns, scope);
    return relation;
  }
  const lists = select.valuesLists?.map((list): Relation => {
    const values = readValues(bodyOf(list, 'List')?.items, scope);
    return {
      columns: values.map((value, index) => ({ ...value, name: `column${index + 1}` })),
      isPerPerson: false,
    };
  });
  return lists ? stacked(lists) : readPlainSelect(select, scope);
}

function readSelect(select: SelectStmt, outer: Scope): Relation {
  const ctes = new Map(outer.ctes);
  const withoutSources: Scope = {
    ...outer,
    outer,
    ctes,
    sources: [],
    aggregates: false,
    totalsNumbers: false,
    readsOuter: false,
  };
  for (const node of select.withClause?.ctes ?? []) {
    const { ctename = '', ctequery, aliascolnames } = bodyOf(node, 'CommonTableExpr') ?? {};
    ctes.set(ctename, withColumnNames(readSubquery(ctequery, withoutSources), aliascolnames));
  }
  const scope = { ...withoutSources, sources: readSources(select.fromClause ?? [], withoutSources) };
  const relation = readRows(select, scope);
  const sortKeys = (select.sortClause ?? []).flatMap((key) =>
    readKey(key, relation.columns, scope, 'result'),
  );
  const limits = readValues([select.limitCount, select.limitOffset], scope);
  if (!limits.every(isOpen)) scope.findings.matchesRelations = true;
  steerBy([...sortKeys, ...limits], scope);
  return relation;
}

/** Checks every name in a SELECT, and traces each result column to the columns that it comes from. */
export function readSubquery(node: Node | undefined, outer: Scope): Relation {
  const select = bodyOf(node, 'SelectStmt');
  if (!select) throw new QueryError('statement');
  return readSelect(select, outer);
}
