import { addDays, type Day, dayOf, partsOf } from '../../../locale/calendar.js';
import { type Match, rule, type Rule } from '../rule.js';
import { is, phrase, type Range, type Term, type TimeUnit } from '../term.js';
import { endingOf } from './numbers.js';

const [FIRST_YEAR, LAST_YEAR] = [1800, 2200];
const LONGEST_COUNT = 1000;

export const isYear = (number: number): boolean => number >= FIRST_YEAR && number <= LAST_YEAR;

function firstOfMonth(year: number, month: number): Day {
  const months = year * 12 + month - 1;
  return dayOf(Math.floor(months / 12), (months % 12) + 1, 1)!;
}

function monthRange(year: number, month: number): Range {
  return { low: firstOfMonth(year, month), high: addDays(firstOfMonth(year, month + 1), -1) };
}

function goBack(day: Day, count: number, unit: TimeUnit): Day {
  if (unit === 'hour') return addDays(day, -Math.ceil(count / 24) - 1);
  if (unit === 'day' || unit === 'week') return addDays(day, -count * (unit === 'week' ? 7 : 1));
  const [year, month, dayOfMonth] = partsOf(day);
  const { low, high } = monthRange(year, month - count * (unit === 'year' ? 12 : 1));
  const sameDay = addDays(low as Day, dayOfMonth - 1);
  return sameDay < (high as Day) ? sameDay : (high as Day);
}

/** The calendar day, week (from Monday), month or year that holds the day. */
function periodAround(day: Day, unit: TimeUnit): Range | undefined {
  const [year, month] = partsOf(day);
  const monday = addDays(day, -((new Date(day).getUTCDay() + 6) % 7));
  return {
    hour: undefined,
    day: { low: day, high: day },
    week: { low: monday, high: addDays(monday, 6) },
    month: monthRange(year, month),
    year: { low: year, high: year },
  }[unit];
}

function period({ terms, last }: Match, range: Range | undefined): Term | undefined {
  return range && phrase(terms, ['quantity', 'calendar', ...endingOf(last)], { range });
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
  return period(match, day ? oneDay(year!.number!, month!, day.number!) : monthRange(year!.number!, month!));
}

function countIn({ group }: Match): number | undefined {
  const count = group('count')[0]?.number ?? 1;
  return count >= 1 && count <= LONGEST_COUNT ? count : undefined;
}

/** Dates, and periods counted back from today. */
export const PERIOD_RULES: Rule[] = [
  rule('date', (match) => period(match, readDate(match.first.spelling!))),
  rule('(?<day> number) of? month (?<year> number)', readMonth),
  rule('month (?<day> number) comma? (?<year> number)', readMonth),
  rule('month of? (?<year> number)', readMonth),
  rule('(?<year> number) year? month unit?', readMonth),

  // "son 7 gün" is today and the six days before it.
  rule('(recent | previous (?= number)) (?<count> number)? unit', (match) => {
    const count = countIn(match);
    if (!count) return undefined;
    return period(match, { low: addDays(goBack(match.today, count, match.last.unit!), 1) });
  }),
  rule('current.unit | current unit', (match) => period(match, periodAround(match.today, match.last.unit!))),
  rule('previous.unit | previous unit', (match) => {
    const unit = match.last.unit!;
    return period(match, periodAround(goBack(match.today, 1, unit), unit));
  }),
  rule('(?<! higher.en | lower.en | atLeast | atMost) (?<count> number) (?<unit> unit.bare) ago', (match) => {
    const [count, unit] = [countIn(match), match.group('unit')[0]!.unit!];
    if (!count || isYear(count)) return undefined;
    return period(match, periodAround(goBack(match.today, count, unit), unit));
  }),
];
