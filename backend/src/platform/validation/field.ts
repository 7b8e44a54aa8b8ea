import type { Localized } from '@kutuk/locale/language';
import { applyDecorators } from '@nestjs/common';
import { ApiProperty } from '@nestjs/swagger';
import { Expose, Transform, Type } from 'class-transformer';
import { Allow, ValidateBy, ValidateIf } from 'class-validator';
import { explainedBy, type Explanation } from './field-errors.js';

export interface FieldOptions {
  /** What a clerk calls the field. Its messages start with this. */
  readonly label: Localized;
  /** The field may be left out. That does not allow null. */
  readonly optional?: boolean;
  readonly nullable?: boolean;
  /** The value of the field when it is left out. */
  readonly default?: unknown;
  readonly description?: string;
}

interface FieldKind {
  /** Its part of the OpenAPI document. */
  readonly schema: object;
  /** Prepares what was sent for the checks, for example by trimming it. */
  readonly read?: (sent: unknown) => unknown;
  /** class-validator decorators. They run in this order, up to the first that fails. */
  readonly checks: readonly PropertyDecorator[];
}

/**
 * class-transformer throws on a key named `constructor`, and drops one named `toString`. It finds nothing
 * to copy into this empty class, so it never walks a value, and each field reads the value as it was sent.
 */
class Untouched {}

/** Declares a request's field once for class-transformer, class-validator and OpenAPI. */
export function Field(options: FieldOptions, { schema, read, checks }: FieldKind): PropertyDecorator {
  const { optional = false, nullable = false, default: fallback, description } = options;
  return applyDecorators(
    ApiProperty({
      ...schema,
      required: !optional && fallback === undefined,
      ...(nullable && { nullable }),
      ...(fallback !== undefined && { default: fallback }),
      ...(description && { description }),
    }),
    Expose(),
    Type(() => Untouched),
    Transform(({ obj, key }) => {
      const sent = (obj as Record<string, unknown>)[key];
      if (sent === undefined) return structuredClone(fallback);
      return read && sent !== null ? read(sent) : sent;
    }),
    Allow(),
    // `@IsOptional` would let null through as well.
    ValidateIf((_, value) => !(optional && value === undefined) && !(nullable && value === null)),
    ...checks,
  );
}

/** A check of our own. The value passes when `explain` finds nothing wrong with it. */
export function Check(name: string, explain: Explanation): PropertyDecorator {
  return ValidateBy(
    { name, validator: { validate: (value) => explain(value).length === 0 } },
    explainedBy(explain),
  );
}

/** One more rule for a field. Written above the field's decorator, it runs once that one's checks pass. */
export function Satisfies<Value>(test: (value: Value) => boolean, message: Localized): PropertyDecorator {
  return Check('satisfies', (value) => (test(value as Value) ? [] : [{ path: '', message }]));
}
