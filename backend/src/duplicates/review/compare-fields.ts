import { foldedWords } from '@kutuk/locale/text';
import { CITIZEN_FIELDS, type CitizenField, type CitizenValues } from '../../catalogue/index.js';
import { splitAddress, withoutKindWords } from '../matching/address.js';
import { CodePool } from '../matching/code-pool.js';
import { compareDates } from '../matching/compare-dates.js';
import { compareCodes, compareNames, comparePhrases } from '../matching/compare-texts.js';
import { Dictionary } from '../matching/dictionary.js';
import { EQUAL, LEVEL_NAMES, type LevelName, PARTIAL } from '../matching/levels.js';

/** How one field of two records compares, in terms that reveal neither value. */
export const AGREEMENTS = [
  'empty',
  'onlyA',
  'onlyB',
  'equal',
  /** The same except for case, accents or abbreviations. */
  'spelling',
  /** One is part of the other: a dropped second name, a doubled surname. */
  'partial',
  /** A letter or a digit apart. */
  'typo',
  'similar',
  /** Day and month, or given and family name, in each other's place. */
  'swapped',
  /** 1 January stands in for the birthday in one record. */
  'placeholder',
  'yearOff',
  'different',
] as const;
export type Agreement = (typeof AGREEMENTS)[number];

/** A value for each built-in field, and perhaps for own fields, by key. */
export type PerField<Value> = Record<CitizenField, Value> & Record<string, Value>;

export type FieldAgreements = PerField<Agreement>;

const AGREEMENT_OF_LEVEL: Record<LevelName, Agreement> = {
  // Both texts are there, but one has no letter or digit in it.
  missing: 'different',
  equal: 'spelling',
  partial: 'partial',
  typo: 'typo',
  similar: 'similar',
  lookalike: 'similar',
  swapped: 'swapped',
  placeholder: 'placeholder',
  yearOff: 'yearOff',
  different: 'different',
  generationApart: 'different',
  conflict: 'different',
};

const agreementOf = (level: number): Agreement => AGREEMENT_OF_LEVEL[LEVEL_NAMES[level]!];

function nameLevel(a: string | null, b: string | null): number {
  const dictionary = new Dictionary();
  const idOf = (name: string | null): number => dictionary.idOfWords(foldedWords(name ?? ''));
  return compareNames(dictionary, idOf(a), idOf(b));
}

function compareAddresses(a: string, b: string): Agreement {
  const [first, second] = [splitAddress(a), splitAddress(b)];
  if (first.door !== second.door) return 'different';
  const dictionary = new Dictionary();
  return agreementOf(
    comparePhrases(dictionary, dictionary.idOf(first.street), dictionary.idOf(second.street)),
  );
}

function compareValues(field: CitizenField, a: string, b: string): Agreement {
  const dictionary = new Dictionary();
  const codes = new CodePool();
  const phrase = (text: string): number => dictionary.idOfWords(withoutKindWords(foldedWords(text)));
  switch (field) {
    case 'externalId':
    case 'gender':
    case 'status':
      return 'different';
    case 'givenName':
    case 'familyName':
    case 'motherName':
    case 'fatherName':
      return agreementOf(nameLevel(a, b));
    case 'birthDate':
      return agreementOf(compareDates(Number(a.replaceAll('-', '')), Number(b.replaceAll('-', ''))));
    case 'nationalId':
    case 'postalCode':
    case 'phone':
    case 'email':
      return agreementOf(compareCodes(codes, codes.idOf(a.toLowerCase()), codes.idOf(b.toLowerCase())));
    case 'address':
      return compareAddresses(a, b);
    default:
      return agreementOf(comparePhrases(dictionary, phrase(a), phrase(b)));
  }
}

function compareField(field: CitizenField, a: string | null, b: string | null): Agreement {
  if (a === null) return b === null ? 'empty' : 'onlyB';
  if (b === null) return 'onlyA';
  return a === b ? 'equal' : compareValues(field, a, b);
}

/** Compares two records field by field. Identity numbers must be decrypted. */
export function compareFields(a: CitizenValues, b: CitizenValues): FieldAgreements {
  const agreements = Object.fromEntries(
    CITIZEN_FIELDS.map((field) => [field, compareField(field, a[field], b[field])]),
  ) as FieldAgreements;
  const crosses = [nameLevel(a.givenName, b.familyName), nameLevel(a.familyName, b.givenName)];
  const areSwapped =
    agreements.givenName === 'different' &&
    agreements.familyName === 'different' &&
    crosses.some((level) => level === EQUAL || level === PARTIAL);
  return areSwapped ? { ...agreements, givenName: 'swapped', familyName: 'swapped' } : agreements;
}

const HARMLESS: readonly Agreement[] = ['empty', 'onlyA', 'onlyB', 'equal', 'spelling', 'partial'];

/** The fields in which a merge must give up one value for another. Record numbers nearly always differ, so they do not count. */
export function conflictsOf(agreements: FieldAgreements): CitizenField[] {
  return CITIZEN_FIELDS.filter((field) => field !== 'externalId' && !HARMLESS.includes(agreements[field]));
}
