import type { Localized } from '@kutuk/locale/language';
import type { ValidationError, ValidationOptions } from 'class-validator';
import { type FieldError, joinPath } from './invalid-request.js';
import { type FieldMessage, MESSAGES } from './validation.messages.js';

/** Says what is wrong with a value. The paths are relative to the value. */
export type Explanation = (value: unknown) => FieldError[];

/** class-validator has one message in one language, so ours travel in a constraint's `context`. */
export function explainedBy(explain: Explanation): ValidationOptions {
  return { context: { explain }, message: 'invalid' };
}

/** Options for a class-validator decorator that give its failure a message in both languages. */
export function withMessage(label: Localized, message: FieldMessage): ValidationOptions {
  return explainedBy((value) => {
    const isEmpty = value === undefined || value === null || value === '';
    return [{ path: '', message: (isEmpty ? MESSAGES.required : message)(label) }];
  });
}

/** Flattens class-validator's tree of errors. */
export function toFieldErrors(errors: readonly ValidationError[], parent = ''): FieldError[] {
  return errors.flatMap(({ property = '', value, constraints, contexts = {}, children = [] }) => {
    const path = joinPath(parent, property);
    const own = Object.keys(constraints ?? {}).flatMap((name) => {
      const explain = (contexts[name] as { explain?: Explanation } | undefined)?.explain;
      return explain?.(value) ?? [{ path: '', message: MESSAGES.malformed({ tr: path, en: path }) }];
    });
    return [
      ...own.map((error) => ({ ...error, path: joinPath(path, error.path) })),
      ...toFieldErrors(children, path),
    ];
  });
}
