import { dayOf, REGISTER_TIME_ZONE, type Day } from '@kutuk/locale/calendar';
import { fold } from '@kutuk/locale/text';
import { UNREADABLE, type Cleaned } from './cell-text.js';
import { bareNumber, plainDigits } from './digits.js';
import { dayOfSerial } from './serial-days.js';

export const DATE_ORDERS = ['dayFirst', 'monthFirst'] as const;
export type DateOrder = (typeof DATE_ORDERS)[number];

export interface DateRules {
  order: DateOrder;
  date1904: boolean;
  /** A two-digit year is the latest that does not put the date after this day. */
  today: Day;
}

const MONTH_NAMES = [
  'ocak january',
  'subat february',
  'mart march',
  'nisan april',
  'mayis may',
  'haziran june',
  'temmuz july',
  'agustos august',
  'eylul september',
  'ekim october',
  'kasim november',
  'aralik december',
].map((names) => names.split(' '));
const ROMAN_MONTHS = ['i', 'ii', 'iii', 'iv', 'v', 'vi', 'vii', 'viii', 'ix', 'x', 'xi', 'xii'];

const WEEKDAYS =
  /\b(?:pazartesi|sali|carsamba|persembe|cumartesi|cuma|pazar|pzt|sal|car|per|cum|cmt|paz|(?:mon|tues?|wed(?:nes)?|thu(?:rs)?|fri|sat(?:ur)?|sun)(?:day)?)\b/g;
const TIME =
  /(?:t|,? )\d{1,2}:\d\d(?::\d\d(?:[.,:]\d+)?)? ?(?:[ap]m|oo|os)? ?(?:z|gmt|utc|ee[s]?t|trt)? ?(?:[+-]\d\d(?::?\d\d)?)?(?: \(.*\))?(?= |$)|(?<=\d{4}) \d\d\.\d\d\.\d\d$/;
const UTC_EVENING = /^\d{4}-\d\d-\d\dT2[012]:00:00(?:\.0+)?(?:Z|\+00:?00)$/;
const NO_DATE =
  /^[0 ./:-]+$|^0001-01-01|^0?1[./]0?1[./]0001|^0{1,2}[./]0?1[./]1900|^1[./]0[./]1900|^1899-12-30|^30[./]12[./]1899/;
const ISTANBUL_CLOCK = new Intl.DateTimeFormat('sv-SE', {
  timeZone: REGISTER_TIME_ZONE,
  dateStyle: 'short',
  timeStyle: 'short',
});

/** A smaller number is a year or an age, more likely than a day before 1906. */
const FIRST_SERIAL = 2200;
const LAST_SERIAL = 73_050;

/** A date as written. Where `isOrdered` is false, `day` and `month` are only the first and second number. */
interface Parts {
  day: number;
  month: number;
  year: string;
  isOrdered: boolean;
}

function monthOf(word: string): number {
  const named = MONTH_NAMES.findIndex(
    (names) => word.length >= 3 && names.some((name) => name.startsWith(word)),
  );
  return (named >= 0 ? named : ROMAN_MONTHS.indexOf(word)) + 1;
}

function partsOfDigits(digits: string): Parts | undefined {
  // The two layouts cannot be confused, because one has its month where the other has its century.
  const [, year, month, day] = /^([12]\d{3})(0[1-9]|1[0-2])(\d\d)(?:\d{6})?$/.exec(digits) ?? [];
  if (year) return { day: Number(day), month: Number(month), year, isOrdered: true };
  const yearLast = /^(\d\d?)(\d\d)((?:18|19|20)\d\d)$/.exec(digits);
  if (!yearLast) return undefined;
  return { day: Number(yearLast[1]), month: Number(yearLast[2]), year: yearLast[3]!, isOrdered: false };
}

