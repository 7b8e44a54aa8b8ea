import { Locale } from '../i18n/locale';
import { problemOf } from './problem';

/** A sentence for the reader about any failure. */
export function problemText(error: unknown, locale: Locale): string {
  const { code, detail, errors } = problemOf(error);
  // `detail` adds the fields' API names, which mean nothing to a clerk.
  if (errors?.length) return errors.map(({ message }) => message).join('; ');
  return detail ?? locale.text(code === 'unreachable' ? 'common.unreachable' : 'common.unexpected');
}
