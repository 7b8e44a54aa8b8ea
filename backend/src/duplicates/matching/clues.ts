import type { ByLevel } from './levels.js';
import * as column from './record-table.js';

/** The headings under which a pair's evidence is weighed and shown. All address fields share one. */
export const TOPICS = [
  'nationalId',
  'givenName',
  'familyName',
  'birthDate',
  'gender',
  'motherName',
  'fatherName',
  'birthPlace',
  'home',
  'phone',
  'email',
  'occupation',
] as const;
export type Topic = (typeof TOPICS)[number];

/** One thing that is compared, with the prior probabilities that hold until a scan has learned better ones. */
interface Clue {
  readonly topic: Topic;
  /** How often two records of one person compare at each level: Fellegi and Sunter's m. */
  readonly same: ByLevel;
  /** The same for two unrelated people: u. A level that is left out is estimated from the values' frequencies. */
  readonly strangers: ByLevel;
  /** The share of people who have any one typical value. */
  readonly usualShare: number;
}

/** A clue's index is usually that of its column. These two have no column. */
export const WOMANS_FAMILY_NAME = column.COLUMNS;
export const NAME_ORDER = column.COLUMNS + 1;
export const CLUE_COUNT = column.COLUMNS + 2;

const STRANGERS_NAMES = { typo: 0.0005, similar: 0.004, lookalike: 0.003, different: 0.98 };

const name = (topic: Topic, usualShare: number, same: ByLevel): Clue => ({
  topic,
  same: { typo: 0.06, similar: 0.01, lookalike: 0.002, ...same },
  strangers: STRANGERS_NAMES,
  usualShare,
});

const text = (topic: Topic, usualShare: number, different: number): Clue => ({
  topic,
  same: { equal: 0.95 - different, typo: 0.03, similar: 0.02, different },
  strangers: { typo: 0.001, similar: 0.005, different: 0.9 },
  usualShare,
});

const code = (topic: Topic, usualShare: number, different: number): Clue => ({
  topic,
  same: { equal: 0.98 - different, typo: 0.02, different },
  strangers: { typo: Math.min(usualShare * 20, 0.2), different: 0.99 },
  usualShare,
});

const CLUES_BY_NUMBER: Record<number, Clue> = {
  [column.NATIONAL_ID]: {
    topic: 'nationalId',
    same: { equal: 0.75, typo: 0.2, similar: 0.03, different: 0.02, conflict: 0.0005 },
    strangers: { typo: 1e-7, similar: 1e-5, different: 0.1, conflict: 0.9 },
    usualShare: 1e-7,
  },
  [column.GIVEN_NAME]: name('givenName', 0.0005, { equal: 0.86, partial: 0.06, different: 0.003 }),
  [column.FAMILY_NAME]: name('familyName', 0.0002, { equal: 0.9, partial: 0.01, different: 0.01 }),
  [WOMANS_FAMILY_NAME]: name('familyName', 0.0002, { equal: 0.73, partial: 0.07, different: 0.13 }),
  [NAME_ORDER]: {
    topic: 'givenName',
    same: { equal: 0.95, swapped: 0.05 },
    strangers: {},
    usualShare: 1,
  },
  [column.BIRTH_DATE]: {
    topic: 'birthDate',
    same: {
      equal: 0.84,
      swapped: 0.03,
      placeholder: 0.04,
      yearOff: 0.05,
      typo: 0.03,
      lookalike: 0.004,
      similar: 0.006,
      different: 0.004,
      generationApart: 0.001,
    },
    strangers: { similar: 0.025, different: 0.3, generationApart: 0.68 },
    usualShare: 0.00004,
  },
  [column.GENDER]: {
    topic: 'gender',
    same: { equal: 0.99, different: 0.01 },
    strangers: {},
    usualShare: 0.5,
  },
  [column.MOTHER_NAME]: name('motherName', 0.0005, { equal: 0.88, partial: 0.04, different: 0.01 }),
  [column.FATHER_NAME]: name('fatherName', 0.0005, { equal: 0.88, partial: 0.04, different: 0.01 }),
  [column.BIRTH_PLACE]: text('birthPlace', 0.05, 0.05),
  [column.PHONE]: code('phone', 1e-7, 0.3),
  [column.EMAIL]: {
    topic: 'email',
    same: { equal: 0.72, typo: 0.02, similar: 0.01, different: 0.25 },
    strangers: { typo: 2e-6, similar: 2e-5, different: 0.99 },
    usualShare: 1e-7,
  },
  [column.OCCUPATION]: text('occupation', 0.05, 0.25),
  // For the address fields, `same` describes someone who has not moved.
  [column.PROVINCE]: text('home', 0.5, 0.005),
  [column.DISTRICT]: text('home', 0.1, 0.01),
  [column.NEIGHBOURHOOD]: text('home', 0.02, 0.03),
  [column.POSTAL_CODE]: code('home', 0.01, 0.03),
  [column.STREET]: text('home', 0.003, 0.03),
  [column.DOOR]: {
    topic: 'home',
    same: { equal: 0.88, partial: 0.06, different: 0.06 },
    strangers: { partial: 0.005, different: 0.98 },
    usualShare: 0.005,
  },
};

export const CLUES: readonly Clue[] = Array.from({ length: CLUE_COUNT }, (_, clue) => CLUES_BY_NUMBER[clue]!);
