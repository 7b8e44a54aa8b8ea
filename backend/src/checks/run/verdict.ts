import { isStandInNationalId, isValidNationalId } from '@kutuk/locale/national-id';
import type { CitizenField, CitizenValues } from '../../catalogue/index.js';
import { type Agreement, compareFields, type OutsideList } from '../../duplicates/index.js';
import { AGREEMENT, compareTraits } from '../../import/index.js';
import type { Candidate, Doubt, RowVerdict } from '../check-types.js';

// Weights are the matcher's: the base-2 logarithm of the odds that the row and the record are one person.
const FOUND_WEIGHT = 2;
const POSSIBLE_WEIGHT = -3;
/** Another person is a rival unless the best fit is this much stronger. */
const LEAD = 5;
const MAX_CANDIDATES = 5;

/** The least weight is low so that namesakes are seen: each of many bearers of a name has low odds alone. */
export const OUTSIDE_LIST: OutsideList = { duplicateRate: 0.5, leastWeight: -14 };

const ALIKE: readonly Agreement[] = ['equal', 'spelling'];
const UNKNOWN: readonly Agreement[] = ['empty', 'onlyA', 'onlyB'];
/** Many people share a gender, a town or a trade, so those cannot confirm a name. */
const CONFIRMING: readonly CitizenField[] = [
  'nationalId',
  'birthDate',
  'motherName',
  'fatherName',
  'phone',
  'email',
  'address',
];
/** These stay for life, so a namesake who differs in one of them is someone else. */
const LIFELONG: readonly CitizenField[] = ['nationalId', 'birthDate', 'motherName', 'fatherName', 'gender'];

export interface Fit extends Candidate {
  weight: number;
  values: CitizenValues;
}

interface ComparedFit extends Fit {
  agreements: Record<CitizenField, Agreement>;
  sharesNumber: boolean;
  traits: ReturnType<typeof compareTraits>;
}

export interface Judgement {
  verdict: RowVerdict;
  doubt: Doubt | null;
  /** The strongest first. For `found`, that is the resident. */
  fits: Fit[];
}

const identifies = (number: string | null): boolean =>
  number !== null && isValidNationalId(number) && !isStandInNationalId(number);

function isNamesake({ agreements }: ComparedFit): boolean {
  const namesAgree = ALIKE.includes(agreements.givenName) && ALIKE.includes(agreements.familyName);
  return namesAgree && !LIFELONG.some((field) => agreements[field] === 'different');
}

/** Relatives share most of a record, and at times a number. The given name and the birth date tell them apart. */
function mayBeRelative({ agreements, traits, sharesNumber }: ComparedFit): boolean {
  const { givenName, birthDate, gender } = agreements;
  if (birthDate === 'different' && traits.birthDate === AGREEMENT.different) return true;
  if (UNKNOWN.includes(givenName)) return !sharesNumber;
  // Twins often have names such as Erkan and Serkan, which `traits` does not take for a typo.
  const isOtherName =
    traits.name === AGREEMENT.different && !ALIKE.includes(givenName) && givenName !== 'partial';
  if (isOtherName && !(sharesNumber && givenName === 'similar')) return true;
  return gender === 'different' && !ALIKE.includes(givenName);
}

/** Names that stand in each other's place are put right first, so that a twin's is still noticed. */
function compare(written: CitizenValues, fit: Fit): ComparedFit {
  const asWritten = compareFields(written, fit.values);
  const isSwapped = asWritten.givenName === 'swapped';
  const row = isSwapped
    ? { ...written, givenName: written.familyName, familyName: written.givenName }
    : written;
  return {
    ...fit,
    agreements: isSwapped ? compareFields(row, fit.values) : asWritten,
    sharesNumber: row.nationalId === fit.values.nationalId && identifies(row.nationalId),
    traits: compareTraits(row, fit.values),
  };
}

function doubtAbout(row: CitizenValues, best: ComparedFit): Doubt | null {
  if (identifies(row.nationalId) && identifies(best.values.nationalId) && !best.sharesNumber)
    return 'may_be_relative';
  const isConfirmed = CONFIRMING.some((field) => ![...UNKNOWN, 'different'].includes(best.agreements[field]));
  if (!isConfirmed) return 'only_a_name';
  if (mayBeRelative(best)) return 'may_be_relative';
  const isOnlyNumber = best.sharesNumber && !row.givenName && !row.familyName;
  if (best.weight >= FOUND_WEIGHT || isOnlyNumber) return null;
  return best.caution ? 'may_be_relative' : 'weak_match';
}

/** `fits` come strongest first. `isOnePerson` tells whether two records are known to be copies of each other. */
export function judgeRow(
  row: CitizenValues,
  fits: readonly Fit[],
  isOnePerson: (a: string, b: string) => boolean,
): Judgement {
  const compared = fits
    .map((fit) => compare(row, fit))
    .filter((fit) => fit.weight >= POSSIBLE_WEIGHT || isNamesake(fit));
  const [best, ...others] = compared;
  if (!best) return { verdict: 'not_found', doubt: null, fits: [] };

  const isRival = (other: ComparedFit): boolean =>
    !isOnePerson(best.id, other.id) &&
    (other.sharesNumber || !best.sharesNumber) &&
    (other.weight > best.weight - LEAD || (other.weight >= FOUND_WEIGHT && doubtAbout(row, other) === null));
  const doubt = others.some(isRival) ? 'several_people' : doubtAbout(row, best);
  if (doubt) return { verdict: 'possible', doubt, fits: compared.slice(0, MAX_CANDIDATES) };
  return { verdict: 'found', doubt: null, fits: [best] };
}
