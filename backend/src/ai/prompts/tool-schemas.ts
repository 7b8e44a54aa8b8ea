import { z } from 'zod';
import type { JsonSchema, ModelRequest } from '../providers/provider.js';
import type { ToolSpec } from './prompt.js';

type Node = z.core.JSONSchema.JSONSchema;

/** Bounds and defaults are left out: the tool applies them anyway, and a large bound breaks grammar compilers. */
const KEPT_KEYWORDS = ['type', 'description', 'enum', 'const', 'required'] as const;

/** Alternatives become one object, or one list of types, because self-hosted servers go by a parameter's `type`. */
function merged(alternatives: Node[]): Node {
  const types = [...new Set(alternatives.flatMap(({ type }) => type ?? []))];
  if (types.join() === 'object') {
    const forms = alternatives.map(({ required = [] }) => required.join(' + '));
    const properties = Object.assign({}, ...alternatives.map((one) => one.properties)) as Node['properties'];
    return { type: 'object', description: `Give one of: ${forms.join(' | ')}`, properties };
  }
  const { items } = alternatives.find((one) => one.items) ?? {};
  const values = alternatives.map((one) => (one.type === 'null' ? [null] : one.enum));
  const isEnum = values.every(Boolean);
  // Where other values are allowed too, the listed ones are still worth telling.
  const examples = isEnum ? [] : alternatives.flatMap((one) => one.enum ?? []);
  return {
    type: types.length > 1 ? types : types[0],
    items,
    enum: isEnum ? values.flat() : undefined,
    description: examples.length > 0 ? `Such as ${examples.join(', ')}` : undefined,
  } as Node;
}

/** `described` says in which tool each named object has been spelled out. Later uses only point there. */
function compactSchemaOf({ name, input }: ToolSpec, described: Map<string, string>): JsonSchema {
  const root = z.toJSONSchema(input, { io: 'input', unrepresentable: 'any' });

  function inlined(id: string): Node {
    const describedIn = described.get(id);
    if (describedIn)
      return { type: 'object', description: describedIn === name ? id : `${id}, as in ${describedIn}` };
    const definition = root.$defs![id]!;
    const isObject = definition.type === 'object' || definition.anyOf !== undefined;
    if (!isObject) return compact(definition);
    described.set(id, name);
    const node = compact(definition);
    return { ...node, description: [id, node.description].filter(Boolean).join('. ') };
  }

  function compact(node: Node): Node {
    const { $ref, anyOf, items, properties } = node;
    const entries = Object.entries(properties ?? {}).map(([key, value]) => [key, compact(value as Node)]);
    return {
      ...($ref && inlined($ref.split('/').at(-1)!)),
      ...(anyOf && merged(anyOf.map(compact))),
      ...Object.fromEntries(KEPT_KEYWORDS.filter((key) => key in node).map((key) => [key, node[key]])),
      ...(items && { items: compact(items as Node) }),
      ...(properties && { properties: Object.fromEntries(entries) as Node['properties'] }),
    };
  }

  return compact(root);
}

const declarations = new Map<string, ModelRequest['tools']>();

/** The tools as a model is told of them: short, with no references, and with a type for every parameter. */
export function declareTools(promptId: string, tools: readonly ToolSpec[]): ModelRequest['tools'] {
  const key = [promptId, ...tools.map(({ name }) => name)].join();
  if (!declarations.has(key)) {
    const described = new Map<string, string>();
    const declare = (tool: ToolSpec): ModelRequest['tools'][number] => ({
      name: tool.name,
      description: tool.description,
      schema: compactSchemaOf(tool, described),
    });
    declarations.set(key, tools.map(declare));
  }
  return declarations.get(key)!;
}

/** Some self-hosted servers send an object or a list as a JSON string. This parses those where the schema wants one. */
export function withNestedJsonParsed(input: unknown, schema: JsonSchema | undefined): unknown {
  if (typeof input !== 'object' || input === null) return input;
  const parse = (key: string, value: unknown): unknown => {
    const type = (schema?.['properties'] as Record<string, Node> | undefined)?.[key]?.type;
    if (typeof value !== 'string' || (type !== 'object' && type !== 'array')) return value;
    try {
      return JSON.parse(value);
    } catch {
      return value;
    }
  };
  return Object.fromEntries(Object.entries(input).map(([key, value]) => [key, parse(key, value)]));
}
