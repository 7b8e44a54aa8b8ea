import { findDistrict, provincesWithDistrict } from '@kutuk/locale/places';
import { isOneOf } from '../../../catalogue/index.js';
import { type Match, rule, type Rule } from '../rule.js';
import { clause, giveUp, is, itemsOf, phrase, spell, type Term } from '../term.js';
import { endingOf } from './numbers.js';

export function liesIn(district: string, province: string): boolean {
  return provincesWithDistrict(district).some(({ name }) => name === province);
}

function neighbourhoods({ terms, group, last, after }: Match): Term | undefined {
  const names = itemsOf(group('names'));
  // "65 yaş üstü mahallesi olmayanlar" asks about the field.
  const isOrdinaryWord = !is(names.at(-1)!.at(-1), 'unknown', 'capital', 'place');
  if (isOrdinaryWord && is(last, 'possessive') && is(after, 'missing', 'present')) return undefined;
  const isPlural = is(last, 'plural');
  // "engelli Cumhuriyet Mahallesi sakinleri": a name is capitalised throughout, or not at all.
  const isEven = (name: Term[]): boolean =>
    name.every((term) => is(term, 'digits') || is(term, 'capital') === is(name.at(-1), 'capital'));
  const startsWithItsDistrict = names.length > 1 && !isPlural && is(names[0]![0], 'place');
  if (!names.every(isEven) || startsWithItsDistrict || (isPlural && names.length === 1)) return undefined;
  return clause(terms, isOneOf('neighbourhood', names.map(spell)));
}

/** "Çankaya ilçesinde" and "the city of Ankara" become the place alone. */
function placeOfKind({ terms, group, last }: Match): Term | undefined {
  const [name, kind] = [group('name')[0]!, group('kind')[0]!];
  const level = kind.field as 'province' | 'district';
  const district = level === 'district' ? findDistrict(spell([name])) : undefined;
  const isUnlisted = is(name, 'unknown') && is(name, 'capital') && !is(name, 'first');
  const fallback = district ?? (isUnlisted ? spell([name]) : undefined);
  // "Ankara ilçelerinde" is still Ankara.
  const keepsItsLevel = name.place?.level === level || (name.place && is(kind, 'plural'));
  const place = keepsItsLevel ? name.place : fallback ? { level, name: fallback } : undefined;
  return place && phrase(terms, ['place', ...endingOf(last)], { place });
}

const NEIGHBOURHOOD =
  '((unknown.value.bare | digits | vague.bare | occupation.bare){0,3} (value!locative!ablative!genitive | digits))';

/** These rules run before filler words are removed, since a neighbourhood may be called anything. */
export const PLACE_NAME_RULES: Rule[] = [
  rule(
    `(?<names> ${NEIGHBOURHOOD} (joiner ${NEIGHBOURHOOD}){0,10}) neighbourhoodKind (?! missing!not | noise missing)`,
    (match) => (is(match.last, 'en') && is(match.after, 'unknown') ? undefined : neighbourhoods(match)),
  ),
  rule(
    '(?<name> place!locative | unknown.value.bare) (?<kind> placeKind) (?! noise? missing!not)',
    placeOfKind,
  ),
  rule('has? noise? (?<kind> placeKind!plural!locative) (of | noise)? (?<name> place)', placeOfKind),
  rule('knownNeighbourhood.locative | (?<= in | place.bare) knownNeighbourhood (?! unknown)', ({ terms }) =>
    clause(terms, isOneOf('neighbourhood', [spell(terms)])),
  ),
];

/** Keeps an everyday word a district only if the sentence uses it as a place. */
function settleVague({ first, before, after, sentence }: Match): Term | undefined {
  const { name } = first.place!;
  const isBesideItsProvince = sentence.some(
    ({ place }) => place?.level === 'province' && liesIn(name, place.name),
  );
  const isUsedAsPlace =
    is(first, 'locative', 'ablative') ||
    is(before, 'in', 'from', 'born') ||
    is(after, 'born', 'lives') ||
    (is(before, 'or') && is(first, 'capital')) ||
    (is(after, 'or') && is(first, 'capital')) ||
    sentence.length === 1;
  return isBesideItsProvince || (isUsedAsPlace && !is(first, 'month')) ? undefined : giveUp([first]);
}

function birthplaces(parts: Term[]): Term {
  const names = parts
    .filter((term) => is(term, 'place', 'unknown'))
    .map((term) => term.place?.name ?? spell([term]));
  return clause(parts, isOneOf('birthPlace', names));
}

/** "Sivaslılar" were born in Sivas. "From Sivas" means that only beside another place: "from Sivas in Ankara". */
function origin({ terms, first, sentence }: Match): Term | undefined {
  const hasResidence = sentence.some(
    (term) => is(term, 'place') && !is(term, 'having') && !terms.includes(term),
  );
  const isProvince = first.place?.level === 'province';
  return hasResidence || (is(first, 'having') && isProvince) ? birthplaces(terms) : undefined;
}

function residence({ terms, last, before, after, earlierFields }: Match): Term {
  const { level, name } = last.place!;
  const followsBirthplace =
    earlierFields.includes('birthPlace') &&
    !earlierFields.includes('province') &&
    !earlierFields.includes('district');
  const isBirthplace = followsBirthplace && !is(before, 'in') && !is(after, 'lives');
  return clause(terms, isOneOf(isBirthplace ? 'birthPlace' : level, [name]));
}

const ANYWHERE = '(place | unknown.value.capital)';
const PLACES = `${ANYWHERE} (joiner in? place (?! lives.tr)){0,20}`;

export const PLACE_RULES: Rule[] = [
  rule('vague', settleVague),

  rule(`(?<= born.en!field not.en? (in | from | of)?) ${PLACES}`, ({ terms }) => birthplaces(terms)),
  rule(
    `(?<= (?<! lacks | missing.en | not.en has?) (?<label> born.field) not.en? in?) ${PLACES}`,
    ({ terms, group }) => (group('label')[0]!.field === 'birthPlace' ? birthplaces(terms) : undefined),
  ),
  rule(
    `(place | unknown.value.capital (?= native) | unknown.value.locative) (joiner place){0,20} (?= not.tr? born.tr!field)`,
    ({ terms }) => birthplaces(terms),
  ),
  // "Ankara-born women"
  rule(
    '(?<! in | from | of) place (?= born.en!field (?! in | not | quantity | clause | place))',
    ({ terms }) => birthplaces(terms),
  ),
  rule('(place joiner){0,20} place.having | from place (joiner place){0,20}', origin),

  // "adresi Ankara'da olanlar"
  rule('field.possessive (?= place)', ({ first }) => (first.field === 'address' ? [] : undefined)),
  // "Ankara'ya bağlı" is in Ankara; "Ankara'ya taşınan" is something that the register does not know.
  rule('(?<! to) from? (place!dative | place (?= light))', residence),
];
