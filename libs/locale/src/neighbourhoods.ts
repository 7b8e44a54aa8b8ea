import { neighbourhoodsOf, PROVINCES } from './places.js';
import { fold, foldedWords, tidy, truncate } from './text.js';

/** A key is indexed, and a b-tree entry is limited in size. */
const MAX_KEY_LENGTH = 200;
const KIND = /^(mahalle(si)?|mahal|mahl?|mhl?)$/;

/** The folded words of a neighbourhood's name, without "Mahallesi" and its abbreviations. */
export function neighbourhoodWords(spelling: string): string[] {
  return foldedWords(spelling).filter((word, index) => index === 0 || !KIND.test(word));
}

/** What all spellings of a neighbourhood share: `100. Yıl` and `100.YIL MAH.` are both `100yil`. It is stored. */
export function neighbourhoodKey(spelling: string): string {
  return truncate(neighbourhoodWords(spelling).join('') || fold(tidy(spelling)), MAX_KEY_LENGTH);
}

export interface TypedNeighbourhood {
  readonly province: string | null;
  readonly district: string | null;
  readonly neighbourhood: string;
}

/** The list writes a name that starts with an ordinal in several ways, such as `100.yıl`. */
export function officialNames(province: string, district: string): string[] {
  return neighbourhoodsOf(province, district).map((name) =>
    name.replace(/(?<=\d\.) ?(\p{L})/u, (_, letter: string) => ` ${letter.toLocaleUpperCase('tr')}`),
  );
}

const namesByDistrict = new Map<string, Map<string, string>>();
let countryNames: Map<string, string> | undefined;

function namesIn(province: string, district: string): Map<string, string> {
  const place = `${province}/${district}`;
  let names = namesByDistrict.get(place);
  if (!names) {
    names = new Map(officialNames(province, district).map((name) => [neighbourhoodKey(name), name]));
    // Only real districts are kept, so that the map stays small.
    if (names.size > 0) namesByDistrict.set(place, names);
  }
  return names;
}

/** Where official names share a key, the one that the most districts have wins. */
function readNamesInCountry(): Map<string, string> {
  const uses = new Map<string, number>();
  for (const { name: province, districts } of PROVINCES) {
    for (const name of districts.flatMap((district) => officialNames(province, district))) {
      uses.set(name, (uses.get(name) ?? 0) + 1);
    }
  }
  return new Map([...uses].sort((a, b) => a[1] - b[1]).map(([name]) => [neighbourhoodKey(name), name]));
}

/** The official name of the neighbourhood with this key, if the record's district has one. */
export function nameInDistrict(key: string, { province, district }: TypedNeighbourhood): string | undefined {
  return province && district ? namesIn(province, district).get(key) : undefined;
}

/** Every official name in the country, by key. The list is read when it is first needed. */
export function namesInCountry(): ReadonlyMap<string, string> {
  return (countryNames ??= readNamesInCountry());
}

/**
 * The name to show for records whose neighbourhoods have one key: the official one in their district, or else
 * anywhere. A name that is not official is shown as typed, in mixed case if possible, without "Mahallesi".
 */
export function neighbourhoodName(records: readonly [TypedNeighbourhood, ...TypedNeighbourhood[]]): string {
  const key = neighbourhoodKey(records[0].neighbourhood);
  for (const record of records) {
    const official = nameInDistrict(key, record);
    if (official) return official;
  }
  const spellings = records.map(({ neighbourhood }) => neighbourhood);
  const typed = spellings.find((one) => /\p{Lu}\p{Ll}/u.test(one)) ?? spellings[0]!;
  const bare = typed.replace(/\s+\p{L}+\.?$/u, '');
  return namesInCountry().get(key) ?? (neighbourhoodKey(bare) === key ? bare : typed);
}
