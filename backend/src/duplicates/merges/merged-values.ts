import { isMaskedNationalId, isValidNationalId, maskNationalId } from '@kutuk/locale/national-id';
import {
  isCitizenField,
  type OwnField,
  type RecordValues,
  type StoredValues,
} from '../../catalogue/index.js';
import { applyOwnPatch, applyPatch } from '../../citizens/index.js';
import { invalidField } from '../../platform/validation/invalid-request.js';
import { LABELS, MESSAGES, NOT_A_FIELD } from '../duplicates.messages.js';
import type { MergeRequestDto } from './dto/merge-request.dto.js';

/** A caller sees only masked numbers, so a mask stands for the number that it fits. If it fits both, the valid one wins. */
function unmask(mask: string, numbers: (string | null)[]): string {
  const fitting = numbers.filter(
    (number): number is string => number !== null && maskNationalId(number) === mask,
  );
  const number = fitting.find(isValidNationalId) ?? fitting[0];
  if (number) return number;
  throw invalidField('fields.nationalId', MESSAGES.unknownMask);
}

function mergedOwnValues(
  kept: StoredValues | null,
  removed: StoredValues | null,
  take: readonly string[],
  ownFields: readonly OwnField[],
): StoredValues | null {
  const taken = take.flatMap((key, index) => {
    if (isCitizenField(key)) return [];
    const field = ownFields.find((one) => one.key === key);
    if (!field) throw invalidField(`take.${index}`, NOT_A_FIELD(LABELS.take));
    return [[field.slot, removed?.[field.slot] ?? null] as const];
  });
  return applyOwnPatch({ ...removed, ...kept }, Object.fromEntries(taken));
}

/** The household goes with the address, and a known one is never lost. */
function mergedHousehold(kept: RecordValues, removed: RecordValues, take: readonly string[]): string | null {
  const [first, second] = take.includes('address') ? [removed, kept] : [kept, removed];
  return first.householdId ?? second.householdId;
}

/** The kept record's values after a merge. Own values and extra columns that it lacks are always copied from the removed record. */
export function mergedValues(
  kept: RecordValues,
  removed: RecordValues,
  { take = [], fields = {} }: Pick<MergeRequestDto, 'take' | 'fields'>,
  ownFields: readonly OwnField[],
): RecordValues {
  const values: RecordValues = {
    ...kept,
    ...Object.fromEntries(take.filter(isCitizenField).map((field) => [field, removed[field]])),
    extra: removed.extra ? { ...removed.extra, ...kept.extra } : kept.extra,
    custom: mergedOwnValues(kept.custom, removed.custom, take, ownFields),
    householdId: mergedHousehold(kept, removed, take),
  };
  if (fields.nationalId && isMaskedNationalId(fields.nationalId)) {
    values.nationalId = unmask(fields.nationalId, [kept.nationalId, removed.nationalId]);
  }
  return applyPatch(values, fields, ownFields, 'fields');
}
