import type { Condition, Filter } from './filter.js';

export const isCondition = (filter: Filter): filter is Condition => 'field' in filter;

/** The parts that must all hold, however the `all`s were nested. */
export function partsOfAll(filter: Filter): Filter[] {
  return 'all' in filter ? filter.all.flatMap(partsOfAll) : [filter];
}

export function allOf(filters: readonly Filter[]): Filter {
  const parts = filters.flatMap(partsOfAll);
  return parts.length === 1 ? parts[0]! : { all: parts };
}

export function anyOf(filters: readonly Filter[]): Filter {
  const parts = filters.flatMap((filter) => ('any' in filter ? filter.any : [filter]));
  return parts.length === 1 ? parts[0]! : { any: parts };
}

export function conditionsIn(filter: Filter): Condition[] {
  if (isCondition(filter)) return [filter];
  if ('not' in filter) return conditionsIn(filter.not);
  return ('all' in filter ? filter.all : filter.any).flatMap(conditionsIn);
}

export function fieldsIn(filter: Filter): string[] {
  return [...new Set(conditionsIn(filter).map(({ field }) => field))];
}

export function valuesOf({ value }: Condition): string[] {
  return value === undefined ? [] : [value].flat().map(String);
}

export function isOneOf(field: string, values: readonly string[]): Condition {
  const distinct = [...new Set(values)];
  return { field, operator: 'is', value: distinct.length === 1 ? distinct[0]! : distinct };
}

export function mapConditions(filter: Filter, change: (condition: Condition) => Filter): Filter {
  if (isCondition(filter)) return change(filter);
  if ('not' in filter) return { not: mapConditions(filter.not, change) };
  const mapParts = (parts: Filter[]): Filter[] => parts.map((part) => mapConditions(part, change));
  return 'all' in filter ? { all: mapParts(filter.all) } : { any: mapParts(filter.any) };
}

export function between(field: string, low: number | string, high: number | string): Filter {
  return {
    all: [
      { field, operator: 'atLeast', value: low },
      { field, operator: 'atMost', value: high },
    ],
  };
}
