import { isDay } from '@kutuk/locale/calendar';
import { tidy } from '@kutuk/locale/text';
import {
  type FieldType,
  findChoice,
  MAX_TEXT_LENGTH,
  type OwnField,
  presentValue,
  type StoredValue,
  type StoredValues,
} from '../../catalogue/index.js';
import { type FieldMessage, MESSAGES as VALIDATION } from '../../platform/validation/index.js';
import { type FieldError, InvalidRequest, joinPath } from '../../platform/validation/invalid-request.js';
import { OWN_VALUE_MESSAGES as MESSAGES } from '../citizens.messages.js';

/** Checked changes to the `custom` column, by slot. Null removes a value. */
export type OwnPatch = Record<string, StoredValue | null>;

/** A JSON number keeps 15 digits exactly. Anything longer is a code, and belongs in a text field. */
const LARGEST_NUMBER = 999_999_999_999_999;

/** The value to store, or what is wrong with the one that was sent. */
type Reading = StoredValue | null | FieldMessage;

function readLabels(field: OwnField, labels: readonly unknown[]): number[] | FieldMessage {
  const ids = new Set<number>();
  for (const label of labels) {
    if (typeof label !== 'string') return MESSAGES.labelExpected;
    const choice = findChoice(field, label);
    if (!choice) return MESSAGES.unknownChoice(label);
    ids.add(choice.id);
  }
  return [...ids].sort((a, b) => a - b);
}

const READERS: Record<FieldType, (value: unknown, field: OwnField) => Reading> = {
  text(value) {
    if (typeof value !== 'string') return VALIDATION.text;
    return value.length > MAX_TEXT_LENGTH ? VALIDATION.maxLength(MAX_TEXT_LENGTH) : value;
  },
  number(value) {
    if (typeof value !== 'number') return VALIDATION.number;
    return Math.abs(value) <= LARGEST_NUMBER ? value : MESSAGES.tooLarge;
  },
  date: (value) => (typeof value === 'string' && isDay(value) ? value : VALIDATION.day),
  boolean: (value) => (typeof value === 'boolean' ? value : VALIDATION.boolean),
  choice(value, field) {
    const ids = readLabels(field, [value]);
    return Array.isArray(ids) ? ids[0]! : ids;
  },
  choices(value, field) {
    if (!Array.isArray(value)) return VALIDATION.list;
    return value.length > 0 ? readLabels(field, value) : null;
  },
};

function read(field: OwnField, sent: unknown): Reading {
  const value = typeof sent === 'string' ? tidy(sent) || null : sent;
  return value === null ? null : READERS[field.type](value, field);
}

function isHeld(field: OwnField, sent: unknown, current: StoredValues | null): boolean {
  const stored = current?.[field.slot];
  return JSON.stringify(sent) === JSON.stringify(stored === undefined ? null : presentValue(field, stored));
}

/**
 * Checks the `custom` of a request and converts it to stored values, or throws a 400 that names each field at fault.
 * A value that the record already has in `current` is skipped, so a record can be sent back as it was read.
 */
export function readOwnPatch(
  fields: readonly OwnField[],
  sent: Readonly<Record<string, unknown>>,
  path: string,
  current?: StoredValues | null,
): OwnPatch {
  const patch: OwnPatch = {};
  const errors: FieldError[] = [];
  for (const [key, value] of Object.entries(sent)) {
    const field = fields.find((one) => one.key === key);
    if (!field) {
      errors.push({ path: joinPath(path, key), message: MESSAGES.unknownField });
    } else if (current === undefined || !isHeld(field, value, current)) {
      const reading = field.retiredAt ? MESSAGES.retired : read(field, value);
      if (typeof reading !== 'function') patch[field.slot] = reading;
      else errors.push({ path: joinPath(path, key), message: reading({ tr: field.label, en: field.label }) });
    }
  }
  if (errors.length > 0) throw new InvalidRequest(errors);
  return patch;
}

/** The `custom` column after a patch. It is null when no value is left. */
export function applyOwnPatch(current: StoredValues | null, patch: OwnPatch): StoredValues | null {
  const entries = Object.entries({ ...current, ...patch }).filter(([, value]) => value !== null);
  return entries.length > 0 ? (Object.fromEntries(entries) as StoredValues) : null;
}
