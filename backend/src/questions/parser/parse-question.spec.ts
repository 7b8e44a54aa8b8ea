import { readFileSync } from 'node:fs';
import { fold } from '@kutuk/locale/text';
import fc from 'fast-check';
import {
  describeFilter,
  type Filter,
  questionFilterSchema,
  isCondition,
  partsOfAll,
  valuesOf,
} from '../../catalogue/index.js';
import type { Question } from '../question.js';
import { type ParseOptions, parseQuestion } from './parse-question.js';

const parse = (text: string, options?: ParseOptions) =>
  parseQuestion(text, { today: '2026-06-17', ...options });
const linesOf = (name: string) =>
  readFileSync(new URL(`fixtures/${name}`, import.meta.url), 'utf8')
    .split('\n')
    .filter((line) => line && !line.startsWith('//'));

const SIGNS = { is: '=', atLeast: '>=', atMost: '<=', startsWith: '^', contains: '~' };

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

const normalised = (parts: string[]) => parts.map(fold).sort();

function meaningOf(question: Question): string[] {
  return normalised([
    ...partsOfAll(question.filter).map(notation),
    ...(question.intent === 'count' ? ['count'] : []),
    ...question.groupBy.map((grouping) => `by:${grouping}`),
    ...question.columns.map((column) => `columns:${column}`),
    ...question.notUnderstood.map((word) => `?${word}`),
  ]);
}

const expectedFrom = (heading: string) =>
  normalised(heading.split(' ').filter((part) => part !== 'everyone'));

function misreadSentences(name: string, respell = (text: string) => text): string[] {
  let heading = '';
  return linesOf(name).flatMap((line) => {
    if (line.startsWith('# ')) heading = line.slice(2);
    if (line.startsWith('# ')) return [];
    const [expected, found] = [expectedFrom(heading), meaningOf(parse(respell(line)))];
    const isRight = heading.startsWith('?') ? found.includes(expected[0]!) : found.join() === expected.join();
    return isRight ? [] : [`${respell(line)} => ${found.join(' ')}`];
  });
}

describe('the rule parser', () => {
  it.each(['sentences.txt', 'later-sentences.txt', 'hasty-sentences.txt'])(
    'reads every sentence of %s',
    (name) => {
      expect(misreadSentences(name)).toEqual([]);
    },
  );

  it('reads them without accents too', () => {
    const withoutAccents = (text: string) =>
      text.normalize('NFD').replace(/\p{M}/gu, '').replaceAll('ı', 'i');
    expect(misreadSentences('sentences.txt', withoutAccents)).toEqual([]);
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
    ...new Set(linesOf('sentences.txt').flatMap((line) => (line[0] === '#' ? [] : line.split(' ')))),
  ];
  const jumble = fc.array(fc.constantFrom(...vocabulary), { maxLength: 12 });

  it('gives a valid filter that can be worded', () => {
    const texts = fc.oneof(
      jumble.map((words) => words.join(' ')),
      fc.string({ unit: 'binary', maxLength: 40 }),
    );
    fc.assert(
      fc.property(texts, (text) => {
        const { filter } = parse(text, { previous: parse('1985 doğumlu kadınlar') });
        expect(questionFilterSchema.safeParse(filter).success).toBe(true);
        expect(describeFilter(filter, 'tr')).not.toMatch(/undefined|NaN/);
      }),
      { seed: 5, numRuns: 600 },
    );
  });

  it('never loses a strange word: it is reported, or it is a value of the filter', () => {
    fc.assert(
      fc.property(jumble, fc.nat(), (words, place) => {
        const { filter, notUnderstood } = parse(
          words.toSpliced(place % (words.length + 1), 0, 'zqxwv').join(' '),
        );
        expect(JSON.stringify([filter, notUnderstood])).toContain('zqxwv');
      }),
      { seed: 6, numRuns: 600 },
    );
  });

  it.each(['olmayan ', 'ad ve ', 'Ali, ', '1 veya ', 'Rize ve ', 'yaş '])(
    'survives “%s” repeated',
    (words) => {
      expect(questionFilterSchema.safeParse(parse(words.repeat(200).slice(0, 500)).filter).success).toBe(
        true,
      );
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
    const { filter } = parse(text);
    expect([describeFilter(filter, 'tr'), describeFilter(filter, 'en')]).toEqual([turkish, english]);
  });
});
