import fc from 'fast-check';
import { formatDay } from '../../../core/i18n/formats';
import { BLANK, changesOf, draftOf, faultOf, parseTypedDay, reconcile, valuesOf } from './draft';

const STORED = {
  ...BLANK,
  givenName: 'Ayşe',
  nationalId: '*********46',
  birthDate: '1990-01-31',
  occupation: 'Terzi',
};

describe('a typed day', () => {
  it.each(['31.01.1990', '31/1/1990', '31 01 1990', '31011990', '1990-01-31'])('reads %s', (text) => {
    expect(parseTypedDay(text)).toBe('1990-01-31');
  });

  it.each(['29.02.1991', '01/31/1990', '1.1.90', '1990', 'dün'])('refuses %s', (text) => {
    expect(parseTypedDay(text)).toBeNull();
  });

  it('reads back whatever the form shows', () => {
    const dates = fc.date({ min: new Date('0001-01-01'), max: new Date('9999-12-31'), noInvalidDate: true });
    fc.assert(
      fc.property(dates, fc.constantFrom('tr' as const, 'en' as const), (date, language) => {
        const day = date.toISOString().slice(0, 10);
        return parseTypedDay(formatDay(day, language)) === day;
      }),
      { seed: 7 },
    );
  });
});

describe('faultOf', () => {
  it.each([
    ['nationalId', '100 000 001 46', null],
    ['nationalId', '10000000147', 'idChecksum'],
    ['nationalId', '1000000014', 'idLength'],
    ['birthDate', '30.02.2000', 'noDay'],
    ['birthDate', '02.06.2026', 'futureDay'],
    ['birthDate', '01.06.2026', null],
    ['email', 'ayse@', 'email'],
    ['email', '  ', null],
  ] as const)('judges %s %p', (field, typed, fault) => {
    expect(faultOf(field, typed, null, '2026-06-01')).toBe(fault);
  });

  it('lets a stored value stand', () => {
    expect(faultOf('nationalId', '*********46', '*********46')).toBeNull();
    expect(faultOf('birthDate', '01.01.2999', '2999-01-01')).toBeNull();
  });
});

describe('an edit', () => {
  it('sends only what changed', () => {
    const draft = draftOf(STORED, 'tr');
    expect(changesOf(STORED, valuesOf(draft))).toEqual({});
    expect(changesOf(STORED, valuesOf({ ...draft, givenName: ' Ayşe  Nur ', occupation: '' }))).toEqual({
      givenName: 'Ayşe Nur',
      occupation: null,
    });
  });

  it("keeps both people's changes, and names those that clash", () => {
    const mine = { ...STORED, occupation: 'Öğretmen', district: 'Mamak', status: 'moved' as const };
    const theirs = { ...STORED, occupation: 'Mimar', motherName: 'Emine', status: 'moved' as const };
    expect(reconcile(STORED, mine, theirs)).toEqual({
      values: { ...mine, motherName: 'Emine' },
      adopted: ['motherName'],
      contested: ['occupation'],
    });
  });
});
