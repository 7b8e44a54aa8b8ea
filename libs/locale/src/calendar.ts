/** A day as `YYYY-MM-DD`. Days stay strings from end to end, so no time zone can move one. */
export type Day = string;

/** The zone in which "today" and "added this week" are worked out. */
export const REGISTER_TIME_ZONE = 'Europe/Istanbul';

const MILLISECONDS_A_DAY = 86_400_000;
const FIRST_DAY = Date.parse('0001-01-01');
const LAST_DAY = Date.parse('9999-12-31');
const DAY_FORMAT = new Intl.DateTimeFormat('sv-SE', { timeZone: REGISTER_TIME_ZONE });

function daysInMonth(year: number, month: number): number {
  if (month !== 2) return month === 4 || month === 6 || month === 9 || month === 11 ? 30 : 31;
  return year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0) ? 29 : 28;
}

function format(year: number, month: number, day: number): Day {
  return `${String(year).padStart(4, '0')}-${month < 10 ? '0' : ''}${month}-${day < 10 ? '0' : ''}${day}`;
}

/** The day with these parts, or null when the calendar has no such day. */
export function dayOf(year: number, month: number, day: number): Day | null {
  const exists =
    year >= 1 && year <= 9999 && month >= 1 && month <= 12 && day >= 1 && day <= daysInMonth(year, month);
  return exists ? format(year, month, day) : null;
}

export function partsOf(day: Day): [year: number, month: number, day: number] {
  return [Number(day.slice(0, 4)), Number(day.slice(5, 7)), Number(day.slice(8, 10))];
}

export function isDay(text: string): boolean {
  return /^\d{4}-\d{2}-\d{2}$/.test(text) && dayOf(...partsOf(text)) !== null;
}

export function today(now: Date = new Date()): Day {
  return DAY_FORMAT.format(now);
}

/** Stops at the ends of the calendar, because a day beyond them cannot be written as `YYYY-MM-DD`. */
export function addDays(day: Day, days: number): Day {
  const time = Date.parse(day) + days * MILLISECONDS_A_DAY;
  return new Date(Math.min(Math.max(time, FIRST_DAY), LAST_DAY)).toISOString().slice(0, 10);
}

/** The same day in another year; 29 February becomes the 28th outside a leap year. */
export function addYears(day: Day, years: number): Day {
  const [year, month, dayOfMonth] = partsOf(day);
  return format(year + years, month, Math.min(dayOfMonth, daysInMonth(year + years, month)));
}

export function ageOn(day: Day, birthDate: Day): number {
  const years = partsOf(day)[0] - partsOf(birthDate)[0];
  return day.slice(5) < birthDate.slice(5) ? years - 1 : years;
}
