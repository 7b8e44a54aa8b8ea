import type { Type } from '@nestjs/common';
import { plainToInstance } from 'class-transformer';
import { getMetadataStorage, isObject } from 'class-validator';
import { type FieldError, joinPath } from './invalid-request.js';
import { unknownFields } from './validation.messages.js';

const IGNORES_UNKNOWN_FIELDS = Symbol('ignoresUnknownFields');

const declaredFields = new Map<Type, ReadonlySet<string>>();
const refusedFields = new WeakMap<object, string[]>();

/**
 * Lets a DTO and its subclasses drop fields that they do not declare. Any other DTO refuses them.
 * It is for query strings, and for the bodies of routes that were released as lenient.
 */
export function IgnoresUnknownFields(ignores = true): ClassDecorator {
  return (type) => Reflect.defineMetadata(IGNORES_UNKNOWN_FIELDS, ignores, type);
}

function fieldsOf(type: Type): ReadonlySet<string> {
  let fields = declaredFields.get(type);
  if (!fields) {
    const rules = getMetadataStorage().getTargetValidationMetadatas(type, '', false, false);
    declaredFields.set(type, (fields = new Set(rules.map((rule) => rule.propertyName))));
  }
  return fields;
}

/** Copies the declared fields into a new DTO. A field that was not sent stays absent, and null stays null. */
export function toDto<Dto extends object>(type: Type<Dto>, sent: object): Dto {
  const dto = plainToInstance(type, sent, { excludeExtraneousValues: true, exposeUnsetFields: false });
  const ignoresUnknown = Reflect.getMetadata(IGNORES_UNKNOWN_FIELDS, type) === true;
  refusedFields.set(dto, ignoresUnknown ? [] : Object.keys(sent).filter((key) => !fieldsOf(type).has(key)));
  return dto;
}

/** The refusals of unknown fields in a DTO from `toDto`, and in the DTOs inside it. */
export function unknownFieldErrors(dto: unknown, path = ''): FieldError[] {
  const refused = isObject(dto) ? refusedFields.get(dto) : undefined;
  if (!refused) return [];
  const nested = Object.entries(dto as object).flatMap(([key, value]) =>
    Array.isArray(value)
      ? value.flatMap((item, index) => unknownFieldErrors(item, joinPath(path, key, index)))
      : unknownFieldErrors(value, joinPath(path, key)),
  );
  return refused.length > 0 ? [...nested, { path, message: unknownFields(refused) }] : nested;
}
