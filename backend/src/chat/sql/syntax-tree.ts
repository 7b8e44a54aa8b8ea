import type { A_Const, Node } from 'libpg-query';

type KeysOf<Union> = Union extends unknown ? keyof Union : never;
export type NodeType = KeysOf<Node>;
export type Body<Type extends NodeType> = Extract<Node, Record<Type, unknown>>[Type];

/** The parser wraps each node in an object whose one key is its type. */
export function bodyOf<Type extends NodeType>(node: Node | undefined, type: Type): Body<Type> | undefined {
  return (node as Partial<Record<Type, Body<Type>>> | undefined)?.[type];
}

export function namesOf(nodes: Node[] | undefined): string[] {
  return (nodes ?? []).map((node) => bodyOf(node, 'String')?.sval ?? '*');
}

/** The parser adds `pg_catalog` to the functions and types that SQL's own syntax stands for. */
export function builtInName(nodes: Node[] | undefined): string {
  const names = namesOf(nodes);
  return (names.length === 2 && names[0] === 'pg_catalog' ? names.slice(1) : names).join('.');
}

/** A constant's text. It is empty for a boolean and for null. */
export function constantText({ sval, fval, ival }: A_Const): string {
  return sval?.sval ?? fval?.fval ?? (ival ? String(ival.ival ?? 0) : '');
}

export function integerOf(node: Node | undefined): number | undefined {
  const integer = bodyOf(node, 'A_Const')?.ival;
  return integer && (integer.ival ?? 0);
}
