import { fold, tidy } from '@kutuk/locale/text';

export interface Word {
  readonly kind: 'letters' | 'digits' | 'date' | 'phone' | 'email' | 'quoted' | 'sign';
  /** As typed. */
  readonly text: string;
  /** As typed, without quotes or what follows an apostrophe or a number. */
  readonly stem: string;
  /** Folded: what follows the apostrophe or the number. */
  readonly suffix: string;
  readonly position: number;
  /** Always false in a sentence that is all in capitals, where a capital letter means nothing. */
  readonly isCapitalised: boolean;
}

const APOSTROPHE = "['’‘´`]";
const SUFFIX = `(?:${APOSTROPHE}(?<suffix>\\p{L}+))?`;
// Without an apostrophe only what looks like a suffix belongs to a number: `1985te`, but `65yaş`.
const NUMBER_SUFFIX = `(?:${APOSTROPHE}?(?<suffix>(?:[dt][ae]|l[aeıiuüİ])\\p{L}*|(?:s|st|nd|rd|th|y?[aeıiuü]|n?[ıiuü]n\\p{L}*)(?!\\p{L})))?`;

/** `10.000`, `26.579,50`, `10,000` and `2,5`. */
const NUMBER = String.raw`[1-9]\d{0,2}(?:(?:\.\d{3})+(?:,\d\d?)?|(?:,\d{3})+(?:\.\d\d?)?)(?!\d)|\d+[.,]\d\d?(?![\d]|[.,]\d)|\d+`;

/** The value of a word of digits. A mark before exactly three digits separates thousands. */
export const numberOf = ({ stem }: Word): number =>
  Number(stem.replace(/[.,](?=\d{3})/g, '').replace(',', '.'));

const SHAPES: [Word['kind'] | 'ignored', RegExp][] = (
  [
    ['quoted', `["“”«'‘](?<stem>[^"“”«»'‘’]*[\\p{L}\\d][^"“”«»'‘’]*)["“”»'’]`],
    ['email', `(?<stem>[\\w.+-]*@[\\w-]+(?:\\.[\\w-]+)*)${SUFFIX}`],
    ['phone', `(?<stem>(?:\\+90 ?|0)\\(?[2-5]\\d\\d\\)? ?\\d{3} ?\\d\\d ?\\d\\d)(?!\\d)${SUFFIX}`],
    ['date', `(?<stem>\\d{1,2}([./-])\\d{1,2}\\2\\d{4}|\\d{4}-\\d\\d-\\d\\d)(?!\\d)${NUMBER_SUFFIX}`],
    ['digits', `(?<stem>${NUMBER})(?:\\.(?= ?\\p{L}))?${NUMBER_SUFFIX}`],
    ['letters', `(?<stem>\\p{L}[\\p{L}\\p{M}]*)${SUFFIX}`],
    ['sign', `(?<stem>(?<=\\d${APOSTROPHE}?\\p{L}* ?)[-–—](?= ?\\d)|[<>!]=)`],
    ['ignored', `[\\s.?!…()"“”«»'‘’´\`–—_-]`],
    ['sign', '(?<stem>.)'],
  ] as const
).map(([kind, source]) => [kind, new RegExp(source, 'iuys')]);

/** Cuts a sentence into words, numbers, dates and signs. Only punctuation is dropped. */
export function splitIntoWords(text: string): Word[] {
  const sentence = tidy(text);
  const hasSmallLetters = /\p{Ll}/u.test(sentence);
  const words: Word[] = [];
  for (let offset = 0; offset < sentence.length;) {
    for (const [kind, shape] of SHAPES) {
      shape.lastIndex = offset;
      const match = shape.exec(sentence);
      if (!match) continue;
      offset += match[0].length;
      if (kind === 'ignored') break;
      const { stem = '', suffix = '' } = match.groups ?? {};
      const isCapitalised = hasSmallLetters && /^\p{Lu}/u.test(stem);
      words.push({ kind, text: match[0], stem, suffix: fold(suffix), position: words.length, isCapitalised });
      break;
    }
  }
  return words;
}
