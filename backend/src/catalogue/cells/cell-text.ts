import { fold, tidy } from '@kutuk/locale/text';
import { unguardFormula } from '../../platform/tables/formula-guard.js';

/** What a cleaner gives for a cell whose text means something, but not a value of its field. */
export const UNREADABLE = Symbol('unreadable');
export type Cleaned<Value = string> = Value | null | typeof UNREADABLE;

const EMPTY_WORDS = new Set(
  `yok|yoktur|bos|(bos)|bilinmiyor|bilinmeyen|bilinmez|belirsiz|belirtilmemis|belirtilmedi|belli degil|bilgi yok
  |girilmemis|tanimsiz|mechul|seciniz|#yok|n/a|n.a|na|#n/a|nan|nat|null|(null)|<null>|[null]|\\n|none|undefined
  |unknown|not known|not available|not specified|unspecified|empty|blank|(blank)|missing|&nbsp;`.split(
    /\s*\|/,
  ),
);
const LONGEST_EMPTY_WORD = 14;
/** Spares most cells the folding: an empty word starts with one of these, or with no letter at all. */
const MAY_BE_EMPTY =
  /^(?:yo|b[oiİıe]|g[iİı]|ta|me[cç]|se[cç]|n[/.aou]|un|emp|bl|m[iİı]s|[^a-z\d\xc0-\uffff]|[–—…])/i;
const PUNCTUATION_ONLY = /^[-–—_.,?*/…\s]+$/;
/** These are real names. A program that means "empty" does not write them with this capitalisation. */
const NAMES = new Set(['Na', 'Nan', 'Nat', 'Null', 'Blank']);

export function meansEmpty(text: string): boolean {
  if (text === '') return true;
  if (!MAY_BE_EMPTY.test(text)) return false;
  if (PUNCTUATION_ONLY.test(text)) return true;
  return text.length <= LONGEST_EMPTY_WORD && EMPTY_WORDS.has(fold(text).replace(/\.$/, ''));
}

export const meansNoName = (text: string): boolean => meansEmpty(text) && !NAMES.has(text);

const FORMULA_ERROR =
  /^#(?:#{2,}|(?:REF|VALUE|NUM|NULL|DIV\/0|BAŞV|DEĞER|SAYI|SAYI\/0|BOŞ|FORMÜL)!|(?:NAME|AD)\?)$/;

/** A formula's error or missing result, or the hashes of a column that was too narrow: there was a value, and it is lost. */
export const isSpreadsheetError = (text: string): boolean => text[0] === '#' && FORMULA_ERROR.test(text);

/** A cell's text, tidied. From a text file, also without the wrappings that keep Excel from changing it. */
export function textOfCell(cell: string | undefined, isFromText: boolean): string {
  if (!cell) return '';
  const text = tidy(cell);
  if (!isFromText) return text;
  if (text[0] === "'") return unguardFormula(text);
  return text[0] === '=' && /^="[\d +()-]*"$/.test(text) ? text.slice(2, -1).trim() : text;
}
