// Regular expressions that mean the same in JavaScript and in PostgreSQL. They list each letter's spellings, which
// is much faster than folding a million texts.
import { fold } from '@kutuk/locale/text';
import { stemsOf } from './case-endings.js';

const LATIN = Array.from({ length: 0x250 }, (_, code) => String.fromCharCode(code));
const SPELLINGS = new Map<string, string>();
for (const letter of LATIN) SPELLINGS.set(fold(letter), (SPELLINGS.get(fold(letter)) ?? '') + letter);

const NON_LETTER = '[^0-9A-Za-zÀ-ɏ]';
/** In JSON text, a word may also start after an escaped line break or tab. */
const WORD_START = String.raw`(?:^|${NON_LETTER}|\\[nt])`;
const WORD_END = `(?:$|${NON_LETTER})`;
/** A combining accent, or the apostrophe of a name such as O'Neil. */
const AFTER_LETTER = "[\u0300-\u036f'’]*";

function letterPattern(letter: string): string {
  if (!/\p{L}/u.test(letter)) return letter.replace(/[$()*+.?[\\\]^{|}]/, '\\$&');
  return `[${SPELLINGS.get(letter) ?? letter + letter.toUpperCase()}]`;
}

/** The text in any case, with or without its accents. */
export function textPattern(text: string): string {
  return [...fold(text)].map(letterPattern).join('');
}

/** It allows more than `isInflected` and `isPlural` do, but not -li, -ci, -siz and the like. */
const ENDING = '(?:l[ae]r)?(?:[yn]?[aeiu]n?|[yn]?[dt][aeiu][nr]?|y?l[ae])?(?:ki)?'.replace(
  /\[([a-z]+)\]|[a-z]/g,
  (letter, letters?: string) => `[${[...(letters ?? letter)].map((one) => SPELLINGS.get(one)).join('')}]`,
);

/** Any of the folded words, alone or with an ending. */
export function wordsPattern(words: readonly string[]): string {
  const stems = words
    .flatMap(stemsOf)
    .map((stem) => [...stem].map((letter) => letterPattern(letter) + AFTER_LETTER).join(''));
  return `${WORD_START}(?:${stems.join('|')})${ENDING}${WORD_END}`;
}

/** The text, where it is not part of a longer word or number. */
export function standalonePattern(pattern: string): string {
  return WORD_START + pattern + WORD_END;
}

/** People type numbers in groups, as in 0532 111 22 33. */
export function digitsPattern(digits: string): string {
  return [...digits].join('[ \u00a0.,()/-]{0,2}');
}

const anyOf = (words: string): string => `(?:${words.split(' ').map(textPattern).join('|')})`;

/** What announces a record number, as in "sicil no: 12". */
export const RECORD_NUMBER_LABEL = `${anyOf('kayit sicil record')} ?${anyOf('numarasi number nosu no')}[ .:#]{0,3}`;
