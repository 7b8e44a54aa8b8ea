import type { Tag } from './tags.js';

// Folding has merged ı with i and ü with u, so vowel harmony leaves two spellings of each suffix.
const TURKISH_SUFFIXES = new RegExp(
  [
    '^(?:(?<having>l[iu])|(?<lacking>s[iu]z))?',
    '(?<plural>l[ae]r)?',
    '(?<possessive>s?[iu]|(?<ours>[iu]?m[iu]z))?',
    '(?:(?<locative>n?[dt][ae](?:ki(?:ler(?:in?|den?|e)?|nin)?)?)|(?<ablative>n?[dt][ae]n)',
    '|(?<dative>[yn]?[ae])|(?<genitive>n?[iu]n)|[yn][iu]|(?<=m[iu]z)[iu]|y?l[ae]|ki(?:ler(?:in?)?)?)?',
    '(?:[dt][iu]r)?$',
  ].join(''),
);

/** The meaning of a folded chain of suffixes (`lardan`: plural, ablative), or undefined if it is not one. */
export function readEnding(suffix: string): Tag[] | undefined {
  if (suffix === '') return ['bare'];
  if (suffix === 's') return ['plural'];
  const parts = TURKISH_SUFFIXES.exec(suffix)?.groups;
  return parts && (Object.keys(parts).filter((part) => parts[part]) as Tag[]);
}

const HARD_CONSONANTS: Record<string, string> = { g: 'k', d: 't', b: 'p' };

export interface Split {
  readonly stem: string;
  readonly ending: Tag[];
}

/** Every way to read a folded word as a stem and its suffixes, the longest stem first. */
export function* splitsOf(word: string): Generator<Split> {
  for (let length = word.length; length >= Math.min(2, word.length); length--) {
    const [stem, suffix] = [word.slice(0, length), word.slice(length)];
    const ending = readEnding(suffix);
    if (!ending) continue;
    yield { stem, ending };
    // A last consonant softens before a vowel: erkek, erkeğin.
    const hard = HARD_CONSONANTS[stem.slice(-1)];
    if (hard && /^[aeiu]/.test(suffix)) yield { stem: stem.slice(0, -1) + hard, ending };
  }
}

export const withoutPlural = (word: string): string => word.replace(/(?<=...)l[ae]r$/i, '');

/** What the word would be without a genitive that was typed with no apostrophe: "kayanın" or "aslanın". */
export function withoutGenitive(word: string): string[] {
  const stems = [/(?<=..[aeıioöuü])n[ıiuü]n$/iu, /(?<=...)[ıiuü]n$/iu].map((ending) =>
    word.replace(ending, ''),
  );
  return stems.filter((stem) => stem !== word);
}
