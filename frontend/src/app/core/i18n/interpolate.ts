import type { Language } from '@kutuk/locale/language';
import { formatAmount } from './formats';

const PLACEHOLDER = /\{\{\s*(\w+)\s*(?:\|([^|}]*)\|([^|}]*))?\}\}/g;

/**
 * Fills `{{name}}`, writing numbers the local way, and chooses a word with `{{count|record|records}}`.
 * It makes one pass, so braces in a resident's name stay text; Transloco's own would expand them.
 */
export function interpolate(text: string, params: Record<string, unknown>, language: Language): string {
  return text.replace(PLACEHOLDER, (_, name: string, one?: string, many?: string) => {
    const value = params[name] as string | number | null | undefined;
    if (one !== undefined && many !== undefined) return String(value) === '1' ? one : many;
    return typeof value === 'number' ? formatAmount(value, language) : String(value ?? '');
  });
}
