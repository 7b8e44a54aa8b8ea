import { EVERYONE, fieldsIn, type Filter, isCondition } from '../catalogue/index.js';
import { groupingsOf, type Query } from './query.js';

const HOUSEHOLD_FIELDS: readonly (string | undefined)[] = ['householdId', 'householdSize'];
const NOBODY: Filter = { any: [] };

/** The filter as it would be if every condition on the household went the resident's way. */
function whateverTheHousehold(filter: Filter, isNegated = false): Filter {
  if (isCondition(filter)) return filter.field !== 'householdSize' ? filter : isNegated ? NOBODY : EVERYONE;
  if ('not' in filter) return { not: whateverTheHousehold(filter.not, !isNegated) };
  const each = (parts: Filter[]): Filter[] => parts.map((part) => whateverTheHousehold(part, isNegated));
  return 'all' in filter ? { all: each(filter.all) } : { any: each(filter.any) };
}

function dependsOnHouseholds(query: Query): boolean {
  const { filter, measures = [], onePerHousehold = false } = query;
  const filtered = [filter, ...measures.map((measure) => measure.filter ?? EVERYONE)].flatMap(fieldsIn);
  const summarised = [...groupingsOf(query), ...measures].map(({ field }) => field);
  return (
    onePerHousehold ||
    filtered.includes('householdSize') ||
    summarised.some((field) => HOUSEHOLD_FIELDS.includes(field))
  );
}

/**
 * The residents about whom the query cannot tell, because their household is unknown: for "over 65 and living
 * alone", those over 65 who have none. Returns nothing if the query does not depend on households.
 */
export function unknownHouseholdsFilter(query: Query): Filter | undefined {
  if (!dependsOnHouseholds(query)) return undefined;
  return { all: [whateverTheHousehold(query.filter), { field: 'householdId', operator: 'missing' }] };
}
