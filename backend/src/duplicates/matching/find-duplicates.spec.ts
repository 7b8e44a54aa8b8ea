import { nationalIdCheckDigits } from '@kutuk/locale/national-id';
import { generateResidents } from '../../demo/index.js';
import { PASS_COUNT } from './blocking.js';
import { findDuplicates, findForEach } from './find-duplicates.js';
import { LEVELS, LOOKALIKE } from './levels.js';
import { PairSet } from './pair-set.js';
import { BIRTH_DATE, RecordTable } from './record-table.js';
import { RegisterMatcher } from './register-matcher.js';

const valid = (stem) => stem + nationalIdCheckDigits(stem);
const named = { givenName: 'Ayşe Nur', familyName: 'Yılmaz', birthDate: '1984-03-07' };
const ayse = {
  ...named,
  nationalId: valid('384920571'),
  gender: 'female',
  motherName: 'Fatma',
  fatherName: 'Hüseyin',
  birthPlace: 'Sivas',
  province: 'Ankara',
  district: 'Çankaya',
  neighbourhood: 'Bahçelievler',
  address: 'Gül Sokak No:7 Daire:15',
  phone: '+905321234567',
};
const unnumbered = { ...ayse, nationalId: null };
const elsewhere = {
  province: 'İzmir',
  district: 'Konak',
  neighbourhood: 'Alsancak',
  address: '1453. Sokak No:2',
  phone: '+905447654321',
};
const mehmet = { ...unnumbered, givenName: 'Mehmet', gender: 'male', birthDate: '1948-01-01' };

const matchesOf = (records, dismissed?) => findDuplicates(RecordTable.of(records), dismissed).matches;
const verdictOn = (a, b) => matchesOf([a, b])[0]?.verdict ?? 'none';
const likelyPairs = (records, dismissed?) =>
  matchesOf(records, dismissed)
    .filter(({ verdict }) => verdict === 'likely')
    .map(({ a, b }) => `${a}-${b}`)
    .sort();

