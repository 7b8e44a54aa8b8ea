import { editDistance } from '@kutuk/locale/edit-distance';
import { findDistrict, PROVINCES, provincesWithDistrict } from '@kutuk/locale/places';
import { fold } from '@kutuk/locale/text';
import { isOneOf } from '../../../catalogue/index.js';
import { READ_AS } from '../../questions.messages.js';
import { type Match, rule, type Rule } from '../rule.js';
import { absorb, clause, giveUp, guessed, is, phrase, says, spell, type Term } from '../term.js';
import { endingOf } from './numbers.js';

export function liesIn(district: string, province: string): boolean {
  return provincesWithDistrict(district).some(({ name }) => name === province);
}

/** "Çankaya ilçesinde" and "the city of Ankara" become the place alone. */
function placeOfKind({ terms, group, last, local, sentence }: Match): Term | undefined {
  const [name, kind] = [group('name')[0]!, group('kind')[0]!];
  const level = kind.field as 'province' | 'district';
  const district = level === 'district' ? findDistrict(spell([name])) : undefined;
  const isUnlisted = is(name, 'unknown') && local.places?.has(spell([name]));
  const fallback = district ?? (isUnlisted ? spell([name]) : undefined);
  // "Ankara ilçelerinde" is still Ankara, unless a figure is wanted for each district.
  const isAllOfIt =
    is(kind, 'plural') && is(kind, 'locative') && !says(sentence, 'count', 'measured', 'share', 'ranked');
  const keepsItsLevel = name.place?.level === level || (name.place && isAllOfIt);
  const place = keepsItsLevel ? name.place : fallback ? { level, name: fallback } : undefined;
  return place && phrase(terms, ['place', ...endingOf(last)], { place });
}

/** These rules run before filler words are removed. */
export const PLACE_NAME_RULES: Rule[] = [
  rule(
    '(?<name> place!locative | unknown.value.bare) (?<kind> placeKind) (?! noise? missing!not)',
    placeOfKind,
  ),
  rule('has? noise? (?<kind> placeKind!plural!locative) (of | noise)? (?<name> place)', placeOfKind),
];

/**
 * An everyday word, or a place where the register has nobody, stays a place only if the sentence uses it as one.
 * A word that is both must also be written like a name.
 */
function settleDoubtful({ first, before, after, sentence }: Match): Term | undefined {
  const { name } = first.place!;
  const isBesideItsProvince = sentence.some(
    ({ place }) => place?.level === 'province' && liesIn(name, place.name),
  );
  const isWrittenAsName = is(first, 'apostrophe') || (is(first, 'capital') && !is(first, 'first'));
  const isUsedAsPlace =
    is(first, 'locative', 'ablative') ||
    is(before, 'in', 'from', 'born') ||
    is(after, 'born', 'lives') ||
    ((is(before, 'or') || is(after, 'or')) && is(first, 'capital')) ||
    (sentence.length === 1 && is(first, 'first') && !is(first, 'deserted'));
  const isPlace = is(first, 'vague')
    ? !is(first, 'month') &&
      (is(first, 'deserted') ? isUsedAsPlace && isWrittenAsName : isUsedAsPlace || isWrittenAsName)
    : isUsedAsPlace ||
      is(first, 'capital', 'apostrophe', 'having', 'genitive') ||
      is(after, 'joiner', 'not') ||
      is(before, 'joiner', 'of');
  if (isBesideItsProvince || isPlace) return undefined;
  // Genç is a district too, and otherwise keeps its everyday sense.
  return is(first, 'young') ? phrase([first], ['young']) : giveUp([first]);
}

/** A birthplace may be anywhere in the world, but one letter away from a province it is taken for that. */
function birthplaces(parts: Term[]): Term {
  const named = parts.map((term) => {
    if (!is(term, 'unknown') || spell([term]).length < 5) return term;
    const near = PROVINCES.find(({ name }) => editDistance(fold(name), fold(spell([term])), 1) <= 1);
    return near ? guessed({ ...term, spelling: near.name }, READ_AS.spelling(near.name)) : term;
  });
  const names = named
    .filter((term) => is(term, 'place', 'unknown'))
    .map((term) => term.place?.name ?? spell([term]));
  return clause(named, isOneOf('birthPlace', names));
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
  rule('vague | deserted', settleDoubtful),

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
  rule('field.possessive (?= place)', ({ terms, first }) =>
    first.field === 'address' ? absorb(terms) : undefined,
  ),
  // "Ankara'ya bağlı" is in Ankara; "Ankara'ya taşınan" is something that the register does not know.
  rule('(?<! to) from? (place!dative | place (?= light | share | comparing))', residence),
];
