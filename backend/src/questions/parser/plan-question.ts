import type { Day } from '@kutuk/locale/calendar';
import { type Catalogue, fieldsIn, type Filter, isCondition, isOneOf } from '../../catalogue/index.js';
import type { OrderBy } from '../../query/index.js';
import type { Question } from '../question.js';
import { type Plan, planFigures } from './plan-figures.js';
import { distinct, type Request } from './request.js';

/** "En yaşlılar", with no number, are so many. */
const USUAL_EXTREMES = 10;

/** A question that uses one of these is about the living. */
const OF_THE_LIVING = ['province', 'district', 'neighbourhood', 'street', 'age', 'householdSize'];
/** One that uses one of these is about records, or says itself whom it means. */
const OF_RECORDS = ['status', 'createdAt', 'createdMonth', 'updatedAt', 'list', 'externalId'];

const COLUMN_OF_GROUPING: Record<string, string> = {
  ageGroup: 'age',
  birthDecade: 'birthDate',
  createdMonth: 'createdAt',
};

function namesOnePerson({ conditions }: Request): boolean {
  const fields = conditions
    .filter((filter) => isCondition(filter) && filter.operator === 'is')
    .flatMap(fieldsIn);
  return (
    fields.some((key) => ['name', 'phone', 'externalId'].includes(key)) ||
    (fields.includes('givenName') && fields.includes('familyName'))
  );
}

/** People of one age are sorted by their birth dates. */
const orderBy = (field: string, descending = false): OrderBy[] => [
  field === 'age' ? { by: 'birthDate', descending: !descending } : { by: field, descending },
];

function withNames(columns: string[]): string[] {
  return columns.length === 1 ? distinct(['givenName', 'familyName', ...columns]) : columns;
}

function planList(request: Request, today: Day): Plan {
  const { rank, sort, limit, unit, askedWhich, asksForHousemates } = request;
  const onePerHousehold = unit === 'households' || undefined;
  const conditions: Filter[] = [...request.conditions];
  const asked = [...request.columns, ...askedWhich.map((key) => COLUMN_OF_GROUPING[key] ?? key)];
  const rankedBy = rank?.ofPeople
    ? rank.field
    : rank && onePerHousehold && !rank.field
      ? 'householdSize'
      : undefined;

  if (rank && rankedBy) {
    // A birth date in the future is a mistake, and makes nobody the youngest.
    const period = { unit: 'day', back: 0 } as const;
    conditions.push(
      rankedBy === 'age' && !rank.descending
        ? { field: 'birthDate', operator: 'atMost', value: today, period }
        : { field: rankedBy === 'age' ? 'birthDate' : rankedBy, operator: 'present' },
    );
    const columns = distinct(['givenName', 'familyName', rankedBy, ...asked]);
    const order = orderBy(rankedBy, rank.descending);
    const rows = limit ?? (rank.isPlural ? USUAL_EXTREMES : 1);
    return { conditions, columns, orderBy: order, limit: rows, onePerHousehold, form: 'extremes' };
  }
  const isFact = namesOnePerson(request) && (asked.length > 0 || asksForHousemates);
  return {
    conditions,
    columns: withNames(isFact ? distinct(asked) : request.columns),
    orderBy: sort ? orderBy(sort.field ?? 'familyName', sort.descending) : [],
    limit,
    onePerHousehold: isFact ? undefined : onePerHousehold,
    form: isFact ? (asksForHousemates ? 'housemates' : 'fact') : undefined,
  };
}

function wantsFigures(request: Request): boolean {
  const { asks, groupBy, askedWhich, columns, measures, counted, rank, comparison, unit } = request;
  if (measures.length > 0 || counted) return true;
  if (rank?.ofPeople || (rank && unit === 'households' && groupBy.length === 0)) return false;
  // "Ali Kaya hangi mahallede?", "yaşı kaç?"
  const asksForValue = columns.length + askedWhich.length > 0 || request.asksForHousemates;
  if (namesOnePerson(request) && asksForValue && !rank && groupBy.length === askedWhich.length) return false;
  return (
    asks === 'count' || groupBy.length > 0 || Boolean(rank ?? (asks === 'list' ? undefined : comparison))
  );
}

/** The dead and those who have moved live nowhere, so a question about who lives here leaves them out. */
function isAboutTheLiving(request: Request, plan: Plan, isFigure: boolean): boolean {
  const named = [...request.conditions, ...(request.counted ?? [])].flatMap(fieldsIn);
  const used = [...named, ...request.groupBy, request.rank?.field];
  if (request.unit === 'records' || used.some((key) => key && OF_RECORDS.includes(key))) return false;
  if (plan.form === 'fact' || plan.form === 'housemates') return false;
  return (
    isFigure ||
    plan.form === 'extremes' ||
    request.speaksOfLiving === true ||
    plan.onePerHousehold === true ||
    named.some((key) => OF_THE_LIVING.includes(key))
  );
}

export type Planned = Omit<Question, 'notUnderstood' | 'guesses' | 'isAboutResidents'>;

/** Turns a request into a query, and adds what its words leave unsaid. */
export function planQuestion(request: Request, catalogue: Catalogue, today: Day): Planned {
  const isFigure = wantsFigures(request);
  const plan = isFigure ? planFigures(request) : planList(request, today);
  const { conditions, groupBy = [], columns = [], measures = [], having = [], orderBy = [], ...rest } = plan;
  const assumesActive = isAboutTheLiving(request, plan, isFigure);
  const implied: Filter[] = [
    ...(plan.onePerHousehold ? [{ field: 'householdId', operator: 'present' as const }] : []),
    ...(assumesActive ? [isOneOf('status', ['active'])] : []),
  ];
  const canSort = ({ by }: OrderBy): boolean => isFigure || catalogue.find(String(by))?.sort !== undefined;
  return {
    ...rest,
    intent: groupBy.length > 0 ? 'breakdown' : isFigure ? 'count' : 'list',
    filter: { all: distinct([...conditions, ...implied]) },
    groupBy,
    columns,
    measures,
    having,
    orderBy: orderBy.filter(canSort),
    assumesActive,
    request,
  };
}
