import { type Condition, daysOfPeriod, type Filter, type Period } from '../catalogue/index.js';
import { addDays, type Day } from '@kutuk/locale/calendar';
import { mapConditions } from '../questions/index.js';

function dayFor({ operator }: Condition, period: Period, on: Day): Day {
  return daysOfPeriod(period, on)[operator === 'atMost' ? 'high' : 'low'];
}

/** Drops each period that its day does not come from, as the day is what the author saw. It may be from before midnight. */
export function withTruePeriods(filter: Filter, on: Day): Filter {
  return mapConditions(filter, ({ period, ...condition }) => {
    const isTrue =
      period && [on, addDays(on, -1)].some((day) => dayFor(condition, period, day) === condition.value);
    return isTrue ? { ...condition, period } : condition;
  });
}

/** "Added this month" with the dates of the month that it is now. */
export function rollPeriods(filter: Filter, on: Day): Filter {
  return mapConditions(filter, (condition) =>
    condition.period ? { ...condition, value: dayFor(condition, condition.period, on) } : condition,
  );
}
