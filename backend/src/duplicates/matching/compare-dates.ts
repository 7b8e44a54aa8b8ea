import {
  DIFFERENT,
  EQUAL,
  GENERATION_APART,
  LOOKALIKE,
  MISSING,
  PLACEHOLDER,
  SIMILAR,
  SWAPPED,
  TYPO,
  YEAR_OFF,
} from './levels.js';

const { abs, floor } = Math;

const NEW_YEARS_DAY = 101;
const DAYS_A_LITTLE_OFF = 40;
const DAYS_ABOUT_A_YEAR = 410;
const YEARS_A_LITTLE_OFF = 3;
const YEARS_A_GENERATION = 15;

/** Compares two days written as the numbers `YYYYMMDD`. */
export function compareDates(a: number, b: number): number {
  if (a === 0 || b === 0) return MISSING;
  if (a === b) return EQUAL;
  const dayA = a % 10_000;
  const dayB = b % 10_000;
  const years = abs(a - dayA - (b - dayB)) / 10_000;
  const isSwapped = dayA === (dayB % 100) * 100 + floor(dayB / 100);
  const hasPlaceholder = dayA === NEW_YEARS_DAY || dayB === NEW_YEARS_DAY;
  if (years === 0 && isSwapped) return SWAPPED;
  if (years === 0 && hasPlaceholder) return PLACEHOLDER;
  if (dayA === dayB && years <= YEARS_A_LITTLE_OFF) return YEAR_OFF;
  // A grandfather and his grandson may both be entered as born on 1 January, decades apart.
  const isPlausibleSlip = dayA !== NEW_YEARS_DAY || years < YEARS_A_GENERATION || years >= 100;
  if (isPlausibleSlip && isOneSlipApart(a, b)) return TYPO;
  const days = abs(roughDayCount(a) - roughDayCount(b));
  if (days <= DAYS_A_LITTLE_OFF) return LOOKALIKE;
  if (days <= DAYS_ABOUT_A_YEAR || (years <= YEARS_A_LITTLE_OFF && (isSwapped || hasPlaceholder)))
    return SIMILAR;
  return years < YEARS_A_GENERATION ? DIFFERENT : GENERATION_APART;
}

/** Counts every month as 31 days. */
function roughDayCount(day: number): number {
  return floor(day / 10_000) * 372 + floor((day % 10_000) / 100) * 31 + (day % 100);
}

/** One digit replaced, or two neighbours swapped. */
function isOneSlipApart(first: number, second: number): boolean {
  let a = first;
  let b = second;
  while (a % 10 === b % 10) {
    a = (a / 10) | 0;
    b = (b / 10) | 0;
  }
  if (((a / 10) | 0) === ((b / 10) | 0)) return true;
  return ((a / 100) | 0) === ((b / 100) | 0) && a % 100 === (b % 10) * 10 + (((b / 10) | 0) % 10);
}
