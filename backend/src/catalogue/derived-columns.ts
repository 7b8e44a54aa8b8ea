import { readRecordAddress } from '@kutuk/locale/addresses/record-address';
import { streetKey } from '@kutuk/locale/addresses/street';
import { memoize } from '@kutuk/locale/memoize';
import { isValidNationalId, VALID_STAND_INS } from '@kutuk/locale/national-id';
import { neighbourhoodKey } from '@kutuk/locale/neighbourhoods';
import { sortKey, wordsOfSortKey } from '@kutuk/locale/sort-key';
import { fold, truncate } from '@kutuk/locale/text';
import type { TenantCipher } from '../platform/crypto/tenant-cipher.js';

/**
 * The words by which a name is found. They come from its sort key, as the search vocabulary's do, so that search
 * and filters agree on a name that is too long for the key.
 */
export function nameWords(name: string): string[] {
  return wordsOfSortKey(sortKey(name));
}

/** The key is indexed, and a b-tree entry is limited in size. */
export function birthPlaceKey(birthPlace: string): string {
  return truncate(fold(birthPlace), 200);
}

/**
 * The version of `derivedColumns`, which each record stores. Raising it makes the next start derive every record
 * again. The migration that does so also recreates the index `citizens_underived` with the new number.
 */
export const DERIVATION = 2;

/** The fields from which columns are derived. */
export const SOURCE_FIELDS = [
  'givenName',
  'familyName',
  'birthPlace',
  'province',
  'district',
  'neighbourhood',
  'address',
] as const;
export type SourceValues = Record<(typeof SOURCE_FIELDS)[number], string | null>;

export interface DerivedColumns {
  nameKey: string;
  familySort: string;
  givenSort: string;
  birthPlaceKey: string | null;
  neighbourhoodKey: string | null;
  addressKey: string | null;
  street: string | null;
  streetKey: string | null;
  door: string | null;
  block: string | null;
  flat: string | null;
  /** True for a block of flats with no flat's number. Otherwise it is null, which takes no space. */
  lacksFlat: true | null;
  /** The key of the neighbourhood that the address names, where the record's own is empty. */
  addressNeighbourhoodKey: string | null;
  derivation: number | null;
}

/** Each derived value's column in `citizens`, and its type in SQL. */
export const DERIVED_COLUMNS = Object.entries({
  nameKey: { column: 'name_key', type: 'text' },
  familySort: { column: 'family_sort', type: 'text' },
  givenSort: { column: 'given_sort', type: 'text' },
  birthPlaceKey: { column: 'birth_place_key', type: 'text' },
  neighbourhoodKey: { column: 'neighbourhood_key', type: 'text' },
  addressKey: { column: 'address_key', type: 'text' },
  street: { column: 'street', type: 'text' },
  streetKey: { column: 'street_key', type: 'text' },
  door: { column: 'door', type: 'text' },
  block: { column: 'block', type: 'text' },
  flat: { column: 'flat', type: 'text' },
  lacksFlat: { column: 'lacks_flat', type: 'boolean' },
  addressNeighbourhoodKey: { column: 'address_neighbourhood_key', type: 'text' },
  derivation: { column: 'derivation', type: 'smallint' },
} satisfies Record<keyof DerivedColumns, object>).map(([key, stored]) => ({
  key: key as keyof DerivedColumns,
  ...stored,
}));

const keyOfStreet = memoize(streetKey);
const keyOfNeighbourhood = memoize(neighbourhoodKey);

/** What is stored beside a record's values, so that it can be found, sorted and grouped. Every writer calls this. */
export function derivedColumns(values: SourceValues): DerivedColumns {
  const { givenName, familyName, birthPlace, neighbourhood, address } = values;
  const [givenSort, familySort] = [sortKey(givenName), sortKey(familyName)];
  const { home, missing } = readRecordAddress(values);
  return {
    nameKey: [...wordsOfSortKey(givenSort), ...wordsOfSortKey(familySort)].join(' '),
    familySort,
    givenSort,
    birthPlaceKey: birthPlace && birthPlaceKey(birthPlace),
    neighbourhoodKey: neighbourhood && keyOfNeighbourhood(neighbourhood),
    addressKey: address && fold(address),
    street: home.street,
    streetKey: home.street && keyOfStreet(home.street),
    door: home.door,
    block: home.block,
    flat: home.flat,
    lacksFlat: home.lacksFlat || null,
    addressNeighbourhoodKey: missing && keyOfNeighbourhood(missing.neighbourhood),
    derivation: DERIVATION,
  };
}

export interface NationalIdColumns {
  nationalIdSealed: Buffer | null;
  nationalIdHash: Buffer | null;
  nationalIdValid: boolean | null;
}

export function nationalIdColumns(nationalId: string | null, cipher: TenantCipher): NationalIdColumns {
  if (nationalId === null) return { nationalIdSealed: null, nationalIdHash: null, nationalIdValid: null };
  return {
    nationalIdSealed: cipher.seal(nationalId),
    nationalIdHash: cipher.lookupHash(nationalId),
    nationalIdValid: isValidNationalId(nationalId),
  };
}

/** The values of `national_id_hash` that pass the checksum and still identify nobody. */
export function standInHashes(cipher: TenantCipher): Buffer[] {
  return VALID_STAND_INS.map((number) => cipher.lookupHash(number));
}
