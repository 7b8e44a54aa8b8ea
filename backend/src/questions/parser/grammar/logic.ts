import {
  allOf,
  anyOf,
  conditionsIn,
  fieldsIn,
  type Filter,
  isCondition,
  isOneOf,
  valuesOf,
} from '../../../catalogue/index.js';
import { drop, type Match, rule, type Rule } from '../rule.js';
import { clause, is, type Range, retag, type Term } from '../term.js';
import { rangeClause } from './ages-and-dates.js';
import { liesIn } from './places.js';
import { step } from './ranges.js';

const subjectOf = ({ filter }: Term): string => fieldsIn(filter!).sort().join();
const hasOr = ({ terms }: Match): boolean => terms.some((term) => is(term, 'or'));

function tighter<Bound extends number | string>(
  one: Bound | undefined,
  other: Bound | undefined,
  isLow: boolean,
): Bound | undefined {
  if (one === undefined || other === undefined) return one ?? other;
  return one > other === isLow ? one : other;
}

/** Intersects the two, or returns undefined if nobody can be in both. */
function overlap(one: Term, other: Term): Range | undefined {
  const [stated, loose] = is(one, 'loose') ? [other, one] : [one, other];
  const yields = is(loose, 'loose') && !is(stated, 'loose');
  const low = (yields ? stated.range!.low : undefined) ?? tighter(one.range!.low, other.range!.low, true);
  const high =
    (yields ? stated.range!.high : undefined) ?? tighter(one.range!.high, other.range!.high, false);
  return low !== undefined && high !== undefined && low > high ? undefined : { low, high };
}

/** Nobody lives in two provinces, so "Ankara ve İzmir" means either; but two bounds make one range. */
function joinSameField(match: Match): Term | undefined {
  const { terms, first, last } = match;
  const [one, other] = [first.filter!, last.filter!];
  const [field, ...furtherFields] = fieldsIn(one);
  if (subjectOf(first) !== subjectOf(last) || furtherFields.length > 0) return undefined;
  // Somebody can have both of two choices, or be on two lists.
  if (is(first, 'several') && !hasOr(match)) return undefined;
  if (isCondition(one) && isCondition(other) && one.operator === 'is' && other.operator === 'is') {
    if (field === 'name' && terms.length === 2) return undefined;
    const either = clause(terms, isOneOf(field!, [...valuesOf(one), ...valuesOf(other)]));
    if (!first.range) return retag(either, is(first, 'several') ? ['several'] : []);
  }
  const shared = first.range && last.range && !hasOr(match) ? overlap(first, last) : undefined;
  if (shared) return rangeClause(terms, field!, shared);
  const isAlternative = hasOr(match) || (last.range && (first.range || 'any' in one));
  return isAlternative ? clause(terms, anyOf([one, other])) : undefined;
}

/** "Ankara, Çankaya" is one place, and "Ankara ve Kadıköy" two. */
function joinPlaces(match: Match): Term | undefined {
  const { terms, first, last } = match;
  const filters = [first.filter!, last.filter!];
  const valuesFor = (name: string): string[] =>
    filters.filter(isCondition).flatMap((condition) => (condition.field === name ? valuesOf(condition) : []));
  const [provinces, districts] = [valuesFor('province'), valuesFor('district')];
  if (provinces.length === 0 || districts.length === 0 || hasOr(match)) return undefined;
  const isWithin = districts.every((district) => provinces.some((province) => liesIn(district, province)));
  return clause(terms, isWithin || terms.length === 2 ? allOf(filters) : anyOf(filters));
}

function negated({ terms }: Match): Term {
  const { filter, range } = terms.find((term) => is(term, 'clause')) as Term & { filter: Filter };
  // "Not over 18" means 18 or under, so it must not match an unknown age.
  if (range && isCondition(filter) && filter.operator !== 'is') {
    return rangeClause(terms, filter.field, { low: step(range.high, 1), high: step(range.low, -1) });
  }
  return clause(terms, 'not' in filter ? filter.not : { not: filter });
}

const filtersOf = (terms: readonly Term[]): Filter[] => terms.map(({ filter }) => filter!);
const isPresence = ({ filter }: Term): boolean =>
  conditionsIn(filter!).every(({ value }) => value === undefined);

/**
 * "Men over 65 or women over 60" are two descriptions, because both sides speak of the same things.
 * A condition that only leads the first side, or only ends the second, applies to both.
 */
function joinDescriptions(match: Match): Term[] | undefined {
  const [left, right] = [match.group('left'), match.group('right')];
  const speaksOf = (side: Term[], term: Term): boolean =>
    side.some((other) => fieldsIn(other.filter!).some((field) => fieldsIn(term.filter!).includes(field)));
  const conflicts = (term: Term): boolean =>
    speaksOf(right, term) &&
    !('not' in term.filter!) &&
    !isPresence(term) &&
    !term.range &&
    !is(term, 'several');
  const isNegative = right.some((term) => 'not' in term.filter! && speaksOf(left, term));
  if (hasOr(match) ? !left.some((term) => speaksOf(right, term)) : isNegative || !left.some(conflicts))
    return undefined;

  const start = left.findIndex((term) => speaksOf(right, term));
  const end = right.findLastIndex((term) => speaksOf(left, term)) + 1;
  const [innerLeft, innerRight] = [left.slice(start), right.slice(0, end)];
  const isParallel = innerLeft.length === innerRight.length && innerLeft.length > 1;
  const sides = isParallel ? [innerLeft, innerRight] : [left, right];
  const either = clause(match.terms, anyOf(sides.map((side) => allOf(filtersOf(side)))));
  return isParallel ? [...left.slice(0, start), either, ...right.slice(end)] : [either];
}

const PAIR = 'clause joiner{0,2} clause';

export const LOGIC_RULES: Rule[] = [
  rule('has', drop),
  rule('(?<= not.en | joiner) lives.en', drop),
  rule(PAIR, joinSameField),
  rule('lives', drop),
  rule('(not.en | ^ but) clause', negated),
  rule('clause not.tr', negated),
  rule(PAIR, joinSameField),
  rule(PAIR, joinPlaces),
  // In "does İzmir have more women than Ankara", the women belong to both sides.
  rule('versus (?= clause $)', drop),
  rule('(?<left> clause{1,8}) joiner{1,2} (?<right> clause{1,8})', joinDescriptions),
  rule('clause comma? or clause', ({ terms, first, last }) => clause(terms, anyOf(filtersOf([first, last])))),
  rule('and | comma', drop),
];
