import { repairGarbled } from '@kutuk/locale/garbled-text';
import { findDistrict, findProvince } from '@kutuk/locale/places';
import { foldedWords } from '@kutuk/locale/text';
import { bareNumber, type Gender, type Status } from '../../catalogue/index.js';

/** Maps each of the comma-separated spellings to the value that it stands for. */
export function vocabulary<Value extends string>(
  spellings: Record<Value, string>,
): ReadonlyMap<string, Value> {
  return new Map(
    Object.entries<string>(spellings).flatMap(([value, list]) =>
      list.split(',').map((spelling) => [spelling.replace(/\s/g, ''), value as Value] as const),
    ),
  );
}

const wordsOf = (text: string): string[] => foldedWords(repairGarbled(text));

const GENDERS = vocabulary<Gender>({
  female:
    'k, kadin, kadinlar, kdn, kad, kiz, kizlar, bayan, bayanlar, byn, hanim, disi, f, female, fem, w, woman, women, girl, mrs, ms, miss',
  male: 'e, erkek, erkekler, erk, bay, baylar, bey, oglan, m, male, man, men, boy, mr',
});

/** Also reads a word beside its letter or translation, such as `Kadın (K)`, when the two agree. */
export function genderOf(text: string): Gender | undefined {
  const genders = new Set(wordsOf(text).map((word) => GENDERS.get(word)));
  return genders.size === 1 ? [...genders][0] : undefined;
}

/** The codes of the national population system and of ISO/IEC 5218. */
export const GENDER_CODES: Readonly<Record<string, Gender>> = { 1: 'male', 2: 'female' };

const STATUSES = vocabulary<Status>({
  active:
    'aktif, etkin, faal, sag, hayatta, yasiyor, acik, mukim, ikamet ediyor, active, alive, living, resident',
  moved: `tasindi, tasinmis, tasinan, nakil, nakil gitti, nakil giden, nakledildi, goc, goc etti, ayrildi, moved,
    moved away, moved out, relocated, left`,
  deceased:
    'vefat, vefat etti, vefat etmis, olu, oldu, olmus, olum, merhum, merhume, muteveffa, deceased, dead, died',
});

export const statusOf = (text: string): Status | undefined => STATUSES.get(wordsOf(text).join(''));

/** By name, by plate code, or by both, as in `06 - Ankara` and `TR-06`. */
export function provinceOf(text: string): string | undefined {
  const plain = repairGarbled(bareNumber(text));
  const found = findProvince(plain.replace(/^TR-(?=\d\d$)/i, ''));
  if (found) return found.name;
  const byCode = findProvince(plain.replace(/\D/g, ''));
  return byCode && byCode === findProvince(plain.replace(/\d/g, '')) ? byCode.name : undefined;
}

export function districtOf(text: string, province: string | null): string | undefined {
  const plain = repairGarbled(text);
  const found = findDistrict(plain, province);
  if (found || !province) return found;
  // As in `Sivas Merkez` and `Çankaya/Ankara`.
  const both = placeOf(plain);
  return both?.province === province ? both.district : undefined;
}

/** A province and one of its districts in one cell, in either order. */
export function placeOf(text: string): { province: string; district: string } | undefined {
  const words = wordsOf(text);
  for (let cut = 1; cut < words.length && words.length <= 4; cut++) {
    const halves = [words.slice(0, cut).join(' '), words.slice(cut).join(' ')];
    for (const [first, second] of [halves, halves.toReversed()]) {
      const province = findProvince(first!);
      const district = findDistrict(second!, province?.name);
      if (district && province?.districts.includes(district)) return { province: province.name, district };
    }
  }
  return undefined;
}

interface NameParts {
  givenName: string | null;
  familyName: string | null;
}

/** The last word is the family name, unless a comma or the column's header says otherwise. */
export function splitFullName(text: string, familyNameFirst: boolean): NameParts {
  const comma = text.indexOf(',');
  if (comma >= 0) {
    return {
      givenName: text.slice(comma + 1).trim() || null,
      familyName: text.slice(0, comma).trim() || null,
    };
  }
  // A maiden name in brackets belongs with the family name.
  const [, first, second] =
    (familyNameFirst ? /^(\S+) (.+)$/ : /^(.+?) ((?:\(\S+\) )?\S+(?: \(\S+\))?)$/).exec(text) ?? [];
  if (!first || !second) return { givenName: text, familyName: null };
  return familyNameFirst
    ? { givenName: second, familyName: first }
    : { givenName: first, familyName: second };
}

const isInCapitals = (word: string): boolean => /^\(?\p{Lu}[\p{Lu}'’-]+\)?$/u.test(word);

/** Parts `Selin AKSU DEMİREL` or `AKSU DEMİREL Selin` where the capitals end. Undefined for a name written otherwise. */
export function splitAtCapitals(text: string): NameParts | undefined {
  const words = text.split(' ');
  const capitals = words.map(isInCapitals);
  const cut = capitals.indexOf(!capitals[0]);
  if (cut < 0 || capitals.includes(capitals[0]!, cut) || text.includes(',') || !/\p{Ll}/u.test(text))
    return undefined;
  const [first, second] = [words.slice(0, cut).join(' '), words.slice(cut).join(' ')];
  return capitals[0] ? { givenName: second, familyName: first } : { givenName: first, familyName: second };
}