describe('a register of a few records', () => {
  it.each([
    ['dropped accents', { givenName: 'AYSE NUR', familyName: 'YILMAZ', fatherName: 'HUSEYIN' }],
    ['a typo in each name', { givenName: 'Aşye Nur', familyName: 'Yılmza' }],
    ['swapped names', { givenName: 'Yılmaz', familyName: 'Ayşe Nur' }],
    ['a dropped second name', { givenName: 'Ayşe' }],
    ['an initialled second name', { givenName: 'Ayşe N.' }],
    ['an initialled first name', { givenName: 'A. Nur' }],
    ['names run together', { givenName: 'Ayşenur' }],
    ['a married name', { familyName: 'Karaca' }],
    ['a married name and a move', { familyName: 'Karaca', ...elsewhere }],
    ['a doubled surname', { familyName: 'Yılmaz Karaca' }],
    ['swapped day and month', { birthDate: '1984-07-03' }],
    ['a birth year a little off', { birthDate: '1986-03-07' }],
    ['1 January for the birthday', { birthDate: '1984-01-01' }],
    ['a mistyped number', { nationalId: ayse.nationalId.replace('92', '29') }],
    ['a move', elsewhere],
    ['a short address and no birth date', { address: 'GUL SK. 7/15', birthDate: null, phone: null }],
  ])('finds the same person with %s', (_, change) => {
    expect(verdictOn(ayse, { ...unnumbered, ...change })).toBe('likely');
  });

  it.each([
    ['a name and a birth date', named, named],
    ['two mistyped names and a birth date', named, { ...named, givenName: 'Ayşe Nru', familyName: 'Yızmal' }],
    ['a name and a number', { ...named, nationalId: ayse.nationalId, birthDate: null }, ayse],
    ['a number alone', { nationalId: ayse.nationalId }, ayse],
    [
      'a married name and a mistyped number',
      { ...named, familyName: 'Koç', nationalId: '38492057100' },
      ayse,
    ],
  ])('needs no more than %s', (_, a, b) => {
    expect(verdictOn(a, b)).toBe('likely');
  });

  it.each([
    ['twins', unnumbered, { ...unnumbered, givenName: 'Zeynep' }],
    ['twins who share a first name', unnumbered, { ...unnumbered, givenName: 'Ayşe Gül' }],
    ['twins with rhyming names', { ...mehmet, givenName: 'Erkan' }, { ...mehmet, givenName: 'Serkan' }],
    [
      'twins, one entered the wrong way round',
      { ...ayse, givenName: 'Yılmaz', familyName: 'Elif' },
      unnumbered,
    ],
    [
      'twins with alike e-mail addresses',
      { ...named, email: 'a.yilmaz84@example.com' },
      { ...named, givenName: 'Zeynep', email: 'z.yilmaz84@example.com' },
    ],
    ['siblings', ayse, { ...unnumbered, givenName: 'Elif', birthDate: '1986-11-20' }],
    [
      'a namesake grandson',
      mehmet,
      { ...mehmet, birthDate: '2008-01-01', motherName: null, fatherName: null },
    ],
    [
      'a namesake grandson with no birth date',
      mehmet,
      { ...mehmet, birthDate: null, motherName: 'Elif', fatherName: 'Ali' },
    ],
    [
      'strangers with a common name',
      { givenName: 'Mehmet', familyName: 'Kaya' },
      { givenName: 'Mehmet', familyName: 'Kaya' },
    ],
    [
      'namesakes born on 1 January',
      mehmet,
      { ...mehmet, ...elsewhere, motherName: 'Elif', fatherName: 'Ali' },
    ],
    [
      'people who share a filler number',
      { ...ayse, nationalId: '11111111110' },
      { givenName: 'Can', nationalId: '11111111110' },
    ],
  ])('does not call %s likely', (_, a, b) => {
    expect(verdictOn(a, b)).not.toBe('likely');
  });

  it('counts an e-mail address with two typos for a pair', () => {
    const records = ['aysenur84@example.com', 'aysenru84@exampl.com'].map((email) => ({ ...named, email }));
    expect(matchesOf(records)[0].evidence.email).toBeGreaterThan(3);
  });

  it('takes a stand-in number as no evidence for or against a pair', () => {
    expect(verdictOn({ nationalId: '12345678950' }, { nationalId: '12345678950' })).toBe('none');
    expect(verdictOn(ayse, { ...ayse, nationalId: '11111111110' })).toBe(verdictOn(ayse, unnumbered));
  });

  it('does not list twins who each have a valid number', () => {
    expect(verdictOn(ayse, { ...ayse, givenName: 'Zeynep', nationalId: valid('384950570') })).toBe('none');
  });

  it('asks for a look at two different people under one valid number', () => {
    const other = { ...mehmet, ...elsewhere, familyName: 'Koç', motherName: 'Elif', fatherName: 'Ali' };
    expect(verdictOn(ayse, { ...other, nationalId: ayse.nationalId })).toBe('possible');
  });

  it('never joins two valid numbers, not even through a third record', () => {
    const other = { ...ayse, nationalId: valid('719283746') };
    expect(verdictOn(ayse, other)).toBe('possible');
    expect(likelyPairs([ayse, unnumbered, other])).toEqual(['0-1']);
  });

  it('lists every pair of a group, and keeps dismissed pairs out of one', () => {
    const records = [ayse, unnumbered, { ...unnumbered, familyName: 'Karaca' }];
    expect(likelyPairs(records)).toEqual(['0-1', '0-2', '1-2']);
    const dismissed = new PairSet();
    dismissed.add(2, 0);
    expect(likelyPairs(records, dismissed)).toEqual(['0-1']);
  });

  it('counts a rare value for more than Yılmaz or 1 January', () => {
    const evidence = (record) => matchesOf([record, record])[0].evidence;
    const [common, rare] = [
      evidence(mehmet),
      evidence({ ...mehmet, familyName: 'Tandoğan', birthDate: '1948-05-17' }),
    ];
    expect(rare.familyName).toBeGreaterThan(common.familyName + 3);
    expect(rare.birthDate).toBeGreaterThan(common.birthDate + 3);
  });

  it('copes with no records, and with empty or enormous values', () => {
    expect(matchesOf([])).toEqual([]);
    const odd = { givenName: '???', familyName: 'ş '.repeat(5000), address: '1 '.repeat(5000), phone: 'yok' };
    expect(likelyPairs([{}, {}, odd, ayse])).toEqual([]);
  });
});

