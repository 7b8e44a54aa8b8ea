import { readFileSync } from 'node:fs';
import { jest } from '@jest/globals';
import { fold } from '@kutuk/locale/text';
import fc from 'fast-check';
import {
  Catalogue,
  describeFilter,
  type Filter,
  filterSchema,
  isCondition,
  type OwnField,
  partsOfAll,
  valuesOf,
} from '../../catalogue/index.js';
import { describeQuery } from '../../query/describe-query.js';
import type { Question } from '../question.js';
import { type ParseOptions, parseQuestion } from './parse-question.js';
import { stateAskedIn, taskAskedIn } from './topics.js';

// Checking a query needs only `Ordering`. The rest of that module would load Nest and TypeORM, which is slow.
const ordering = await import('../../citizens/search/ordering.js');
jest.unstable_mockModule('../../citizens/index.js', () => ordering);
const { checkQuery } = await import('../../query/check-query.js');

const SIGNS = { is: '=', atLeast: '>=', atMost: '<=', over: '>', under: '<', startsWith: '^', contains: '~' };

const linesOf = (name: string): string[] =>
  readFileSync(new URL(`fixtures/${name}`, import.meta.url), 'utf8')
    .split('\n')
    .filter((line) => line && !line.startsWith('//'));

function notation(filter: Filter): string {
  if (!isCondition(filter)) {
    if ('not' in filter) return `not(${notation(filter.not)})`;
    return 'any' in filter
      ? `any(${filter.any.map(notation).join(';')})`
      : filter.all.map(notation).join(',');
  }
  const { field, operator } = filter;
  if (operator === 'missing' || operator === 'present') return `${operator}:${field}`;
  return field + SIGNS[operator] + valuesOf(filter).join('|').replaceAll(' ', '_');
}

const normalised = (parts: string[]): string[] =>
  parts.map((part) => fold(part).replaceAll('own_', '')).sort();

/** The conditions that a question implies, such as an active status, are left out. */
function meaningOf(question: Question): string[] {
  const { request, filter, intent, form, groupBy, measures, having, orderBy, limit } = question;
  const figures = measures.filter(({ fn }) => fn !== 'count' || measures[0]!.fn === 'count');
  const isNamed = form === 'extremes' || form === 'fact';
  const columns = question.columns.filter((key) => !isNamed || !['givenName', 'familyName'].includes(key));
  return normalised([
    ...(request?.conditions ?? partsOfAll(filter)).map(notation),
    ...(intent === 'count' && measures.length === 0 ? ['count'] : []),
    ...groupBy.map((key) => `by:${key}`),
    ...columns.map((key) => `columns:${key}`),
    ...figures.map(
      ({ fn, field, filter: of }) => `${fn}${field ? `:${field}` : ''}${of ? `(${notation(of)})` : ''}`,
    ),
    ...having.map(({ operator, value }) => `having${SIGNS[operator]}${value}`),
    ...orderBy.map(({ by, descending }) => `${descending ? 'down' : 'up'}:${by}`),
    ...(limit ? [`limit:${limit}`] : []),
    ...(question.onePerHousehold ? ['households'] : []),
    ...(form === 'fact' || form === 'housemates' ? [form] : []),
    ...question.notUnderstood.map((word) => `?${word}`),
  ]);
}

const expectedFrom = (heading: string): string[] =>
  normalised(heading.split(' ').filter((part) => part !== 'everyone'));

/** The sentences of a file that are not read as their headings say. */
function misreadSentences(name: string, read: (text: string) => Question): string[] {
  let heading = '';
  return linesOf(name).flatMap((line) => {
    if (line.startsWith('# ')) heading = line.slice(2);
    if (line.startsWith('# ')) return [];
    const [expected, found] = [expectedFrom(heading), meaningOf(read(line))];
    const isRight = heading.startsWith('?') ? found.includes(expected[0]!) : found.join() === expected.join();
    return isRight ? [] : [`${line} => ${found.join(' ')} (not ${heading})`];
  });
}

const parse = (text: string, options?: ParseOptions) =>
  parseQuestion(text, { today: '2026-06-17', ...options });

