import type { A_Expr, FuncCall, Node, SubLink, WindowDef } from 'libpg-query';
import { AGGREGATES } from './allowed.js';
import { QueryError } from './query-error.js';
import {
  isOpen,
  madeFrom,
  oneOf,
  OPEN,
  resolveColumns,
  type Scope,
  SHORT,
  steerBy,
  type Value,
} from './scope.js';
import { type Body, bodyOf, builtInName, constantText, namesOf, type NodeType } from './syntax-tree.js';

const MAX_WIDTH = 1_000_000;
/** How many values an aggregate is assumed to join, for estimating the length of its result. */
const LIST_LENGTH = 100;
const YEAR_OR_LONGER = /^(years?|decade|century)$/i;
const ORDER_COMPARISON = /^([<>]=?|(NOT )?BETWEEN.*)$/;
const MOMENT_TYPES = ['date', 'timestamp', 'timestamptz'];

const totalWidth = (values: readonly Value[]): number => values.reduce((sum, { width }) => sum + width, 0);
const isBirthDateOrOpen = (value: Value): boolean => value.exposure === 'birthDate' || isOpen(value);

export function readValues(nodes: readonly (Node | undefined)[] | undefined, scope: Scope): Value[] {
  return (nodes ?? []).flatMap((node) =>
    node && Object.keys(node).length > 0 ? readValue(node, scope) : [],
  );
}

export function readWindow(window: WindowDef, scope: Scope): void {
  const { partitionClause = [], orderClause = [], startOffset, endOffset } = window;
  steerBy(readValues([...partitionClause, ...orderClause, startOffset, endOffset], scope), scope);
}

function widthOfCall(name: string, args: readonly Value[]): number {
  const width = (index: number): number => args[index]?.width ?? 0;
  if (name === 'replace') return width(0) * Math.max(1, width(2));
  if (name === 'regexp_replace') return (width(0) + 1) * Math.max(1, width(2));
  if (name === 'array_to_string') return width(0) * (1 + width(1) + width(2));
  if (name === 'concat_ws') return totalWidth(args) + width(0) * args.length;
  if (name === 'string_agg' || name === 'array_agg') return totalWidth(args) * LIST_LENGTH;
  // A formatted value can be longer than its format pattern.
  if (name === 'to_char') return width(1) * 4;
  return name === 'concat' ? totalWidth(args) : Math.max(SHORT, oneOf(args).width);
}

function readCall(call: FuncCall, scope: Scope): Value {
  const name = builtInName(call.funcname);
  const args = readValues(call.args, scope);
  const order = readValues(call.agg_order, scope);
  steerBy([...order, ...readValues([call.agg_filter], scope)], scope);
  if (call.over) readWindow(call.over, scope);
  else if (AGGREGATES.has(name)) scope.aggregates = true;
  if (name === 'now') scope.findings.readsClock = true;
  if (name === 'random') scope.findings.isRandom = true;

  const width = widthOfCall(name, args);
  const readsPeople = scope.sources.some(({ isPerPerson }) => isPerPerson);
  const computed = madeFrom(call.agg_within_group ? [...args, ...order] : args, width);
  const isTotal = AGGREGATES.has(name) && !name.endsWith('_agg') && !call.over && !scope.readsOuter;
  if (isTotal && computed.exposure === 'number') {
    scope.totalsNumbers = true;
    return { exposure: 'open', width };
  }
  switch (name) {
    case 'count':
      return OPEN;
    case 'row_number':
      return readsPeople ? { exposure: 'personal', width } : OPEN;
    // A list with one entry for each person reveals as much as one row for each person.
    case 'string_agg':
    case 'array_agg':
      return readsPeople && !call.agg_distinct ? { exposure: 'personal', width } : computed;
    case 'min':
    case 'max':
      return oneOf(args);
    case 'age':
      return !isOpen(computed) && args.every(isBirthDateOrOpen) ? { exposure: 'birthDate', width } : computed;
    case 'extract':
    case 'date_part':
    case 'date_trunc': {
      const unit = constantText(bodyOf(call.args?.[0], 'A_Const') ?? {});
      return YEAR_OR_LONGER.test(unit) && args.every(isBirthDateOrOpen) ? OPEN : computed;
    }
    default:
      return computed;
  }
}

