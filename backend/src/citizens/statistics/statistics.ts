import { type Day, partsOf } from '@kutuk/locale/calendar';
import type { AgeBandDto, GenderCountsDto, StatisticsDto } from './dto/statistics.dto.js';
import type { Tally } from './tallies.repository.js';

const BAND_YEARS = 5;
const OLDEST_BAND = 90;

function sum(tallies: Tally[], where: (tally: Tally) => boolean = () => true): number {
  return tallies.reduce((total, tally) => total + (where(tally) ? tally.n : 0), 0);
}

function byGender(births: Tally[]): GenderCountsDto {
  const of = (gender: string): number => sum(births, ({ subkey }) => subkey === gender);
  return { female: of('female'), male: of('male'), unknown: of('') };
}

function ageBands(births: Tally[], thisYear: number): AgeBandDto[] {
  return Array.from({ length: OLDEST_BAND / BAND_YEARS + 1 }, (_, index) => {
    const fromAge = index * BAND_YEARS;
    const toAge = fromAge === OLDEST_BAND ? null : fromAge + BAND_YEARS - 1;
    const inBand = births.filter(({ key }) => {
      const age = thisYear - Number(key);
      return key !== '' && age >= fromAge && age <= (toAge ?? Infinity);
    });
    const bornFrom = toAge === null ? null : `${thisYear - toAge}-01-01`;
    return { fromAge, toAge, bornFrom, bornTo: `${thisYear - fromAge}-12-31`, ...byGender(inBand) };
  });
}

export function summarise(tallies: Tally[], today: Day): StatisticsDto {
  const of = (dimension: Tally['dimension']): Tally[] =>
    tallies.filter((tally) => tally.dimension === dimension);
  const withStatus = (status: string): number => sum(of('status'), ({ key }) => key === status);
  const largestFirst = (a: { count: number }, b: { count: number }): number => b.count - a.count;
  const provinces = new Map<string, number>();
  for (const { key, n } of of('place')) provinces.set(key, (provinces.get(key) ?? 0) + n);
  return {
    total: sum(of('status')),
    byStatus: { active: withStatus('active'), moved: withStatus('moved'), deceased: withStatus('deceased') },
    byGender: byGender(of('birth')),
    missingBirthDate: sum(of('birth'), ({ key }) => key === ''),
    byProvince: [...provinces].map(([key, n]) => ({ province: key || null, count: n })).sort(largestFirst),
    byDistrict: of('place')
      .map(({ key, subkey, n }) => ({ province: key || null, district: subkey || null, count: n }))
      .sort(largestFirst),
    ageBands: ageBands(of('birth'), partsOf(today)[0]),
    addedByMonth: of('added').map(({ key, n }) => ({ month: key, count: n })),
  };
}
