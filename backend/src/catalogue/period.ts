import { addDays, type Day, dayOf, partsOf } from '@kutuk/locale/calendar';
import { z } from 'zod';

export const MOST_UNITS_BACK = 1000;

/** Days that are counted from today, such as "last month". */
export const periodSchema = z
  .strictObject({
    unit: z.enum(['day', 'week', 'month', 'year']),
    back: z.int().min(0).max(MOST_UNITS_BACK).describe('0 is the present day, week, month or year'),
    isRolling: z
      .boolean()
      .optional()
      .describe('So many units that end today, in place of one of the calendar'),
  })
  .meta({ id: 'RelativePeriod' });
export type Period = z.output<typeof periodSchema>;

export interface Days {
  low: Day;
  high: Day;
}

function firstOfMonth(year: number, month: number): Day {
  const months = year * 12 + month - 1;
  return dayOf(Math.floor(months / 12), (months % 12) + 1, 1)!;
}

/** The first and last day of a month. A month outside 1 to 12 counts on into another year. */
export function daysOfMonth(year: number, month: number): Days {
  return { low: firstOfMonth(year, month), high: addDays(firstOfMonth(year, month + 1), -1) };
}

function goBack(day: Day, { unit, back }: Period): Day {
  if (unit === 'day' || unit === 'week') return addDays(day, -back * (unit === 'week' ? 7 : 1));
  const [year, month, dayOfMonth] = partsOf(day);
  const { low, high } = daysOfMonth(year, month - back * (unit === 'year' ? 12 : 1));
  const sameDay = addDays(low, dayOfMonth - 1);
  return sameDay < high ? sameDay : high;
}

/** The first and last day of a period. Weeks start on Monday. */
export function daysOfPeriod(period: Period, today: Day): Days {
  const day = goBack(today, period);
  if (period.isRolling) return { low: addDays(day, 1), high: today };
  const [year, month] = partsOf(day);
  const monday = addDays(day, -((new Date(day).getUTCDay() + 6) % 7));
  return {
    day: { low: day, high: day },
    week: { low: monday, high: addDays(monday, 6) },
    month: daysOfMonth(year, month),
    year: { low: firstOfMonth(year, 1), high: daysOfMonth(year, 12).high },
  }[period.unit];
}
