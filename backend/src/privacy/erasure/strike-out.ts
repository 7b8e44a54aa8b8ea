import { foldedWords } from '@kutuk/locale/text';

const STRUCK = '█████';
/** A shorter word may well be the start of another one. */
const SHORTEST_STEM = 5;
const WORD = /[\p{L}\p{M}\p{N}'’]+/gu;
const EMAIL = /[\p{L}\p{N}._%+-]+@[\p{L}\p{N}-]+(?:\.[\p{L}\p{N}-]+)*/gu;
const BETWEEN_DIGITS = '[ .,()-]{0,2}';
const DIALLING_PREFIX = String.raw`(?:(?:\+|00)?90[ .-]?)?(?:\(?0[ .-]?)?\(?`;

/** What can stand for one person only. */
export interface Marks {
  /** Folded words of the name. */
  readonly words: ReadonlySet<string>;
  /** Those of them that are so rare that they count with any suffix. */
  readonly rareWords: readonly string[];
  /** The digits of identity numbers, and of phones without their prefix. */
  readonly numbers: readonly string[];
  /** In lower case. */
  readonly emails: readonly string[];
}

function strikeNumber(text: string, digits: string): string {
  const written = new RegExp(`(?<!\\d)${DIALLING_PREFIX}${[...digits].join(BETWEEN_DIGITS)}(?!\\d)`, 'g');
  return text.replace(written, STRUCK);
}

/** Strikes out each mark wherever it stands, and keeps any suffix after an apostrophe. */
export function strikeOut(text: string, { words, rareWords, numbers, emails }: Marks): string {
  const stems = rareWords.filter((word) => word.length >= SHORTEST_STEM);
  const folded = (token: string): string => foldedWords(token).join('');
  const strikePart = (part: string): string =>
    words.has(folded(part)) || stems.some((stem) => folded(part).startsWith(stem)) ? STRUCK : part;
  return numbers
    .reduce(strikeNumber, text)
    .replace(EMAIL, (email) => (emails.includes(email.toLowerCase()) ? STRUCK : email))
    .replace(WORD, (token) => (words.has(folded(token)) ? STRUCK : token.replace(/[^'’]+/g, strikePart)));
}
