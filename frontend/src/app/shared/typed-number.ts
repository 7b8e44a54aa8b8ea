import type { Language } from '@kutuk/locale/language';

const WITH_COMMA = /^-?(?:\d+|[1-9]\d{0,2}(?:\.\d{3})+)(?:,\d+)?$/;
const WITH_POINT = /^-?(?:\d+|[1-9]\d{0,2}(?:,\d{3})+)(?:\.\d+)?$/;
/** The server refuses more digits than a JavaScript number holds exactly. */
const LIMIT = 1e15;

/**
 * Reads `26.579,50`, `26,579.50`, `1250 TL` and `%40`. The language decides only what could be read both ways:
 * `1.250` is over a thousand in Turkish, and just over one in English.
 */
export function parseTypedNumber(typed: string, language: Language): number | null {
  const text = typed.replace(/\s/g, '').replace(/^[%₺]|(?:%|₺|tl)$/i, '');
  const withComma = WITH_COMMA.test(text) ? text.replaceAll('.', '').replace(',', '.') : undefined;
  const withPoint = WITH_POINT.test(text) ? text.replaceAll(',', '') : undefined;
  const value = Number(language === 'tr' ? (withComma ?? withPoint) : (withPoint ?? withComma));
  return Math.abs(value) < LIMIT ? value : null;
}
