import { editDistance } from '@kutuk/locale/edit-distance';
import type { CodePool } from './code-pool.js';
import type { Dictionary } from './dictionary.js';
import { DIFFERENT, EQUAL, LOOKALIKE, MISSING, PARTIAL, SIMILAR, TYPO } from './levels.js';
import { countBits, overlap } from './similarity.js';

const { max, min } = Math;

/** The edit distance of two dictionary values if it is 1 or 2, or else 3. */
function slipsBetween({ texts, letters }: Dictionary, a: number, b: number): number {
  return countBits(letters[a]! ^ letters[b]!) > 4 ? 3 : editDistance(texts[a]!, texts[b]!, 2);
}

function areAnagrams({ texts, letters }: Dictionary, a: number, b: number): boolean {
  const sorted = (id: number): string => [...texts[id]!].sort().join('');
  return letters[a] === letters[b] && sorted(a) === sorted(b);
}

function compareWords(dictionary: Dictionary, a: number, b: number): number {
  if (a === b) return EQUAL;
  const textA = dictionary.texts[a]!;
  const textB = dictionary.texts[b]!;
  const longest = max(textA.length, textB.length);
  const slips = slipsBetween(dictionary, a, b);
  if ((slips === 1 && longest >= 3) || (slips === 2 && longest >= 9)) return TYPO;
  if (slips === 2 && longest >= 4 && areAnagrams(dictionary, a, b)) return TYPO;
  if (slips === 2 && longest >= 5) return SIMILAR;
  if (textA.charCodeAt(0) !== textB.charCodeAt(0)) return DIFFERENT;
  return textA.startsWith(textB) || textB.startsWith(textA) ? SIMILAR : DIFFERENT;
}

/** Finds each word of the name with fewer words in the other, where an initial may stand for a word. */
function compareWordByWord(
  dictionary: Dictionary,
  fewer: readonly number[],
  more: readonly number[],
): number {
  let found = 0;
  let initials = 0;
  let worst = PARTIAL;
  for (const word of fewer) {
    let best = DIFFERENT;
    let hasInitial = false;
    for (const other of more) {
      const level = compareWords(dictionary, word, other);
      const isInitial = dictionary.texts[word]!.length === 1 || dictionary.texts[other]!.length === 1;
      if (isInitial) hasInitial ||= level !== DIFFERENT;
      else best = min(best, level);
    }
    if (best <= TYPO) {
      found++;
      worst = max(worst, best);
    } else if (hasInitial) initials++;
  }
  if (found === 0) return DIFFERENT;
  return found + initials === fewer.length ? worst : LOOKALIKE;
}

export function compareNames(dictionary: Dictionary, a: number, b: number): number {
  if (a === 0 || b === 0) return MISSING;
  const whole = compareWords(dictionary, a, b);
  if (whole === EQUAL || (!dictionary.words[a] && !dictionary.words[b])) return whole;
  const wordsA = dictionary.words[a] ?? [a];
  const wordsB = dictionary.words[b] ?? [b];
  const byWords =
    wordsA.length <= wordsB.length
      ? compareWordByWord(dictionary, wordsA, wordsB)
      : compareWordByWord(dictionary, wordsB, wordsA);
  // Mehmet Ali and Mehmet Akif differ by only two edits, but they are different names.
  if (byWords === LOOKALIKE && slipsBetween(dictionary, a, b) > 1) return LOOKALIKE;
  return min(whole, byWords);
}

/** For places, streets and occupations, whose words may be reordered or added to. */
export function comparePhrases(dictionary: Dictionary, a: number, b: number): number {
  if (a === 0 || b === 0) return MISSING;
  if (a === b) return EQUAL;
  const textA = dictionary.texts[a]!;
  const textB = dictionary.texts[b]!;
  const shortest = min(textA.length, textB.length);
  if (shortest < 4 || textA.charCodeAt(0) <= 57) return DIFFERENT;
  if (slipsBetween(dictionary, a, b) <= (shortest >= 8 ? 2 : 1)) return TYPO;
  return shortest >= 5 && overlap(textA, textB) >= 0.7 ? SIMILAR : DIFFERENT;
}

/** For numbers, which are the same, one typo apart, or different. */
export function compareCodes(codes: CodePool, a: number, b: number): number {
  if (a === 0 || b === 0) return MISSING;
  if (a === b) return EQUAL;
  return codes.slips(a, b, 1) === 1 ? TYPO : DIFFERENT;
}

/** A long address may have two typos. */
export function compareEmails(codes: CodePool, a: number, b: number): number {
  const level = compareCodes(codes, a, b);
  if (level !== DIFFERENT || min(codes.length(a), codes.length(b)) < 12) return level;
  return codes.slips(a, b, 2) === 2 ? SIMILAR : DIFFERENT;
}

export function compareDoors({ texts }: Dictionary, a: number, b: number): number {
  if (a === 0 || b === 0) return MISSING;
  if (a === b) return EQUAL;
  const shorter = texts[a]!.length < texts[b]!.length ? texts[a]! : texts[b]!;
  const longer = shorter === texts[a] ? texts[b]! : texts[a]!;
  return longer.charAt(shorter.length) === '-' && longer.startsWith(shorter) ? PARTIAL : DIFFERENT;
}
