import { fold } from '@kutuk/locale/text';
import { splitsOf } from './endings.js';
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
/** A shorter word with another letter is too often a word itself: "kısa" is not "kişi", nor "konuk" Konak. */
const SHORTEST_MISHEARD = 6;

/** The words that most questions hold, folded. Respelling to any known word would turn everyday words into others. */
const KEY_WORDS =
  `kadin erkek kisi nufus vatandas mahalle ilce dagilim ortalama sayisi cinsiyet telefon soyadi dogum
  olmayan yasayan yasiyor yasinda oturan oturuyor listele kalabalik people women residents population average
  neighbourhood neighborhood district province birthday`.split(/\s+/);

/** The spellings that differ from a folded word by one dropped, doubled, swapped or misheard letter. */
function* respellings(typed: string, mayBeMisheard: boolean): Generator<string> {
  for (let at = 1; at <= typed.length; at++) {
    const [before, letter, after] = [typed.slice(0, at), typed.charAt(at), typed.slice(at + 1)];
    for (const dropped of ALPHABET) yield before + dropped + letter + after;
    if (letter === '') return;
    if (before.endsWith(letter)) yield before + after;
    yield before + after.charAt(0) + letter + after.slice(1);
    // A last vowel is mostly a suffix: "mahalli" is not "mahalle".
    if (!mayBeMisheard || after === '') continue;
    for (const heard of SOUND_ALIKE.find((sounds) => sounds.includes(letter)) ?? '')
      yield before + heard + after;
  }
}

/** Whether the sentence uses the word as it would a place: "ankarda", "in Istambul", "Keçören nüfusu". */
function standsAsPlace(term: Term, before?: Term, after?: Term): boolean {
  return (
    is(term, 'apostrophe') ||
    (is(term, 'capital') && !is(term, 'first')) ||
    is(before, 'in') ||
    is(after, 'population', 'placeKind', 'neighbourhoodKind')
  );
}

/** No Turkish suffix puts a vowel straight after another, so "kısa" does not become "kişi" with an "a". */
const isFormOf = (word: string, stem: string): boolean =>
  word.startsWith(stem) && !/^[aeiou]{2}/.test(word.slice(stem.length - 1));

const hasCaseOfPlace = (suffixed: string, place: string): boolean =>
  [...splitsOf(suffixed)].some(
    ({ stem, ending }) => stem === place && (ending.includes('locative') || ending.includes('genitive')),
  );

/** The key word or the register's own place that is one edit away, unless several with different meanings are. */
function mended(word: Word, local: LocalWords, isPlace: boolean): Word {
  if (word.kind !== 'letters' || word.stem.length < SHORTEST || word.stem.length > LONGEST) return word;
  const typed = fold(word.stem);
  const places = [...(local.places ?? []), ...(local.neighbourhoods?.keys() ?? [])].map(fold);
  const bySense = new Map<string | undefined, Word>();
  for (const target of [...KEY_WORDS, ...places].filter((one) => one[0] === typed[0])) {
    for (const stem of respellings(typed, target.length >= SHORTEST_MISHEARD)) {
      if (isFormOf(stem, target) && (KEY_WORDS.includes(target) || isPlace || hasCaseOfPlace(stem, target)))
        bySense.set(senseOf({ ...word, stem }, local), { ...word, stem });
    }
  }
  bySense.delete(undefined);
  return bySense.size === 1 ? [...bySense.values()][0]! : word;
}

/** The sentence with its `unused` words respelt, or undefined if that changes nothing. Possible names are kept. */
export function withoutTypos(
  terms: readonly Term[],
  unused: readonly string[],
  local: LocalWords,
): Word[] | undefined {
  const suspects = terms.filter(
    (term, index) =>
      is(term, 'unknown') &&
      !is(term, 'closed', 'knownName', 'knownNeighbourhood') &&
      !(is(term, 'capital') && is(terms[index - 1], 'knownName') && !is(terms[index - 1], 'place')) &&
      unused.includes(term.words[0]!.text),
  );
  if (suspects.length > MOST_TYPOS) return undefined;
  const typed = terms.flatMap(({ words }) => words);
  const words = terms.flatMap((term, index) =>
    suspects.includes(term)
      ? term.words.map((word) => mended(word, local, standsAsPlace(term, terms[index - 1], terms[index + 1])))
      : term.words,
  );
  return words.some((word, index) => word !== typed[index]) ? words : undefined;
}
