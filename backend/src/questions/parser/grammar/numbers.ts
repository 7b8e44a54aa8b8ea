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
  rule('(place | number | date | unknown) ending', ({ terms, first, last }) => {
    if (!is(first, 'bare')) return undefined;
    const { tags } = retag(first, readEnding(last.spelling!.toLowerCase().replace('ı', 'i')) ?? [], ['bare']);
    return phrase(terms, tags, first);
  }),

  // "altmış beş", "bin dokuz yüz seksen", "sixty-five"
  rule('(units? thousand)? (units? hundred)? tens? units?', ({ terms, last }) => {
    if (terms.length < 2 || terms.slice(0, -1).some((term) => !is(term, 'bare'))) return undefined;
    return phrase(terms, ['number', ...endingOf(last)], { number: sumOf(terms) });
  }),

  // "bir" and "on" are numbers only where a number makes sense.
  rule('(number.noise | number.light) (?= age | unit | joiner? number.tr)', ({ terms, first }) =>
    phrase(terms, ['number', 'bare'], { number: first.number }),
  ),
  rule('(number.noise | number.light)', ({ first }) => retag(first, [], ['number'])),

  // "for over ten years" is a duration, not an age, and the register holds no durations.
  rule('for (higher | lower | atLeast | atMost)? number unit (?! age)', ({ terms }) => giveUp(terms)),
];
