import { CITIZEN_FIELDS, type OwnField } from '../../catalogue/index.js';
import {
  applyPatch,
  type CitizenFieldsDto,
  type NewValues,
  NO_VALUES,
  readOwnPatch,
} from '../../citizens/index.js';
import { type FieldError, invalidField, InvalidRequest } from '../../platform/validation/invalid-request.js';
import { MESSAGES } from '../bulk-edits.messages.js';

function senselessForMany(set: CitizenFieldsDto): FieldError[] {
  const refusals = [
    ['nationalId', set.nationalId !== undefined, MESSAGES.belongsToOnePerson],
    ['externalId', set.externalId !== undefined, MESSAGES.belongsToOnePerson],
    ['givenName', set.givenName === null, MESSAGES.nameCannotBeCleared],
    ['familyName', set.familyName === null, MESSAGES.nameCannotBeCleared],
    ['extra', set.extra !== undefined, MESSAGES.extraCannotBeReplaced],
  ] as const;
  return refusals.flatMap(([field, isRefused, message]) =>
    isRefused ? { path: `set.${field}`, message } : [],
  );
}

/** Checks a bulk edit's `set` as a single edit would, and gives the values in their stored form. */
export function readNewValues(set: CitizenFieldsDto, fields: readonly OwnField[]): NewValues {
  const errors = senselessForMany(set);
  if (errors.length > 0) throw new InvalidRequest(errors);
  const patched = applyPatch(NO_VALUES, { ...set, custom: undefined }, fields);
  const given = [...CITIZEN_FIELDS, 'householdId' as const].filter((field) => set[field] !== undefined);
  const bySlot = readOwnPatch(fields, set.custom ?? {}, 'set.custom');
  const own = fields.flatMap(({ key, slot }) =>
    slot in bySlot ? { key, slot, value: bySlot[slot] ?? null } : [],
  );
  if (given.length + own.length === 0) throw invalidField('set', MESSAGES.nothingToSet);
  return { builtIn: Object.fromEntries(given.map((field) => [field, patched[field]])), own };
}
