import { addYears, type Day } from '@kutuk/locale/calendar';
import { PROVINCES } from '@kutuk/locale/places';
import type { CleanRecord } from '../cleaning/row-cleaner.js';

const OLDEST_AGE = 120;
const EARLIEST_BIRTH = '1900-01-01';

export type PlainFlag =
  | 'invalid_national_id'
  | 'stand_in_number'
  | 'shared_number'
  | 'shared_record_number'
  | 'number_taken'
  | 'future_birth_date'
  | 'implausible_birth_date'
  | 'district_not_in_province'
  | 'surplus_cells'
  | 'number_masked';
export type RowFlag = PlainFlag | `unreadable:${string}`;

const DISTRICTS = new Map(PROVINCES.map(({ name, districts }) => [name, new Set(districts)]));

/** Makes the function that says what is wrong in a row. A value that is merely missing is not. */
export function rowFlagger(today: Day): (record: CleanRecord, hasValidNumber: boolean) => RowFlag[] {
  const tooOld = addYears(today, -OLDEST_AGE - 1);
  return ({ values, unreadable, hasSurplusCells }, hasValidNumber) => {
    const { nationalId, birthDate, province, district, status } = values;
    const flags: RowFlag[] = [];
    if (unreadable) for (const field of Object.keys(unreadable)) flags.push(`unreadable:${field}`);
    if (nationalId !== null && !hasValidNumber) flags.push('invalid_national_id');
    if (birthDate !== null && birthDate > today) flags.push('future_birth_date');
    if (birthDate !== null && (birthDate < EARLIEST_BIRTH || (birthDate <= tooOld && status !== 'deceased')))
      flags.push('implausible_birth_date');
    if (province && district && DISTRICTS.get(province)?.has(district) === false) {
      flags.push('district_not_in_province');
    }
    if (hasSurplusCells) flags.push('surplus_cells');
    return flags;
  };
}
