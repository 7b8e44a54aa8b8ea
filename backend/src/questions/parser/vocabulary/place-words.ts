import { findDistrict, PROVINCE_ALIASES, PROVINCES } from '@kutuk/locale/places';
import { type Entry, sense } from './entry.js';

/** Districts whose names are everyday words. They count as places only with a marker such as `'de`. */
const VAGUE_DISTRICTS = new Set(
  `Araç Aralık Ağın Bahçe Bala Bor Bulanık Çal Çan Çarşamba Çat Çay Çiftlik Demirci Dikili Eğil Emet Evciler
   Evren Genç Göle Güney Han Hani Hayrat Kale Kavak Kemer Kiraz Köşk Kulp Kumru Kurşunlu Maden Merkez Mut Of
   Orta Ortaca Pazar Pazarlar Perşembe Saray Selim Sur Susuz Termal Tut Ula Ulaş Ulus Vize Yeşilli Kaş Pınarbaşı
   Kaynarca Korkut Çınar Defne Dicle İdil Meriç Hassa Ahırlı Belen Çukurca Dargeçit Yapraklı Kovancılar
   Olur Bayat Kargı Kumlu Küre Eşme Dinar Efeler`.split(/\s+/),
);

const DISTRICT_NAMES = [...new Set(PROVINCES.flatMap(({ districts }) => districts)), 'Eyüp'];
const PROVINCE_NAMES = [
  ...PROVINCES.map(({ name }) => [name, name] as const),
  ...Object.entries(PROVINCE_ALIASES),
];

export const PLACE_WORDS: Entry[] = [
  ...PROVINCE_NAMES.flatMap(([spelling, name]) =>
    sense('place', `${spelling}-`, '', { place: { level: 'province', name } }),
  ),
  ...DISTRICT_NAMES.flatMap((name) =>
    sense(VAGUE_DISTRICTS.has(name) ? 'place vague' : 'place', `${name}-`, '', {
      place: { level: 'district', name: findDistrict(name)! },
    }),
  ),
];