const own = (key: string, label: string, type: string, ...choices: string[]) =>
  ({
    key: `own_${key}`,
    label,
    type,
    slot: 'f1',
    choices: choices.map((one, id) => ({ id, label: one, formerLabels: [], formerIds: [] })),
    formerSlots: [],
  }) as unknown as OwnField;

/** The register of office-sentences.txt. */
const catalogue = new Catalogue({
  tenantId: '',
  ownFields: [
    own('gelir', 'Gelir', 'number'),
    own('engel', 'Engel Oranı', 'number'),
    own('yardim', 'Yardım Türü', 'choices', 'Kömür', 'Gıda', 'Nakdi'),
    own('basvuru', 'Başvuru Tarihi', 'date'),
    own('kirada', 'Kirada mı', 'boolean'),
    own('medeni', 'Medeni Durum', 'choice', 'Evli', 'Bekar', 'Dul', 'Yok'),
    own('not', 'Açıklama', 'text'),
  ],
  lists: [{ id: 'koli', name: 'Ramazan Kolisi', deletedAt: null }],
});
const local = {
  names: new Set(['ersat', 'akinaloglu', 'genc']),
  neighbourhoods: new Map(
    ['Akdere', 'Misket', 'Gazi', 'Barış', 'Fatih', 'Şahintepe', 'General Zeki Doğan'].map((name) => [
      normalised([name])[0],
      name,
    ]),
  ),
  places: new Set(['Ankara', 'Mamak', 'Keçiören', 'İzmir', 'Konak', 'Kiraz']),
};

/** Reads a conversation, whose questions stand between `>>`, and gives the last of them. */
const inOffice = (turns: string) =>
  turns.split(' >> ').reduce((previous: any, text) => parse(text, { catalogue, local, previous }), undefined);
const withoutAccents = (text: string) => text.normalize('NFD').replace(/\p{M}/gu, '').replaceAll('ı', 'i');

