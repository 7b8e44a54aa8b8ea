import fc from 'fast-check';
import { maskLongNumbers, maskNumbers, maskNumbersIn, maskValidNumbers } from './mask-numbers.js';
import { maskNationalId, nationalIdCheckDigits } from './national-id.js';

it.each([
  ['10000000146 kim?', '*********46 kim?'],
  ["no:10000000147'nin", "no:*********47'nin"],
  ['100 000 001 46', '*********46'],
  ['No 12 100 000 001 46', 'No 12 *********46'],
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

it.each([maskValidNumbers, maskNumbers, maskLongNumbers])(
  '%p masks a valid number however it is grouped',
  (mask) => {
    const validNumber = fc
      .integer({ min: 100_000_000, max: 999_999_999 })
      .map((digits) => digits + nationalIdCheckDigits(String(digits)));
    const heads = fc.constantFrom('', 'TC:', 'Eşi ', 'No 4, daire ');
    const tails = fc.constantFrom('', ' (eşi)', ', kat 2', '/A');
    const marks = fc.constantFrom('', ' ', '.', ',', '-');
    fc.assert(
      fc.property(validNumber, heads, tails, marks, (number, head, tail, mark) => {
        const written = number.replace(/\d{3}/g, `$&${mark}`);
        expect(mask(head + written + tail)).toBe(head + maskNationalId(number) + tail);
      }),
      { seed: 1 },
    );
  },
);

it.each(['12345678901', '05321112233', '+12345678950', '123456789501', 'TR33 0006 1005 1978 6457 8413 26'])(
  "keeps %s in a resident's data",
  (text) => expect(maskValidNumbers(text)).toBe(text),
);

it('masks most of a number where a number was meant', () => {
  expect(maskLongNumbers('100 000 001 4')).toBe('*********14');
  expect(maskLongNumbers('1000000014x')).toBe('*********14x');
});
