import { editDistance } from '../edit-distance.js';
import { memoize } from '../memoize.js';
import { foldedWords } from '../text.js';
import { spellingsOf } from './number-words.js';
import { isOfficialSomewhere, type OfficialName } from './official-names.js';
import { Gap, type Token } from './tokens.js';

type Names = ReadonlyMap<string, OfficialName[]>;
type Likeness = (key: string, official: OfficialName) => boolean;

const MAX_WORDS = 6;
const MAX_LETTERS = 60;
export const MIN_LETTERS_FOR_TYPO = 5;

/** Old names are written in more than one way: Akşemseddin and Akşemsettin, Mehmed and Mehmet. */
const soundOf = (key: string): string =>
  key
    .replaceAll('d', 't')
    .replaceAll('b', 'p')
    .replace(/([a-z])\1/g, '$1');

const digitsOf = (key: string): string => key.replace(/\D/g, '');

/** A word is shortened if it ends in a full stop, or is a single letter. */
function isShortened(words: readonly Token[], index: number): boolean {
  const { key, isNumber } = words[index]!;
  return !isNumber && (words[index + 1]?.gap === Gap.Stop || (key.length === 1 && words.length > 1));
}

/** The ways in which a typed name may differ from an official one, from the safest on. The words are folded. */
function likenesses(words: readonly string[]): Likeness[] {
  const typed = words.join('').replaceAll('.', '');
  const sound = soundOf(typed);
  // An abbreviation keeps the first letter and the order of the rest: `Gen.`, `Şht.`.
  const parts = words.map((word) =>
    word.endsWith('.') ? `${[...word.slice(0, -1)].join('[a-z]{0,3}')}[a-z]*` : word,
  );
  const expansion = new RegExp(`^${parts.join('')}$`);
  const isAbbreviatedIn = ({ name }: OfficialName): boolean => {
    if (!/\p{L}\./u.test(name)) return false;
    const pieces = name.split('.').map((piece) => foldedWords(piece).join(''));
    return new RegExp(`^${pieces.join('[a-z]*')}$`).test(typed);
  };
  const isPartOf = ({ name }: OfficialName): boolean => {
    const whole = foldedWords(name);
    return words.length > 1 && [whole.slice(1), whole.slice(0, -1)].some((part) => part.join('') === typed);
  };
  // A name that is right somewhere else more likely means a wrong district than a slip of the finger.
  const mayBeTypo = typed.length >= MIN_LETTERS_FOR_TYPO && !isOfficialSomewhere(typed);
  return [
    (key) => soundOf(key) === sound || key === `${typed}mahalle` || `${key}mahalle` === typed,
    (key) => spellingsOf(key).includes(typed) || spellingsOf(typed).includes(key),
    (key, official) => expansion.test(key) || isAbbreviatedIn(official),
    (key, official) => key === `${typed}merkez` || isPartOf(official),
    (key) => mayBeTypo && editDistance(key, typed, 1) <= 1 && digitsOf(key) === digitsOf(typed),
  ];
}

function search(names: Names, spelling: string): OfficialName[] {
  for (const isLike of likenesses(spelling.split(' '))) {
    const found = [...names].flatMap(([key, officials]) => officials.filter((one) => isLike(key, one)));
    if (found.length > 0) return found;
  }
  return [];
}

// A file repeats its spellings, and a search is slow.
const searches = new Map<Names, (spelling: string) => OfficialName[]>();

/** The names that abbreviated or mistyped words may mean. */
export function nearNames(names: Names, words: readonly Token[]): OfficialName[] {
  const spelling = words.map(({ key }, index) => (isShortened(words, index) ? `${key}.` : key)).join(' ');
  if (words.length > MAX_WORDS || spelling.length > MAX_LETTERS) return [];
  if (!searches.has(names))
    searches.set(
      names,
      memoize((one) => search(names, one)),
    );
  return searches.get(names)!(spelling);
}
