import { AFTER_CARDINAL, BLOCK } from './markers.js';
import { Gap, type Token } from './tokens.js';

/** A number with what is attached to it, such as `114/B/7`. */
export interface HouseNumber {
  /** `114/B`, or a range such as `37-39`. */
  readonly main: string;
  /** What follows a slash or a dash: `7`. */
  readonly inner: string | null;
  /** The index of the next token. */
  readonly end: number;
}

/** A longer number is a postal code or a phone number. */
const MAX_DIGITS = 4;
/** A building that spans doors has neighbouring numbers of one side of the street. */
const MAX_RANGE = 6;

export const plainNumber = (token: Token): string =>
  token.key[0] === '0' ? token.key.replace(/^0+(?=\d)/, '') : token.key;

const isAttached = (token: Token): boolean => token.gap === Gap.Slash || token.gap === Gap.Dash;

/** Whether the token is a number that counts something, and does not start a name such as `19 Mayıs`. */
export function isCount(tokens: readonly Token[], index: number): boolean {
  const token = tokens[index];
  if (!token?.isNumber || token.key.length > MAX_DIGITS) return false;
  const next = tokens[index + 1];
  // Aralık is December, but also a district of Iğdır.
  if (tokens[index + 2]?.key === 'igdir' && next?.key === 'aralik') return true;
  return !next || next.gap > Gap.Stop || !(AFTER_CARDINAL.has(next.key) || next.key === 'yil');
}

/** Whether the token is the letter of the number before it, and not the start of `D:7`, `B Blok` or `K. Maraş`. */
function isSuffix(tokens: readonly Token[], index: number): boolean {
  const token = tokens[index];
  if (!token || token.isNumber || token.text.length > 1 || token.gap === Gap.Comma) return false;
  const next = tokens[index + 1];
  if (!next) return true;
  const isJoined = token.gap === Gap.None || isAttached(token);
  if (token.marker && isCount(tokens, index + 1))
    return isJoined && (next.gap === Gap.Space || isAttached(next));
  if (isJoined) return true;
  const afterName = next.isNumber && next.gap === Gap.None ? tokens[index + 2] : next;
  return afterName?.marker !== BLOCK && (next.gap !== Gap.Stop || next.marker !== undefined);
}

const continuesAt = (tokens: readonly Token[], index: number): boolean =>
  isCount(tokens, index) && isAttached(tokens[index]!);

/** One number, with its letter if it has one. */
function readPart(tokens: readonly Token[], index: number): { text: string; end: number } {
  const number = plainNumber(tokens[index]!);
  if (!isSuffix(tokens, index + 1)) return { text: number, end: index + 1 };
  return { text: `${number}/${tokens[index + 1]!.text.toUpperCase()}`, end: index + 2 };
}

export function readHouseNumber(tokens: readonly Token[], start: number): HouseNumber {
  let { text: main, end } = readPart(tokens, start);
  let inner: string | null = null;
  while (continuesAt(tokens, end)) {
    const part = readPart(tokens, end);
    const span = Number(tokens[end]!.key) - Number(main);
    const isRange =
      !inner && tokens[end]!.gap === Gap.Dash && span > 0 && span <= MAX_RANGE && span % 2 === 0;
    if (isRange) main += `-${part.text}`;
    else if (inner) main += `/${inner}`;
    if (!isRange) inner = part.text;
    end = part.end;
  }
  return { main, inner, end };
}
