import { rule, type Rule } from '../rule.js';
import { absorb, clause, giveUp, is, phrase, retag, says } from '../term.js';
import { within } from './own-fields.js';

/** These run before filler words are removed, since "kişi" is one. */
export const HOUSEHOLD_WORD_RULES: Rule[] = [
  // "4 kişilik", "a 4-person household"
  rule('number (members | people.en (?= household))', ({ terms, first }) =>
    phrase(terms, ['number', 'amount', 'members', 'bare'], { number: first.number }),
  ),
  // "bir hanede ortalama kaç kişi", "hane başına ortalama kişi sayısı"
  rule(
    'household by? (?<fn> average) howMany? people countNoun? | (?<other> average) howMany people (in | per) noise? household',
    ({ terms, group }) => {
      const { fn } = [...group('fn'), ...group('other')][0]!;
      return phrase(terms, ['measured', 'closed'], { measures: [{ fn: fn!, field: 'householdSize' }] });
    },
  ),
  // "Ali Kaya's household"
  rule('(?<= genitive.apostrophe) household.en', ({ terms }) => phrase(terms, ['housemates'])),
  rule('(?<= howMany noise?) household.locative', ({ first }) => retag(first, [], ['locative'])),
];

export const HOUSEHOLD_RULES: Rule[] = [
  // A number of people beside the word "household" is its size.
  rule('(has | of)? quantity.members', ({ terms, last, sentence }) =>
    says(sentence, 'household')
      ? retag(clause(terms, within('householdSize', last.range!)), ['members'])
      : undefined,
  ),
  // "5 kişilik hanelerde yaşayanlar" and "people in households of 5" are people, and not households.
  rule('household.locative | (?<= in clause?) household', ({ terms, sentence }) =>
    sentence.some((term) => is(term, 'clause') && is(term, 'members')) ? absorb(terms) : giveUp(terms),
  ),
];
