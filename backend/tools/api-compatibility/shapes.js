export const LOWER_BOUNDS = ['minimum', 'exclusiveMinimum', 'minLength', 'minItems', 'minProperties'];
export const UPPER_BOUNDS = ['maximum', 'exclusiveMaximum', 'maxLength', 'maxItems', 'maxProperties'];

/** Follows a `$ref` within the document. Keywords beside it are kept, except an `allOf` that repeats its target. */
export function resolve(document, { $ref, ...rest }) {
  if (!$ref) return rest;
  const target = $ref
    .split('/')
    .slice(1)
    .reduce((node, key) => node?.[key], document);
  if (!target) throw new Error(`The document has nothing at ${$ref}.`);
  delete rest.allOf;
  return { ...resolve(document, target), ...rest };
}

function typeOf(value) {
  if (value === null) return 'null';
  return Number.isInteger(value) ? 'integer' : typeof value;
}

/** Whether every value of the first type is of the second. No type means any. */
export const isWithin = (narrow, wide) =>
  wide === undefined || narrow === wide || (narrow === 'integer' && wide === 'number');

/** The shape that fits both, as a list of one or none. */
function intersect(a, b) {
  if (!isWithin(a.type, b.type) && !isWithin(b.type, a.type)) return [];
  if ('const' in a && 'const' in b && a.const !== b.const) return [];
  const both = { ...b, ...a, type: isWithin(a.type, b.type) ? a.type : b.type };
  const shared = (key) => a[key] !== undefined && b[key] !== undefined;
  for (const key of LOWER_BOUNDS.filter(shared)) both[key] = Math.max(a[key], b[key]);
  for (const key of UPPER_BOUNDS.filter(shared)) both[key] = Math.min(a[key], b[key]);
  if (shared('required')) both.required = [...a.required, ...b.required];
  if (shared('items')) both.items = { allOf: [a.items, b.items] };
  if (b.additionalProperties === false) both.additionalProperties = false;
  if (shared('properties')) {
    both.properties = { ...a.properties };
    for (const [name, schema] of Object.entries(b.properties))
      both.properties[name] = Object.hasOwn(a.properties, name)
        ? { allOf: [a.properties[name], schema] }
        : schema;
  }
  return [both];
}

/**
 * A schema as a list of alternatives that each have one type and no combinator, so that different spellings of one
 * schema look alike. Null and each value of an enum are alternatives of their own. Properties stay unresolved.
 */
export function shapesOf(document, schema) {
  const { allOf = [], anyOf, oneOf, nullable, enum: listed, type, ...own } = resolve(document, schema);
  const values = 'const' in own ? [own.const] : listed;
  const impliedType = own.properties && 'object';
  const ownShapes = values
    ? values.map((value) => ({ ...own, type: typeOf(value), const: value }))
    : [type ?? impliedType].flat().map((one) => ({ ...own, type: one }));
  const constraints = [
    ...allOf.map((part) => shapesOf(document, part)),
    ...[anyOf, oneOf].filter(Boolean).map((parts) => parts.flatMap((part) => shapesOf(document, part))),
  ];
  const shapes = constraints.reduce(
    (left, right) => left.flatMap((a) => right.flatMap((b) => intersect(a, b))),
    ownShapes,
  );
  return nullable ? [...shapes, { type: 'null' }] : shapes;
}
