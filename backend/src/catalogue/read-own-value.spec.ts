import fc from 'fast-check';
import {
  type Cell,
  ColumnSurvey,
  type FieldType,
  MAX_CHOICES,
  ownValueReader,
  presentValue,
  suggestType,
  UNREADABLE,
  withLabels,
} from './index.js';

const seeded = { seed: 20_261_221, numRuns: 300 };
const BAD = 'unreadable';

/** Reads a whole column as an import does, and gives its values as the API shows them. */
function readColumn(type: FieldType, cells: Cell[], labels: string[] = []) {
  const known = withLabels([], labels);
  const survey = new ColumnSurvey({ type, choices: known });
  for (const cell of cells) survey.add(cell);
  const field = { slot: 'f1', type, choices: withLabels(known, survey.newLabels(), MAX_CHOICES) };
  const style = survey.style();
  const values = cells
    .map(ownValueReader(field, style))
    .map((value) => (value === UNREADABLE ? BAD : value === null ? null : presentValue(field, value)));
  return { values, isAssumed: survey.numbers.isAssumed(style.decimalMark), choices: field.choices };
}

describe('numbers', () => {
  it.each([
    ['26.579,50 TL', 26579.5],
    ['1,250.75', 1250.75],
    ['₺1.250', 1250],
    ['1,250 TL', 1250],
    ['1 250,5₺', 1250.5],
    ['1.250,-TL', 1250],
    ['450tl.', 450],
    ['%40', 40],
    ['% 12,5', 12.5],
    ['40%', 40],
    ['-5', -5],
    ['−₺1.250,00', -1250],
    ['₺-7,5', -7.5],
    ['(300,25)', -300.25],
    ['300-', -300],
    ['0,125', 0.125],
    ['1.234.567', 1234567],
    ['1,5e-7', 1.5e-7],
    ['1.250E+03', 1250],
    ['yok', null],
    ['-', null],
    ['0', 0],
    ['40-50', BAD],
    ['5 bin', BAD],
    ['12.03.2024', BAD],
    ['1.25.0', BAD],
    ['007', BAD],
    ['1,23457E+10', BAD],
    ['12345678901234567', BAD],
    ['#DIV/0!', BAD],
  ])('reads %s', (text, value) => {
    expect(readColumn('number', [text]).values).toEqual([value]);
  });

  it.each([
    [['1.250', '26.579,50'], [1250, 26579.5], false],
    [['1.250', '7,5'], [1250, 7.5], false],
    [['1.250', '26,579.50'], [1.25, 26579.5], false],
    [['1.250', '750'], [1250, 750], true],
    [['1.250', '7.5'], [1.25, 7.5], true],
    [['1.250', '2.500,50', '2,500.50'], [BAD, 2500.5, 2500.5], false],
    [[1.125, '1.250', '2.500,50'], [1.125, 1250, 2500.5], false],
    [['100', '200 TL', '300 USD'], [100, 200, BAD], false],
    [['$100', '$200'], [100, 200], false],
  ])('decides the style of the column %j', (cells, values, isAssumed) => {
    expect(readColumn('number', cells)).toMatchObject({ values, isAssumed });
  });

  it('reads a column of either style rightly, or says that it guessed', () => {
    const amount = fc.tuple(fc.integer({ min: -5e8, max: 5e8 }), fc.nat(3), fc.boolean());
    const units = fc.constantFrom(['', ''], ['', ' TL'], ['₺', ''], ['%', ''], ['', '%']);
    fc.assert(
      fc.property(
        fc.array(amount, { minLength: 1 }),
        fc.constantFrom('tr', 'en'),
        units,
        (amounts, locale, unit) => {
          const isMoney = /TL|₺/.test(unit.join(''));
          const numbers = amounts.map(
            ([digits, places]) => digits / 10 ** (isMoney ? Math.min(places, 2) : places),
          );
          const cells = numbers.map((number, at) =>
            unit.join(number.toLocaleString(locale, { useGrouping: amounts[at]![2] })),
          );
          const { values, isAssumed } = readColumn('number', cells);
          if (!isAssumed || locale === 'tr') expect(values).toEqual(numbers);
        },
      ),
      seeded,
    );
  });
});

it('reads answers', () => {
  const cells = ['Evet', 'E', 'var', 'X', 'TRUE', 'hayir', 'HAYIR', 'H', 'Yok', '0', '', '?', 'belki'];
  expect(readColumn('boolean', cells).values).toEqual([
    ...Array(5).fill(true),
    ...Array(5).fill(false),
    null,
    null,
    BAD,
  ]);
});

describe('dates', () => {
  it('reads mixed spellings, and two-digit years that lie ahead', () => {
    const cells = ['18.11.2026', '4/3/2026', '2026-01-05', '7 Şubat 2025', '01.02.35', '31.02.2026', '2026'];
    expect(readColumn('date', cells).values).toEqual([
      '2026-11-18',
      '2026-03-04',
      '2026-01-05',
      '2025-02-07',
      '2035-02-01',
      BAD,
      BAD,
    ]);
  });

  it('takes the order of day and month from the column', () => {
    expect(readColumn('date', ['03/04/2026', '12/31/2026']).values).toEqual(['2026-03-04', '2026-12-31']);
  });
});

