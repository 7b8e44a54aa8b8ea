import { isMaskedNationalId } from '@kutuk/locale/national-id';
import { parsePhone } from '@kutuk/locale/phone';
import { findDistrict, findProvince } from '@kutuk/locale/places';
import {
  CITIZEN_FIELDS,
  type OwnField,
  type RecordValues,
  type SensitiveValues,
} from '../../catalogue/index.js';
import { invalidField, joinPath } from '../../platform/validation/invalid-request.js';
import { MESSAGES } from '../citizens.messages.js';
import { applyOwnPatch, readOwnPatch } from '../own-fields/own-patch.js';
import type { CitizenFieldsDto } from './dto/citizen-fields.dto.js';

export const NO_VALUES = {
  ...Object.fromEntries(CITIZEN_FIELDS.map((field) => [field, null])),
  status: 'active',
  extra: null,
  custom: null,
  householdId: null,
} as RecordValues;

/**
 * The values after a patch, with places and the phone in their official form where they are recognised.
 * It refuses an own value that does not fit its field. `path` is the patch's place in the request.
 */
export function applyPatch(
  current: RecordValues,
  { custom, ...patch }: CitizenFieldsDto,
  fields: readonly OwnField[],
  path = '',
): RecordValues {
  const given = Object.entries(patch).filter(([field, value]) => field in NO_VALUES && value !== undefined);
  const next: RecordValues = { ...current, ...Object.fromEntries(given) };
  const { nationalId, province, district, phone, extra } = patch;
  if (nationalId && isMaskedNationalId(nationalId)) next.nationalId = current.nationalId;
  if (province) next.province = findProvince(province)?.name ?? province;
  if (district) next.district = findDistrict(district, next.province) ?? district;
  if (phone) next.phone = parsePhone(phone) ?? phone;
  if (extra && Object.keys(extra).length === 0) next.extra = null;
  if (custom) {
    const changes = readOwnPatch(fields, custom, joinPath(path, 'custom'), current.custom);
    next.custom = applyOwnPatch(current.custom, changes);
  }
  return next;
}

/** The patched values, with the extra columns that the editor cannot see. The patch may not write such a column. */
export function keepingWithheld(
  before: Pick<RecordValues, 'extra'>,
  after: RecordValues,
  patch: CitizenFieldsDto,
  sensitive: SensitiveValues,
): RecordValues {
  const refused = Object.entries(patch.extra ?? {}).find(([name, text]) =>
    sensitive.withholdsCell(name, text),
  );
  if (refused) throw invalidField(joinPath('extra', refused[0]), MESSAGES.withheldCell);
  return { ...after, extra: sensitive.keepWithheldCells(before.extra, after.extra) };
}
