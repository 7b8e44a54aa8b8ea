import type { Topic } from './clues.js';
import type { ByLevel } from './levels.js';

export const KINSHIPS = ['twins', 'siblings', 'namesakes', 'household'] as const;
export type Kinship = (typeof KINSHIPS)[number];

/**
 * A way for two different people to look alike. A pair is a duplicate only if "one person" explains it better
 * than "strangers" and better than each of these. In fields that are not listed, relatives compare as strangers do.
 */
interface Relation {
  /** The prior number of such pairs per record. */
  readonly rate: number;
  /** The chance that the two have the same true value. */
  readonly share: Partial<Record<Topic, number>>;
  /** The chance that their true values differ, yet compare at a level. */
  readonly resemble: Partial<Record<Topic, ByLevel>>;
  /** Brothers and sisters are never given the same name, however common it is. */
  readonly haveOwnNames?: true;
}

const PARENTS = { motherName: 0.98, fatherName: 0.98 };
/** A child is sometimes entered under a parent's number, or under a made-up number close to it. */
const BORROWED_NUMBER = { equal: 0.0005, typo: 0.0005, similar: 0.001 };
/** Relatives' addresses often share the surname and the provider, and differ in an initial or two. */
const ALIKE_EMAIL = { typo: 0.03, similar: 0.05 };

export const RELATIONS: Record<Kinship, Relation> = {
  twins: {
    rate: 0.015,
    share: { ...PARENTS, familyName: 0.95, birthDate: 1, birthPlace: 1, home: 0.9, phone: 0.6, email: 0.1 },
    haveOwnNames: true,
    resemble: {
      nationalId: { equal: 0.001, typo: 0.01, similar: 0.02 },
      givenName: { partial: 0.002, typo: 0.015, similar: 0.08, lookalike: 0.15 },
      email: ALIKE_EMAIL,
      gender: { equal: 0.35 },
    },
  },
  siblings: {
    rate: 0.4,
    share: { ...PARENTS, familyName: 0.95, birthPlace: 0.7, home: 0.9, phone: 0.3, email: 0.1 },
    haveOwnNames: true,
    resemble: {
      nationalId: BORROWED_NUMBER,
      email: ALIKE_EMAIL,
      givenName: { typo: 0.003, similar: 0.02, lookalike: 0.04 },
      birthDate: { different: 0.65 },
    },
  },
  /** A grandson and the grandfather whose name he bears, or two cousins named after him. */
  namesakes: {
    rate: 0.02,
    share: { givenName: 1, familyName: 0.98, birthPlace: 0.5, home: 0.7, phone: 0.2, email: 0.1 },
    resemble: { nationalId: BORROWED_NUMBER, email: ALIKE_EMAIL, birthDate: { generationApart: 0.7 } },
  },
  household: {
    rate: 0.8,
    share: { familyName: 0.9, birthPlace: 0.4, home: 0.98, phone: 0.3, email: 0.1 },
    resemble: { nationalId: BORROWED_NUMBER, email: ALIKE_EMAIL },
  },
};
