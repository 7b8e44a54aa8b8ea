import { type Day, partsOf } from '@kutuk/locale/calendar';
import { isCommonGivenName } from '@kutuk/locale/common-names';
import { editDistance } from '@kutuk/locale/edit-distance';
import { repairGarbled } from '@kutuk/locale/garbled-text';
import { foldedWords } from '@kutuk/locale/text';

/** What tells apart people who are entered under one number. A family name does not: relatives share it, and it changes. */
export interface Traits {
  givenName: string | null;
  birthDate: string | null;
  gender: string | null;
  /** Under a record number, the hash of an identity number that identifies. */
  numberHash?: string | null;
}

/** How well two values agree. A higher level is better evidence of one person. */
export const AGREEMENT = { different: 0, unknown: 1, near: 2, equal: 3 } as const;
const { different, unknown, near, equal } = AGREEMENT;

/** From this length on, a name may have two typing errors. */
const LONG_NAME = 7;

export const givenNameWords = (name: string | null): string[] => foldedWords(repairGarbled(name ?? ''));

/** Names are near if they differ by a typing error, a second name that one lacks, or an initial. */
function compareNames(first: string | null, second: string | null): number {
  const [a, b] = [givenNameWords(first), givenNameWords(second)];
  if (a.length === 0 || b.length === 0) return unknown;
  const [wholeA, wholeB] = [a.join(''), b.join('')];
  if (wholeA === wholeB) return equal;
  // Twins often have names such as Erkan and Serkan, and neither is a typing error for the other.
  if (isCommonGivenName(wholeA) && isCommonGivenName(wholeB) && a.length === 1 && b.length === 1)
    return different;
  const slips = Math.min(wholeA.length, wholeB.length) >= LONG_NAME ? 2 : 1;
  const isWithin = (words: string[], others: string[]): boolean =>
    words.every((word) => others.some((other) => other === word || other[0] === word));
  return editDistance(wholeA, wholeB, slips) <= slips || isWithin(a, b) || isWithin(b, a) ? near : different;
}

/** Days are near if one digit is wrong, day and month are swapped, or one is 1 January of the other's year. */
function compareDays(a: Day | null, b: Day | null): number {
  if (a === null || b === null) return unknown;
  if (a === b) return equal;
  const [[yearA, monthA, dayA], [yearB, monthB, dayB]] = [partsOf(a), partsOf(b)];
  const isSwapped = monthA === dayB && dayA === monthB;
  const isYearOnly = a.endsWith('-01-01') || b.endsWith('-01-01');
  return (yearA === yearB && (isSwapped || isYearOnly)) || editDistance(a, b, 1) <= 1 ? near : different;
}

export interface Likeness {
  name: number;
  birthDate: number;
  isSameNumber: boolean;
  isAnotherPerson: boolean;
}

/**
 * Compares two entries that have the same identity number or record number. They are two people when neither the given
 * name nor the birth date is equal and typing errors cannot explain both, or when neither the name nor the gender is
 * equal. Another identity number is taken for a correction only while the name and the birth date agree.
 */
export function compareTraits(a: Traits, b: Traits): Likeness {
  const [name, birthDate] = [compareNames(a.givenName, b.givenName), compareDays(a.birthDate, b.birthDate)];
  const isOtherGender = a.gender !== null && b.gender !== null && a.gender !== b.gender;
  const isSameNumber = Boolean(a.numberHash) && a.numberHash === b.numberHash;
  const isOtherNumber = Boolean(a.numberHash && b.numberHash) && !isSameNumber;
  const isAnotherPerson =
    name === different
      ? birthDate === different || birthDate === near || isOtherGender || isOtherNumber
      : name === near
        ? birthDate === different || isOtherGender || isOtherNumber
        : birthDate === different && isOtherNumber;
  return { name, birthDate, isSameNumber, isAnotherPerson };
}
