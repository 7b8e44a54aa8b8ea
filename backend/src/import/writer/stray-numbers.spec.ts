import fc from 'fast-check';
import { maskNationalId, nationalIdCheckDigits } from '../../locale/national-id.js';
import { withoutNumbers } from './stray-numbers.js';

const validNumber = fc
  .integer({ min: 100_000_000, max: 999_999_999 })
  .map((digits) => digits + nationalIdCheckDigits(String(digits)));

describe('withoutNumbers', () => {
  it('masks a valid number amid any words and house numbers, however it is grouped', () => {
    const around = fc.constantFrom('', 'TC:', 'Eşi ', 'No 4, daire ');
    const after = fc.constantFrom('', ' (eşi)', ', kat 2', '/A');
    fc.assert(
      fc.property(
        validNumber,
        around,
        after,
        fc.constantFrom('', ' ', '.', '-'),
        (number, head, tail, mark) => {
          const written = number.replace(/\d{3}/g, `$&${mark}`);
          expect(withoutNumbers(head + written + tail)).toBe(head + maskNationalId(number) + tail);
        },
      ),
      { seed: 1 },
    );
  });

  it.each(['12345678901', '05321112233', '+12345678950', '123456789501', 'TR33 0006 1005 1978 6457 8413 26'])(
    'leaves %s, which is no identity number',
    (text) => expect(withoutNumbers(text)).toBe(text),
  );
});
