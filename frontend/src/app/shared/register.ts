import type { Params } from '@angular/router';
import type { Citizen } from '../api/models/citizen';
import type { Condition } from '../api/models/condition';
import type { Filter } from '../api/models/filter';

export type { Citizen, Condition, Filter };

/** Leaves out those who have moved or died. The residents' list starts with it. */
export const ACTIVE_ONLY = { field: 'status', operator: 'is', value: 'active' } as const satisfies Condition;

export function isActiveOnly(filter: Filter): boolean {
  const { field, operator, value } = filter as Partial<Condition>;
  return (
    field === ACTIVE_ONLY.field && operator === ACTIVE_ONLY.operator && String(value) === ACTIVE_ONLY.value
  );
}

/** The query parameters for a link to the residents who match a filter: `[queryParams]="listParams(filter)"`. */
export function listParams(filter: Filter): Params {
  return { filter: JSON.stringify(filter) };
}
