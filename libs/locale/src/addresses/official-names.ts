import { namesInCountry, neighbourhoodKey, officialNames } from '../neighbourhoods.js';
import type { Province } from '../places.js';

export interface OfficialName {
  readonly name: string;
  readonly province: Province;
  readonly district: string;
}

/** The official names of an area by key. A key has several names where it is ambiguous. */
export interface OfficialNames {
  readonly neighbourhoods: Map<string, OfficialName[]>;
  /** By their key without "Köyü". */
  readonly villages: Map<string, OfficialName[]>;
  /** The parts of villages and small towns, by their own key and also by `village/own`. */
  readonly hamlets: Map<string, OfficialName[]>;
}

const PART_OF_VILLAGE = /^(.+?) +\((?:.*\()?(.+) (Köyü|Beldesi)\)$/;

const noNames = (): OfficialNames => ({ neighbourhoods: new Map(), villages: new Map(), hamlets: new Map() });

function add(names: Map<string, OfficialName[]>, key: string, official: OfficialName): void {
  const known = names.get(key);
  if (!known) names.set(key, [official]);
  else if (!known.some((one) => one.name === official.name && one.district === official.district))
    known.push(official);
}

function addDistrict(names: OfficialNames, province: Province, district: string): void {
  for (const listed of officialNames(province.name, district)) {
    const name = listed.replace(/ Mahallesi$/, '');
    const official = { name, province, district };
    const [, own, village, kind] = PART_OF_VILLAGE.exec(name) ?? [];
    if (own && village) {
      const [ownKey, villageKey] = [neighbourhoodKey(own), neighbourhoodKey(village)];
      add(names.hamlets, ownKey, official);
      add(names.hamlets, `${villageKey}/${ownKey}`, official);
      // The list has many villages only as the brackets of their hamlets.
      const spelling = village[0]!.toLocaleUpperCase('tr') + village.slice(1);
      if (kind === 'Köyü') add(names.villages, villageKey, { ...official, name: `${spelling} Köyü` });
    } else if (name.endsWith(' Köyü')) {
      add(names.villages, neighbourhoodKey(name.slice(0, -' Köyü'.length)), official);
    } else {
      // `Kumköy (Kilyos Mah)` has a second name, which must not hide a neighbourhood's first.
      const [key = '', second] = name.split('(').map(neighbourhoodKey);
      const hasTwin = names.neighbourhoods
        .get(key)
        ?.some((one) => one.district === district && !one.name.includes('('));
      if (!hasTwin) add(names.neighbourhoods, key, official);
      if (second) add(names.hamlets, second, official);
      // Within Sarıyer, `Sarıyer Merkez` is just Merkez.
      if (name === `${district} Merkez`) add(names.neighbourhoods, 'merkez', official);
    }
  }
}

const namesByProvince = new Map<Province, Map<string | null, OfficialNames>>();

/** The names of a district, or of the whole province. Each list is read when it is first needed. */
export function namesIn(province: Province, district: string | null): OfficialNames {
  let lists = namesByProvince.get(province);
  if (!lists) namesByProvince.set(province, (lists = new Map<string | null, OfficialNames>()));
  let names = lists.get(district);
  if (!names) {
    lists.set(district, (names = noNames()));
    for (const one of district ? [district] : province.districts) addDistrict(names, province, one);
  }
  return names;
}

/** Whether a neighbourhood or a village anywhere in the country has this key. */
export function isOfficialSomewhere(key: string): boolean {
  return namesInCountry().has(key) || namesInCountry().has(`${key}koyu`);
}
