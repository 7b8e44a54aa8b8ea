import { Locale } from '../../../core/i18n/locale';
import { Citizen } from '../../../shared/register';

/** What someone who changes a stored value should know: that a file's cell was unreadable, or the number is masked. */
export function entryHint(stored: Citizen | undefined, key: string, locale: Locale): string | undefined {
  const text = stored?.unreadable[key];
  if (text) return locale.text('register.unreadable', { text });
  return key === 'nationalId' && stored?.nationalId ? locale.text('register.form.maskedHint') : undefined;
}
