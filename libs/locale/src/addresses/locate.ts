import { namesInCountry } from '../neighbourhoods.js';
import { findProvince, provincesWithDistrict } from '../places.js';
import { type Area, completed, NOWHERE, takeArea } from './area.js';
import { QUALIFIERS } from './markers.js';
import { nearNames } from './near-names.js';
import { isOfficialSomewhere, namesIn, type OfficialName, type OfficialNames } from './official-names.js';
import type { Segments } from './segments.js';
import { keyOf, type Token } from './tokens.js';

export interface Location extends Area {
  readonly neighbourhood: string | null;
}

type Lookup = (names: OfficialNames, isDistrict: boolean) => readonly OfficialName[] | undefined;

/** A province and a district before a neighbourhood's name take this many words at the most. */
const MAX_LEADING_WORDS = 4;

/** The one neighbourhood that the lookup finds in the area. It may settle the province or the district too. */
function locateIn(area: Area, lookUp: Lookup): Location | null {
  const { province, district } = area;
  const provinces = province ? [province] : district ? provincesWithDistrict(district) : [];
  let found: readonly OfficialName[] = [];
  for (const one of provinces) found = found.concat(lookUp(namesIn(one, district), district !== null) ?? []);
  const [first] = found;
  if (!first || found.some(({ name }) => name !== first.name)) return null;
  if (found.length > 1) return { province, district, neighbourhood: first.name };
  return { province: first.province, district: first.district, neighbourhood: first.name };
}

function asNeighbourhood(words: readonly Token[]): Lookup {
  const key = keyOf(words);
  return ({ neighbourhoods, villages, hamlets }, isDistrict) => {
    const exact = neighbourhoods.get(key);
    if (exact || !isDistrict) return exact;
    const rural = villages.get(key) ?? hamlets.get(key);
    const near = nearNames(neighbourhoods, words);
    return rural ? [...rural, ...near] : near;
  };
}

/** In the large provinces every village has become a neighbourhood, but people still write "Köyü". */
function asVillage(words: readonly Token[], hamlet?: readonly Token[]): Lookup {
  const key = keyOf(words);
  return ({ neighbourhoods, villages, hamlets }, isDistrict) =>
    (hamlet && hamlets.get(`${key}/${keyOf(hamlet)}`)) ??
    villages.get(key) ??
    villages.get(`${key}koy`) ??
    neighbourhoods.get(key) ??
    neighbourhoods.get(`${key}koy`) ??
    (isDistrict ? nearNames(villages.size > 0 ? villages : neighbourhoods, words) : undefined);
}

/** Finds a marked name, which may follow its province and district: `Ankara Mamak Akdere Mah.`. */
function locateMarked(words: Token[], area: Area, as: (words: Token[]) => Lookup): Location | null {
  const whole = locateIn(area, as(words));
  if (whole) return whole;
  // `Fatih Sultan Mehmet` does not start with the district Fatih.
  if (words.length === 1 || isOfficialSomewhere(keyOf(words))) return null;
  for (let count = Math.min(MAX_LEADING_WORDS, words.length - 1); count > 0; count--) {
    const leading = words.slice(0, count);
    const named = takeArea([leading], area);
    const found = leading.length === 0 && locateIn(completed(named, area), as(words.slice(count)));
    if (found) return found;
  }
  return null;
}

function locateExactly(key: string, area: Area): Location | null {
  return locateIn(area, ({ neighbourhoods, villages }) => neighbourhoods.get(key) ?? villages.get(key));
}

/** Finds a name that no marker vouches for. `isBeforeDistrict` says that it stands where neighbourhoods do. */
function locateLoose(words: Token[], area: Area, isBeforeDistrict: boolean): Location | null {
  const key = keyOf(words);
  const whole = locateExactly(key, area);
  if (whole || !isBeforeDistrict) return whole;
  const near = locateIn(area, ({ neighbourhoods }) =>
    nearNames(neighbourhoods, words).filter(({ name }) => !name.endsWith(' Merkez')),
  );
  if (near || isOfficialSomewhere(key)) return near;
  for (let start = Math.max(1, words.length - MAX_LEADING_WORDS); start < words.length; start++) {
    const found = locateExactly(keyOf(words, start), area);
    if (found) return QUALIFIERS.has(words[start - 1]!.key) ? null : found;
  }
  return null;
}

/** Removes a province and a district that open the first phrase: `İzmir Bornova Kazımdirik 372 Sk.`. */
function takeLeadingArea([words = []]: Token[][], known: Area): Area {
  if (words.length < 3 || !findProvince(words[0]!.key)) return NOWHERE;
  for (let count = 2; count < words.length && count <= MAX_LEADING_WORDS; count++) {
    const leading = words.slice(0, count);
    const area = takeArea([leading], known);
    if (leading.length > 0 || !area.district) continue;
    words.splice(0, count);
    return area;
  }
  return NOWHERE;
}

function agreed(found: readonly (Location | null)[]): Location | null {
  const [first, ...others] = found.filter((one) => one !== null);
  return first && others.every((one) => one.neighbourhood === first.neighbourhood) ? first : null;
}

/** The province, district and neighbourhood of an address. It uses up the loose phrases that name them. */
export function locate({ neighbourhoods, village, loose, closing }: Segments, known: Area): Location {
  const trailing = takeArea(loose, known);
  const named = trailing === NOWHERE ? takeLeadingArea(loose, known) : trailing;
  const area = completed(named, known);
  const [marked] = neighbourhoods;
  let found: Location | null = null;
  if (village) found = locateMarked(village, area, (words) => asVillage(words, marked));
  if (marked) {
    found ??= agreed(neighbourhoods.map((words) => locateMarked(words, area, asNeighbourhood)));
  }
  if (marked && !found && named === NOWHERE) {
    // A district that was passed over as a local name is the district after all, if it has the neighbourhood.
    const elsewhere = takeArea(loose, NOWHERE);
    if (elsewhere.district) found = locateIn(elsewhere, asNeighbourhood(marked));
  }
  // `Kızılay/Ankara` and `Lale Sk. No:5 Kızılay` name a quarter in the district's stead, and quarters are wider
  // than the neighbourhoods of the same name.
  if (!village && !marked && area.district && (named === NOWHERE || named.district)) {
    const phrases = loose.filter((words) => words.length > 0 && (named.district || words !== closing));
    const last = named.district ? phrases.at(-1) : undefined;
    found = agreed(phrases.map((words) => locateLoose(words, area, words === last)));
  }
  if (found) return found;
  const isAnywhere = !area.province && !area.district;
  const key = village ? `${keyOf(village)}koyu` : neighbourhoods.length === 1 && keyOf(marked!);
  const neighbourhood = (isAnywhere && key && namesInCountry().get(key)) || null;
  return { province: area.province, district: area.district, neighbourhood };
}
