import { allOf, anyOf, type Condition, fieldsIn } from '../../../catalogue/index.js';
import { drop, type Match, rule, type Rule } from '../rule.js';
import { clause, giveUp, is, phrase, retag, type Term } from '../term.js';
import { rangeClause } from './ages-and-dates.js';

function preset({ terms, first }: Pick<Match, 'terms' | 'first'>): Term[] {
  const age = first.range ? [retag(rangeClause(terms, 'age', first.range), ['loose'])] : [];
  const several = is(first, 'several') ? (['several'] as const) : [];
  return first.filter ? [...age, retag(clause(terms, first.filter), several)] : age;
}

/** Words that are a condition by themselves: "kadınlar", "deceased", "öğretmenler". */
export const PRESET_RULES: Rule[] = [
  // A household with children is one in which a child lives.
  rule('child.having (?= household) | (?<= household) has child', ({ terms, last }) =>
    preset({ terms, first: last }),
  ),
  // "Çocuklu" (with children) must not be read as the age group "çocuk".
  rule('(has | lacks) quantity? child | child.having | quantity!aged child', ({ terms, first }) =>
    is(first, 'compared') && !is(first, 'notAge') && is(terms.at(-1), 'tr') ? undefined : giveUp(terms),
  ),
  // "Çocuğu olan" has a child, whereas "kaç çocuğumuz var" counts the town's children.
  rule('child.possessive!ours (present | missing) | child present!light', ({ terms }) => giveUp(terms)),
  // "moved to Ankara" and "Ankara'ya taşınan" describe arrivals, but the status "moved" means that somebody left.
  rule('preset to | place.dative preset', ({ terms }) => giveUp(terms)),
  rule('preset', preset),
];

const STORED_AS: Partial<Record<string, string>> = { age: 'birthDate', name: 'givenName' };

/** "No phone or e-mail" lacks both; "missing a phone or an e-mail" lacks either. */
function presence({ terms, group }: Match): Term | undefined {
  const [before, listed, after] = [group('before'), group('fields'), group('after')];
  const fields = listed.filter((term) => is(term, 'field'));
  const isSuffixed = is(listed.at(-1), 'having', 'lacking');
  if (before.length + after.length === 0 && !isSuffixed) return undefined;
  const denials = [...before, ...after, ...listed.slice(-1)].filter((term) =>
    is(term, 'not', 'missing', 'lacks', 'lacking'),
  );
  const operator = denials.length % 2 === 1 ? 'missing' : 'present';
  const conditions = fields.map(({ field }): Condition => ({ field: STORED_AS[field!] ?? field!, operator }));
  const deniesEach = operator === 'missing' && before.some((term) => is(term, 'not', 'lacks'));
  const isEither = listed.some((term) => is(term, 'or')) && !deniesEach;
  return clause(terms, isEither ? anyOf(conditions) : allOf(conditions));
}

export const PRESENCE_RULES: Rule[] = [
  // "cinsiyeti kadın", "with status active": the field only labels the condition after it.
  rule('(?<! lacks | missing.en) has? field (?= not.en? in? (?<labelled> clause))', ({ last, group }) =>
    fieldsIn(group('labelled')[0]!.filter!).join() === last.field ? [] : undefined,
  ),
  rule('has (?= not.en? clause | ranked | measured | threshold | higher | lower | share)', drop),
  rule(
    `(?<before> (has | lacks | not.en | missing!not | present.en!light){0,4})
     (?<fields> field!locative!ablative!asked (joiner field!locative!ablative){0,17})
     (?<after> ((missing.tr | present.tr){1,3} (not.tr!missing)? | not.en? (missing.en | present.en){1,2} (?! field))?)`,
    presence,
  ),
];

/** Rewrites compound connectives as simple ones. */
export const CONNECTIVE_RULES: Rule[] = [
  // "olup" is "olan ve".
  rule('present.and', ({ first }) => [
    retag(first, ['light'], ['and', 'joiner']),
    phrase([], ['and', 'joiner', 'closed']),
  ]),
  // "telefonu da adresi de"
  rule('(?<= field) ending (?= field)', ({ terms }) => phrase(terms, ['and', 'joiner', 'closed'])),
  // "anne ve baba adı"
  rule('parent (?= joiner field)', ({ first }) => retag(first, ['field'])),
  // "ne telefonu ne e-postası olan" is "not (one or the other)".
  rule('neither (?<one> any) lives? neither noise? (?<other> any)', ({ first, group }) => [
    phrase([first], ['not', 'en', 'closed']),
    ...group('one'),
    phrase([], ['or', 'joiner', 'closed']),
    ...group('other'),
  ]),
  // A lone "ne" is "what".
  rule('neither', ({ sentence }) =>
    sentence.filter((term) => is(term, 'neither')).length === 1 ? [] : undefined,
  ),
];