describe('choices', () => {
  it('takes spellings of one label for one choice, shown in the best', () => {
    const cells = ['GIDA, KÖMÜR', 'gida', 'Gıda; Komur', 'KÖMÜR/NAKDİ', 'nakdi', 'yok'];
    expect(readColumn('choices', cells).values).toEqual([
      ['Gıda', 'Kömür'],
      ['Gıda'],
      ['Gıda', 'Kömür'],
      ['Kömür', 'Nakdi'],
      ['Nakdi'],
      null,
    ]);
    expect(readColumn('choice', ['SGK', 'SGK', 'Sgk', 'Yok', '-', 'A Rh+']).values).toEqual([
      'SGK',
      'SGK',
      'SGK',
      'Yok',
      null,
      'A Rh+',
    ]);
  });

  it('never splits or drops a label that the field has', () => {
    const labels = ['Gıda, kuru', 'Yok', '-'];
    expect(readColumn('choices', ['gida, kuru, Yok, Süt', '-'], labels).values).toEqual([
      ['Gıda, kuru', 'Yok', 'Süt'],
      ['-'],
    ]);
  });

  it('adds the commonest labels up to the limit, and keeps the other cells', () => {
    const cells = [...Array.from({ length: MAX_CHOICES + 1 }, (_, n) => `Kurs ${n}`), `Kurs ${MAX_CHOICES}`];
    const { values, choices } = readColumn('choice', cells);
    expect(choices).toHaveLength(MAX_CHOICES);
    expect(values.slice(-3)).toEqual([BAD, `Kurs ${MAX_CHOICES}`, `Kurs ${MAX_CHOICES}`]);
  });

  it('reads any list of labels, in any case and with any separator', () => {
    const labels = ['Gıda', 'Kömür', 'Nakdi', 'İlaç', 'Işık desteği'];
    const spell = fc.constantFrom<(text: string) => string>(
      String,
      (text) => text.toLocaleUpperCase('tr'),
      (text) => text.toUpperCase(),
      (text) => text.toLocaleLowerCase('tr'),
    );
    const row = fc.tuple(
      fc.shuffledSubarray(labels, { minLength: 1 }),
      spell,
      fc.constantFrom(', ', ',', '; ', ' / ', '+'),
    );
    fc.assert(
      fc.property(fc.array(row), (rows) => {
        const { values } = readColumn('choices', [
          ...rows.map(([held, spelt, separator]) => held.map((label) => spelt(label)).join(separator)),
          ...labels,
        ]);
        rows.forEach(([held], at) => expect((values[at] as string[]).toSorted()).toEqual(held.toSorted()));
      }),
      seeded,
    );
  });
});

it('reads any text as any type without failing', () => {
  const text = fc.oneof(
    fc.string({ unit: 'grapheme' }),
    fc.string({ unit: fc.constantFrom(...'019.,-% TL()e/') }),
  );
  fc.assert(
    fc.property(fc.array(text), (cells) => {
      for (const type of [suggestType('Sütun', cells), 'number', 'date', 'choices'] as const) {
        for (const value of readColumn(type, cells).values) {
          expect(value === undefined || (typeof value === 'number' && !Number.isFinite(value))).toBe(false);
        }
      }
    }),
    seeded,
  );
});

it.each([
  ['Gelir', '26.579,50 TL|1.250|yok|13965,5|sorulacak', 'number'],
  ['Oran', '%40|30|40%', 'number'],
  ['Çocuk', '0|1|1|yok', 'number'],
  ['Kirada mı', '0|1|1', 'boolean'],
  ['Soba', 'X||X|', 'boolean'],
  ['Araç', 'var|yok|yok|yok', 'boolean'],
  ['Kiracı', 'Evet|E|hayir|H|belki', 'boolean'],
  ['Bakım', 'E|E|E|E|H|H|H|H|Kısmen|kısmen|Kısmen', 'choice'],
  ['Puan', '2.65795E+04|4.5E+02', 'number'],
  ['Başvuru', '18.11.2026|13/04/2026|46000', 'date'],
  ['Teslim Tarihi', '46000|46010', 'date'],
  ['Borç', '46000|46010', 'number'],
  ['Abone', '00123|4567|4568', 'text'],
  ['Hesap', 'TR33 0006 1005 1978 6457 8413 26|TR33 0006 1005 1978 6457 8413 26', 'text'],
  ['Kart', '4000123412341234|4000123412341235', 'text'],
  ['Sokak Kodu', '12|12|14', 'text'],
  ['Konut', 'Kira|Ev sahibi|kira|KİRA|Ev Sahibi', 'choice'],
  ['Güvence', 'Yok|Yok|Yok|SGK|SGK', 'choice'],
  ['Yardım', 'Gıda, KÖMÜR|Gıda|Kömür', 'choices'],
  ['Açıklama', 'Arandı|Arandı|Arandı', 'text'],
  ['Gözlem', 'Evde yok, not bırakıldı|Taşınacak|Tekrar gidilecek', 'text'],
])('suggests a type for %s', (header, cells, type) => {
  expect(suggestType(header, cells.split('|'))).toBe(type);
});
