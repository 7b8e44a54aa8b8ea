import { formatNumber } from '../core/i18n/formats';
import { parseTypedNumber } from './typed-number';

describe('parseTypedNumber', () => {
  it.each([
    ['26.579,50', 26579.5, 26579.5],
    ['26,579.50', 26579.5, 26579.5],
    ['26 579,50 TL', 26579.5, 26579.5],
    ['%40', 40, 40],
    ['-12.5', -12.5, -12.5],
    ['1.250', 1250, 1.25],
    ['1,250', 1.25, 1250],
    ['0.125', 0.125, 0.125],
    ['1.2.3', null, null],
    ['12,34,5', null, null],
    ['TL', null, null],
    ['', null, null],
    ['1e3', null, null],
    ['1234567890123456', null, null],
  ])('reads %p as %p in Turkish and %p in English', (typed, turkish, english) => {
    expect([parseTypedNumber(typed, 'tr'), parseTypedNumber(typed, 'en')]).toEqual([turkish, english]);
  });

  it.each(['tr', 'en'] as const)('reads back every number that the console writes in %s', (language) => {
    let seed = 15;
    const next = () => (seed = (seed * 48271) % 2147483647);
    const numbers = Array.from({ length: 500 }, () => (next() - 2 ** 30) / 10 ** (next() % 12));
    expect(numbers.map((one) => parseTypedNumber(formatNumber(one, language), language))).toEqual(numbers);
  });
});
