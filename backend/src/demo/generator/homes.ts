import { findProvince, neighbourhoodsOf, PROVINCES, type Province } from '@kutuk/locale/places';
import type { Random } from './random.js';

export interface Home {
  province: string;
  district: string;
  neighbourhood: string;
  address: string;
}

export interface HomeSource {
  next(random: Random): Home;
}

const LARGEST_PROVINCES = `İstanbul Ankara İzmir Bursa Antalya Konya Adana Şanlıurfa Gaziantep Kocaeli
  Mersin Diyarbakır Hatay Manisa Kayseri Samsun`.split(/\s+/);

/** All provinces, the most populous first. */
export const PROVINCES_BY_SIZE: readonly string[] = [
  ...new Set([...LARGEST_PROVINCES, ...PROVINCES.map(({ name }) => name)]),
];

const STREETS = `Atatürk Cumhuriyet Gül Okul İstiklal Lale Menekşe İnönü Fatih Papatya Çınar Karanfil Zafer
  Cami Bahar Değirmen Mevlana Çeşme Hürriyet Barış Akasya Ihlamur Manolya Söğüt Pınar İstasyon Çarşı Kavak
  Yasemin Sümbül Zambak Nergis Şehitler Gazi Kışla Harman Bağlar Fırın Köprü Yıldız Güneş Umut Çamlık Dere`.split(
  /\s+/,
);

/** Where the generated people live. Neighbourhoods are looked up once for each district. */
export class Homes implements HomeSource {
  private readonly provinces: Province[];
  private readonly neighbourhoods = new Map<string, string[]>();

  constructor(
    private readonly random: Random,
    provinceNames: readonly string[],
  ) {
    if (provinceNames.length === 0) throw new RangeError('At least one province is needed.');
    this.provinces = provinceNames.map((name) => {
      const province = findProvince(name);
      if (!province) throw new RangeError(`There is no province called ${name}.`);
      return province;
    });
  }

  next(): Home {
    const { random } = this;
    const { name: province, districts } = random.pickSkewed(this.provinces, 1.2);
    const district = random.pick(districts);
    const street = random.chance(0.4)
      ? `${random.between(1, 1999)}. Sokak`
      : `${random.pickSkewed(STREETS, 10)} ${random.chance(0.75) ? 'Sokak' : 'Caddesi'}`;
    const flat = random.chance(0.85) ? ` Daire:${random.between(1, 18)}` : '';
    return {
      province,
      district,
      neighbourhood: random.pickSkewed(this.neighbourhoodsIn(province, district), 5),
      address: `${street} No:${random.between(1, 120)}${flat}`,
    };
  }

  private neighbourhoodsIn(province: string, district: string): string[] {
    const key = `${province}/${district}`;
    let names = this.neighbourhoods.get(key);
    if (!names) {
      // Names with a bracket are hamlets of a village.
      names = neighbourhoodsOf(province, district).filter((name) => !name.includes('('));
      if (names.length === 0) names = ['Merkez'];
      this.neighbourhoods.set(key, names);
    }
    return names;
  }
}
