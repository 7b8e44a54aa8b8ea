import type { Type } from '@nestjs/common';
import {
  ArrayMaxSize,
  ArrayMinSize,
  ArrayUnique,
  IsArray,
  IsObject,
  isObject,
  ValidateNested,
} from 'class-validator';
import type { z } from 'zod';
import { ANY_VALUE, describeZodSchema } from '../http/openapi-schemas.js';
import { isId } from '../ids.js';
import { Check, Field, type FieldOptions } from './field.js';
import { withMessage } from './field-errors.js';
import type { EnumOptions } from './scalar-fields.js';
import { toDto } from './to-dto.js';
import { type FieldMessage, MESSAGES } from './validation.messages.js';
import { ownMessageOf } from './zod-schema.js';

const readDto = (type: Type<object>) => (sent: unknown) => (isObject(sent) ? toDto(type, sent) : sent);

/** Another DTO inside this one. */
export function NestedField(type: Type<object>, options: FieldOptions): PropertyDecorator {
  return Field(options, {
    schema: { type },
    read: readDto(type),
    checks: [IsObject(withMessage(options.label, MESSAGES.object)), ValidateNested()],
  });
}

interface ListOptions extends FieldOptions {
  readonly minItems?: number;
  readonly maxItems?: number;
  readonly unique?: boolean;
}

interface ListItem {
  readonly schema: object;
  readonly read?: (sent: unknown) => unknown;
  readonly isValid: (item: unknown) => boolean;
  readonly message: FieldMessage;
  readonly checks?: readonly PropertyDecorator[];
}

/** A list whose errors name the item at fault, as in `scopes.2`. class-validator's `each` cannot do that. */
export function ListField(
  item: ListItem,
  { minItems, maxItems, unique, ...options }: ListOptions,
): PropertyDecorator {
  const { label } = options;
  // `isArray` needs the items to have one type.
  const list =
    'oneOf' in item.schema ? { type: 'array', items: item.schema } : { ...item.schema, isArray: true };
  return Field(options, {
    schema: { ...list, minItems, maxItems },
    read: (sent) => (item.read && Array.isArray(sent) ? sent.map(item.read) : sent),
    checks: [
      IsArray(withMessage(label, MESSAGES.list)),
      ...(minItems ? [ArrayMinSize(minItems, withMessage(label, MESSAGES.minItems(minItems)))] : []),
      ...(maxItems ? [ArrayMaxSize(maxItems, withMessage(label, MESSAGES.maxItems(maxItems)))] : []),
      Check('items', (items) =>
        (items as unknown[]).flatMap((one, index) =>
          item.isValid(one) ? [] : [{ path: String(index), message: item.message(label) }],
        ),
      ),
      ...(unique ? [ArrayUnique(withMessage(label, MESSAGES.repeated))] : []),
      ...(item.checks ?? []),
    ],
  });
}

export function NestedListField(type: Type<object>, options: ListOptions): PropertyDecorator {
  const checks = [ValidateNested()];
  return ListField(
    { schema: { type }, read: readDto(type), isValid: isObject, message: MESSAGES.object, checks },
    options,
  );
}

export function EnumListField(
  values: readonly string[],
  { enumName, ...options }: ListOptions & EnumOptions,
): PropertyDecorator {
  const isValid = (item: unknown): boolean => values.includes(item as string);
  return ListField(
    { schema: { type: 'string', enum: [...values], enumName }, isValid, message: MESSAGES.oneOf(values) },
    options,
  );
}

export function IdListField(options: ListOptions): PropertyDecorator {
  const read = (sent: unknown): unknown => (typeof sent === 'string' ? sent.toLowerCase() : sent);
  return ListField(
    { schema: { type: String, format: 'uuid' }, read, isValid: isId, message: MESSAGES.id },
    options,
  );
}

interface MapEntry {
  /** The OpenAPI schema of a value. */
  readonly schema: object;
  /** What is wrong with an entry, if anything is. */
  readonly faultOf: (key: string, value: unknown) => FieldMessage | undefined;
}

/** An object whose keys the caller chooses. It reaches the service exactly as it was sent. */
export function MapField({ schema, faultOf }: MapEntry, options: FieldOptions): PropertyDecorator {
  return Field(options, {
    schema: { type: 'object', additionalProperties: schema },
    checks: [
      IsObject(withMessage(options.label, MESSAGES.object)),
      Check('entries', (map) =>
        Object.entries(map as object).flatMap(([key, value]) => {
          const message = faultOf(key, value);
          return message ? [{ path: key, message: message(options.label) }] : [];
        }),
      ),
    ],
  });
}

/** Accepts any value and drops it. */
export function IgnoredField(): PropertyDecorator {
  const options = { label: { tr: '', en: '' }, optional: true, description: 'Accepted and ignored' };
  return Field(options, { schema: ANY_VALUE, read: () => undefined, checks: [] });
}

const NOT_JSON = Symbol('notJson');

function parseJson(sent: unknown): unknown {
  try {
    return typeof sent === 'string' ? JSON.parse(sent) : NOT_JSON;
  } catch {
    return NOT_JSON;
  }
}

interface ZodOptions extends FieldOptions {
  /** For a query string, which holds the value as JSON. */
  readonly fromJson?: boolean;
}

/** A value that a zod schema checks. It is for the filter, which is recursive and which models write too. */
export function ZodField(schema: z.ZodType, { fromJson, ...options }: ZodOptions): PropertyDecorator {
  const { label } = options;
  return Field(options, {
    schema: fromJson ? { type: String } : describeZodSchema(schema),
    read: fromJson ? parseJson : undefined,
    checks: [
      Check('zod', (value) => {
        if (value === NOT_JSON) return [{ path: '', message: MESSAGES.json(label) }];
        return (schema.safeParse(value).error?.issues ?? []).map((issue) => ({
          path: issue.path.join('.'),
          message: ownMessageOf(issue) ?? MESSAGES.malformed(label),
        }));
      }),
    ],
  });
}
