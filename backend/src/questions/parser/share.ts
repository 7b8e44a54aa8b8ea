// A share has two sides: the whole, and those of it who are counted.
import { fieldsIn, type Filter } from '../../catalogue/index.js';
import { is, positionOf, says, type Term } from './term.js';

/** From the widest to the narrowest. */
const RESIDENCE = ['province', 'district', 'neighbourhood', 'street'];

export const isResidence = (filter: Filter): boolean =>
  fieldsIn(filter).every((key) => RESIDENCE.includes(key));

/** The English verb in "what share of the women who live here ARE over 65". */
function mainVerb(words: readonly Term[]): Term | undefined {
  const later = words.slice(words.findIndex((word) => is(word, 'share')));
  const verbs = later.filter(
    (word, index) =>
      is(word, 'en') &&
      is(word, 'copula', 'lives') &&
      !says(later.slice(Math.max(index - 2, 0), index), 'relative'),
  );
  return (
    verbs.find((word) => is(word, 'copula')) ?? verbs.find((word) => !word.words[0]!.text.endsWith('ing'))
  );
}

/** The terms of the whole, and then those of the counted. The second are none unless a word sets them apart. */
export function splitAtShare(terms: readonly Term[], words: readonly Term[]): [Term[], Term[]] {
  const clauses = terms.filter((term) => is(term, 'clause'));
  const free = words.filter((word) => !clauses.some((clause) => clause.words.includes(word.words[0]!)));
  const endOf = (term: Term): number => term.words.at(-1)?.position ?? -1;
  const cutAfter = (position: number): [Term[], Term[]] => [
    terms.filter((term) => positionOf(term) <= position),
    terms.filter((term) => positionOf(term) > position),
  ];

  // "the share of women among the elderly"
  const among = free.find((word) => is(word, 'within') && is(word, 'en'));
  if (among && clauses.some((clause) => endOf(clause) < positionOf(among))) {
    const [counted, whole] = cutAfter(positionOf(among));
    return [whole, counted];
  }
  const shareWords = free.filter((word) => is(word, 'share'));
  const pivots = [
    // "kadınların yüzde kaçı", "kadınlar içinde", "kadınlarda", "kadınların yüzde kaç"
    free.find((word) => is(word, 'partitive')),
    free.find((word) => is(word, 'within', 'among') && is(word, 'tr')),
    words.find(
      (word) => is(word, 'locative') && is(word, 'plural') && is(word, 'preset', 'present', 'receives'),
    ),
    shareWords.length === 1 && is(shareWords[0], 'percent') && is(shareWords[0], 'tr')
      ? shareWords[0]
      : undefined,
  ];
  // An English verb belongs to those who are counted: "have a phone", "don't live here".
  const verb = mainVerb(words);
  const cuts = [
    ...pivots.flatMap((word) => (word ? positionOf(word) : [])),
    ...(verb ? [positionOf(verb) - 1] : []),
  ];
  const cut = cuts.find((position) => clauses.some((clause) => positionOf(clause) > position));
  return cut === undefined ? [[...terms], []] : cutAfter(cut);
}

/** Where no word sets the sides apart, a place is the whole: "Mamak'ta kadın oranı". Of places alone, the narrowest is counted. */
export function divide(conditions: readonly Filter[]): { whole: Filter[]; counted: Filter[] } {
  const levelOf = (filter: Filter): number =>
    Math.max(...fieldsIn(filter).map((key) => RESIDENCE.indexOf(key)));
  const others = conditions.filter((filter) => !isResidence(filter));
  const narrowest = Math.max(...conditions.map(levelOf));
  const counted = others.length > 0 ? others : conditions.filter((filter) => levelOf(filter) === narrowest);
  return { whole: conditions.filter((filter) => !counted.includes(filter)), counted };
}
