import { CITIZEN_FIELDS } from '../../catalogue/index.js';
import { compareFields } from './compare-fields.js';
import { suggestMerge } from './suggest-merge.js';

const record = (values, year = 2020) => ({
  ...Object.fromEntries(CITIZEN_FIELDS.map((field) => [field, null])),
  status: 'active',
  extra: null,
  createdAt: new Date(`${year}-01-01`),
  updatedAt: new Date(`${year}-01-01`),
  ...values,
});

function suggest(a, b, isLikely = true) {
  const suggestion = suggestMerge(a, b, compareFields(a, b), isLikely);
  const merged = Object.fromEntries(
    CITIZEN_FIELDS.map((field) => [field, { a, b }[suggestion.choices[field]][field]]),
  );
  return { ...suggestion, merged };
}

describe('the suggested merge', () => {
  it.each([
    ['givenName', 'Işıl', 'ISIL', 'spelling'],
    ['givenName', 'Mehmet Ali', 'Mehmet A.', 'partial'],
    ['givenName', 'Mehmet', 'Mehmte', 'typo'],
    ['familyName', 'Işık', 'Iþýk', 'different'],
    ['familyName', 'Yılmaz Kaya', 'Yılmaz', 'partial'],
    ['birthDate', '1950-06-12', '1950-01-01', 'placeholder'],
    ['birthDate', '1985-06-12', '2985-06-12', 'typo'],
    ['nationalId', '10000000146', '10000000145', 'typo'],
    ['address', 'Gül Sokak No:7 Daire:15', 'Gül Sk. 7/15', 'spelling'],
    ['status', 'deceased', 'active', 'different'],
  ])('prefers the %s %s to %s, whichever record has it', (field, good, bad, agreement) => {
    const [right, wrong] = [record({ [field]: good }), record({ [field]: bad })];
    expect(compareFields(right, wrong)[field]).toBe(agreement);
    expect(suggest(right, wrong).merged[field]).toBe(good);
    expect(suggest(wrong, right).merged[field]).toBe(good);
  });

  it('keeps the record with the valid number and fills its gaps', () => {
    const fuller = record({ externalId: '1', givenName: 'Ali', phone: '+905321234567', fatherName: 'Veli' });
    const numbered = record({ externalId: '2', givenName: 'Ali', nationalId: '10000000146' });
    expect(suggest(fuller, numbered)).toMatchObject({
      keep: 'b',
      conflicts: [],
      confidence: 'high',
      merged: { externalId: '2', nationalId: '10000000146', phone: '+905321234567', fatherName: 'Veli' },
    });
    expect(suggest(fuller, numbered, false).confidence).toBe('low');
  });

  it('takes the newer home whole after a move', () => {
    const old = record({
      province: 'Ankara',
      district: 'Mamak',
      neighbourhood: 'Akdere',
      address: 'Gül Sk. 1',
    });
    const moved = record({ province: 'İzmir', district: 'Buca' }, 2024);
    expect(suggest(old, moved)).toMatchObject({
      keep: 'a',
      confidence: 'medium',
      conflicts: ['province', 'district'],
      merged: { province: 'İzmir', district: 'Buca', neighbourhood: null, address: null },
    });
  });

  it('takes both names from the record that has them the right way round', () => {
    const swapped = record({ givenName: 'Kaya', familyName: 'Zeynep', phone: '+905321234567' });
    const { merged } = suggest(swapped, record({ givenName: 'Zeynep', familyName: 'Kaya' }));
    expect(merged).toMatchObject({ givenName: 'Zeynep', familyName: 'Kaya' });
  });
});
