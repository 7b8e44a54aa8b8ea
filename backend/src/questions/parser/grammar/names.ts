import { parsePhone } from '@kutuk/locale/phone';
import { allOf, anyOf, type Condition, type Filter, isOneOf, isOwnKey } from '../../../catalogue/index.js';
import { withoutPlural } from '../endings.js';
import { type Match, rule, type Rule } from '../rule.js';
import { clause, is, itemsOf, phrase, says, spell, type Term } from '../term.js';

const CODE_FIELDS = ['externalId', 'postalCode', 'phone'];
/** Nobody types these fields in full, so a word after them is their value only with "contains" or "starts with". */
const LONG_FIELDS = ['address', 'email', 'phone'];

function hasName(term: Term): Condition {
  const name = is(term, 'capitalName') ? term.words[0]!.stem : spell([term]);
  return isOneOf('name', [is(term, 'plural') && !is(term, 'capitalName') ? withoutPlural(name) : name]);
}

function valueFilter(field: string, operator: Condition['operator'], items: Term[][]): Filter | undefined {
  const terms = items.flat();
  const isLiteral = terms.every((term) => is(term, 'quoted', 'phone', 'email'));
  if (
    !isLiteral &&
    !isOwnKey(field) &&
    terms.some((term) => is(term, 'digits') !== CODE_FIELDS.includes(field))
  )
    return undefined;
  if (operator === 'is' && LONG_FIELDS.includes(field) && !isLiteral) return undefined;
  const values = items.map((item) => (field === 'phone' ? phoneOrItsStart(spell(item)) : spell(item)));
  if (operator !== 'is') {
    if (field === 'name' && operator === 'contains') return undefined;
    return anyOf(values.map((value) => ({ field, operator, value })));
  }
  // "Ayşe Yılmaz" may be two given names, or a given and a family name.
  if (field === 'name' || (field === 'givenName' && items.some((item) => item.length > 1))) {
    return anyOf(items.map((item) => allOf(item.map(hasName))));
  }
  return isOneOf(field, values);
}

function phoneOrItsStart(text: string): string {
  return parsePhone(text) ?? text.replace(/^0?(?=[2-5]\d\d$)/, '+90');
}

function fieldWithValues({ terms, group, local }: Match): Term | undefined {
  const { field } = group('field')[0]!;
  const how = terms.find((term) => is(term, 'startsWith', 'contains') && !group('values').includes(term));
  const operator = how ? (is(how, 'startsWith') ? 'startsWith' : 'contains') : 'is';
  const values = group('values');
  // The values of these fields are in the vocabulary, in both languages.
  if (field === 'occupation' && operator === 'is' && is(values[0], 'occupation')) return undefined;
  // An unknown word after "mahalle" is more often a verb than a neighbourhood that the register lacks.
  const isStray = (term: Term): boolean => is(term, 'unknown') && !is(term, 'knownNeighbourhood', 'capital');
  if (field === 'neighbourhood' && operator === 'is' && local.neighbourhoods?.size && values.some(isStray))
    return undefined;
  const filter = valueFilter(field!, operator, itemsOf(values));
  return filter && clause(terms, group('negation').length > 0 ? { not: filter } : filter);
}

const SECOND_NAME = '(unknown.value | knownName.bare | vague.bare)';
const ENDS_NAME = '(?= present | not.tr | joiner | in | lives | $)';
const NAME = `(value.capital.bare (?= any.capital) ${SECOND_NAME} ((?= any.capital) ${SECOND_NAME})?
  | value!capital.bare (knownName.bare!place | unknown.value.bare!capital ${ENDS_NAME})
  | (?! place.locative | place.having) value | digits)`;
// After "and" a lower-case word usually starts a new condition: "soyadı Kaya ve köpeği olanlar".
const FURTHER_NAME = `((?= (or | comma) unknown.value.bare | or value.bare!preset (?! born | lives)
  | joiner value.bare!preset!digits (?= present | not.tr) (?<= any.capital | knownName)
  | joiner knownName.bare!place | or digits | comma knownName.bare (?= joiner)) joiner any)`;
const NAMES = `(?<values> ${NAME} ${FURTHER_NAME}{0,20})`;
const STARTS_OR_CONTAINS = '(startsWith | contains)';

