import { isValidNationalId, VALID_STAND_INS } from '@kutuk/locale/national-id';
import { sortKey } from '@kutuk/locale/sort-key';
import { foldedWords } from '@kutuk/locale/text';
import type { TenantCipher } from '../platform/crypto/tenant-cipher.js';

const MAX_WORDS = 16;
const MAX_WORD_LENGTH = 60;

/** The words by which a name is found, bounded so that they always fit an index. */
export function nameWords(name: string): string[] {
  return foldedWords(name)
    .slice(0, MAX_WORDS)
    .map((word) => (word.length > MAX_WORD_LENGTH ? [...word].slice(0, MAX_WORD_LENGTH).join('') : word));
}

export interface NameColumns {
  nameKey: string;
  familySort: string;
  givenSort: string;
}

export function nameColumns(givenName: string | null, familyName: string | null): NameColumns {
  return {
    nameKey: [...nameWords(givenName ?? ''), ...nameWords(familyName ?? '')].join(' '),
    familySort: sortKey(familyName),
    givenSort: sortKey(givenName),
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
