import fc from 'fast-check';
import { neighbourhoodKey, officialNames } from '../neighbourhoods.js';
import { PROVINCES } from '../places.js';
import { fold } from '../text.js';
import { parseAddress } from './parse-address.js';

const RUNS = { seed: 16, numRuns: 400 };

/** A neighbourhood from anywhere in the country, whose key no other in its district has. */
const places = fc
  .tuple(fc.constantFrom(...PROVINCES), fc.nat(), fc.nat())
  .map(([{ name: province, districts }, first, second]) => {
    const district = districts[first % districts.length];
    const names = officialNames(province, district).filter((name) => !/\(| Köy| Mah/.test(name));
    const neighbourhood = names[second % names.length];
    const twins = names.filter((name) => neighbourhoodKey(name) === neighbourhoodKey(neighbourhood));
    return twins.length === 1 ? { province, district, neighbourhood } : null;
  })
  .filter((place) => place !== null);

const styles = fc.constantFrom<(text: string) => string>(
  (text) => text,
  (text) => text.toLocaleUpperCase('tr'),
  (text) => fold(text).toUpperCase(),
  (text) => fold(text).replaceAll('. ', '.'),
);

it('reads back an address in any of the usual styles', () => {
  const number = fc.integer({ min: 1, max: 300 });
  const forms = fc.record({
    kind: fc.constantFrom('Mah.', 'Mh', 'Mahallesi,'),
    street: fc.constantFrom(
      ['1404 Sk.', '1404. Sokak'],
      ['Gül Sokağı', 'Gül Sokak'],
      ['İnönü Cd.', 'İnönü Caddesi'],
    ),
    numbers: fc.constantFrom('No:@/#', 'No @ D:#', 'Huzur Apt. No:@ Kat:2 Daire:#', '@/# 06620'),
    between: fc.constantFrom('/', ' ', ' - ', ', '),
  });
  fc.assert(
    fc.property(places, forms, number, number, styles, (place, form, door, flat, style) => {
      const numbers = form.numbers.replace('@', `${door}`).replace('#', `${flat}`);
      const area = place.district + form.between + place.province;
      const text = style(`${place.neighbourhood} ${form.kind} ${form.street[0]} ${numbers} ${area}`);
      expect(parseAddress(text)).toEqual({
        ...place,
        street: form.street[1],
        door: `${door}`,
        flat: `${flat}`,
      });
    }),
    RUNS,
  );
});

it('gives any text only official neighbourhoods of its district, and no empty part', () => {
  const words =
    'Mah. Sk. Cad. No: D: Kat Köyü Apt. Akdere Misket Yeni 19 Mayıs 5 / - , ( ) M. S. nolu küme evleri Blok B Mahalle: Sokak: numara';
  const word = fc.oneof(fc.constantFrom(...words.split(' ')), fc.string({ unit: 'binary', maxLength: 4 }));
  fc.assert(
    fc.property(fc.array(word, { maxLength: 14, size: 'max' }), fc.constantFrom('', ' '), (parts, space) => {
      const parsed = parseAddress(parts.join(space), { province: 'Ankara', district: 'Mamak' });
      const official = officialNames(parsed.province ?? '', parsed.district ?? '');
      expect([null, ...official]).toContain(
        parsed.isVillage ? `${parsed.neighbourhood} Köyü` : parsed.neighbourhood,
      );
      // The walking order casts these to numbers.
      for (const number of [parsed.door, parsed.flat])
        expect(number ?? '1').toMatch(/^(\d+($|[/-])|[^\0-@])/);
      expect(Object.values(parsed)).not.toContain('');
    }),
    RUNS,
  );
});