function readOperation({ name, lexpr, rexpr }: A_Expr, scope: Scope): Value {
  const operator = builtInName(name);
  const operands = readValues([lexpr, ...(bodyOf(rexpr, 'List')?.items ?? [rexpr])], scope);
  const hasRanges = (value: Value): boolean => value.exposure === 'number' || isBirthDateOrOpen(value);
  if (ORDER_COMPARISON.test(operator) && operands.every(hasRanges)) return OPEN;
  return madeFrom(operands, operator === '||' ? totalWidth(operands) : undefined);
}

function readSubLink({ subLinkType, testexpr, subselect }: SubLink, scope: Scope): Value {
  const { columns, isPerPerson } = scope.readSubquery(subselect, scope);
  if (subLinkType === 'EXISTS_SUBLINK') return OPEN;
  if (testexpr) {
    scope.findings.matchesRelations = true;
    return madeFrom([readValue(testexpr, scope), ...columns], SHORT);
  }
  const isList = subLinkType === 'ARRAY_SUBLINK';
  const value = isList ? madeFrom(columns, totalWidth(columns) * LIST_LENGTH) : oneOf(columns);
  return isPerPerson ? { ...value, exposure: 'personal' } : value;
}

function readAll(nodes: Node[] | undefined, scope: Scope): Value {
  const values = readValues(nodes, scope);
  return madeFrom(values, totalWidth(values));
}

const READERS: { [Type in NodeType]?: (body: Body<Type>, scope: Scope) => Value } = {
  ColumnRef({ fields }, scope) {
    const columns = resolveColumns(namesOf(fields), scope);
    return columns.length === 1 ? columns[0]! : madeFrom(columns, totalWidth(columns));
  },
  A_Const(constant, scope) {
    const text = constantText(constant);
    if (text.trim().toLowerCase() === 'now') scope.findings.readsClock = true;
    return { exposure: scope.isOwnText(text) ? 'open' : 'personal', width: text.length };
  },
  SQLValueFunction({ op }, scope) {
    if (op !== 'SVFOP_CURRENT_DATE') scope.findings.readsClock = true;
    return OPEN;
  },
  TypeCast({ arg, typeName }, scope) {
    const value = oneOf(readValues([arg], scope));
    const isStillBirthDate =
      value.exposure === 'birthDate' && MOMENT_TYPES.includes(builtInName(typeName?.names));
    return isStillBirthDate ? value : madeFrom([value]);
  },
  // Whether a field is filled in says nothing of its value.
  NullTest({ arg }, scope) {
    const value = madeFrom(readValues([arg], scope), SHORT);
    return bodyOf(arg, 'ColumnRef') ? OPEN : value;
  },
  FuncCall: readCall,
  A_Expr: readOperation,
  SubLink: readSubLink,
  BoolExpr: ({ args }, scope) => madeFrom(readValues(args, scope), SHORT),
  BooleanTest: ({ arg }, scope) => madeFrom(readValues([arg], scope), SHORT),
  CaseExpr: ({ arg, args = [], defresult }, scope) => madeFrom(readValues([arg, ...args, defresult], scope)),
  CaseWhen: ({ expr, result }, scope) => madeFrom(readValues([expr, result], scope)),
  CoalesceExpr: ({ args }, scope) => madeFrom(readValues(args, scope)),
  MinMaxExpr: ({ args }, scope) => madeFrom(readValues(args, scope)),
  A_Indirection: ({ arg, indirection = [] }, scope) => madeFrom(readValues([arg, ...indirection], scope)),
  A_Indices: ({ lidx, uidx }, scope) => madeFrom(readValues([lidx, uidx], scope)),
  A_ArrayExpr: ({ elements }, scope) => readAll(elements, scope),
  RowExpr: ({ args }, scope) => readAll(args, scope),
  List: ({ items }, scope) => readAll(items, scope),
  GroupingFunc: ({ args }, scope) => madeFrom(readValues(args, scope), SHORT),
  CollateClause: ({ arg }, scope) => oneOf(readValues([arg], scope)),
  NamedArgExpr: ({ arg }, scope) => oneOf(readValues([arg], scope)),
  SortBy: ({ node }, scope) => oneOf(readValues([node], scope)),
};

/** Checks an expression's names, and tells what its value may give away. */
export function readValue(node: Node, scope: Scope): Value {
  const [type, body] = Object.entries(node)[0] as [NodeType, object];
  const read = READERS[type] as ((body: object, scope: Scope) => Value) | undefined;
  if (!read) throw new QueryError('construct', `${type} is not allowed here`);
  const value = read(body, scope);
  if (value.width > MAX_WIDTH) throw new QueryError('size', 'the query may build too long a value');
  return value;
}
