import { generateResidents } from './generator/generate-residents.js';
import type { Home, HomeSource } from './generator/homes.js';
import type { Random } from './generator/random.js';
import type { Resident } from './generator/resident.js';
import { csvLine, RESIDENT_HEADERS, residentCells } from './generator/residents-csv.js';

/** The town of Beypazarı, without its villages. The neighbourhoods are real, and the streets are made up. */
export const DEMO_NEIGHBOURHOODS =
  'Kurtuluş Hacıkara Başağaç Ayvaşık Rüstempaşa Beytepe Cumhuriyet Gazipaşa İstiklal Yeşilağaç Zafer'.split(
    ' ',
  );
const STREETS = `Gül Okul Lale Menekşe Papatya Çınar Karanfil Cami Bahar Değirmen Çeşme Akasya Ihlamur Manolya
  Söğüt Pınar Çarşı Kavak Yasemin Sümbül Zambak Nergis Harman Bağlar Fırın Köprü Güneş Çamlık Dere Hanlar Konak
  Bostan Kuyumcular`.split(/\s+/);
const STREETS_IN_A_NEIGHBOURHOOD = 3;

/** The municipality's own fields, which the file has columns for. */
export const DEMO_FIELDS = [
  { label: 'Hane Geliri', type: 'number' },
  { label: 'Isınma', type: 'choice', choices: ['Soba', 'Doğal gaz'] },
  { label: 'Kiracı', type: 'boolean' },
] as const;

const keyOf = ({ neighbourhood, address }: Pick<Resident, keyof Home>): string =>
  `${neighbourhood}/${address}`;

/** Gives out each address once, and remembers the cells that its household has in the file. */
class DemoHomes implements HomeSource {
  private readonly cells = new Map<string, string[]>();

  next(random: Random): Home {
    const neighbourhood = random.pickSkewed(DEMO_NEIGHBOURHOODS, 4);
    const first = DEMO_NEIGHBOURHOODS.indexOf(neighbourhood) * STREETS_IN_A_NEIGHBOURHOOD;
    const street = STREETS[first + random.between(0, STREETS_IN_A_NEIGHBOURHOOD - 1)]!;
    const address = `${street} Sokak No:${random.between(1, 30)} Daire:${random.between(1, 6)}`;
    const home = { province: 'Ankara', district: 'Beypazarı', neighbourhood, address };
    if (this.cells.has(keyOf(home))) return this.next(random);
    const income = 500 * random.between(12, random.pick([50, 90, 160]));
    this.cells.set(keyOf(home), [
      // Some households have no number, and are left to be made from their addresses.
      random.chance(0.95) ? String(this.cells.size + 1) : '',
      String(income),
      random.chance(income < 20_000 ? 0.7 : 0.2) ? 'Soba' : 'Doğal gaz',
      random.chance(0.35) ? 'Evet' : 'Hayır',
    ]);
    return home;
  }

  /** A record whose address is missing or misspelt has none of them. */
  cellsOf(resident: Resident): string[] {
    return this.cells.get(keyOf(resident)) ?? ['', ...DEMO_FIELDS.map(() => '')];
  }
}

/** The demo as an office's file: 3,000 fictional records in households, with faults and duplicates. */
export function demoCsv(): string {
  const homes = new DemoHomes();
  const residents = [...generateResidents({ count: 3000, seed: 1923, duplicateRate: 0.02, homes })];
  return [
    [...RESIDENT_HEADERS, 'Hane No', ...DEMO_FIELDS.map(({ label }) => label)],
    ...residents.map((resident) => [...residentCells(resident), ...homes.cellsOf(resident)]),
  ]
    .map(csvLine)
    .join('');
}
