import type { Language, Localized } from '@kutuk/locale/language';
import { z } from 'zod';
import { type FieldError, invalidField, InvalidRequest } from './invalid-request.js';
import { TOO_DEEP } from './validation.messages.js';

const ZOD_MESSAGES = { tr: z.locales.tr().localeError, en: z.locales.en().localeError };

/** The message in both languages that a refinement put in its issue's `params`. */
export function ownMessageOf(issue: {
  code?: string;
  params?: Record<string, unknown>;
}): Localized | undefined {
  return issue.code === 'custom' && issue.params?.['tr'] ? (issue.params as Localized) : undefined;
}

function errorsOf(schema: z.ZodType, value: unknown): FieldError[] {
  const issuesIn = (language: Language): z.core.$ZodIssue[] =>
    schema.safeParse(value, {
      error: (issue) => ownMessageOf(issue)?.[language] ?? ZOD_MESSAGES[language](issue),
    }).error!.issues;
  const english = issuesIn('en');
  return issuesIn('tr').map(({ path, message }, index) => ({
    path: path.join('.'),
    message: { tr: message, en: english[index]!.message },
  }));
}

/** Checks what a model wrote. The messages are zod's own, which tell a model exactly what to mend. */
export function parseOrRefuse<Schema extends z.ZodType>(schema: Schema, value: unknown): z.output<Schema> {
  try {
    const result = schema.safeParse(value);
    if (result.success) return result.data;
    throw new InvalidRequest(errorsOf(schema, value));
  } catch (error) {
    throw error instanceof RangeError ? invalidField('', TOO_DEEP) : error;
  }
}
