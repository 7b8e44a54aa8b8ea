import { fold } from '@kutuk/locale/text';

// An invisible character does not end a word, so it cannot split a name into harmless syllables.
const WORD =
  /([\p{Alphabetic}\p{N}](?:[\p{Alphabetic}\p{N}\p{M}]|\p{Cf}+(?=\p{L}))*)(?:['’`´]([\p{L}\p{M}]+))?/gu;
const SHORTEST_STEM = 2;
const LONGEST_SUFFIX = 14;

// Matches folded suffixes in their Turkish order: derivation (-li, -siz, -gil), plural, possessive, case and copula.
const SUFFIXES =
  /^(?:l[iu]|s[iu]z|gil)?(?:l[ae]r)?(?:s?[iu]|[iu]?m[iu]z)?(?:n?[dt][ae](?:n|ki(?:ler)?)?|[yn]?[aeiu]|n?[iu]n(?:ki)?|y?l[ae])?(?:[dt][iu]r)?$/;
const SOFTENED: Record<string, string> = { g: 'k', b: 'p', d: 't' };

export const isSuffix = (folded: string): boolean => SUFFIXES.test(folded);

export interface Reading {
  /** The stem, folded. */
  readonly stem: string;
  /** The suffixes, folded. It is empty for a bare word. */
  readonly suffix: string;
}

export interface Word {
  readonly start: number;
  readonly end: number;
  /** As typed, up to an apostrophe. */
  readonly head: string;
  readonly folded: string;
  /** What stands between the word before and this one. */
  readonly gap: string;
  readonly hasApostrophe: boolean;
  readonly isCapitalised: boolean;
  readonly opensSentence: boolean;
  /** The ways to read it as a stem and suffixes, the longest stem first. */
  readonly readings: readonly Reading[];
}

function readingsOf(folded: string): Reading[] {
  const readings = [{ stem: folded, suffix: '' }];
  const shortest = Math.max(SHORTEST_STEM, folded.length - LONGEST_SUFFIX);
  for (let length = folded.length - 1; length >= shortest; length--) {
    const [stem, suffix] = [folded.slice(0, length), folded.slice(length)];
    if (!SUFFIXES.test(suffix)) continue;
    readings.push({ stem, suffix });
    // A final consonant softens before a vowel in speech, and people type it that way: Zeynep becomes "zeynebin".
    const hard = SOFTENED[stem.slice(-1)];
    if (hard && /^[aeiu]/.test(suffix)) readings.push({ stem: stem.slice(0, -1) + hard, suffix });
  }
  return readings;
}

export function wordsOf(text: string): Word[] {
  // In a text that is all capitals, a capital letter is no sign of a name.
  const hasLowerCase = /\p{Ll}/u.test(text);
  let previousEnd = 0;
  return Array.from(text.matchAll(WORD), ({ index: start, 0: typed, 1: head = '', 2: tail }) => {
    const gap = text.slice(previousEnd, start);
    const opensSentence = previousEnd === 0 || /[.!?\n|]/.test(gap);
    const folded = fold(head + (tail ?? ''));
    previousEnd = start + typed.length;
    return {
      start,
      end: previousEnd,
      head,
      folded,
      gap,
      opensSentence,
      hasApostrophe: tail !== undefined,
      isCapitalised: hasLowerCase && /^\p{Lu}/u.test(head),
      // After one letter an apostrophe is part of the name, as in O'Neil.
      readings:
        tail === undefined || (/^\p{L}$/u.test(head) && tail.length > 2)
          ? readingsOf(folded)
          : [{ stem: fold(head), suffix: fold(tail) }],
    };
  });
}
