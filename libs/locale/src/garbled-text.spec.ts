import fc from 'fast-check';
import iconv from 'iconv-lite';
import { GARBLED_PATTERN, repairGarbled } from './garbled-text.js';

const turkish = fc.string({ unit: fc.constantFrom(...'aeklmAE çğıöşüÇĞİÖŞÜâ'), maxLength: 20 });

it.each([
  ['utf-8', 'windows-1252'],
  ['utf-8', 'windows-1254'],
  ['utf-8', 'latin1'],
  ['windows-1254', 'windows-1252'],
])('repairs Turkish text in %s that was read as %s, and leaves sound text alone', (written, read) => {
  fc.assert(
    fc.property(turkish, (text) => {
      const garbled = iconv.decode(iconv.encode(text, written), read);
      // Windows-1254 has no letter for a byte of Ş and Ğ, and a tidied text has no control characters.
      fc.pre(!/[\ufffd\x80-\x9f]/.test(garbled));
      expect([repairGarbled(garbled), repairGarbled(text)]).toEqual([text, text]);
      expect(new RegExp(GARBLED_PATTERN).test(garbled)).toBe(garbled !== text);
    }),
    { seed: 1254, numRuns: 200 },
  );
});

it.each(['Þór', 'Guðmundsson', 'Novotný Jiří', 'Åsa', 'GÃ¼lÅ'])('does not guess at %s', (text) => {
  expect(repairGarbled(text)).toBe(text);
});
