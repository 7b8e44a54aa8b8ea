import { applyPatch, isMasked } from '../../citizens/index.js';
import type { CitizenValues } from '../../catalogue/index.js';
import { isValidNationalId, maskNationalId } from '@kutuk/locale/national-id';
import { invalidField } from '../../platform/validation/invalid-request.js';
import type { MergeRequest } from './merge.schemas.js';

/** A caller sees numbers only masked, so a mask stands for the number that it fits; of two, the valid one. */
function unmask(mask: string, numbers: (string | null)[]): string {
  const fitting = numbers.filter(
    (number): number is string => number !== null && maskNationalId(number) === mask,
  );
  const number = fitting.find(isValidNationalId) ?? fitting[0];
  if (number) return number;
  throw invalidField('fields.nationalId', {
    tr: 'Maskeli numara iki kayıttan hiçbirine ait değil',
    en: 'The masked number belongs to neither record',
  });
}

/** The kept record's values after a merge. Extra columns that it lacks come along unasked. */
export function mergedValues(
  kept: CitizenValues,
  removed: CitizenValues,
  { take = [], fields = {} }: Pick<MergeRequest, 'take' | 'fields'>,
): CitizenValues {
  const values: CitizenValues = {
    ...kept,
    ...Object.fromEntries(take.map((field) => [field, removed[field]])),
    extra: removed.extra ? { ...removed.extra, ...kept.extra } : kept.extra,
  };
  if (fields.nationalId && isMasked(fields.nationalId)) {
    values.nationalId = unmask(fields.nationalId, [kept.nationalId, removed.nationalId]);
  }
  return applyPatch(values, fields);
}
