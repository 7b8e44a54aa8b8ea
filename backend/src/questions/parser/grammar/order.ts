import { drop, type Match, rule, type Rule } from '../rule.js';
import { is, phrase, retag, says, type Term } from '../term.js';
import { isYear } from './periods.js';

const MOST_ROWS = 1000;

/** "En az" is "at least" before an amount, and "the fewest" in "nüfusu en az 3 mahalle" or "en az 65 yaş üstü olan ilçe". */
function isBound({ first, before, sentence }: Match): boolean {
  const [number, ...rest] = sentence.slice(sentence.indexOf(first) + 1);
  if (!is(first, 'atLeast', 'atMost') || !is(number, 'number')) return false;
  const countsGroups = is(rest[0], 'groupable') && !is(rest[0], 'measurable', 'unit');
  const countsPeople = is(before, 'measurable') && is(rest[0], 'people', 'preset');
  const next = rest.find((term) => !is(term, 'age', 'joiner'));
  const hasOwnBound = is(next, 'higher', 'lower', 'plus', 'dash') && !is(next, 'preset');
  return !countsGroups && !countsPeople && !hasOwnBound;
}

function superlative(match: Match): Term {
  const { first } = match;
  if (isBound(match)) return retag(first, [], ['rank']);
  const kept = (['bySize', 'ofAge', 'possessive'] as const).filter((tag) => is(first, tag));
  return phrase([first], ['ranked', 'closed', ...kept], { field: first.field, descending: first.descending });
}

/** An ordinal, as in "2. ilçe", is no number of rows. */
function limit({ terms, first, sentence }: Match): Term | undefined {
  const number = first.number!;
  const isCount = Number.isInteger(number) && number >= 1 && number <= MOST_ROWS && !isYear(number);
  if (!isCount || first.words.at(-1)!.text.endsWith('.') || !says(sentence, 'ranked', 'top'))
    return undefined;
  return phrase(terms, ['limit', 'closed'], { number });
}

const isNounAfter = (term: Term, sentence: readonly Term[]): boolean =>
  says(sentence.slice(sentence.indexOf(term) + 1), 'people', 'preset', 'young') ||
  is(term, 'possessive') ||
  says(sentence, 'who');

/** "En yüksek gelir" is a figure, unless the sentence asks who has it. */
function extreme({ terms, first, last, sentence }: Match): Term[] | undefined {
  if (first.field || isNounAfter(last, sentence) || says(sentence, 'limit', 'has')) return undefined;
  const measures = [{ fn: first.descending ? ('max' as const) : ('min' as const), field: last.field }];
  const ranksGroups = sentence.some((term) => is(term, 'which') && is(term, 'tr'));
  return [
    ...(ranksGroups ? [phrase([], ['ranked', 'closed'], { descending: first.descending })] : []),
    phrase(terms, ['measured', 'closed'], { measures }),
  ];
}

function rankedByField({ terms }: Match): Term[] | undefined {
  const [rank, field] = [terms.find((term) => is(term, 'ranked'))!, terms.find((term) => is(term, 'field'))!];
  if (is(rank, 'bySize') || (rank.field ?? field.field) !== field.field) return undefined;
  const parts = terms.filter((term) => !is(term, 'limit'));
  return [
    phrase(parts, rank.tags, { ...rank, field: field.field }),
    ...terms.filter((term) => is(term, 'limit')),
  ];
}

/** "En yaşlı kadın" ranks people, and "en yaşlı mahalle" groups. */
function ofPeople({ first, sentence }: Match): Term | undefined {
  const hasGroups = sentence.some(
    (term) => is(term, 'groupable') && !is(term, 'measurable', 'unit', 'yesNo', 'asked'),
  );
  const isNamed = isNounAfter(first, sentence) && !is(sentence[sentence.indexOf(first) + 1], 'population');
  if (first.field) return !hasGroups || isNamed ? retag(first, ['ofPeople']) : undefined;
  // "En büyük" of people means the oldest.
  const next = sentence.slice(sentence.indexOf(first) + 1).find((term) => !is(term, 'limit'));
  const isAge =
    is(first, 'ofAge') && (is(next, 'people', 'preset', 'young', 'who') || is(first, 'possessive'));
  return isAge ? { ...retag(first, ['ofPeople']), field: 'age' } : undefined;
}

function sortedBy({ terms, sentence }: Match): Term | undefined {
  const field = terms.find((term) => is(term, 'field'))!;
  // "İlçelere göre kadın sayısını sırala" sorts the districts.
  if (is(field, 'groupable') && says(sentence, 'count', 'average', 'share')) return undefined;
  return phrase(terms, ['sorted', 'closed'], { field: field.field === 'name' ? 'givenName' : field.field });
}

const COUNT = 'number.bare!amount';
const NO_UNIT =
  '(?! age | unit | month | born | members | higher!preset | lower!young | plus | dash | to | joiner (number | higher | lower))';

/** Superlatives, the number of rows, and sorting. They run before names, so "5" is never a neighbourhood's. */
export const RANK_RULES: Rule[] = [
  rule('rank', superlative),
  rule(`(?<= ranked (present | lives | noise)? | top) ${COUNT} ${NO_UNIT}`, limit),
  rule(
    `(?<! higher | lower | atLeast | atMost | age | dash | to | between) ${COUNT}!lower
     (?= ranked | (groupable!measurable!unit!locative | people | preset!higher))`,
    limit,
  ),
];

/** These run after the rules for figures, so "yaş ortalaması en yüksek" ranks by the mean. */
export const ORDER_RULES: Rule[] = [
  rule('ranked!bySize measurable!having!asked (?! present)', extreme),
  rule('measurable!asked ranked | ranked limit? measurable!asked (present!light)?', rankedByField),
  rule('ranked', ofPeople),
  rule('field by (?= any{0,4} (sort | direction)) | (?<= sort any{0,5}) per.en noise? field', sortedBy),
  // "nüfusa göre sırala", "top districts by population"
  rule('(?<= count | measured | share) by | per.en (?= noise? (count | measured | share))', (match) =>
    says(match.sentence, 'sort', 'direction', 'ranked', 'top') ? drop(match) : undefined,
  ),
];
