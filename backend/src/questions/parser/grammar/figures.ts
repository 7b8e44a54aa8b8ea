import { type Match, rule, type Rule } from '../rule.js';
import { absorb, is, phrase, retag, says, type Term } from '../term.js';

function measured(parts: readonly Term[]): Term {
  const functions = parts.filter((term) => is(term, 'average', 'sum')).map(({ fn = 'sum' }) => fn);
  const fields = parts.filter((term) => is(term, 'measurable')).map(({ field }) => field);
  const measures = fields.flatMap((field) => functions.map((fn) => ({ fn, field })));
  return phrase(parts, ['measured', 'closed'], { measures });
}

function distinct({ terms }: Match): Term {
  const { groupings } = terms.find((term) => is(term, 'groupable'))!;
  return phrase(terms, ['measured', 'different', 'closed'], {
    measures: [{ fn: 'distinct', field: groupings![0] }],
  });
}

/** A number that counts people is no age: "en az 100 sakini olan", "nüfusu 500'ün altında". */
const headcount = ({ first }: Match): Term => retag(first, ['amount', 'members']);

const AVERAGES = 'average (joiner average){0,1}';
const NUMBERS = 'measurable (joiner measurable){0,4}';
const KIND = 'field.groupable!measurable!yesNo!asked!dated';
const COMPARISON = '(higher.en | lower.en | atLeast | atMost | between)';

/** Means, sums and counts of different values. These run before filler words are removed, since "toplam" is one. */
export const FIGURE_RULES: Rule[] = [
  rule(
    `(?<! number) ${NUMBERS} ${AVERAGES} | ${AVERAGES} (of | noise){0,3} ${NUMBERS} (?! by)`,
    ({ terms }) => measured(terms),
  ),
  rule(
    'measurable.own sum | sum (of | noise!sum | currency){0,3} measurable.own!having (?! number | present | missing | atLeast | atMost | higher | lower | by)',
    ({ terms }) => measured(terms),
  ),
  // "kaç farklı soyadı", "how many districts", "mahalle sayısı"
  rule(
    `howMany noise!people!copula? different? ${KIND}!genitive (?! by | distribution | receives | choice | noise? missing | value.capital!place)
     | different ${KIND} countNoun?`,
    distinct,
  ),
  rule(`(?<! groupable | value!locative!genitive!ablative) ${KIND}.bare countNoun!plural`, distinct),

  rule(
    `(?<= (population | countNoun) (atLeast | atMost)? | population (of | noise)? ${COMPARISON}) number!amount (?! age | unit | born)`,
    (match) =>
      (says(match.sentence, 'groupable', 'household') && !is(match.before, 'first')) ||
      is(match.before, 'possessive')
        ? headcount(match)
        : undefined,
  ),
  rule(
    '(?<= higher.en.notAge | lower.en.notAge | atLeast | atMost) number (?= people | preset!higher)',
    headcount,
  ),
  rule('(?<= higher.en | lower.en) number (?= people)', headcount),
  rule('number.ablative (?= noise? (higher.notAge | lower.notAge) (people | preset))', headcount),
  rule('(?<= household (has | of)) number', headcount),
  rule(
    `(?<= (measured | share) (of | noise)? ${COMPARISON}?) number (?! age | unit | born | dash | plus)`,
    ({ first, sentence }) =>
      sentence.some((term) => is(term, 'groupable') && is(term, 'plural'))
        ? retag(first, ['amount'])
        : undefined,
  ),

  // "Ankara mı daha yaşlı" compares ages, and does not speak of the elderly.
  rule('(?<! number | age | joiner) more ofAge', ({ terms }) =>
    phrase(terms, ['comparing', 'closed'], { field: 'age' }),
  ),
  // "split them into men and women"
  rule('(?<= distribution any{0,4}) to (?= preset joiner preset)', ({ terms }) => absorb(terms)),
  // "compare Ankara to İzmir", "the ratio of men to women"
  rule('(?<! number | age) to (?! number)', ({ terms, sentence }) =>
    says(sentence, 'comparing', 'share') ? phrase(terms, ['and', 'joiner', 'closed']) : undefined,
  ),
];

/** These run once the conditions have taken their words. */
export const LATE_FIGURE_RULES: Rule[] = [
  // "How old are the women on average?"
  rule('average any{0,8}? measurable | measurable any{0,8}? average', ({ terms, first, last }) => [
    measured([first, last]),
    ...terms.slice(1, -1),
  ]),
  rule('quantity.amount.compared', ({ terms, first }) =>
    phrase(terms, ['threshold'], { range: first.range }),
  ),
  // With no number beside it, "fazla" or "older" compares two groups.
  rule('(higher | lower)', ({ terms, first }) =>
    is(first, 'young')
      ? undefined
      : phrase(terms, ['comparing'], { field: is(first, 'ofAge') ? 'age' : undefined }),
  ),
];