/** Without "named", a word is read as a name only if it is unlikely to be an everyday word, as Zengin (rich) is. */
function bareNames({ terms, first, last, before, after, sentence }: Match): Term | undefined {
  const isAlone = sentence.every((term) => terms.includes(term) || is(term, 'list', 'noise'));
  const describesNoun =
    is(after, 'people', 'preset', 'unknown', 'present') && !is(last, 'plural', 'genitive');
  const looksLikeName =
    terms.length > 1 ||
    is(after, 'asked', 'housemates') ||
    (is(last, 'genitive') && is(last, 'apostrophe')) ||
    is(last, 'plural', 'quoted') ||
    (is(first, 'capital') && !is(first, 'first'));
  // "Kaç Mehmet var?"
  const isCounted =
    is(before, 'noise') &&
    says(sentence, 'howMany') &&
    is(after, 'present') &&
    is(first, 'capital') &&
    !is(first, 'knownNeighbourhood');
  const isName = (!describesNoun || isCounted) && (isAlone || looksLikeName);
  return isName || is(first, 'quoted') ? clause(terms, allOf(terms.map(hasName))) : undefined;
}

/** Fields with a value that no vocabulary lists. These run first, since a name may be any word. */
export const NAME_RULES: Rule[] = [
  // After "adı", Yasin is a name and not "yaşın".
  rule(
    `(?<= valued!lacking!having noise? | named.en) (?= any.tr | any present.tr)
     alsoName!value!missing!present!not!joiner!noise!lives`,
    ({ first }) =>
      phrase([first], ['value', 'bare', ...(is(first, 'capital') ? (['capital'] as const) : [])], {
        spelling: first.spelling,
      }),
  ),
  rule(
    '(?<= startsWith.en noise{0,2}) letter (?! letter | value) | letter (?= noise? and? startsWith.tr)',
    ({ terms, first }) => phrase(terms, ['value', 'bare'], { spelling: first.spelling }),
  ),
  rule(
    `has? noise? (?<field> valued | named) noise{0,2} (?<negation> not.en)? ${STARTS_OR_CONTAINS}(?<= any.en)
     noise{0,2} ${NAMES}`,
    fieldWithValues,
  ),
  rule(`(?<field> valued | named) ${NAMES} noise? and? ${STARTS_OR_CONTAINS}(?<= any.tr)`, fieldWithValues),
  rule(
    `(?= knownName | unknown.capital | value (named | joiner)) ${NAMES} (?<field> named.tr)`,
    fieldWithValues,
  ),
  rule(
    `has? noise? (?<field> valued!dative!ablative!locative!lacking!having | named.en) noise{0,2} (?<negation> not.en)?
     (of (?= knownName!place))? ${NAMES} (?! and? endsWith)`,
    fieldWithValues,
  ),
  rule('(?<field> parent) noise? (?= knownName!place) (?<values> value)', fieldWithValues),
  rule('phone | email', ({ terms, first }) => {
    const value = first.spelling!;
    if (is(first, 'phone')) return clause(terms, isOneOf('phone', [phoneOrItsStart(value)]));
    return clause(terms, { field: 'email', operator: value.startsWith('@') ? 'contains' : 'is', value });
  }),
];

const BARE_NAME = 'knownName!locative!ablative!having';

/** Two or three names with capitals are a person, whatever else each may mean: "Aydın Doğan", "Umut Genç'in". */
export const FULL_NAME_RULES: Rule[] = [
  rule(
    `(?<! valued noise? | named.en | in | from) (capitalName!apostrophe){1,2} capitalName
     (?! placeKind | neighbourhoodKind | streetKind | named | born.native)`,
    ({ terms, last }) => {
      const isPlace = terms.every((term) => is(term, 'place', 'knownNeighbourhood')) && says(terms, 'place');
      const isMarkedAsPlace = is(last, 'apostrophe') && is(last, 'locative', 'ablative', 'having');
      return isPlace || isMarkedAsPlace ? undefined : clause(terms, allOf(terms.map(hasName)));
    },
  ),
];

export const BARE_NAME_RULES: Rule[] = [
  rule(
    `(?<! in | from | unknown) (quoted | (${BARE_NAME}.bare){0,2} ${BARE_NAME}) (?! born.tr | placeKind)`,
    (match) => (match.terms.every((term) => is(term, 'place')) ? undefined : bareNames(match)),
  ),
];
