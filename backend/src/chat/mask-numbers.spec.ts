import fc from 'fast-check';
import { maskNumbers, maskNumbersIn } from './mask-numbers.js';

it.each([
  ['10000000146 kim?', '*********46 kim?'],
  ["no:10000000147'nin", "no:*********47'nin"],
  ['100 000 001 46', '*********46'],
  ['2 10000000146 10000000146', '2 *********46 *********46'],
])('masks %s', (text, masked) => {
  expect(maskNumbers(text)).toBe(masked);
});

it.each(['05321112233', '+905321112233', '532 111 22 33', '1990 2000 150'])('leaves %s alone', (text) => {
  expect(maskNumbers(text)).toBe(text);
});

it('leaves every id alone', () => {
  const mostlyDigits = fc.stringMatching(/^[0-9a]{8}(-[0-9a]{4}){3}-[0-9a]{12}$/);
  fc.assert(
    fc.property(mostlyDigits, (id) => maskNumbers(`/citizens/${id}`) === `/citizens/${id}`),
    { seed: 6 },
  );
});

it('reaches every value of a structure', () => {
  expect(maskNumbersIn({ a: [{ b: '10000000146' }, 10000000146, 7, null] })).toEqual({
    a: [{ b: '*********46' }, '*********46', 7, null],
  });
});
