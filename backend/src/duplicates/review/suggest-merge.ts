import { CITIZEN_FIELDS, type CitizenField, type CitizenValues } from '../../catalogue/index.js';
import { today } from '@kutuk/locale/calendar';
import { isCommonFamilyName, isCommonGivenName } from '@kutuk/locale/common-names';
import type { Localized } from '@kutuk/locale/language';
import { isValidNationalId } from '@kutuk/locale/national-id';
import { foldedWords } from '@kutuk/locale/text';
import { conflictsOf, type FieldAgreements } from './compare-fields.js';

export const SIDES = ['a', 'b'] as const;
export type Side = (typeof SIDES)[number];

export const CONFIDENCES = ['high', 'medium', 'low'] as const;

/** A record with its identity number in the clear. */
export type MergeCandidate = CitizenValues & { createdAt: Date; updatedAt: Date };

interface MergeSuggestion {
  keep: Side;
  /** For each field, the record whose value the merged record should have. */
  choices: Record<CitizenField, Side>;
  /** The fields in which both records have a value and one must be given up. */
  conflicts: CitizenField[];
  confidence: (typeof CONFIDENCES)[number];
  reason: Localized;
}

/** Scores a record. The first measure on which two records differ decides between them. */
type Measure = (record: MergeCandidate) => number | boolean;

const HOME: readonly CitizenField[] = ['province', 'district', 'neighbourhood', 'address', 'postalCode'];
const NAMES: readonly CitizenField[] = ['givenName', 'familyName', 'motherName', 'fatherName'];
const CHANGING: readonly CitizenField[] = ['familyName', 'phone', 'email', 'occupation'];
const EARLIEST_PLAUSIBLE_BIRTH = '1900';

const hasValidNumber: Measure = ({ nationalId }) => isValidNationalId(nationalId ?? '');
const newness: Measure = ({ updatedAt }) => updatedAt.getTime();
const startsWithCommon = (isCommon: (word: string) => boolean, name: string | null): boolean =>
  isCommon(foldedWords(name ?? '')[0] ?? '');
const hasNamesInOrder: Measure = ({ givenName, familyName }) =>
  Number(startsWithCommon(isCommonGivenName, givenName)) +
  Number(startsWithCommon(isCommonFamilyName, familyName));

const GROUNDS_TO_KEEP: readonly { measure: Measure; reason: Localized }[] = [
  {
    measure: hasValidNumber,
    reason: {
      tr: 'Geçerli T.C. kimlik numarası yalnızca bu kayıtta olduğu için bu kaydın tutulması önerilir.',
      en: 'This record should be kept because it alone has a valid identity number.',
    },
  },
  {
    measure: (record) => CITIZEN_FIELDS.filter((field) => record[field] !== null).length,
    reason: {
      tr: 'Daha çok alanı dolu olduğu için bu kaydın tutulması önerilir.',
      en: 'This record should be kept because more of its fields are filled.',
    },
  },
  {
    measure: ({ createdAt }) => -createdAt.getTime(),
    reason: {
      tr: 'İki kayıt aynı ölçüde dolu olduğundan, kütüğe önce girilen bu kaydın tutulması önerilir.',
      en: 'The two records are equally complete, so this one should be kept: it was entered first.',
    },
  },
];

function better(a: MergeCandidate, b: MergeCandidate, measures: readonly Measure[]): Side | undefined {
  const lead = measures.map((measure) => Number(measure(a)) - Number(measure(b))).find((gap) => gap !== 0);
  return lead === undefined ? undefined : lead > 0 ? 'a' : 'b';
}

function measuresFor(field: CitizenField, agreements: FieldAgreements): Measure[] {
  const text = (record: MergeCandidate): string => record[field] ?? '';
  const length: Measure = (record) => text(record).length;
  const isUngarbled: Measure = (record) => !/[\dýþðÝÞÐÃÄÅ]/.test(text(record));
  const wellWritten: Measure[] = [
    (record) => /[çğıöşüÇĞİÖŞÜ]/.test(text(record)),
    (record) => /\p{Ll}/u.test(text(record)) && /\p{Lu}/u.test(text(record)),
  ];
  const agreement = agreements[field];
  if (field === 'nationalId') return [hasValidNumber];
  if (field === 'birthDate') {
    return [
      (record) => text(record) >= EARLIEST_PLAUSIBLE_BIRTH && text(record) <= today(),
      (record) => !text(record).endsWith('-01-01'),
    ];
  }
  if (field === 'status') return [({ status }) => status === 'deceased', newness];
  if (agreement === 'swapped') return [hasNamesInOrder];
  if (agreement === 'partial') return [length];
  if (agreement === 'spelling') return [...wellWritten, length];
  const newer = CHANGING.includes(field) ? [newness] : [];
  if (!NAMES.includes(field)) return newer;
  if (agreement === 'different') return [isUngarbled, ...newer];
  const isCommon = field === 'familyName' ? isCommonFamilyName : isCommonGivenName;
  return [isUngarbled, (record) => startsWithCommon(isCommon, text(record)), ...wellWritten];
}

/** The merge that rules would make of two records. Only a person applies it. */
export function suggestMerge(
  a: MergeCandidate,
  b: MergeCandidate,
  agreements: FieldAgreements,
  isLikely: boolean,
): MergeSuggestion {
  const ground = GROUNDS_TO_KEEP.find(({ measure }) => better(a, b, [measure])) ?? GROUNDS_TO_KEEP.at(-1)!;
  const keep = better(a, b, [ground.measure]) ?? 'a';
  // After a move the home is taken whole, so that one record's street does not end up in the other's district.
  const hasMoved = HOME.some((field) => agreements[field] === 'different');
  const home = better(a, b, [newness]) ?? keep;
  const choose = (field: CitizenField): Side => {
    const agreement = agreements[field];
    if (agreement === 'empty' || agreement === 'equal') return keep;
    if (hasMoved && HOME.includes(field)) return home;
    if (agreement === 'onlyA' || agreement === 'onlyB') return agreement === 'onlyA' ? 'a' : 'b';
    return better(a, b, measuresFor(field, agreements)) ?? keep;
  };
  const conflicts = conflictsOf(agreements);
  const choices = Object.fromEntries(CITIZEN_FIELDS.map((field) => [field, choose(field)]));
  return {
    keep,
    choices: choices as Record<CitizenField, Side>,
    conflicts,
    confidence: !isLikely ? 'low' : conflicts.length > 0 ? 'medium' : 'high',
    reason: ground.reason,
  };
}
