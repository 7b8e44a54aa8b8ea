import { chartShapeOf } from './chart-shape';

const shapeOf = (columns: string, rows: unknown[][], citizenIds?: string[]) =>
  chartShapeOf({ columns: columns.split(' '), rows, citizenIds }, '?');

it('draws groups as bars, and leaves out a figure of another size', () => {
  expect(
    shapeOf('il ilçe n pay', [
      ['Ankara', 'Mamak', 900, 0.9],
      ['Ankara', null, 100, 0.1],
    ]),
  ).toEqual({
    kind: 'horizontalBar',
    labels: ['Mamak', null],
    series: [{ label: 'n', values: [900, 100] }],
    isCut: false,
  });
});

it('draws years in order as a line, and cuts many bars', () => {
  const years = Array.from({ length: 30 }, (_, index) => [1990 + index, index]);
  expect(shapeOf('yıl n', years)).toMatchObject({ kind: 'line', isCut: false });
  expect(shapeOf('yıl n', years.toReversed())).toMatchObject({ kind: 'horizontalBar', isCut: true });
});

it('draws a negative figure on a line, and never as a bar', () => {
  const changes = [2021, 2022, 2023].map((year, index) => [year, index - 1]);
  expect(shapeOf('yıl fark', changes)).toMatchObject({ kind: 'line' });
  expect(shapeOf('yıl fark', changes.toReversed())).toBeUndefined();
});

it('makes a series of each value of a second grouping', () => {
  expect(
    shapeOf('ilçe cinsiyet n', [
      ['A', 'K', 1],
      ['A', 'E', 2],
      ['B', 'K', 3],
      ['C', 'E', 4],
    ]),
  ).toMatchObject({
    labels: ['A', 'B', 'C'],
    series: [
      { label: 'K', values: [1, 3, null] },
      { label: 'E', values: [2, null, 4] },
    ],
  });
});

it('draws nothing for one figure, for text alone, or for people', () => {
  expect(shapeOf('n', [[5]])).toBeUndefined();
  expect(
    shapeOf('ad soyad', [
      ['A', 'B'],
      ['C', 'D'],
    ]),
  ).toBeUndefined();
  expect(
    shapeOf(
      'ad yaş',
      [
        ['A', 30],
        ['B', 40],
      ],
      ['1', '2'],
    ),
  ).toBeUndefined();
});
