import { applyPatch } from '../../citizens/index.js';
import type { CitizenValues } from '../../catalogue/index.js';
import { isMaskedNationalId, isValidNationalId, maskNationalId } from '@kutuk/locale/national-id';
import { invalidField } from '../../platform/validation/invalid-request.js';
import { MESSAGES } from '../duplicates.messages.js';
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

/** The kept record's values after a merge. Extra columns that it lacks are always copied from the removed record. */
export function mergedValues(
  kept: CitizenValues,
  removed: CitizenValues,
  { take = [], fields = {} }: Pick<MergeRequestDto, 'take' | 'fields'>,
): CitizenValues {
  const values: CitizenValues = {
    ...kept,
    ...Object.fromEntries(take.map((field) => [field, removed[field]])),
    extra: removed.extra ? { ...removed.extra, ...kept.extra } : kept.extra,
  };
  if (fields.nationalId && isMaskedNationalId(fields.nationalId)) {
    values.nationalId = unmask(fields.nationalId, [kept.nationalId, removed.nationalId]);
  }
  return applyPatch(values, fields);
}
