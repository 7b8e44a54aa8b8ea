import { fold } from './text.js';

const ALPHABET = ' 0123456789abcçdefgğhıijklmnoöpqrsştuüvwxyz';
const FIRST_CODE = '0'.charCodeAt(0);
const MAX_LENGTH = 120;
/** Sorts after every Latin letter. Other scripts follow it in code point order. */
const AFTER_LATIN = '}';
const UNKNOWN = '~';

const CODES = new Map<string, string>();
for (const [position, letter] of [...ALPHABET].entries()) {
  const code = String.fromCharCode(FIRST_CODE + position);
  CODES.set(letter, code).set(letter.toLocaleUpperCase('tr'), code);
}

const FOLDED_ALPHABET = fold(ALPHABET);
const SPACE = CODES.get(' ')!;

/** Words end where `foldedWords` ends them: at anything but a letter, a digit or an apostrophe. */
function foreignCode(character: string): string {
  let code = '';
  for (const plain of fold(character).replace(/['’]/g, '')) {
    code += CODES.get(plain) ?? (/[\p{L}\p{N}]/u.test(plain) ? AFTER_LATIN + plain : SPACE);
  }
  return code;
}

/**
 * A key whose byte order is the Turkish alphabet's order, with unknown names last.
 * An index on it under `COLLATE "C"` is much cheaper to fill than one under an ICU collation.
 * The database reads a name's words back out of its key, so the codes are part of the stored format.
 */
export function sortKey(name: string | null): string {
  if (name === null) return UNKNOWN;
  let key = '';
  for (const character of name) {
    const code = CODES.get(character) ?? foreignCode(character);
    if (code !== SPACE || (key !== '' && !key.endsWith(SPACE))) key += code;
    if (key.length >= MAX_LENGTH) break;
  }
  return key;
}

/** The folded words that a sort key holds. The tally triggers decode a key in the same way. */
export function wordsOfSortKey(key: string): string[] {
  let text = '';
  for (const code of key) {
    if (code !== AFTER_LATIN && code !== UNKNOWN)
      text += FOLDED_ALPHABET[code.charCodeAt(0) - FIRST_CODE] ?? code;
  }
  return text.split(' ').filter(Boolean);
}