function partsOfWords(text: string): Parts | undefined {
  const date = fold(plainDigits(text))
    .replace(TIME, '')
    .replace(WEEKDAYS, '')
    .replace(/(?<=\d)(?:st|nd|rd|th)\b|\bof\b/g, '');
  if (/[^a-z\d ./,\\'_-]/.test(date)) return undefined;
  const words = date.match(/[a-z]+|\d+/g) ?? [];
  if (words.length === 1) return partsOfDigits(words[0]);
  if (words.length !== 3) return undefined;

  const [first, second, third] = words as [string, string, string];
  const [day, month, year] = /^\d{4}$/.test(first)
    ? [third, second, first]
    : /^\d/.test(first)
      ? [first, second, third]
      : [second, first, third];
  const isNamed = !/^\d/.test(month);
  if (!/^\d\d?$/.test(day) || !/^(\d\d){1,2}$/.test(year) || (!isNamed && month.length > 2)) return undefined;
  return {
    day: Number(day),
    month: isNamed ? monthOf(month) : Number(month),
    year,
    isOrdered: isNamed || first.length === 4,
  };
}

const USUAL = /^\d\d[./-]\d\d[./-]\d{4}$/;
const ISO = /^\d{4}-\d\d-\d\d$/;
const twoDigitsAt = (text: string, at: number): number =>
  (text.charCodeAt(at) - 48) * 10 + text.charCodeAt(at + 1) - 48;

function partsOf(text: string): Parts | undefined {
  if (USUAL.test(text)) {
    return { day: twoDigitsAt(text, 0), month: twoDigitsAt(text, 3), year: text.slice(6), isOrdered: false };
  }
  if (ISO.test(text)) {
    return {
      day: twoDigitsAt(text, 8),
      month: twoDigitsAt(text, 5),
      year: text.slice(0, 4),
      isOrdered: true,
    };
  }
  if (text.length > 80) return undefined;
  // A program that kept the birthday as midnight in Türkiye writes the evening before in UTC.
  const local = UTC_EVENING.test(text) && Date.parse(text) ? ISTANBUL_CLOCK.format(new Date(text)) : '';
  return partsOfWords(local.endsWith(' 00:00') ? local : bareNumber(text));
}

function dayOfParts({ day, month, year, isOrdered }: Parts, { order, today }: DateRules): Day | null {
  const isSwapped = !isOrdered && order === 'monthFirst';
  const inYear = (full: number): Day | null =>
    isSwapped ? dayOf(full, day, month) : dayOf(full, month, day);
  if (year.length === 4) return inYear(Number(year));
  const inThisCentury = Number(today.slice(0, 2) + year);
  const recent = inYear(inThisCentury);
  return recent && recent > today ? inYear(inThisCentury - 100) : recent;
}

export function isSerial(text: string): boolean {
  const serial = /^\d{4,5}(?:[.,](?:\d{1,2}|\d{5,}))?$/.test(text) ? parseInt(text, 10) : 0;
  return serial >= FIRST_SERIAL && serial <= LAST_SERIAL;
}

export function cleanDate(text: string, rules: DateRules): Cleaned<Day> {
  const parts = partsOf(text);
  const day = parts && dayOfParts(parts, rules);
  if (day && day > '1900') return day;
  // What databases and spreadsheets write for a date that was never set.
  if (NO_DATE.test(text)) return null;
  if (day) return day;
  const number = /^\d\d[., ]\d{3}$/.test(text) ? bareNumber(text) : plainDigits(text);
  return (isSerial(number) && dayOfSerial(parseInt(number, 10), rules.date1904)) || UNREADABLE;
}

/** Counts what a column's dates say about the order of day and month. */
export class DateEvidence {
  dayFirst = 0;
  monthFirst = 0;
  /** Dates that are another day in the other order. */
  ambiguous = 0;
  twoDigitYears = 0;

  add(text: string): void {
    const parts = partsOf(text);
    if (!parts) return;
    if (parts.year.length === 2) this.twoDigitYears++;
    if (parts.isOrdered) return;
    const asDayFirst = dayOf(2000, parts.month, parts.day);
    const asMonthFirst = dayOf(2000, parts.day, parts.month);
    if (asDayFirst && asMonthFirst) this.ambiguous += asDayFirst === asMonthFirst ? 0 : 1;
    else if (asDayFirst) this.dayFirst++;
    else if (asMonthFirst) this.monthFirst++;
  }

  get order(): DateOrder {
    return this.monthFirst > this.dayFirst ? 'monthFirst' : 'dayFirst';
  }

  /** True once the lead is more than a few typing errors could explain. */
  get isDecisive(): boolean {
    return Math.abs(this.dayFirst - this.monthFirst) >= 20;
  }
}
