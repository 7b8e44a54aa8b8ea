import { today } from '@kutuk/locale/calendar';
import { isCommonFamilyName, isCommonGivenName } from '@kutuk/locale/common-names';
import type { Localized } from '@kutuk/locale/language';
import { isValidNationalId } from '@kutuk/locale/national-id';
import { foldedWords } from '@kutuk/locale/text';
import { CITIZEN_FIELDS, type CitizenField, type CitizenValues } from '../../catalogue/index.js';
import { KEEP_REASONS } from '../duplicates.messages.js';
import { conflictsOf, type FieldAgreements, type PerField } from './compare-fields.js';

export const SIDES = ['a', 'b'] as const;
export type Side = (typeof SIDES)[number];

export const CONFIDENCES = ['high', 'medium', 'low'] as const;
export type Confidence = (typeof CONFIDENCES)[number];

/** A record with its identity number decrypted. */
export type MergeCandidate = CitizenValues & { createdAt: Date; updatedAt: Date };

export interface MergeSuggestion {
  keep: Side;
  /** For each field, the record whose value the merged record should have. */
  choices: PerField<Side>;
  /** The fields in which both records have a value and one must be given up. */
  conflicts: string[];
  confidence: Confidence;
  reason: Localized;
}

/** Scores a record. The first measure on which two records differ decides between them. */
type Measure = (record: MergeCandidate) => number | boolean;

const ADDRESS_FIELDS: readonly CitizenField[] = [
  'province',
  'district',
  'neighbourhood',
  'address',
  'postalCode',
];
const NAME_FIELDS: readonly CitizenField[] = ['givenName', 'familyName', 'motherName', 'fatherName'];
const FIELDS_THAT_CHANGE: readonly CitizenField[] = ['familyName', 'phone', 'email', 'occupation'];
const EARLIEST_PLAUSIBLE_BIRTH = '1900';

const hasValidNumber: Measure = ({ nationalId }) => isValidNationalId(nationalId ?? '');
const recency: Measure = ({ updatedAt }) => updatedAt.getTime();
const startsWithCommon = (isCommon: (word: string) => boolean, name: string | null): boolean =>
  isCommon(foldedWords(name ?? '')[0] ?? '');
const hasNamesInOrder: Measure = ({ givenName, familyName }) =>
  Number(startsWithCommon(isCommonGivenName, givenName)) +
  Number(startsWithCommon(isCommonFamilyName, familyName));

const KEEP_RULES: readonly { measure: Measure; reason: Localized }[] = [
  {
    measure: hasValidNumber,
    reason: KEEP_REASONS.validNumber,
  },
  {
    measure: (record) => CITIZEN_FIELDS.filter((field) => record[field] !== null).length,
    reason: KEEP_REASONS.fuller,
  },
  {
    measure: ({ createdAt }) => -createdAt.getTime(),
    reason: KEEP_REASONS.older,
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
  if (field === 'status') return [({ status }) => status === 'deceased', recency];
  if (agreement === 'swapped') return [hasNamesInOrder];
  if (agreement === 'partial') return [length];
  if (agreement === 'spelling') return [...wellWritten, length];
  const newer = FIELDS_THAT_CHANGE.includes(field) ? [recency] : [];
  if (!NAME_FIELDS.includes(field)) return newer;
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
  const rule = KEEP_RULES.find(({ measure }) => better(a, b, [measure])) ?? KEEP_RULES.at(-1)!;
  const keep = better(a, b, [rule.measure]) ?? 'a';
  // After a move, all address fields come from the newer record, so that one record's street does not end up in the other's district.
  const hasMoved = ADDRESS_FIELDS.some((field) => agreements[field] === 'different');
  const newerAddress = better(a, b, [recency]) ?? keep;
  const choose = (field: CitizenField): Side => {
    const agreement = agreements[field];
    if (agreement === 'empty' || agreement === 'equal') return keep;
    if (hasMoved && ADDRESS_FIELDS.includes(field)) return newerAddress;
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
    reason: rule.reason,
  };
}
