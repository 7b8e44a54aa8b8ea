import { parsePhone } from '@kutuk/locale/phone';
import { findDistrict, findProvince } from '@kutuk/locale/places';
import { CITIZEN_FIELDS, type CitizenValues } from '../../catalogue/index.js';
import type { CitizenFieldsDto } from './dto/citizen-fields.dto.js';
import { isMaskedNationalId } from '@kutuk/locale/national-id';

export const NO_VALUES = {
  ...Object.fromEntries(CITIZEN_FIELDS.map((field) => [field, null])),
  status: 'active',
  extra: null,
} as CitizenValues;

/** The values after a patch, with places and the phone in their official form where they are recognised. */
export function applyPatch(current: CitizenValues, patch: CitizenFieldsDto): CitizenValues {
  const given = Object.entries(patch).filter(([field, value]) => field in NO_VALUES && value !== undefined);
  const next: CitizenValues = { ...current, ...Object.fromEntries(given) };
  const { nationalId, province, district, phone, extra } = patch;
  if (nationalId && isMaskedNationalId(nationalId)) next.nationalId = current.nationalId;
  if (province) next.province = findProvince(province)?.name ?? province;
  if (district) next.district = findDistrict(district, next.province) ?? district;
  if (phone) next.phone = parsePhone(phone) ?? phone;
  if (extra && Object.keys(extra).length === 0) next.extra = null;
  return next;
}
