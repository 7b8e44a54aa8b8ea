import fc from 'fast-check';
import { addDays, addYears, ageOn, dayOf, isDay, today } from './calendar.js';
import { isValidNationalId, maskNationalId, nationalIdCheckDigits } from './national-id.js';
import { parsePhone } from './phone.js';
import { findDistrict, findProvince, neighbourhoodsOf, PROVINCES, provincesWithDistrict } from './places.js';
import { sortKey } from './sort-key.js';
import { fold, foldedWords, tidy } from './text.js';

const seeded = { seed: 1923, numRuns: 300 };

describe('text', () => {
  it.each(['IŞIK', 'Işık', 'İŞİK', 'Is\u0327ık'])('folds %s to isik', (text) => {
    expect(fold(text)).toBe('isik');
  });

  it('folds Latin text alike on the quick and the general path', () => {
    const latin = fc.string({ unit: fc.integer({ min: 0, max: 0x17f }).map((c) => String.fromCharCode(c)) });
    fc.assert(
      fc.property(latin, (text) => fold(`${text}я`) === `${fold(text)}я`),
      seeded,
    );
  });

  it('splits words at punctuation but not at an apostrophe', () => {
    expect(foldedWords("O'Neil-Çağlar,  Ayşe")).toEqual(['oneil', 'caglar', 'ayse']);
  });

  it('tidies spaces, controls and composition, and keeps the spelling', () => {
    expect(tidy('\ufeff S\u0327ule\u00a0\0 NUR\n')).toBe('Şule NUR');
  });
});

describe('sortKey', () => {
  it('follows the Turkish alphabet, with unknown names last', () => {
    const names = [
      'Ali',
      'ali can',
      'Alican',
      'Âsım',
      'Cem',
      'Çağla',
      'IŞIK',
      'İsmail',
      'Ömer',
      'Şule',
      'Я',
      null,
    ];
    const sorted = names.toReversed().sort((a, b) => (sortKey(a) < sortKey(b) ? -1 : 1));
    expect(sorted).toEqual(names);
  });
});

describe('identity numbers', () => {
  it('accepts a zero tenth digit and a negative intermediate', () => {
    expect(['10000000900', '19090909018'].map(isValidNationalId)).toEqual([true, true]);
  });

  it('notices any one wrong digit', () => {
    const cases = [
      fc.integer({ min: 1e8, max: 1e9 - 1 }),
      fc.nat(10),
      fc.integer({ min: 1, max: 9 }),
    ] as const;
    fc.assert(
      fc.property(...cases, (first, position, shift) => {
        const valid = `${first}${nationalIdCheckDigits(String(first))}`;
        const wrong = [...valid].with(position, String((Number(valid[position]) + shift) % 10)).join('');
        return isValidNationalId(valid) && !isValidNationalId(wrong);
      }),
      seeded,
    );
  });

  it('masks all but the check digits', () => {
    expect(maskNationalId('19090909018')).toBe('*********18');
  });
});

describe('calendar', () => {
  it('knows which days exist', () => {
    expect([dayOf(2000, 2, 29), dayOf(1900, 2, 29), isDay('1990-02-31')]).toEqual([
      '2000-02-29',
      null,
      false,
    ]);
  });

  it('reckons in days and years', () => {
    expect(addDays('1999-12-31', 60)).toBe('2000-02-29');
    expect([addDays('9999-12-31', 1), addDays('0001-01-01', -1)]).toEqual(['9999-12-31', '0001-01-01']);
    expect(addYears('2000-02-29', 1)).toBe('2001-02-28');
    expect([ageOn('2020-04-02', '1985-04-03'), ageOn('2020-04-03', '1985-04-03')]).toEqual([34, 35]);
  });

  it('starts the day at midnight in Türkiye', () => {
    expect(today(new Date('2025-06-30T21:00:00Z'))).toBe('2025-07-01');
  });
});

describe('places', () => {
  it('has 81 provinces and 973 districts', () => {
    expect([PROVINCES.length, PROVINCES.flatMap((province) => province.districts).length]).toEqual([81, 973]);
  });

  it.each([
    ['6', 'Ankara'],
    ['ISPARTA', 'Isparta'],
    ['istanbul ili', 'İstanbul'],
    ['K. Maraş', 'Kahramanmaraş'],
    ['82', undefined],
  ])('reads the province %s as %s', (text, name) => {
    expect(findProvince(text)?.name).toBe(name);
  });

  it('finds districts and their neighbourhoods', () => {
    expect(findDistrict('CANKAYA')).toBe('Çankaya');
    expect(provincesWithDistrict('merkez')).toHaveLength(51);
    expect(neighbourhoodsOf('Ankara', 'Çankaya')).toContain('Bahçelievler');
    expect(neighbourhoodsOf('İzmir', 'Çankaya')).toEqual([]);
  });
});

describe('parsePhone', () => {
  it.each([
    ['5321234567', '+905321234567'],
    ['0 (532) 123 45 67', '+905321234567'],
    ['905321234567', '+905321234567'],
    ['0049 30 901820', '+4930901820'],
    ['532 123', null],
  ])('reads %s as %s', (text, phone) => {
    expect(parsePhone(text)).toBe(phone);
  });
});
