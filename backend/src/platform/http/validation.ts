import type { Localized } from '@kutuk/locale/language';

/** Gives a `refine` its message in both languages. */
export function saying(text: Localized): { params: Localized } {
  return { params: text };
}
