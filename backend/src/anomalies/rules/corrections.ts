import { readRecordAddress } from '@kutuk/locale/addresses/record-address';
import { repairGarbled } from '@kutuk/locale/garbled-text';
import { findDistrict, findProvince, PROVINCES } from '@kutuk/locale/places';
import type { CitizenField } from '../../catalogue/index.js';
import type { AnomalyType } from './anomaly-types.js';

export const REPAIRED_FIELDS = [
  'givenName',
  'familyName',
  'motherName',
  'fatherName',
  'birthPlace',
  'province',
  'district',
  'neighbourhood',
  'address',
  'occupation',
] as const satisfies CitizenField[];
export type RepairedField = (typeof REPAIRED_FIELDS)[number];

export type Texts = Record<RepairedField, string | null>;
/** New values for some fields of a record. Empty when there is nothing to correct. */
export type Correction = Partial<Record<RepairedField, string>>;

const allDistricts = PROVINCES.flatMap(({ name, districts }) =>
  districts.map((district) => [district, name] as const),
);

/** The province of each district whose name no other province has. */
export const IMPLIED_PROVINCES: ReadonlyMap<string, string> = new Map(
  allDistricts.filter(([district]) => allDistricts.filter(([other]) => other === district).length === 1),
);

export function repairLetters(texts: Texts): Correction {
  const correction: Correction = {};
  for (const field of REPAIRED_FIELDS) {
    const repaired = repairGarbled(texts[field] ?? '');
    if (repaired && repaired !== texts[field]) correction[field] = repaired;
  }
  const { province, district } = correction;
  if (province) correction.province = findProvince(province)?.name ?? province;
  if (district)
    correction.district = findDistrict(district, correction.province ?? texts.province) ?? district;
  return correction;
}

export function implyProvince({ district }: Pick<Texts, 'district'>): Correction {
  const province = IMPLIED_PROVINCES.get(district ?? '');
  return province ? { province } : {};
}

/** Fills the neighbourhood, and with it an empty province or district. The address stays as it was typed. */
export function placesFromAddress(texts: Texts): Correction {
  return readRecordAddress(texts).missing ?? {};
}

/** The correction to suggest for one record. Replacing a wrong province is not certain enough for a bulk fix. */
export function suggestionFor(type: AnomalyType, texts: Texts): Correction {
  if (type === 'odd_name_characters') return repairLetters(texts);
  if (type === 'neighbourhood_in_address') return placesFromAddress(texts);
  const isAboutPlace =
    type === 'missing_province' || type === 'district_not_in_province' || type === 'unknown_place';
  return isAboutPlace ? implyProvince(texts) : {};
}
