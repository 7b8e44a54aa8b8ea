import { repairGarbled } from '../garbled-text.js';
import { fold, tidy } from '../text.js';
import { type Marker, markerOf } from './markers.js';

/** What parts two tokens, from the weakest to the strongest. Of several characters, the strongest counts. */
export const Gap = { None: 0, Space: 1, Stop: 2, Colon: 3, Dash: 4, Slash: 5, Comma: 6 } as const;
export type Gap = (typeof Gap)[keyof typeof Gap];

/** A run of letters or of digits. */
export interface Token {
  readonly text: string;
  /** The folded text. */
  readonly key: string;
  readonly isNumber: boolean;
  /** What stands before it. */
  readonly gap: Gap;
  readonly marker: Marker | undefined;
}

const GAPS: Readonly<Record<string, Gap>> = {
  '.': Gap.Stop,
  ':': Gap.Colon,
  '=': Gap.Colon,
  '-': Gap.Dash,
  '–': Gap.Dash,
  '/': Gap.Slash,
  '\\': Gap.Slash,
  ',': Gap.Comma,
  ';': Gap.Comma,
  '(': Gap.Comma,
  ')': Gap.Comma,
};

/** A remark in brackets. The official list puts a hamlet's village in brackets too, and that stays. */
const REMARK = /\((?![^()]*(?:k[öo]y[üu]|beldes[iİ])\))[^()]*\)/gi;
const APOSTROPHES = /['’`´]/g;
const ZERO_FOR_O = /\bN0(?=[ :.])/gi;
/** On a Turkish keyboard the slash is Shift and 7. */
const SEVEN_FOR_SLASH = /(?<=\p{L}{4})7(?=\p{L}{4})/gu;
const NEEDS_CLEANING = /[^\w .,:/çğıöşüÇĞİÖŞÜ-]|[nN]0|7[A-Za-zçğıöşüÇĞİÖŞÜ]{4}/;
/** A marker that lacks the space before it, as in `LALESK.`. The stems are long enough to spare Kemah and Köşk. */
const GLUED_MARKER = /(?<=.{3})(?:mh|sk|cd|mahallesi|caddesi|sokak|sokagi|bulvari|(?<=.{4})(?:mah|sok|cad))$/;
const GLUED_ENDINGS = 'hkdi';

const isDigit = (code: number): boolean => code >= 48 && code <= 57;

function isLetter(code: number): boolean {
  if (code < 0xc0) return (code | 32) >= 97 && (code | 32) <= 122;
  return code < 0x180 ? code !== 0xd7 && code !== 0xf7 : /\p{L}/u.test(String.fromCharCode(code));
}

function addWord(tokens: Token[], text: string, gap: Gap): void {
  const key = fold(text);
  const marker = markerOf(key);
  const mayBeGlued = !marker && key.length > 4 && GLUED_ENDINGS.includes(key[key.length - 1]!);
  const glued = mayBeGlued && key.length === text.length && GLUED_MARKER.exec(key);
  if (glued && !key.endsWith('kosk')) {
    addWord(tokens, text.slice(0, glued.index), gap);
    addWord(tokens, text.slice(glued.index), Gap.None);
  } else if ((key === 'evleri' || key === 'evler') && tokens.at(-1)?.key === 'kume') {
    addWord(tokens, 'Kümeevleri', tokens.pop()!.gap);
  } else if (key === 'kapi' && tokens.at(-1)?.key === 'ic') {
    addWord(tokens, 'İçkapı', tokens.pop()!.gap);
  } else {
    tokens.push({ text, key, isNumber: false, gap, marker });
  }
}

const INITIALS = new Map([
  ['s', 'sokak'],
  ['c', 'caddesi'],
  ['m', 'mahallesi'],
]);

/**
 * Reads `Akdere M. Lale S. No:5`. `S.` and `C.` are markers before a door, and `M.` before such a street or a
 * numbered one. Elsewhere they are people's initials.
 */
function markInitials(tokens: Token[]): void {
  let isTerse = false;
  for (let index = tokens.length - 2; index > 0; index--) {
    const [token, next] = [tokens[index]!, tokens[index + 1]!];
    const word = token.key.length === 1 && INITIALS.get(token.key);
    if (!word || tokens[index - 1]!.marker || tokens[index - 2]?.marker?.role === 'door') continue;
    const isMarker =
      token.key === 'm' ? isTerse || (next.isNumber && next.gap === Gap.Stop) : next.marker?.role === 'door';
    if (!isMarker) continue;
    tokens[index] = { ...token, marker: markerOf(word) };
    isTerse = true;
  }
}

/** Reads a filled-in form, `Mahalle: Akdere Sokak: Lale No: 5`, by moving each name's label behind the name. */
function moveLabels(tokens: Token[]): void {
  const isLabel = (index: number): boolean => tokens[index + 1]?.gap === Gap.Colon;
  const first = tokens.findIndex(({ marker }) => marker !== undefined);
  const startsField = first === 0 || (first > 0 && isLabel(0));
  if (!startsField || !isLabel(first) || tokens[first]!.marker!.role !== 'neighbourhood') return;
  for (let index = first; index < tokens.length; index++) {
    const label = tokens[index]!;
    const role = label.marker?.role;
    if (!isLabel(index) || (role !== 'neighbourhood' && role !== 'street')) continue;
    let end = index + 2;
    while (end < tokens.length && !isLabel(end) && tokens[end]!.gap !== Gap.Comma) end++;
    const [head, ...rest] = tokens.slice(index + 1, end);
    const name = [{ ...head!, gap: Gap.Comma }, ...rest];
    // In `Sokak: Lale Cad.` the name brings its own marker.
    if (name.at(-1)!.marker?.role !== role) name.push({ ...label, gap: Gap.Space });
    tokens.splice(index, end - index, ...name);
    index += name.length - 1;
  }
}

function clean(typed: string): string {
  if (!NEEDS_CLEANING.test(typed)) return typed;
  return repairGarbled(tidy(typed))
    .replace(REMARK, ' ')
    .replace(APOSTROPHES, '')
    .replace(ZERO_FOR_O, 'No')
    .replace(SEVEN_FOR_SLASH, '/');
}

export function tokenize(typed: string): Token[] {
  const text = clean(typed);
  const tokens: Token[] = [];
  let gap: Gap = Gap.None;
  for (let start = 0, end = 1; start < text.length; start = end++) {
    const code = text.charCodeAt(start);
    if (isDigit(code)) {
      while (end < text.length && isDigit(text.charCodeAt(end))) end++;
      const digits = text.slice(start, end);
      tokens.push({ text: digits, key: digits, isNumber: true, gap, marker: undefined });
      gap = Gap.None;
    } else if (isLetter(code)) {
      while (end < text.length && isLetter(text.charCodeAt(end))) end++;
      addWord(tokens, text.slice(start, end), gap);
      gap = Gap.None;
    } else {
      const next = code === 32 ? Gap.Space : (GAPS[text[start]!] ?? Gap.Space);
      if (next > gap) gap = next;
    }
  }
  moveLabels(tokens);
  markInitials(tokens);
  return tokens;
}

/** The tokens' keys as one word, so that `Mimar Sinan` and `MİMARSİNAN` meet. */
export function keyOf(tokens: readonly Token[], start = 0, end = tokens.length): string {
  let key = '';
  for (let index = start; index < end; index++) key += tokens[index]!.key;
  return key;
}
