import { Locale } from '../i18n/locale';
import { problemOf } from './problem';

/** A sentence for the reader about any failure. */
export function problemText(error: unknown, locale: Locale): string {
  const { code, detail } = problemOf(error);
  return detail ?? locale.text(code === 'unreachable' ? 'common.unreachable' : 'common.unexpected');
}
