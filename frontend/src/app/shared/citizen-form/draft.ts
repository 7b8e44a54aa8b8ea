import { Day, isDay, today } from '@kutuk/locale/calendar';
import { isValidNationalId } from '@kutuk/locale/national-id';
import { tidy } from '@kutuk/locale/text';
import { Field } from '../../api/models/field';
import { formatDay, formatNumber } from '../../core/i18n/formats';
import { Language } from '../../core/i18n/locale';
import { FieldValue, FieldValues } from '../fields/field-values';
import { parseTypedDay } from '../typed-day';
import { parseTypedNumber } from '../typed-number';

/** What one of the form's inputs holds: a text, or the ticked choices. */
export type Entry = string | string[];

type Typed = Pick<Field, 'key' | 'type'>;
type Fault = 'idLength' | 'idChecksum' | 'noDay' | 'futureDay' | 'email' | 'noNumber';

export function entryOf({ type }: Typed, value: FieldValue | undefined, language: Language): Entry {
  if (Array.isArray(value)) return value;
  if (value === null || value === undefined) return type === 'choices' ? [] : '';
  if (typeof value === 'number') return formatNumber(value, language);
  return type === 'date' ? formatDay(String(value), language) : String(value);
}

/** A text that cannot be read as the field's type is returned as it is, and `faultOf` then finds it. */
export function valueOf({ key, type }: Typed, entry: Entry, language: Language): FieldValue {
  if (Array.isArray(entry)) return entry.length > 0 ? entry : null;
  const text = key === 'nationalId' ? entry.replace(/\s/g, '') : tidy(entry);
  if (text === '') return null;
  if (type === 'date') return parseTypedDay(text) ?? text;
  if (type === 'number') return parseTypedNumber(text, language) ?? text;
  return type === 'boolean' ? text === 'true' : text;
}

/** It does not see whether a value is already stored, which the form never counts as an error. */
export function faultOf({ key, type }: Typed, value: FieldValue, now: Day = today()): Fault | null {
  if (typeof value !== 'string') return null;
  if (type === 'number') return 'noNumber';
  if (type === 'date' && !isDay(value)) return 'noDay';
  switch (key) {
    case 'nationalId':
      if (!/^\d{11}$/.test(value)) return 'idLength';
      return isValidNationalId(value) ? null : 'idChecksum';
    case 'birthDate':
      return value > now ? 'futureDay' : null;
    case 'email':
      return /^[^\s@]+@[^\s@]+\.[^\s@]+$/.test(value) ? null : 'email';
    default:
      return null;
  }
}

/** The order in which choices were ticked means nothing. */
export function isSameValue(a: FieldValue | undefined, b: FieldValue | undefined): boolean {
  if (Array.isArray(a) && Array.isArray(b)) return a.length === b.length && a.every((one) => b.includes(one));
  return a === b;
}

/** Only changed fields are sent, so a masked identity number is never sent back. */
export function changesOf(stored: FieldValues, typed: FieldValues): FieldValues {
  return Object.fromEntries(Object.entries(typed).filter(([key, value]) => !isSameValue(value, stored[key])));
}

export interface Conflict {
  /** The colleague's record, with this user's changes on top. */
  values: FieldValues;
  theirs: FieldValues;
  /** The keys of the fields that the colleague alone changed. */
  adopted: string[];
  /** The keys of those that both changed, to different values. */
  contested: string[];
}

/** Brings together two edits that both began from `base`. */
export function reconcile(base: FieldValues, mine: FieldValues, theirs: FieldValues): Conflict {
  const myChanges = changesOf(base, mine);
  const theirKeys = Object.keys(changesOf(base, theirs));
  return {
    values: { ...theirs, ...myChanges },
    theirs,
    adopted: theirKeys.filter((key) => !(key in myChanges)),
    contested: theirKeys.filter((key) => key in myChanges && !isSameValue(mine[key], theirs[key])),
  };
}