describe('a generated register', () => {
  const residents = [...generateResidents({ count: 4000, seed: 11, thisYear: 2026, provinces: ['Bolu'] })];

  function accuracyOn(records) {
    const likely = matchesOf(records).filter(({ verdict }) => verdict === 'likely');
    const right = likely.filter(({ a, b }) => records[a].person === records[b].person).length;
    const seen = new Map();
    let truePairs = 0;
    for (const { person } of records) {
      truePairs += seen.get(person) ?? 0;
      seen.set(person, (seen.get(person) ?? 0) + 1);
    }
    return { precision: right / likely.length, recall: right / truePairs };
  }

  it.each([
    ['with', residents],
    ['without', residents.map((resident) => ({ ...resident, nationalId: null }))],
  ])('is matched well %s identity numbers', (_, records) => {
    const { precision, recall } = accuracyOn(records);
    expect(precision).toBeGreaterThan(0.98);
    expect(recall).toBeGreaterThan(0.96);
  });

  it('keeps twins apart in a list without addresses', () => {
    const thin = residents.map(({ givenName, familyName, birthDate, district, phone, person }) => ({
      givenName,
      familyName,
      birthDate,
      district,
      phone,
      person,
    }));
    const { precision, recall } = accuracyOn(thin);
    expect(precision).toBeGreaterThan(0.97);
    expect(recall).toBeGreaterThan(0.8);
  });

  it('does not learn that namesakes are duplicates where names are few', () => {
    const nameOf = (person, field, step) => residents[Math.floor(person / step) % 40][field];
    const thin = residents.map(({ person, birthDate }) => ({
      givenName: nameOf(person, 'givenName', 1),
      familyName: nameOf(person, 'familyName', 40),
      birthDate,
      person,
    }));
    expect(accuracyOn(thin).precision).toBeGreaterThan(0.9);
  });

  it('finds the same pairs when two threads share the passes', () => {
    const table = RecordTable.of(residents);
    const matchers = [table, RecordTable.revive(structuredClone(table))].map(
      (own) => new RegisterMatcher(own),
    );
    for (let pass = 0; pass < PASS_COUNT; pass++) matchers[pass % 2].runPass(pass);
    matchers[0].candidates.addAll(matchers[1].candidates.toArray());
    const listed = (matches) => matches.map(({ a, b, verdict }) => `${a}-${b} ${verdict}`).sort();
    expect(listed(matchers[0].conclude(new PairSet()).matches)).toEqual(listed(matchesOf(residents)));
  });

  it('judges with stored weights that lack a newer level', () => {
    const { knowledge } = findDuplicates(RecordTable.of([]));
    knowledge.weights.same[BIRTH_DATE * LEVELS + LOOKALIKE] = 0;
    const pair = RecordTable.of([ayse, { ...ayse, birthDate: '1984-02-28' }]);
    expect(findForEach(pair, [[1]], knowledge)[0][0].verdict).toBe('likely');
  });

  it('teaches a later check that everyone lives in one province', () => {
    const { knowledge } = findDuplicates(RecordTable.of(residents));
    const pair = RecordTable.of([0, 1].map(() => ({ ...named, province: 'Bolu' })));
    const [[match]] = findForEach(pair, [[1]], JSON.parse(JSON.stringify(knowledge)));
    expect(match.verdict).toBe('likely');
    expect(match.evidence.home).toBeCloseTo(0, 1);
  });

  it('does not go quadratic on 5,000 records of one surname and birthday', () => {
    const crowd = [...generateResidents({ count: 5000, seed: 3, duplicateRate: 0, faultRate: 0 })].map(
      (resident) => ({ ...resident, familyName: 'Yılmaz', birthDate: '1970-01-01' }),
    );
    const original = crowd.findIndex(
      (resident) => resident.nationalId && resident.fatherName && resident.address,
    );
    const { compared, matches } = findDuplicates(
      RecordTable.of([...crowd, { ...crowd[original], nationalId: null }]),
    );
    expect(compared).toBeLessThan(5000 * 150);
    const likely = matches.filter(({ verdict }) => verdict === 'likely');
    expect(likely).toContainEqual(expect.objectContaining({ a: original, b: 5000 }));
    expect(likely.length).toBeLessThan(50);
  });

  it.each([
    ['nothing else', (line) => ({ givenName: residents[line % residents.length].givenName })],
    ['one given name too', () => ({ givenName: 'Ali' })],
  ])('lists a bounded number of pairs for 5,000 such records with %s', (_, rest) => {
    const crowd = Array.from({ length: 5000 }, (_, line) => ({ ...named, ...rest(line) }));
    const { compared, matches } = findDuplicates(RecordTable.of(crowd));
    expect(compared).toBeLessThan(5000 * 150);
    expect(matches.length).toBeLessThan(5000 * 30);
  });
});
