import { readFileSync } from 'node:fs';
import { parseHome } from './home.js';
import { parseAddress } from './parse-address.js';
import { streetKey } from './street.js';

const MAMAK = { province: 'Ankara', district: 'Mamak' };

const placeOf = (text: string, known?) => {
  const { province, district, neighbourhood } = parseAddress(text, known);
  return [province, district, neighbourhood].map((part) => part ?? '?').join('/');
};

it.each([
  ['Ankara Mamak Akdere Mah. 341 Sok 20/2', 'Ankara/Mamak/Akdere'],
  ['Ankara ili Mamak ilçesi Akdere mahallesi', 'Ankara/Mamak/Akdere'],
  ['AKDEREMAH.LALESK.NO:5 MAMAK/ANK.', 'Ankara/Mamak/Akdere'],
  ['Akdere M. Lale S. No:5 Mamak', 'Ankara/Mamak/Akdere'],
  ['Fatih Sultan Mehmet Mah. Gül Cad. No:8 Ümraniye İst.', 'İstanbul/Ümraniye/Fatih Sultan Mehmet'],
  ['Basın Sitesi Mah. 166 Sk. No:4 Karabağlar', 'İzmir/Karabağlar/Basın Sitesi'],
  ['Yüzüncü Yıl Mah. No:1 Bağcılar', 'İstanbul/Bağcılar/100. Yıl'],
  ['G.Zeki Doğan Mh. Mamak', 'Ankara/Mamak/General Zeki Doğan'],
  ['Beşevler Mah. Nilüfr Bursa', 'Bursa/Nilüfer/Beşevler'],
  ['Lale Sk. No:49 19 MAYIS/KONAK', 'İzmir/Konak/19 Mayıs'],
  ['Lale Sk. No:4 MERKEZ/SARIYER', 'İstanbul/Sarıyer/Sarıyer Merkez'],
  ['Atatürk Mah. Merkez Iğdır', 'Iğdır/Merkez/Atatürk'],
  ['Akören Köyü No:12 Zara/Sivas', 'Sivas/Zara/Akören'],
  ['Dodurga Köyü Küme Evleri No:4 Mudurnu', 'Bolu/Mudurnu/Dodurga'],
  ['İzmir Bornova Kazımdirik 372 sk 14/7', 'İzmir/Bornova/Kazımdirik'],
  ['İl: Ankara İlçe: Mamak Mahalle: Akdere Sokak: 341 No: 20', 'Ankara/Mamak/Akdere'],
  ['Aktaş Beldesi Cumhuriyet Mah. Niğde Merkez', 'Niğde/Merkez/Cumhuriyet (Aktaş Beldesi)'],
  ['Suadiye Mah. Bağdat Cad. 400 İstanbul', 'İstanbul/Kadıköy/Suadiye'],
])('finds the places of %s', (text, place) => {
  expect(placeOf(text)).toBe(place);
});

it.each([
  ['a street with a neighbourhood’s name', 'Akdere Cad. No:3'],
  ['a name that only starts a street’s', 'Akdere Yolu Sk. No:3'],
  ['a neighbourhood of another district', 'Kızılay Mah. Lale Sk. No:1'],
  ['a name that only ends in an official one', 'Yukarı Akdere Mah.'],
  ['two neighbourhoods', 'Akdere Mah. Misket Mah.'],
  ['a landmark', 'Akdere karşısı'],
  ['a floor with a district’s name', 'Lale Sk. No:5 Kat: Bodrum'],
  ['a quarter with a far district’s name', 'Lale Sk. No:3 Maltepe'],
  ['a quarter in the district’s stead', 'Lale Sk. No:3 Akdere'],
])('takes no place from %s', (_, text) => {
  expect(placeOf(text, MAMAK)).toBe('Ankara/Mamak/?');
});

it('gives no neighbourhood where several towns of the district have the name', () => {
  expect(placeOf('Cumhuriyet Mah. Merkez/Niğde')).toBe('Niğde/Merkez/?');
});

it('says that a name is a village’s', () => {
  expect(parseAddress('Akören Köyü Zara')).toMatchObject({ neighbourhood: 'Akören', isVillage: true });
});

it('believes the text before the record, unless the name is local', () => {
  expect(placeOf('Suadiye Mah. Kadıköy', MAMAK)).toBe('İstanbul/Kadıköy/Suadiye');
  expect(placeOf('Lale Sk. No:1 Sancaktepe', { district: 'BAGCILAR' })).toBe('İstanbul/Bağcılar/?');
});

