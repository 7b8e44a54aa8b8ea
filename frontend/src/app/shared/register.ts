import type { Params } from '@angular/router';
import type { Citizen } from '../api/models/citizen';
import type { Condition } from '../api/models/condition';
import type { Filter } from '../api/models/filter';

export type { Citizen, Condition, Filter };

/** The query parameters for a link to the residents who match a filter: `[queryParams]="listParams(filter)"`. */
export function listParams(filter: Filter): Params {
  return { filter: JSON.stringify(filter) };
}
