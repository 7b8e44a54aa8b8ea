import type { ArgumentMetadata, PipeTransform } from '@nestjs/common';
import { z } from 'zod';
import type { Language, Localized } from '@kutuk/locale/language';
import { Problem } from './problem.js';

const ZOD_MESSAGES = { tr: z.locales.tr().localeError, en: z.locales.en().localeError };

export interface FieldError {
  path: string;
  message: string;
}

export class InvalidRequest extends Problem {
  constructor(readonly errors: Record<Language, FieldError[]>) {
    const list = (language: Language): string =>
      errors[language].map(({ path, message }) => (path ? `${path}: ${message}` : message)).join('; ');
    super(400, 'invalid_request', { tr: list('tr'), en: list('en') });
  }
}

export function invalidField(path: string, text: Localized): InvalidRequest {
  return new InvalidRequest({ tr: [{ path, message: text.tr }], en: [{ path, message: text.en }] });
}

/** Gives a `refine` its message in both languages. */
export function saying(text: Localized): { params: Localized } {
  return { params: text };
}

function fieldErrors(schema: z.ZodType, value: unknown, language: Language): FieldError[] {
  const { error } = schema.safeParse(value, {
    error: (issue) =>
      (issue.code === 'custom' && (issue.params?.[language] as string)) || ZOD_MESSAGES[language](issue),
  });
  return (error?.issues ?? []).slice(0, 20).map(({ path, message }) => ({ path: path.join('.'), message }));
}

/** The parsed value, or a 400 that names each field at fault. */
export function validate<Schema extends z.ZodType>(schema: Schema, value: unknown): z.output<Schema> {
  try {
    const result = schema.safeParse(value);
    if (result.success) return result.data;
    throw new InvalidRequest({ tr: fieldErrors(schema, value, 'tr'), en: fieldErrors(schema, value, 'en') });
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    throw invalidField('', { tr: 'İstek çok fazla iç içe geçmiş.', en: 'The request is nested too deeply.' });
  }
}

/** Applies the schema of `@Body({ schema })` and `@Query({ schema })`. */
export class ValidationPipe implements PipeTransform {
  transform(value: unknown, { schema, type }: ArgumentMetadata): unknown {
    if (!(schema instanceof z.ZodType)) return value;
    return validate(schema, type === 'body' ? (value ?? {}) : value);
  }
}

/** A query parameter that holds JSON. */
export function jsonParameter<Output>(schema: z.ZodType<Output>): z.ZodType<Output, string> {
  return z
    .string()
    .transform((text, context): unknown => {
      try {
        return JSON.parse(text);
      } catch {
        context.addIssue({
          code: 'custom',
          ...saying({ tr: 'Geçerli bir JSON değil', en: 'Not valid JSON' }),
        });
        return z.NEVER;
      }
    })
    .pipe(schema);
}
