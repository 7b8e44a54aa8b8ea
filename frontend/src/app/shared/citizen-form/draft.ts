import { Day, isDay, today } from '@kutuk/locale/calendar';
import { isValidNationalId } from '@kutuk/locale/national-id';
import { tidy } from '@kutuk/locale/text';
import { formatDay } from '../../core/i18n/formats';
import { Language } from '../../core/i18n/locale';
import { CITIZEN_FIELDS, CitizenField, CitizenValues } from '../register';
import { parseTypedDay } from '../typed-day';

/** A record as the texts in the form's inputs. */
type Draft = Record<CitizenField, string>;

type Fault = 'idLength' | 'idChecksum' | 'noDay' | 'futureDay' | 'email';

export const BLANK = {
  ...Object.fromEntries(CITIZEN_FIELDS.map((field) => [field, null])),
  status: 'active',
} as CitizenValues;

export function draftOf(values: CitizenValues, language: Language): Draft {
  const draft = Object.fromEntries(CITIZEN_FIELDS.map((field) => [field, values[field] ?? ''])) as Draft;
  return { ...draft, birthDate: formatDay(draft.birthDate, language) };
}

function valueOf(field: CitizenField, typed: string): string | null {
  const text = field === 'nationalId' ? typed.replace(/\s/g, '') : tidy(typed);
  if (text === '') return null;
  return field === 'birthDate' ? (parseTypedDay(text) ?? text) : text;
}

export function valuesOf(draft: Draft): CitizenValues {
  return Object.fromEntries(
    CITIZEN_FIELDS.map((field) => [field, valueOf(field, draft[field])]),
  ) as CitizenValues;
}

/**
 * A value that is already stored is never an error, so that a bad imported cell does
 * not block editing other fields.
 */
export function faultOf(
  field: CitizenField,
  typed: string,
  stored: string | null,
  now: Day = today(),
): Fault | null {
  const value = valueOf(field, typed);
  if (value === null || value === valueOf(field, stored ?? '')) return null;
  switch (field) {
    case 'nationalId':
      if (!/^\d{11}$/.test(value)) return 'idLength';
      return isValidNationalId(value) ? null : 'idChecksum';
    case 'birthDate':
      if (!isDay(value)) return 'noDay';
      return value > now ? 'futureDay' : null;
    case 'email':
      return /^[^\s@]+@[^\s@]+\.[^\s@]+$/.test(value) ? null : 'email';
    default:
      return null;
  }
}

function changedFields(before: CitizenValues, after: CitizenValues): CitizenField[] {
  return CITIZEN_FIELDS.filter(
    (field) => valueOf(field, before[field] ?? '') !== valueOf(field, after[field] ?? ''),
  );
}

/** Only changed fields are sent, so a masked identity number is never sent back. */
export function changesOf(stored: CitizenValues, typed: CitizenValues): Partial<CitizenValues> {
  return Object.fromEntries(changedFields(stored, typed).map((field) => [field, typed[field]]));
}

export interface Reconciled {
  /** The colleague's record, with this user's changes on top. */
  values: CitizenValues;
  /** Changed by the colleague alone. */
  adopted: CitizenField[];
  /** Changed by both, to different values. */
  contested: CitizenField[];
}

/** Brings together two edits that both began from `base`. */
export function reconcile(base: CitizenValues, mine: CitizenValues, theirs: CitizenValues): Reconciled {
  const myChanges = changesOf(base, mine);
  const theirFields = changedFields(base, theirs);
  return {
    values: { ...theirs, ...myChanges },
    adopted: theirFields.filter((field) => !(field in myChanges)),
    contested: theirFields.filter((field) => field in myChanges && mine[field] !== theirs[field]),
  };
}
