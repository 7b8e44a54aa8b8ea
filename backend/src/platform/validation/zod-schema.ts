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

/** Of a union zod says only "Invalid input". The alternative that came closest tells what to mend. */
function closestIssues(issue: z.core.$ZodIssue): z.core.$ZodIssue[] {
  if (issue.code !== 'invalid_union' || issue.errors.length === 0) return [issue];
  // An alternative that does not know the value's keys is further off than one that finds fault with their values.
  const distance = (issues: z.core.$ZodIssue[]): number =>
    issues.reduce((sum, one) => sum + (one.code === 'unrecognized_keys' ? 1 + one.keys.length : 1), 0);
  return issue.errors
    .reduce((closest, issues) => (distance(issues) < distance(closest) ? issues : closest))
    .flatMap((inner) => closestIssues({ ...inner, path: [...issue.path, ...inner.path] }));
}

function errorsOf(schema: z.ZodType, value: unknown): FieldError[] {
  const issuesIn = (language: Language): z.core.$ZodIssue[] =>
    schema
      .safeParse(value, {
        error: (issue) => ownMessageOf(issue)?.[language] ?? ZOD_MESSAGES[language](issue),
      })
      .error!.issues.flatMap(closestIssues);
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
