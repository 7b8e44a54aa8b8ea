import { isValidNationalId, VALID_STAND_INS } from '@kutuk/locale/national-id';
import { sortKey, wordsOfSortKey } from '@kutuk/locale/sort-key';
import type { TenantCipher } from '../platform/crypto/tenant-cipher.js';

/**
 * The words by which a name is found. They come from its sort key, as the search vocabulary's do, so that search
 * and filters agree on a name that is too long for the key.
 */
export function nameWords(name: string): string[] {
  return wordsOfSortKey(sortKey(name));
}

export interface NameColumns {
  nameKey: string;
  familySort: string;
  givenSort: string;
}

export function nameColumns(givenName: string | null, familyName: string | null): NameColumns {
  const [givenSort, familySort] = [sortKey(givenName), sortKey(familyName)];
  const nameKey = [...wordsOfSortKey(givenSort), ...wordsOfSortKey(familySort)].join(' ');
  return { nameKey, familySort, givenSort };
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
