import { addDays, type Day } from '@kutuk/locale/calendar';
import { type Condition, daysOfPeriod, type Filter, mapConditions, type Period } from '../catalogue/index.js';

function dayFor({ operator }: Condition, period: Period, on: Day): Day {
  return daysOfPeriod(period, on)[operator === 'atMost' ? 'high' : 'low'];
}

/**
 * Drops a condition's period if it no longer gives the condition's day, which means that the author edited the day.
 * Yesterday counts too, because the form may have been opened before midnight.
 */
export function dropEditedPeriods(filter: Filter, on: Day): Filter {
  return mapConditions(filter, ({ period, ...condition }) => {
    const isUnedited =
      period && [on, addDays(on, -1)].some((day) => dayFor(condition, period, day) === condition.value);
    return isUnedited ? { ...condition, period } : condition;
  });
}

/** Recomputes the days of relative periods, so that "added this month" always means the present month. */
export function rollPeriods(filter: Filter, on: Day): Filter {
  return mapConditions(filter, (condition) =>
    condition.period ? { ...condition, value: dayFor(condition, condition.period, on) } : condition,
  );
}
