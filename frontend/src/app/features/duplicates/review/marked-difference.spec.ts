import { markDifference } from './marked-difference';

describe('markDifference', () => {
  it.each([
    ['Yılmaz', 'Yılmza', 'Yılm[az]'],
    ['Mehmet Ali', 'Mehmet', 'Mehmet[ Ali]'],
    ['Mehmet', 'Mehmet Ali', 'Mehmet[]'],
    ['Hassan', 'Hasan', 'Has[s]an'],
    ['07.03.1984', '07.03.1986', '07.03.198[4]'],
    ['Kaya', 'Koç', '[Kaya]'],
  ])('marks %s against %s as %s', (text, other, expected) => {
    const { before, marked, after } = markDifference(text, other);
    expect(`${before}[${marked}]${after}`).toBe(expected);
  });
});
