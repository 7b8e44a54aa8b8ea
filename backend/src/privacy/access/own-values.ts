import { type OwnField, presentValue, type StoredValues } from '../../catalogue/index.js';
import type { AccessFile } from './access-file.js';

/** Describes those of the fields that the file names, or for which the record still holds a value of a former type. */
export function describeOwnFields(
  fields: readonly OwnField[],
  stored: StoredValues | null,
  namedKeys: readonly string[],
): AccessFile['ownFields'] {
  return fields
    .map(({ key, label, type, formerSlots }) => ({
      key,
      label,
      type,
      formerValues: formerSlots.flatMap((slot) => {
        const held = stored?.[slot.slot];
        const value = held === undefined ? undefined : presentValue(slot, held);
        return value === undefined ? [] : [value];
      }),
    }))
    .filter(({ key, formerValues }) => namedKeys.includes(key) || formerValues.length > 0);
}