describe('the rule parser', () => {
  it.each(['sentences.txt', 'later-sentences.txt', 'hasty-sentences.txt'])(
    'reads every sentence of %s',
    (name) => {
      expect(misreadSentences(name, parse)).toEqual([]);
    },
  );

  it('reads them without accents too', () => {
    expect(misreadSentences('sentences.txt', (text) => parse(withoutAccents(text)))).toEqual([]);
  });

  it('reads the questions of an office, with its own fields, lists and places', () => {
    expect(misreadSentences('office-sentences.txt', inOffice)).toEqual([]);
  });

  it.each([
    ["Ankara'da kaç kişi yaşıyor?", true],
    ['kaç kadın var', true],
    ["Akdere'de oturanlar", true],
    ['en yaşlı kim', true],
    ['bugün doğum günü olanlar', true],
    ['kaç kayıt var', false],
    ["Ankara'da kaç kayıt var >> peki İzmir'de?", false],
    ['kaç kişi vefat etmiş', false],
    ['kaç kadın var >> peki vefat edenler?', false],
    ['durumlara göre dağılım', false],
    ['bu ay kaç kişi eklendi', false],
    ['soyadı Kaya olanlar', false],
    ['Ayşe Yılmaz kaç yaşında', false],
  ])('keeps to active residents in “%s”: %s', (text, isActive) => {
    const { filter, assumesActive } = inOffice(text);
    expect([assumesActive, describeFilter(filter, 'en').includes('Status: Active')]).toEqual([
      isActive,
      isActive,
    ]);
  });

  it.each([
    ['Keçören nüfusu', 'Keçören', '“Keçiören”'],
    ['Akdre mahallesinde kaç kişi var', 'Akdre', '“Akdere”'],
    ['Trabzn doğumlular', 'Trabzn', '“Trabzon”'],
    ['kaç engelli var', 'engelli', 'the field “Engel Oranı”'],
    ['okul çağındaki çocuklar', 'okul çağındaki', 'ages 6 to 17'],
    ['en yaşlı mahalle', 'en yaşlı', 'by the mean'],
  ])('says what it guessed in “%s”', (text, typed, en) => {
    expect(inOffice(text)).toMatchObject({ notUnderstood: [], guesses: [{ typed, readAs: { en } }] });
  });

  it.each([
    'Kirada oturan 65 yaş üstü kaç kişi var?',
    'kaç kişi olur?',
    'Kiraz alan kaç kişi var',
    'kaç gazi var',
    'kaç konuk var',
    'misket sayısı',
  ])('takes no everyday word of “%s” for a place', (text) => {
    const { filter, notUnderstood } = parse(text, { local });
    expect([JSON.stringify(filter).match(/district|neighbourhood/), notUnderstood.length > 0]).toEqual([
      null,
      true,
    ]);
  });

  it.each([
    ['Nasıl içe aktarırım?', 'import', undefined],
    ["listeyi Excel'e nasıl aktarırım", 'export', undefined],
    ['silinen kaydı nasıl geri getiririm', 'restore', undefined],
    ['How do I merge two records?', 'duplicates', undefined],
    ['yeni bir alan nasıl eklenir', 'fields', undefined],
    ['Kaç mükerrer kayıt var?', undefined, 'duplicates'],
    ['how many duplicates are there', undefined, 'duplicates'],
    ['Veri kalitesi nasıl?', 'anomalies', 'anomalies'],
    ['çöp kutusunda kaç kayıt var', undefined, 'bin'],
    ["Mamak'ta kaç mükerrer kayıt var?", undefined, undefined],
    ['hava nasıl', undefined, undefined],
  ])('finds the topic of “%s”', (text, task, state) => {
    expect([taskAskedIn(text), stateAskedIn(text)]).toEqual([task, state]);
  });

  const samples = linesOf('questions.jsonl').map((line) => JSON.parse(line));
  const AS_NOTATION: Record<string, (value: any) => string> = {
    bornFrom: (day) => `birthDate>=${day}`,
    bornTo: (day) => `birthDate<=${day}`,
    minAge: (age) => `age>=${age}`,
    maxAge: (age) => `age<=${age}`,
    missing: (fields) => `missing:${fields}`,
    present: (fields) => `present:${fields}`,
    notProvince: (names) => `not(province=${names})`,
  };

  it.each(samples.filter(({ means }) => means))('reads “$text”', ({ text, means }) => {
    const expected = Object.entries(means).map(
      ([key, value]) => AS_NOTATION[key]?.(value) ?? `${key}=${[value].flat().join('|')}`,
    );
    const found = meaningOf(parse(text)).filter((part) => part !== 'count' && !part.startsWith('createdat'));
    expect(found).toEqual(normalised(expected));
  });

  it('names the words that it could not use, and keeps the rest', () => {
    expect(meaningOf(parse('emlak vergisi borcu olan kadınlar'))).toEqual(
      expectedFrom('gender=female ?emlak ?vergisi ?borcu'),
    );
    expect(parse('men in Ankara who own a dog').notUnderstood).toEqual(['own', 'dog']);
  });

  it("knows the register's own names and neighbourhoods", () => {
    const local = { names: new Set(['akinaloglu']), neighbourhoods: new Map([['kizilay', 'Kızılay']]) };
    const text = "Kızılay'da oturan Akınaloğlu";
    expect(meaningOf(parse(text, { local }))).toEqual(expectedFrom('neighbourhood=Kızılay name=Akınaloğlu'));
    expect(parse(text).notUnderstood).toEqual(["Kızılay'da", 'Akınaloğlu']);
  });

  it.each([
    ['silah taşıyanlar', ['silah', 'taşıyanlar']],
    ['kısa kadınlar', ['kısa']],
    ['kaç kasa var', ['kasa']],
    ['Ayşe Karman', ['Karman']],
    ['sigortalı kadnlar', ['sigortalı', 'kadnlar']],
  ])('takes no word of “%s” for a typo', (text, unused) => {
    expect(parse(text).notUnderstood).toEqual(expect.arrayContaining(unused));
  });

  it('tells small talk from a question', () => {
    const texts = ['merhaba', 'hava nasıl?', '', 'kaç kişi var', 'kadınlar'];
    expect(texts.map((text) => parse(text).isAboutResidents)).toEqual([false, false, false, true, true]);
  });
});

