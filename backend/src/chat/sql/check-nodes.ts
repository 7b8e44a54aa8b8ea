import type { Node } from 'libpg-query';
import {
  AGGREGATES,
  CLOCK_VALUES,
  COLLATIONS,
  NODES,
  OPERATORS,
  SCALAR_FUNCTIONS,
  TYPES,
  WINDOW_FUNCTIONS,
} from './allowed.js';
import { QueryError } from './query-error.js';
import { type Body, bodyOf, builtInName, integerOf, type NodeType } from './syntax-tree.js';

const MAX_DEPTH = 100;
const MAX_PADDING = 200;
/** Interval fields such as YEAR TO MONTH arrive as a bit mask in the place of a length. */
const MAX_TYPE_MODIFIER = { interval: 32_767, other: 1000 };

/** Members whose type is fixed, and which the parser therefore leaves unwrapped. */
const BARE_MEMBERS: Readonly<Record<string, string | undefined>> = {
  'SelectStmt.withClause': 'WithClause',
  'SelectStmt.larg': 'SelectStmt',
  'SelectStmt.rarg': 'SelectStmt',
  'RangeVar.alias': 'Alias',
  'RangeSubselect.alias': 'Alias',
  'JoinExpr.alias': 'Alias',
  'TypeCast.typeName': 'TypeName',
  'FuncCall.over': 'WindowDef',
};

/** The SQL names of commonly refused node types, for error messages. */
const SQL_NAMES: Readonly<Record<string, string | undefined>> = {
  intoClause: 'INTO',
  lockingClause: 'FOR UPDATE or FOR SHARE',
  recursive: 'WITH RECURSIVE',
  schemaname: 'a schema name',
  catalogname: 'a schema name',
  RangeFunction: 'a function in FROM',
  ParamRef: 'a parameter',
};

function refuse(part: string): never {
  throw new QueryError('construct', `${SQL_NAMES[part] ?? part} is not allowed`);
}

function requireListed(list: ReadonlySet<string>, kind: string, name: string): void {
  if (!list.has(name)) refuse(`the ${kind} "${name}"`);
}

const isSmall = (node: Node | undefined, most: number): boolean => (integerOf(node) ?? Infinity) <= most;

const RULES: { [Type in NodeType]?: (body: Body<Type>) => void } = {
  FuncCall({ funcname, args }) {
    const name = builtInName(funcname);
    if (![AGGREGATES, WINDOW_FUNCTIONS, SCALAR_FUNCTIONS].some((list) => list.has(name))) {
      throw new QueryError('function', `the function "${name}" is not allowed`);
    }
    if ((name === 'lpad' || name === 'rpad') && !isSmall(args?.[1], MAX_PADDING)) {
      throw new QueryError('size', `pad to a constant length of at most ${MAX_PADDING}`);
    }
  },
  A_Expr({ kind, name }) {
    if (!kind?.includes('BETWEEN')) requireListed(OPERATORS, 'operator', builtInName(name));
  },
  SubLink({ operName }) {
    if (operName) requireListed(OPERATORS, 'operator', builtInName(operName));
  },
  TypeName({ names, typmods = [] }) {
    const name = builtInName(names);
    requireListed(TYPES, 'type', name);
    const most = MAX_TYPE_MODIFIER[name === 'interval' ? name : 'other'];
    if (!typmods.every((modifier) => isSmall(modifier, most))) refuse('so long a type');
  },
  CollateClause({ collname }) {
    requireListed(COLLATIONS, 'collation', builtInName(collname));
  },
  SQLValueFunction({ op = '' }) {
    if (!CLOCK_VALUES.test(op))
      throw new QueryError('function', `${op.replace('SVFOP_', '')} is not allowed`);
  },
  // `(value).name` calls the function of that name.
  A_Indirection({ indirection = [] }) {
    if (!indirection.every((step) => bodyOf(step, 'A_Indices'))) refuse('selecting a field of a value');
  },
};

function checkBody(type: string, body: object, depth: number): void {
  if (depth > MAX_DEPTH) throw new QueryError('size', 'the query is nested too deeply');
  const members = NODES.get(type) ?? refuse(type);
  for (const member of Object.keys(body)) if (!members.has(member)) refuse(member);
  (RULES[type as NodeType] as ((body: object) => void) | undefined)?.(body);
  if (type === 'A_Const') return;
  for (const [member, value] of Object.entries(body) as [string, unknown][]) {
    const bareType = BARE_MEMBERS[`${type}.${member}`];
    if (bareType) checkBody(bareType, value as object, depth + 1);
    else
      for (const child of [value].flat()) if (typeof child === 'object') checkNodes(child as Node, depth + 1);
  }
}

/** Refuses a tree that holds any node type, member, function, cast or operator that is not listed. */
export function checkNodes(node: Node, depth = 0): void {
  for (const [type, body] of Object.entries(node)) checkBody(type, body, depth);
}
