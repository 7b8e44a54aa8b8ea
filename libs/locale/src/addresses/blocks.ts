import { BLOCK } from './markers.js';
import { isCount, plainNumber } from './numbers.js';
import { Gap, type Token } from './tokens.js';

export interface Block {
  readonly name: string;
  /** The index of the next token. */
  readonly end: number;
}

const isLetter = (token?: Token): boolean => token !== undefined && !token.isNumber && token.key.length === 1;
const isShortNumber = (token?: Token): boolean => token?.isNumber === true && token.key.length <= 3;
const isJoined = ({ gap }: Token): boolean => gap === Gap.None || gap === Gap.Dash;

/** The index after the name that starts at `start`, such as `B`, `4`, `A-2` or `DG-4`. It is `start` if none does. */
function endOfName(tokens: readonly Token[], start: number): number {
  const [first, second] = [tokens[start], tokens[start + 1]];
  if (isLetter(first)) return start + (isShortNumber(second) && isJoined(second!) ? 2 : 1);
  const isPairOfLetters = first?.key.length === 2 && !first.isNumber && !first.marker;
  if (isPairOfLetters && isShortNumber(second) && isJoined(second!)) return start + 2;
  return start + (isShortNumber(first) ? 1 : 0);
}

/** `Ç` is a block of its own, so the letter is not folded. */
function nameOf(tokens: readonly Token[]): string {
  return tokens.map((token) => (token.isNumber ? plainNumber(token) : token.text.toUpperCase())).join('');
}

/** A flat whose number follows a letter, as on the ground floor: `Z1`, `B-3`. It takes two tokens. */
export function letteredFlatAt(tokens: readonly Token[], start: number): string | null {
  const isLettered = isLetter(tokens[start]) && endOfName(tokens, start) === start + 2;
  return isLettered && !tokens[start]!.marker ? nameOf(tokens.slice(start, start + 2)) : null;
}

/** The block whose words start at `start`: `B Blok`, `A-2 Blok`, `3. Blok` or `Blok: B`. */
export function blockAt(tokens: readonly Token[], start: number): Block | null {
  if (tokens[start]!.marker === BLOCK) {
    const [end, first] = [endOfName(tokens, start + 1), tokens[start + 1]];
    if (end === start + 1 || first!.gap === Gap.Comma) return null;
    // In `Lale Blok D:4` and `Lale Blok 4`, what follows is the flat or the door.
    const isNumbering = first!.isNumber || (first!.marker && isCount(tokens, start + 2));
    if (isNumbering && first!.gap !== Gap.Colon) return null;
    return { name: nameOf(tokens.slice(start + 1, end)), end };
  }
  const end = endOfName(tokens, start);
  const marker = tokens[end];
  if (end === start || marker?.marker !== BLOCK || marker.gap === Gap.Comma) return null;
  // In `12 Blok: B` the name follows.
  if (tokens[end + 1]?.gap === Gap.Colon && isLetter(tokens[end + 1])) return null;
  return { name: nameOf(tokens.slice(start, end)), end: end + 1 };
}
