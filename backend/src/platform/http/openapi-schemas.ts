import { z } from 'zod';

type JsonSchema = Record<string, unknown>;

/** The named schemas that `describeZodSchema` has met. The OpenAPI document adds them to its components. */
export const zodComponents: Record<string, JsonSchema> = {};

/** `@ApiProperty` insists on a type. This placeholder is used where the schema has none, and is removed later. */
const NO_TYPE = { type: Object, 'x-untyped': true } as const;

/** A reviver for the OpenAPI document that removes the stand-in type. */
export function withoutPlaceholderType(_key: string, value: unknown): unknown {
  if (typeof value !== 'object' || value === null || !('x-untyped' in value)) return value;
  const { type: _type, 'x-untyped': _mark, ...schema } = value as JsonSchema;
  return schema;
}

/** `@ApiProperty` options for a value of any type. Add `oneOf` to it for a union. */
export const ANY_VALUE = NO_TYPE;

/** `@ApiProperty` options for an object whose keys are free and whose values are text. */
export const TEXT_MAP = { type: 'object', additionalProperties: { type: 'string' } } as const;

/** `@ApiProperty` options for a zod schema that has a name, given by `.meta({ id })`. */
export function describeZodSchema(schema: z.ZodType): typeof NO_TYPE & { allOf: JsonSchema[] } {
  const { properties, definitions } = z.toJSONSchema(z.object({ root: schema }), {
    io: 'input',
    target: 'openapi-3.0',
    unrepresentable: 'any',
    override: ({ jsonSchema }) => {
      delete jsonSchema.id;
      // Replies use the same schemas, and a reply may gain fields.
      if (jsonSchema.additionalProperties === false) delete jsonSchema.additionalProperties;
    },
  });
  const withPaths = <T>(value: T): T =>
    JSON.parse(JSON.stringify(value).replaceAll('#/definitions/', '#/components/schemas/')) as T;
  Object.assign(zodComponents, withPaths(definitions));
  return { ...NO_TYPE, allOf: [withPaths(properties?.['root'] as JsonSchema)] };
}
