import { setImmediate } from 'node:timers/promises';
import { postalNeighbourhoodsOf, PROVINCE_ALIASES, PROVINCES } from '@kutuk/locale/places';
import { foldedWords } from '@kutuk/locale/text';

/**
 * `area` is a country, a region or a district. A `neighbourhood` has a name that is plainly that of a place, and
 * `village` stands for all other neighbourhoods and villages, of which thousands bear a person's name.
 */
export type PlaceKind = 'province' | 'area' | 'neighbourhood' | 'village';

const REGIONS =
  'Anadolu Ege Karadeniz Akdeniz Marmara Trakya Avrupa Asya Afrika Amerika Europe Asia Africa America Anatolia Aegean Thrace Turkey'.split(
    ' ',
  );
const KIND_OF_SETTLEMENT = /(?: (?:Mah|Köyü|Beldesi|Mezrası|Mevkii))+$/i;

const PLACE_ENDING =
  /..(?:tepe|koy|koyu|kent|sehir|evler|dere|ova|ovasi|bahce|yaka|hisar|kale|oren|viran|yayla|cesme|kopru|pazar|pazari|liman|baglar|bahceler|pinari|deresi|kapi|vadi|pasa|hane|c[iu]k|l[iu]k|l[ae]r)$/;
/** A name that this many districts have is known as a place. */
const DISTRICTS_OF_A_COMMON_NAME = 25;

/** The words of a name are joined, as people write Kemalpaşa both ways. */
const keyOf = (name: string): string => foldedWords(name).join('');

function countries(): string[] {
  const letters = [...'ABCDEFGHIJKLMNOPQRSTUVWXYZ'];
  const codes = letters.flatMap((first) => letters.map((second) => first + second));
  return ['tr', 'en'].flatMap((language) => {
    const names = new Intl.DisplayNames(language, { type: 'region', fallback: 'none' });
    return codes.flatMap((code) => names.of(code) ?? []);
  });
}

/** Every place by its folded name. Where two share a name, the larger one counts. */
export async function loadPlaces(): Promise<ReadonlyMap<string, PlaceKind>> {
  const places = new Map<string, PlaceKind>();
  const counts = new Map<string, number>();
  for (const province of PROVINCES) {
    for (const entry of postalNeighbourhoodsOf(province)) {
      // A hamlet's entry names its village in brackets.
      for (const key of entry.split(/ ?[()]/).map((name) => keyOf(name.replace(KIND_OF_SETTLEMENT, '')))) {
        counts.set(key, (counts.get(key) ?? 0) + Number(!entry.includes('(')));
        const isPlain = counts.get(key)! >= DISTRICTS_OF_A_COMMON_NAME || PLACE_ENDING.test(key);
        places.set(key, isPlain ? 'neighbourhood' : 'village');
      }
    }
    await setImmediate();
  }
  for (const name of [...REGIONS, ...countries(), ...PROVINCES.flatMap(({ districts }) => districts)])
    places.set(keyOf(name), 'area');
  for (const name of [...PROVINCES.map((province) => province.name), ...Object.keys(PROVINCE_ALIASES)])
    places.set(keyOf(name), 'province');
  places.delete('');
  return places;
}
