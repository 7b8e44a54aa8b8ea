import { addDays, dayOf } from '@kutuk/locale/calendar';
import { daysOfMonth, daysOfPeriod, MOST_UNITS_BACK, type Period } from '../../../catalogue/index.js';
import { type Match, rule, type Rule } from '../rule.js';
import type { Tag } from '../tags.js';
import { is, phrase, type Range, type Term, type TimeUnit } from '../term.js';
import { endingOf } from './numbers.js';

const [FIRST_YEAR, LAST_YEAR] = [1800, 2200];

export const isYear = (number: number): boolean => number >= FIRST_YEAR && number <= LAST_YEAR;

function period({ terms, last }: Match, range: Range | undefined, ...tags: Tag[]): Term | undefined {
  return range && phrase(terms, ['quantity', 'calendar', ...tags, ...endingOf(last)], { range });
}

/** The calendar's day, week, month or year that lies a given number of such units in the past. */
function calendarPeriod(match: Match, unit: TimeUnit, back: number): Term | undefined {
  if (unit === 'hour') return undefined;
  // A saved report can only follow a period that has begun.
  const days = {
    ...daysOfPeriod({ unit, back }, match.today),
    period: back < 0 ? undefined : { unit, back },
  };
  return period(match, days, 'fromToday');
}

/** "önümüzdeki 7 gün" is today and the six days after it. */
function comingPeriod(match: Match): Term | undefined {
  const [{ unit }, count] = [match.group('unit')[0]!, countIn(match)];
  if (unit === 'hour' || !count) return undefined;
  const { low: after } = daysOfPeriod({ unit: unit!, back: -count, isRolling: true }, match.today);
  return period(match, { low: match.today, high: addDays(after, -2) }, 'fromToday');
}

/** "son 7 gün" is today and the six days before it. A number of hours covers every day that it may reach into. */
function rollingPeriod(match: Match, unit: TimeUnit, count: number): Term | undefined {
  const rolling: Period =
    unit === 'hour'
      ? { unit: 'day', back: Math.ceil(count / 24) + 1, isRolling: true }
      : { unit, back: count, isRolling: true };
  return period(match, { low: daysOfPeriod(rolling, match.today).low, period: rolling });
}

function oneDay(year: number, month: number, day: number): Range | undefined {
  const found = isYear(year) && dayOf(year, month, day);
  return found ? { low: found, high: found } : undefined;
}

function readDate(text: string): Range | undefined {
  const [first = 0, second = 0, third = 0] = text.split(/\D/).map(Number);
  if (isYear(first)) return oneDay(first, second, third);
  return oneDay(third, second, first) ?? oneDay(third, first, second);
}

function readMonth(match: Match): Term | undefined {
  const [year] = match.group('year');
  const [day] = match.group('day');
  const { month } = match.terms.find((term) => is(term, 'month'))!;
  if (!isYear(year!.number!)) return undefined;
  return period(match, day ? oneDay(year!.number!, month!, day.number!) : daysOfMonth(year!.number!, month!));
}

function countIn({ group }: Match): number | undefined {
  const count = group('count')[0]?.number ?? 1;
  return Number.isInteger(count) && count >= 1 && count <= MOST_UNITS_BACK ? count : undefined;
}

/** Dates, and periods counted back from today. */
export const PERIOD_RULES: Rule[] = [
  rule('date', (match) => period(match, readDate(match.first.spelling!))),
  rule('(?<day> number) of? month (?<year> number)', readMonth),
  rule('month (?<day> number) comma? (?<year> number)', readMonth),
  rule('month of? (?<year> number)', readMonth),
  rule('(?<year> number) year? month unit?', readMonth),

  rule('(recent | previous (?= number)) (?<count> number)? unit', (match) => {
    const count = countIn(match);
    return count ? rollingPeriod(match, match.last.unit!, count) : undefined;
  }),
  rule('next!unit (?<count> number) (?<unit> unit)', comingPeriod),
  rule('next.unit | next unit', (match) => calendarPeriod(match, match.last.unit!, -1)),
  rule('current.unit | current unit', (match) => calendarPeriod(match, match.last.unit!, 0)),
  rule('previous.unit | previous unit', (match) => calendarPeriod(match, match.last.unit!, 1)),
  rule('(?<! higher.en | lower.en | atLeast | atMost) (?<count> number) (?<unit> unit.bare) ago', (match) => {
    const count = countIn(match);
    return count ? calendarPeriod(match, match.group('unit')[0]!.unit!, count) : undefined;
  }),
];
