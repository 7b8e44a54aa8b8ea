import type { Params } from '@angular/router';
import type { Citizen } from '../api/models/citizen';
import type { Condition } from '../api/models/condition';
import type { Filter } from '../api/models/filter';

/** The citizen's fields, in the order in which people read them. Each has a label under `fields.`. */
export const CITIZEN_FIELDS = [
  'externalId',
  'nationalId',
  'givenName',
  'familyName',
  'birthDate',
  'gender',
  'motherName',
  'fatherName',
  'birthPlace',
  'province',
  'district',
  'neighbourhood',
  'address',
  'postalCode',
  'phone',
  'email',
  'occupation',
  'status',
] as const;
export type CitizenField = (typeof CITIZEN_FIELDS)[number];

export const GENDERS = ['female', 'male'] as const;
export const STATUSES = ['active', 'moved', 'deceased'] as const;

export type { Citizen };
export type CitizenValues = Pick<Citizen, CitizenField>;

export type { Condition, Filter };

/** The query parameters for a link to the residents who match a filter: `[queryParams]="listParams(filter)"`. */
export function listParams(filter: Filter): Params {
  return { filter: JSON.stringify(filter) };
}
