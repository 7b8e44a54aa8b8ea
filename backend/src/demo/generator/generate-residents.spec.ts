import { isDay } from '@kutuk/locale/calendar';
import { isValidNationalId } from '@kutuk/locale/national-id';
import { findProvince } from '@kutuk/locale/places';
import { generateResidents } from './generate-residents.js';
import { residentsCsv } from './residents-csv.js';

const options = { count: 5000, seed: 7, thisYear: 2026 };
const residents = [...generateResidents(options)];

function groupsBy(key) {
  const groups = new Map();
  for (const resident of residents)
    groups.set(key(resident), [...(groups.get(key(resident)) ?? []), resident]);
  groups.delete(null);
  return [...groups.values()];
}
const peopleIn = (group) => new Set(group.map(({ person }) => person)).size;

describe('generateResidents', () => {
  it('gives the same records for a seed, and others for another', () => {
    expect(residents).toHaveLength(5000);
    expect([...generateResidents(options)]).toEqual(residents);
    expect([...generateResidents({ ...options, seed: 8 })][0]).not.toEqual(residents[0]);
  });

  it('enters some people twice, and never gives two people one valid number', () => {
    expect(groupsBy(({ person }) => person).filter((group) => group.length > 1).length).toBeGreaterThan(200);
    const byNumber = groupsBy(({ nationalId }) => (isValidNationalId(nationalId ?? '') ? nationalId : null));
    expect(byNumber.filter((group) => peopleIn(group) > 1)).toEqual([]);
  });

  it('has twins, and namesakes under one roof', () => {
    const home = (resident) => `${resident.district} ${resident.address} ${resident.familyName}`;
    const shared = (key) => groupsBy(key).filter((group) => peopleIn(group) > 1).length;
    expect(shared((resident) => `${home(resident)} ${resident.birthDate}`)).toBeGreaterThan(10);
    expect(shared((resident) => `${home(resident)} ${resident.givenName}`)).toBeGreaterThan(3);
  });

  it('makes no wrong value and no duplicate when asked for none', () => {
    const clean = [...generateResidents({ ...options, faultRate: 0, duplicateRate: 0, provinces: ['Bolu'] })];
    expect(peopleIn(clean)).toBe(5000);
    const wrong = clean.filter(
      ({ nationalId, birthDate, province, district }) =>
        (nationalId && !isValidNationalId(nationalId)) ||
        (birthDate && !(isDay(birthDate) && birthDate < '2026')) ||
        province !== 'Bolu' ||
        !findProvince(province).districts.includes(district),
    );
    expect(wrong).toEqual([]);
  });

  it('has about as many women as men of each age, and no age that stands out', () => {
    const bands = (gender) =>
      [0, 5, 10, 15, 20, 25, 30, 35, 40].map(
        (from) =>
          residents.filter(({ birthDate, ...resident }) => {
            const age = 2025 - Number(birthDate?.slice(0, 4));
            return resident.gender === gender && age >= from && age < from + 5;
          }).length,
      );
    const counts = [...bands('female'), ...bands('male')];
    expect(Math.max(...counts) / Math.min(...counts)).toBeLessThan(1.6);
  });

  it('writes a header and 14 cells a record', () => {
    const lines = [...residentsCsv(residents)].join('').trimEnd().split('\n');
    expect(lines).toHaveLength(5001);
    expect(lines[0]).toMatch(/^Sicil No,TC Kimlik No,Adı,Soyadı,/);
    expect(new Set(lines.map((line) => line.split(',').length))).toEqual(new Set([14]));
  });
});
