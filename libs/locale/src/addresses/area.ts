import { editDistance } from '../edit-distance.js';
import { memoize } from '../memoize.js';
import { findDistrict, findProvince, type Province, provincesWithDistrict } from '../places.js';
import { fold } from '../text.js';
import { MIN_LETTERS_FOR_TYPO } from './near-names.js';
import { isOfficialSomewhere, namesIn } from './official-names.js';
import { keyOf, type Token } from './tokens.js';

/** What a record already says about its place, in any spelling. */
export interface KnownPlace {
  readonly province?: string | null;
  readonly district?: string | null;
}

export interface Area {
  readonly province: Province | null;
  readonly district: string | null;
}

export const NOWHERE: Area = { province: null, district: null };

/** `Gazi Osman Paşa` is the most words that a place is typed in. */
const MAX_WORDS = 3;

const ABBREVIATIONS = new Map([
  ['ist', 'istanbul'],
  ['ank', 'ankara'],
  ['dbakir', 'diyarbakir'],
  ['bcekmece', 'buyukcekmece'],
  ['kcekmece', 'kucukcekmece'],
  ['gopasa', 'gaziosmanpasa'],
  ['mkemalpasa', 'mustafakemalpasa'],
  ['mrk', 'merkez'],
]);

const provinceOf = memoize(findProvince);
const districtsOf = memoize((name) =>
  provincesWithDistrict(name).map((province) => ({ province, district: findDistrict(name, province.name)! })),
);

/** The district, with its province if that is known or the only one possible. Null if the province lacks it. */
function districtArea(name: string, province: Province | null): Area | null {
  const areas = districtsOf(name);
  if (province) return areas.find((area) => area.province === province) ?? null;
  return areas.length > 1 ? { province: null, district: areas[0]!.district } : (areas[0] ?? null);
}

export function knownArea({ province, district }: KnownPlace): Area {
  const found = (province && provinceOf(province)) || null;
  return (district && districtArea(district, found)) || { province: found, district: null };
}

function mistypedDistrict(key: string, province: Province): Area | null {
  if (key.length < MIN_LETTERS_FOR_TYPO || isOfficialSomewhere(key)) return null;
  const near = province.districts.filter((district) => editDistance(fold(district), key, 1) <= 1);
  return near.length === 1 ? { province, district: near[0]! } : null;
}

/** The area once `key` is read as its missing province or district, or null if it is neither. */
function widen(area: Area, key: string, known: Area, previous?: Token): Area | null {
  const province = /^\d/.test(key) ? undefined : provinceOf(key);
  if (province) {
    if (!area.district) return area.province ? null : { province, district: null };
    return districtArea(area.district, province);
  }
  if (area.district) return null;
  if (area.province) return districtArea(key, area.province) ?? mistypedDistrict(key, area.province);
  // "Merkez" is as often a neighbourhood, so a province before it or the record must agree.
  if (key === 'merkez') {
    const before = previous && !previous.isNumber && provinceOf(previous.key);
    if (before) return districtArea(key, before);
    return known.district === 'Merkez' ? known : null;
  }
  return (known.province && districtArea(key, known.province)) ?? districtArea(key, null);
}

/** What the text says, completed by what the record says as far as the two agree. */
export function completed(area: Area, known: Area): Area {
  if (area.district) return area;
  if (!area.province) return known;
  const agrees = !known.province || known.province === area.province;
  return (agrees && known.district && districtArea(known.district, area.province)) || area;
}

/** Whether the phrase names a neighbourhood of the record's own area, as Sancaktepe does in Bağcılar. */
function isLocalName(key: string, found: Area, known: Area): boolean {
  if (!known.province || !found.district || found.district === known.district) return false;
  if (found.province !== known.province) return namesIn(known.province, null).neighbourhoods.has(key);
  return known.district !== null && namesIn(known.province, known.district).neighbourhoods.has(key);
}

/** Removes the province and the district from the ends of the phrases, the last phrase first. */
export function takeArea(phrases: Token[][], known: Area): Area {
  let area = NOWHERE;
  let hasProvince = false;
  for (let index = phrases.length - 1; index >= 0; index--) {
    const words = phrases[index]!;
    for (let count = Math.min(MAX_WORDS, words.length); count > 0; count--) {
      if (hasProvince && area.district) return area;
      const typed = keyOf(words, words.length - count);
      const key = ABBREVIATIONS.get(typed) ?? typed;
      const found = widen(area, key, known, words.at(-count - 1) ?? phrases[index - 1]?.at(-1));
      if (!found) continue;
      const isProvince = found.district === area.district;
      const isPair =
        key === 'merkez' ||
        (isProvince && districtArea(keyOf(words, 0, words.length - count), found.province));
      // `Yavuz Selim` does not end in the district Selim.
      if (area === NOWHERE && count < words.length && !isPair && isOfficialSomewhere(keyOf(words))) break;
      if (
        area === NOWHERE &&
        phrases.length === 1 &&
        count === words.length &&
        isLocalName(key, found, known)
      )
        break;
      area = found;
      hasProvince ||= isProvince;
      words.length -= count;
      count = Math.min(MAX_WORDS, words.length) + 1;
    }
  }
  return area;
}
