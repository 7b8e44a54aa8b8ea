import { fold } from '@kutuk/locale/text';
import { type LocalWords, senseOf } from './lexicon.js';
import { is, type Term } from './term.js';
import type { Word } from './words.js';

/** Shorter words are not corrected, because they are one edit away from too many others. */
const SHORTEST = 4;
const LONGEST = 24;
const MOST_TYPOS = 3;
const ALPHABET = [...'abcdefghijklmnoprstuvwyz'];
/** Only these letters may be replaced, or real words would be confused: "taşıyan" is not "taşınan". */
const SOUND_ALIKE = ['aeiou', 'mn'];

/** The spellings that differ from a folded word by one dropped, doubled, swapped or misheard letter. */
function* respellings(typed: string): Generator<string> {
  for (let at = 1; at <= typed.length; at++) {
    const [before, letter, after] = [typed.slice(0, at), typed.charAt(at), typed.slice(at + 1)];
    for (const dropped of ALPHABET) yield before + dropped + letter + after;
    if (letter === '') return;
    if (before.endsWith(letter)) yield before + after;
    yield before + after.charAt(0) + letter + after.slice(1);
    for (const heard of SOUND_ALIKE.find((sounds) => sounds.includes(letter)) ?? '')
      yield before + heard + after;
  }
}

/** The known word that is one edit away, unless words with different meanings are. */
function mended(word: Word, local: LocalWords): Word {
  if (word.kind !== 'letters' || word.stem.length < SHORTEST || word.stem.length > LONGEST) return word;
  const bySense = new Map<string | undefined, Word>();
  for (const stem of respellings(fold(word.stem)))
    bySense.set(senseOf({ ...word, stem }, local), { ...word, stem });
  bySense.delete(undefined);
  return bySense.size === 1 ? [...bySense.values()][0]! : word;
}

/** The sentence with its `unused` words respelt, or undefined if that changes nothing. Everyday words and possible names are kept. */
export function withoutTypos(
  terms: readonly Term[],
  unused: readonly string[],
  local: LocalWords,
): Word[] | undefined {
  const suspects = terms.filter(
    (term, index) =>
      is(term, 'unknown') &&
      !is(term, 'closed', 'everyday', 'knownName', 'knownNeighbourhood') &&
      !(is(term, 'capital') && is(terms[index - 1], 'knownName') && !is(terms[index - 1], 'place')) &&
      unused.includes(term.words[0]!.text),
  );
  if (suspects.length > MOST_TYPOS) return undefined;
  const typed = terms.flatMap(({ words }) => words);
  const words = terms.flatMap((term) =>
    suspects.includes(term) ? term.words.map((word) => mended(word, local)) : term.words,
  );
  return words.some((word, index) => word !== typed[index]) ? words : undefined;
}
