import { BLANK, changesOf, draftOf, faultOf, reconcile, valuesOf } from './draft';

const STORED = {
  ...BLANK,
  givenName: 'Ayşe',
  nationalId: '*********46',
  birthDate: '1990-01-31',
  occupation: 'Terzi',
};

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
