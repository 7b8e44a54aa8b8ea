import { cleanHouseholdNumber } from '../cleaning/numbers.js';
import { ColumnProfile } from './column-profile.js';
import { suggestHousehold } from './household-column.js';

const NUMBERS = Array.from({ length: 100 }, (_, row) => String(1 + Math.floor(row / 3)));
const suggested = (headers: string[], cells = NUMBERS) =>
  suggestHousehold(headers.map((header, index) => new ColumnProfile(index, header, cells)))[0]?.column;

it.each([
  'Hane No',
  'HANE NUMARASI',
  'HaneNo',
  'hane_id',
  'Aile No',
  'Hane',
  'Household number',
  'Hane No (zorunlu)',
])('takes %s for the household', (header) => expect(suggested(['Ad', header])).toBe(1));

it.each([
  [['Cilt No', 'Hane No']],
  [['Hane No', 'Aile Sıra No']],
  [['Nüfus Cilt Numarası', 'Hane No']],
  [['Aile Sıra No']],
  [['Hane Geliri', 'Hane Reisi', 'Hanedeki Kişi Sayısı', 'Household size', 'Aile Hekimi No']],
])('finds no household among %j', (headers) => expect(suggested(headers)).toBeUndefined());

it('does not take a column of household sizes for their numbers', () => {
  expect(
    suggested(
      ['Hane'],
      NUMBERS.map((_, row) => String(1 + (row % 6))),
    ),
  ).toBeUndefined();
});

it('reads one number however it is written, and no number in a placeholder', () => {
  expect(['7', '007', '7.0', "'7"].map(cleanHouseholdNumber)).toEqual(['7', '7', '7', '7']);
  expect(cleanHouseholdNumber('Ç-12')).toBe(cleanHouseholdNumber('ç-12'));
  for (const text of ['', '0', '-', 'yok', '?', '#N/A']) expect(cleanHouseholdNumber(text)).toBeNull();
});
