import type { Language, Localized } from '@kutuk/locale/language';
import { Problem } from '../http/problem.js';

const MAX_REPORTED_ERRORS = 20;

export interface FieldError {
  /** The field's place in the request, such as `pairs.0.keepId`. It is empty for the request as a whole. */
  readonly path: string;
  readonly message: Localized;
}

function summarise(errors: readonly FieldError[], language: Language): string {
  return errors
    .map(({ path, message }) => (path ? `${message[language]} (${path})` : message[language]))
    .join('; ');
}

/** A 400 that names each field at fault. */
export class InvalidRequest extends Problem {
  readonly errors: readonly FieldError[];

  constructor(errors: readonly FieldError[]) {
    const reported = errors.slice(0, MAX_REPORTED_ERRORS);
    super(400, 'invalid_request', { tr: summarise(reported, 'tr'), en: summarise(reported, 'en') });
    this.errors = reported;
  }

  errorsIn(language: Language): { path: string; message: string }[] {
    return this.errors.map(({ path, message }) => ({ path, message: message[language] }));
  }
}

export function invalidField(path: string, message: Localized): InvalidRequest {
  return new InvalidRequest([{ path, message }]);
}

export function joinPath(...parts: (string | number)[]): string {
  return parts.filter((part) => part !== '').join('.');
}
