import { isDay } from '@kutuk/locale/calendar';
import { tidy } from '@kutuk/locale/text';
import {
  IsBoolean,
  IsIn,
  IsNumber,
  IsString,
  Matches,
  Max,
  MaxLength,
  Min,
  MinLength,
  ValidateBy,
} from 'class-validator';
import { ID_PATTERN } from '../ids.js';
import { Field, type FieldOptions } from './field.js';
import { withMessage } from './field-errors.js';
import { LABELS, MESSAGES } from './validation.messages.js';

export interface TextOptions extends FieldOptions {
  readonly minLength?: number;
  readonly maxLength: number;
  /** Runs before the checks. It may return null for a `nullable` field. */
  readonly clean?: (text: string) => string | null;
  /** Counts the length before cleaning, so that padding counts too. */
  readonly limitsAsSent?: boolean;
}

export const trim = (text: string): string => text.trim();

export function TextField({
  minLength,
  maxLength,
  clean,
  limitsAsSent,
  ...options
}: TextOptions): PropertyDecorator {
  const { label } = options;
  const isRefusedAsSent = (text: string): boolean => limitsAsSent === true && text.length > maxLength;
  return Field(options, {
    schema: { type: String, minLength, maxLength },
    read: (sent) => (clean && typeof sent === 'string' && !isRefusedAsSent(sent) ? clean(sent) : sent),
    checks: [
      IsString(withMessage(label, MESSAGES.text)),
      ...(minLength ? [MinLength(minLength, withMessage(label, MESSAGES.minLength(minLength)))] : []),
      MaxLength(maxLength, withMessage(label, MESSAGES.maxLength(maxLength))),
    ],
  });
}

export const MAX_NAME_LENGTH = 200;

/** The name of a person, a municipality or a key. */
export function NameField(options: Partial<FieldOptions> = {}): PropertyDecorator {
  return TextField({ label: LABELS.name, minLength: 1, maxLength: MAX_NAME_LENGTH, clean: tidy, ...options });
}

/** Why someone does a sensitive thing. It is kept in the audit trail. */
export function PurposeField(options: Partial<FieldOptions> = {}): PropertyDecorator {
  return TextField({ label: LABELS.purpose, minLength: 1, maxLength: 500, clean: trim, ...options });
}

interface NumberOptions extends FieldOptions {
  readonly min?: number;
  readonly max?: number;
  /** For a query string, where every value is text. */
  readonly fromText?: boolean;
}

function numberField(
  type: 'number' | 'integer',
  isOfType: PropertyDecorator,
  { min, max, fromText, ...options }: NumberOptions,
): PropertyDecorator {
  const { label } = options;
  return Field(options, {
    schema: { type, minimum: min, maximum: max },
    read: fromText ? Number : undefined,
    checks: [
      isOfType,
      ...(min === undefined ? [] : [Min(min, withMessage(label, MESSAGES.min(min)))]),
      ...(max === undefined ? [] : [Max(max, withMessage(label, MESSAGES.max(max)))]),
    ],
  });
}

export function NumberField(options: NumberOptions): PropertyDecorator {
  return numberField('number', IsNumber({}, withMessage(options.label, MESSAGES.number)), options);
}

export function IntegerField(options: NumberOptions): PropertyDecorator {
  // `@IsInt` would accept 1e300.
  const rule = { name: 'isSafeInteger', validator: { validate: Number.isSafeInteger } };
  return numberField('integer', ValidateBy(rule, withMessage(options.label, MESSAGES.integer)), options);
}

/** The version of a row that the caller last saw. */
export function VersionField(options: Partial<FieldOptions> = {}): PropertyDecorator {
  return IntegerField({ label: LABELS.version, ...options });
}

export function BooleanField(options: FieldOptions): PropertyDecorator {
  return Field(options, {
    schema: { type: Boolean },
    checks: [IsBoolean(withMessage(options.label, MESSAGES.boolean))],
  });
}

export interface EnumOptions extends FieldOptions {
  /** Makes the values a named type in OpenAPI and the console's client. */
  readonly enumName?: string;
}

export function EnumField(
  values: readonly string[],
  { enumName, ...options }: EnumOptions,
): PropertyDecorator {
  return Field(options, {
    schema: { type: 'string', enum: [...values], enumName },
    checks: [IsIn(values, withMessage(options.label, MESSAGES.oneOf(values)))],
  });
}

/** A day as `YYYY-MM-DD`. */
export function DayField({
  clean,
  ...options
}: FieldOptions & Pick<TextOptions, 'clean'>): PropertyDecorator {
  const validate = (value: unknown): boolean => typeof value === 'string' && isDay(value);
  return Field(options, {
    // A day that is cleaned first may also be padded or blank, which the format `date` would not allow.
    schema: { type: String, format: clean ? undefined : 'date' },
    read: (sent) => (clean && typeof sent === 'string' ? clean(sent) : sent),
    checks: [
      ValidateBy({ name: 'isDay', validator: { validate } }, withMessage(options.label, MESSAGES.day)),
    ],
  });
}

/** The id of a row, in lower case. */
export function IdField(options: FieldOptions): PropertyDecorator {
  return Field(options, {
    schema: { type: String, format: 'uuid' },
    read: (sent) => (typeof sent === 'string' ? sent.toLowerCase() : sent),
    checks: [Matches(ID_PATTERN, withMessage(options.label, MESSAGES.id))],
  });
}
