import { addDays, Day } from '@kutuk/locale/calendar';
import { Statistics } from '../../api/models/statistics';
import { Condition, Filter } from '../../shared/register';

/** A count, and the filter that finds exactly the records that it counts. */
export interface Figure {
  label: string;
  count: number;
  filter: Filter;
}

const MONTHS_SHOWN = 12;
const DISTRICTS_SHOWN = 14;

function is(field: string, value: string | null): Condition {
  return value === null ? { field, operator: 'missing' } : { field, operator: 'is', value };
}

function addMonths(month: string, months: number): string {
  const date = new Date(`${month}-01T00:00:00Z`);
  date.setUTCMonth(date.getUTCMonth() + months);
  return date.toISOString().slice(0, 7);
}

/** The labels are translation keys. */
export function keyCounts({ total, byStatus, byGender, addedByMonth }: Statistics, today: Day): Figure[] {
  const thisMonth = today.slice(0, 7);
  return [
    { label: 'dashboard.counts.total', count: total, filter: { all: [] } },
    { label: 'dashboard.counts.active', count: byStatus.active, filter: is('status', 'active') },
    { label: 'gender.female', count: byGender.female, filter: is('gender', 'female') },
    { label: 'gender.male', count: byGender.male, filter: is('gender', 'male') },
    {
      label: 'dashboard.counts.added',
      count: addedByMonth.find(({ month }) => month === thisMonth)?.count ?? 0,
      filter: { field: 'createdAt', operator: 'atLeast', value: `${thisMonth}-01` },
    },
  ];
}

export function ageBands({ ageBands: bands }: Statistics, gender: 'female' | 'male'): Figure[] {
  return bands.map((band) => {
    const bounds: Condition[] = [{ field: 'birthDate', operator: 'atMost', value: band.bornTo }];
    if (band.bornFrom) bounds.unshift({ field: 'birthDate', operator: 'atLeast', value: band.bornFrom });
    return {
      label: band.toAge === null ? `${band.fromAge}+` : `${band.fromAge}–${band.toAge}`,
      count: band[gender],
      filter: { all: [is('gender', gender), ...bounds] },
    };
  });
}

/** The largest districts. A name that two provinces share, such as Merkez, is told apart by its province. */
export function largestDistricts({ byDistrict }: Statistics, unknown: string): Figure[] {
  const shown = byDistrict.slice(0, DISTRICTS_SHOWN);
  return shown.map(({ province, district, count }) => {
    const isShared = shown.some((other) => other.district === district && other.province !== province);
    const name = district ?? unknown;
    return {
      label: isShared ? `${name} (${province ?? unknown})` : name,
      count,
      filter: { all: [is('province', province), is('district', district)] },
    };
  });
}

/** How many of today's records had been added by the end of each recent month. Labelled `YYYY-MM`. */
export function growth({ addedByMonth }: Statistics, today: Day): Figure[] {
  return Array.from({ length: MONTHS_SHOWN }, (_, index) => {
    const label = addMonths(today.slice(0, 7), index + 1 - MONTHS_SHOWN);
    return {
      label,
      count: addedByMonth.reduce((sum, { month, count }) => sum + (month <= label ? count : 0), 0),
      filter: { field: 'createdAt', operator: 'atMost', value: addDays(`${addMonths(label, 1)}-01`, -1) },
    };
  });
}
