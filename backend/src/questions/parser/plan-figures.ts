import {
  allOf,
  fieldsIn,
  type Filter,
  GENDERS,
  isCondition,
  isOneOf,
  isOwnKey,
  valuesOf,
} from '../../catalogue/index.js';
import type { Measure, OrderBy } from '../../query/index.js';
import { type Form, MAX_GROUPINGS, type QuestionQuery } from '../question.js';
import { distinct, type Request } from './request.js';
import { divide, isResidence } from './share.js';

const MOST_MEASURES = 10;
const COUNT: Measure = { fn: 'count' };
export const HOUSEHOLDS: Measure = { fn: 'distinct', field: 'householdId' };

export type Plan = Partial<Omit<QuestionQuery, 'filter'>> & { conditions: Filter[]; form?: Form };

const hasSeveralValues = (filter: Filter): boolean => isCondition(filter) && valuesOf(filter).length > 1;
const isBothGenders = (filter: Filter): boolean =>
  hasSeveralValues(filter) && fieldsIn(filter)[0] === 'gender';

/** Gives a share its two sides. It has none counted if the request leaves that open. */
export function withSides(request: Request): Request {
  const { conditions, counted, groupBy } = request;
  if (!counted || (counted.length > 0 && conditions.length > 0)) return request;
  // "cinsiyet oranı"
  if (groupBy.includes('gender') && counted.length === 0 && conditions.every(isResidence))
    return {
      ...request,
      groupBy: groupBy.filter((key) => key !== 'gender'),
      counted: [isOneOf('gender', GENDERS)],
    };
  const sides = divide([...conditions, ...counted]);
  if (groupBy.length > 0 && counted.length === 0 && sides.counted.every(isResidence)) return request;
  return { ...request, conditions: sides.whole, counted: sides.counted };
}

function sharesOf(counted: Filter[], isAlone: boolean): Measure[] {
  const genders = counted.find(isBothGenders);
  const rest = counted.filter((filter) => filter !== genders);
  if (genders)
    return GENDERS.map((one) => ({ fn: 'share', filter: allOf([...rest, isOneOf('gender', [one])]) }));
  const filter = allOf(counted);
  return isAlone ? [{ fn: 'share', filter }, { ...COUNT, filter }, COUNT] : [{ fn: 'share', filter }];
}

function measuresOf(
  { measures, counted = [], rank, sort, comparison, unit }: Request,
  isAlone: boolean,
): Measure[] {
  if (counted.length > 0) return sharesOf(counted, isAlone);
  if (measures.length > 0) return measures.slice(0, MOST_MEASURES);
  const field = rank?.field ?? comparison?.field ?? (sort?.field === 'age' ? 'age' : undefined);
  if (field && field !== 'createdAt' && !rank?.ofPeople) return [{ fn: 'mean', field }];
  return unit === 'households' ? [HOUSEHOLDS] : [];
}

/** "Ankara ve İzmir'de kaç kişi var?" gets a row for each, and so do "kadın ve erkek". */
function groupingsOf({ conditions, groupBy, comparison, rank }: Request): string[] {
  const isSplit = (filter: Filter): boolean =>
    isBothGenders(filter) ||
    (hasSeveralValues(filter) &&
      fieldsIn(filter)[0] !== 'name' &&
      groupBy.length === 0 &&
      (isResidence(filter) || (Boolean(comparison ?? rank) && !isOwn(filter))));
  const splitBy = conditions.filter(isSplit).flatMap(fieldsIn);
  return distinct([...groupBy, ...splitBy]).slice(0, MAX_GROUPINGS);
}

function orderOf({ rank, sort, comparison }: Request, groupBy: string[]): OrderBy[] {
  if (groupBy.length === 0 || rank?.ofPeople) return [];
  if (sort?.field === 'familyName' && !rank) return [{ by: groupBy[0]! }];
  if (!rank && !sort && !(comparison && groupBy.length === 1)) return [];
  return [{ by: 0, descending: rank?.descending ?? sort?.descending ?? true }];
}

const isOwn = (filter: Filter): boolean => fieldsIn(filter).some(isOwnKey);

/** A grouping by several choices would also show the others that these people have, so each choice is a side. */
function sidesOf(filter: Filter): Filter[] {
  if ('any' in filter) return filter.any;
  return isCondition(filter) && isOwn(filter)
    ? valuesOf(filter).map((value) => isOneOf(filter.field, [value]))
    : [];
}

/** The query for a request that counts or measures. */
export function planFigures(request: Request): Plan {
  const { conditions, comparison, rank, having, limit, unit, counted = [] } = request;
  const groupBy = groupingsOf(request);
  const measures = measuresOf(request, groupBy.length === 0);
  const isOfSizes = [...measures.flatMap(({ field }) => field ?? []), ...counted.flatMap(fieldsIn)];
  const countsHouseholds =
    isOfSizes.length > 0 &&
    isOfSizes.every((key) => key === 'householdSize') &&
    (unit === 'households' || counted.length === 0);
  const onePerHousehold = countsHouseholds || undefined;

  if (groupBy.length === 0) {
    // "Çocuklar mı çok, yaşlılar mı?" compares what no one grouping tells apart.
    const sides = conditions.map(sidesOf).find((found) => found.length > 1);
    if (!comparison || !sides || sides.length > MOST_MEASURES || measures.length > 1)
      return { conditions, measures, onePerHousehold };
    const [measure = COUNT] = measures;
    const compared = sides.map((filter) => ({ ...measure, filter }));
    return { conditions, measures: compared, onePerHousehold, form: 'comparison' };
  }

  const orderBy = orderOf(request, groupBy);
  const isRanking = orderBy[0]?.by === 0 && Boolean(rank ?? request.sort);
  const isNamed = (key: string): boolean =>
    conditions.some((filter) => isCondition(filter) && filter.field === key && filter.operator === 'is');
  // The residents whose group is unknown are no answer to "which".
  const known =
    isRanking || having.length > 0
      ? groupBy.filter(
          (key) => !isNamed(key) && key !== 'ageGroup' && key !== 'birthDecade' && key !== 'createdMonth',
        )
      : [];
  return {
    conditions: [...conditions, ...known.map((field): Filter => ({ field, operator: 'present' }))],
    groupBy,
    measures,
    having,
    orderBy,
    limit: isRanking ? limit : undefined,
    onePerHousehold,
    form: isRanking
      ? 'ranking'
      : comparison && (groupBy.length > 1 || isNamed(groupBy[0]!))
        ? 'comparison'
        : undefined,
  };
}
