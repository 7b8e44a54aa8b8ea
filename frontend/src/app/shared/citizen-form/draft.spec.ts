import { changesOf, entryOf, faultOf, reconcile, valueOf } from './draft';

const STORED = {
  givenName: 'Ayşe',
  motherName: null,
  district: null,
  occupation: 'Terzi',
  status: 'active',
  own_yardim: ['Gıda', 'Kömür'],
};

describe('an input', () => {
  it.each([
    ['nationalId', 'text', '100 000 001 46', null],
    ['nationalId', 'text', '10000000147', 'idChecksum'],
    ['nationalId', 'text', '1000000014', 'idLength'],
    ['birthDate', 'date', '30.02.2000', 'noDay'],
    ['birthDate', 'date', '02.06.2026', 'futureDay'],
    ['birthDate', 'date', '01.06.2026', null],
    ['email', 'text', 'ayse@', 'email'],
    ['email', 'text', '  ', null],
    ['own_randevu', 'date', '02.06.2026', null],
    ['own_gelir', 'number', '26.579,50', null],
    ['own_gelir', 'number', 'çok', 'noNumber'],
  ] as const)('of %s, a %s, judges %p', (key, type, typed, fault) => {
    expect(faultOf({ key, type }, valueOf({ key, type }, typed, 'tr'), '2026-06-01')).toBe(fault);
  });

  it.each([
    ['number', 26579.5, '26.579,50'],
    ['number', 0, '0'],
    ['date', '2026-03-01', '01.03.2026'],
    ['boolean', false, 'false'],
    ['boolean', null, ''],
    ['choices', null, []],
  ] as const)('of a %s shows %p as %p, and reads it back', (type, value, entry) => {
    const field = { key: 'own_one', type };
    expect(entryOf(field, value, 'tr')).toEqual(entry);
    expect(valueOf(field, entryOf(field, value, 'tr'), 'tr')).toEqual(value);
  });
});

describe('an edit', () => {
  it('sends only what changed', () => {
    const typed = { ...STORED, givenName: 'Ayşe Nur', occupation: null, own_yardim: ['Kömür', 'Gıda'] };
    expect(changesOf(STORED, typed)).toEqual({ givenName: 'Ayşe Nur', occupation: null });
  });

  it("keeps both people's changes, and names those that clash", () => {
    const both = { ...STORED, status: 'moved' };
    const mine = { ...both, occupation: 'Öğretmen', district: 'Mamak', own_yardim: ['Nakit'] };
    const theirs = { ...both, occupation: 'Mimar', motherName: 'Emine', own_yardim: ['Nakit'] };
    expect(reconcile(STORED, mine, theirs)).toEqual({
      values: { ...mine, motherName: 'Emine' },
      theirs,
      adopted: ['motherName'],
      contested: ['occupation'],
    });
  });
});