it.each([
  [
    '341. Sokak',
    [
      '341 SK.',
      '341.Sok',
      '341 nolu sokak',
      "341 No'lu Sk.",
      'Akdere 0341 sokağı',
      'Sokak 341',
      'Mahalle: Akdere Sokak: 341',
    ],
  ],
  ['4471/2 Sokak', ['4471/2. Sk.', '4471-2 SOK']],
  ['12. Cadde', ['12 Cd.', '12. CADDESİ']],
  ['Söğüt Çıkmazı', ['SOGUT CIKMAZI', 'söğüt çkm.', 'Söğüt Çıkmazı Sk.']],
  ['İstiklal Caddesi', ['ISTIKLAL CAD', 'istiklâl cd.']],
  ['Şehit Ali Yılmaz Sokak', ['Sht. Ali Yilmaz Sk', 'Atatürk Blv. ŞEHİT ALİ YILMAZ SOK.']],
  ['100. Yıl Bulvarı', ['100 YIL BLV', '100.yıl bulvarı']],
  ['30 Ağustos Caddesi', ['30. AGUSTOS CD']],
  ['Haliç Yolu Üstü Sokak', ['HALIC YOLU USTU SK.', 'Haliç Yolu Üstü (eski 5.) Sok.']],
  ['Baraj Yolu Caddesi', ['Huzur Apt. baraj yolu cad.']],
])('has one spelling for %s', (street, typed) => {
  expect(typed.map((text) => parseAddress(`${text} No:1`).street)).toEqual(typed.map(() => street));
});

it('gives one key to streets that differ in spaces or letters, and keeps numbers apart', () => {
  expect(streetKey('Fevzi Paşa Caddesi')).toBe(streetKey('Fevzipasa Caddesi'));
  expect(streetKey('44/1 Sokak')).not.toBe(streetKey('441. Sokak'));
});

it('orders the keys of numbered streets by their numbers', () => {
  const keys = ['9. Sokak', '44. Sokak', '44/2 Sokak', '44/10 Sokak', '341. Sokak', 'Ada Sokak'].map(
    streetKey,
  );
  expect(keys.toSorted()).toEqual(keys);
});

it.each([
  ['No:8 B Blok D:1', 'B', false],
  ['Ebru Sit. c/blok 8/1', 'C', false],
  ['No:8 D-2 Blok D:1', 'D2', false],
  ['No:8 Blok:B Daire:1', 'B', false],
  ['No:8 TOKİ DG-4 Blok', 'DG4', true],
  ['No:8 3. Blok', '3', true],
  ['No:8 Manolya Blok D:1', 'MANOLYA', false],
  ['Huzur Apt. No:8', null, true],
  ['No:8 Kat:2', null, true],
  ['No:8 cami yanı', null, false],
  ['No:8 Basın Sitesi Mah.', null, false],
])('reads the block of %s, and whether a flat is lacking', (text, block, lacksFlat) => {
  expect(parseHome(`Lale Sk. ${text}`)).toMatchObject({ door: '8', block, lacksFlat });
});

it('reads addresses from other cities', () => {
  const lines = readFileSync(new URL('fixtures/other-cities.jsonl', import.meta.url), 'utf8')
    .trim()
    .split('\n');
  for (const { text, given, means } of lines.map((line) => JSON.parse(line)))
    expect({ text, ...parseAddress(text, given) }).toMatchObject({ text, ...means });
});

it.each([
  ['20/2', '20', '2'],
  ['No:21a', '21/A', null],
  ['No:5/A-3', '5/A', '3'],
  ['No:20/2 D:5', '20/2', '5'],
  ['No:37-39', '37-39', null],
  ['No:12-5', '12', '5'],
  ['NO:5D:3', '5', '3'],
  ['No:12/D 06620', '12/D', null],
  ['No:8 B2 Blok K:3 D:12', '8', '12'],
  ['No:7 3. Kat', '7', null],
  ['Huzur Apt. 6/11', '6', '11'],
  ['No:6 Kat 2 No:4', '6', '4'],
  ['Dış Kapı No:5 İç Kapı No:3', '5', '3'],
  ['Huzur Apt. Kat:3 No:7', null, '7'],
  ['12 Kat 3 No 7', '12', '7'],
  ['Huzur Apt. Kat:3 No:7 D:5', '7', '5'],
  ['88 numara, 3. daire', '88', '3'],
  ['No:20 İç Kapı No:Z1', '20', 'Z1'],
  ['No: 19 MAYIS/KONAK', null, null],
])('reads the door and the flat of %s', (text, door, flat) => {
  expect(parseAddress(`Lale Sk. ${text}`)).toMatchObject({ street: 'Lale Sokak', door, flat });
});
