import { readEnding } from '../endings.js';
import { rule, type Rule } from '../rule.js';
import { giveUp, is, phrase, retag, type Term } from '../term.js';

function sumOf(terms: readonly Term[]): number {
  let [total, pending] = [0, 0];
  for (const term of terms) {
    if (is(term, 'hundred', 'thousand')) [total, pending] = [total + (pending || 1) * term.number!, 0];
    else pending += term.number!;
  }
  return total + pending;
}

const ENDINGS = ['bare', 'plural', 'locative', 'ablative', 'dative', 'having'] as const;
export const endingOf = (term: Term): (typeof ENDINGS)[number][] => ENDINGS.filter((tag) => is(term, tag));

export const NUMBER_RULES: Rule[] = [
  // "Ankara da", "2000 den sonra": a suffix typed as a word of its own.
  rule('(place | number | date | unknown | currency) ending', ({ terms, first, last }) => {
    if (!is(first, 'bare')) return undefined;
    const { tags } = retag(first, readEnding(last.spelling!.toLowerCase().replace('ı', 'i')) ?? [], ['bare']);
    return phrase(terms, tags, first);
  }),

  // "5 bin", "1,5 milyon"
  rule('digits.bare thousand', ({ terms, first, last }) =>
    phrase(terms, ['number', 'thousands', ...endingOf(last)], {
      number: Math.round(first.number! * last.number!),
    }),
  ),

  // "altmış beş", "bin dokuz yüz seksen", "sixty-five"
  rule('(units? thousand)? (units? hundred)? tens? units?', ({ terms, last }) => {
    if (terms.length < 2 || terms.slice(0, -1).some((term) => !is(term, 'bare'))) return undefined;
    return phrase(terms, ['number', ...endingOf(last)], { number: sumOf(terms) });
  }),

  // "on bin", "yirmi beş bin"
  rule('(number.bare!noise | hundred) thousand', ({ terms, first, last }) =>
    phrase(terms, ['number', 'thousands', ...endingOf(last)], { number: first.number! * last.number! }),
  ),

  // "bir" and "on" are numbers only where a number makes sense.
  rule(
    '(number.noise | number.light) (?= age | unit | members | joiner? number.tr) | (?<= rank.tr | top.tr) number.light',
    ({ terms, first }) => phrase(terms, ['number', 'bare'], { number: first.number }),
  ),
  rule('(number.noise | number.light)', ({ first }) => retag(first, [], ['number'])),

  // "10.000 liranın", "%40", "40 percent"
  rule('number currency | (currency | percent) number | number percent.en', ({ terms, last }) => {
    const { number, tags } = terms.find((term) => is(term, 'number'))!;
    return phrase(
      terms,
      ['number', 'amount', ...(tags.has('thousands') ? (['thousands'] as const) : []), ...endingOf(last)],
      { number },
    );
  }),

  // "for over ten years" is a duration, not an age, and the register holds no durations.
  rule('for (higher | lower | atLeast | atMost)? number unit (?! age)', ({ terms }) => giveUp(terms)),
];