describe('any sentence', () => {
  const vocabulary = [
    ...new Set(
      ['sentences.txt', 'office-sentences.txt']
        .flatMap(linesOf)
        .flatMap((line) => (line[0] === '#' ? [] : line.split(' '))),
    ),
  ];
  const jumble = fc.array(fc.constantFrom(...vocabulary), { maxLength: 12 });

  it('gives a valid query that can be worded', () => {
    const previous = parse('1985 doğumlu kadınlar');
    const texts = fc.oneof(
      jumble.map((words) => words.join(' ')),
      fc.string({ unit: 'binary', maxLength: 40 }),
    );
    fc.assert(
      fc.property(texts, (text) => {
        const question = parse(text, { catalogue, local, previous });
        expect(filterSchema.safeParse(question.filter).success).toBe(true);
        checkQuery(catalogue, question);
        expect(describeQuery(question, catalogue, 'tr').join()).not.toMatch(/undefined|NaN/);
      }),
      { seed: 5, numRuns: 100 },
    );
  });

  it('never loses a strange word: it is reported, or it is a value of the filter', () => {
    fc.assert(
      fc.property(jumble, fc.nat(), (words, place) => {
        const text = words.toSpliced(place % (words.length + 1), 0, 'zqxwv').join(' ');
        const { filter, measures, notUnderstood } = parse(text, { catalogue });
        expect(JSON.stringify([filter, measures, notUnderstood])).toContain('zqxwv');
      }),
      { seed: 6, numRuns: 100 },
    );
  });

  it.each(['olmayan ', 'ad ve ', 'Ali, ', '1 veya ', 'Rize ve ', 'yaş '])(
    'survives “%s” repeated',
    (words) => {
      expect(filterSchema.safeParse(parse(words.repeat(200).slice(0, 500)).filter).success).toBe(true);
    },
  );
});

describe('a follow-up', () => {
  it.each([
    ["Ankara'da kaç kadın var?", 'peki erkekler?', 'province=Ankara gender=male count'],
    ["Çankaya'da kaç kadın var?", "ya İzmir'de?", 'province=İzmir gender=female count'],
    ["Ankara'da kaç kadın var?", 'peki Mamak?', 'province=Ankara district=Mamak gender=female count'],
    ["Ankara'da kaç kadın var?", "peki Kadıköy'de?", 'district=Kadıköy gender=female count'],
    ['how many women in Ankara', 'and in Izmir?', 'province=İzmir gender=female count'],
    ['women by district', 'what about men?', 'gender=male by:district'],
    ["Ankara'da kaç kadın var?", 'ilçelere göre', 'province=Ankara gender=female by:district'],
    ["Ankara'da kaç kadın var?", 'listele', 'province=Ankara gender=female'],
    ['kadınlar', 'bunlardan kaçı 65 yaş ve üzeri?', 'gender=female age>=65 count'],
    ['1985 doğumlular', 'peki 1990?', 'birthDate>=1990-01-01 birthDate<=1990-12-31'],
    ['Sivas doğumlular', 'ya Rize?', 'birthPlace=Rize'],
    ['telefonu olan kadınlar', 'peki olmayanlar?', 'gender=female missing:phone'],
    ['evli kadınlar', 'peki erkekler?', 'gender=male ?evli'],
    ["Ankara'da kaç kadın var?", 'kaç erkek var?', 'gender=male count'],
    ["Ankara'da kaç kadın var?", 'kaç kişi var?', 'count'],
  ])('%s / %s', (first, second, meaning) => {
    expect(meaningOf(parse(second, { previous: parse(first) }))).toEqual(expectedFrom(meaning));
  });
});

describe('a filter in words', () => {
  it.each([
    ['', 'Tüm sakinler', 'All residents'],
    ['30-40 yaş arası kadınlar', 'Yaş: 30–40, Cinsiyet: Kadın', 'Age: 30–40, Gender: Female'],
    ['born before 1950', 'Doğum Tarihi: 31.12.1949 ve öncesi', 'Birth date: 31/12/1949 or earlier'],
    [
      'Rize dışında telefonu veya adresi olmayanlar',
      'İl: Rize değil, (Telefon: boş veya Adres: boş)',
      'Province: not Rize, (Phone: missing or Address: missing)',
    ],
  ])('words “%s”', (text, turkish, english) => {
    const filter = { all: parse(text).request!.conditions };
    expect([describeFilter(filter, 'tr'), describeFilter(filter, 'en')]).toEqual([turkish, english]);
  });
});
