import type { Localized } from '@kutuk/locale/language';
import { CITIZEN_FIELDS, type CitizenField } from '../../catalogue/index.js';
import type { Inference } from '../layout/inferences.js';
import { badCombination, FIELD_COMBINED_TWICE } from '../table/table.messages.js';
import type { Mapping } from './mapping.js';

export const COMBINABLE_FIELDS = [...CITIZEN_FIELDS, 'fullName'] as const;
export type CombinableField = CitizenField | 'fullName';

/** These columns make this field, or this column makes these fields. */
export interface Combination {
  columns: number[];
  fields: CombinableField[];
}

/** How the cells are combined or parted follows from the fields. */
export function methodOf({ columns, fields }: Combination): Inference {
  if (fields.length > 1) return 'column_split';
  const [field] = fields;
  if (field === 'birthDate' && columns.length === 3) return 'date_joined';
  if (field === 'givenName' || field === 'familyName' || field === 'fullName') return 'names_joined';
  if (field === 'address') return 'address_joined';
  if (field === 'gender') return 'gender_ticks';
  return field === 'status' ? 'death_date' : 'first_filled';
}

/**
 * The mapping with one column for each combined field, which is all that its released form can say.
 * A date of death stays out of it, so that the column can fill an own field too.
 */
export function withCombinations(mapping: Mapping, combinations: readonly Combination[]): Mapping {
  const entries = combinations.flatMap(({ columns, fields }) =>
    fields
      .filter((field) => field !== 'status' && !columns.includes(mapping[field] ?? -1))
      .map((field) => [field, columns[0]!] as const),
  );
  return { ...mapping, ...Object.fromEntries(entries) };
}

/** The combinations that still hold after the mapping was changed by itself. */
export function agreeingWith(mapping: Mapping, combinations: readonly Combination[]): Combination[] {
  return combinations.filter(({ columns, fields }) =>
    fields.every((field) =>
      mapping[field] === undefined ? field === 'status' : columns.includes(mapping[field]),
    ),
  );
}

export function combinationFault(combinations: readonly Combination[]): Localized | null {
  const bad = combinations.findIndex(({ columns, fields }) => columns.length > 1 && fields.length > 1);
  if (bad >= 0) return badCombination(bad);
  const fields = combinations.flatMap((combination) => combination.fields);
  return new Set(fields).size < fields.length ? FIELD_COMBINED_TWICE : null;
}
