import { Population } from '../../api/models/population';
import { QueryGroup } from '../../api/models/query-group';
import { Condition, Filter } from '../../shared/register';

/** A count, and the filter that finds exactly the records that it counts. */
export interface Figure {
  label: string;
  count: number;
  filter: Filter;
}

const BAND_YEARS = 5;
const OLDEST_BAND = 90;
const ELDERLY_FROM = 65;

const is = (field: string, value: string): Condition => ({ field, operator: 'is', value });
const ageFrom = (value: number): Condition => ({ field: 'age', operator: 'atLeast', value });

function activeWith(...filters: Filter[]): Filter {
  return { all: [is('status', 'active'), ...filters.flatMap((one) => ('all' in one ? one.all : one))] };
}

function sum(groups: readonly QueryGroup[], where: (age: unknown, gender: unknown) => boolean): number {
  return groups.reduce((total, { values, count }) => total + (where(values[0], values[1]) ? count : 0), 0);
}

/** The labels are translation keys. */
export function keyCounts({ total, ages }: Population): Figure[] {
  return [
    { label: 'dashboard.counts.active', count: total, filter: activeWith() },
    ...['female', 'male'].map((gender) => ({
      label: `gender.${gender}`,
      count: sum(ages, (_, one) => one === gender),
      filter: activeWith(is('gender', gender)),
    })),
    {
      label: 'dashboard.counts.elderly',
      count: sum(ages, (age) => Number(age) >= ELDERLY_FROM),
      filter: activeWith(ageFrom(ELDERLY_FROM)),
    },
  ];
}

export function ageBands({ ages }: Population, gender: 'female' | 'male'): Figure[] {
  return Array.from({ length: OLDEST_BAND / BAND_YEARS + 1 }, (_, index) => {
    const [from, to] = [index * BAND_YEARS, (index + 1) * BAND_YEARS - 1];
    const upTo: Condition[] = from === OLDEST_BAND ? [] : [{ field: 'age', operator: 'atMost', value: to }];
    return {
      label: from === OLDEST_BAND ? `${from}+` : `${from}–${to}`,
      count: sum(ages, (age, one) => age === from && one === gender),
      filter: activeWith(is('gender', gender), ageFrom(from), ...upTo),
    };
  });
}

/** A name that two districts share, such as Cumhuriyet, is told apart by its district. */
export function largestNeighbourhoods({ neighbourhoods }: Population): Figure[] {
  return neighbourhoods.map(({ labels: [district, name], count, filter }) => {
    const isShared = neighbourhoods.filter(({ labels }) => labels[1] === name).length > 1;
    return { label: isShared ? `${name} (${district})` : name!, count, filter: activeWith(filter) };
  });
}
