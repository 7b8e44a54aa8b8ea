import type { Topic } from './clues.js';
import type { Comparer } from './comparer.js';
import { EQUAL } from './levels.js';
import type { PairSet } from './pair-set.js';
import { NATIONAL_ID, type RecordTable } from './record-table.js';
import { KINSHIPS } from './relatives.js';
import type { Scorer } from './scorer.js';

export const VERDICTS = ['likely', 'possible'] as const;
export type Verdict = (typeof VERDICTS)[number];

/** Why a reviewer should look twice: the numbers differ, only a third record links them, or they may be relatives. */
export const CAUTIONS = ['twoNumbers', 'indirect', ...KINSHIPS] as const;
export type Caution = (typeof CAUTIONS)[number];

/** Odds of 4 to 1. A pair with less is never merged in bulk, or taken for one person without a review. */
export const STRONG_WEIGHT = 2;
/** Even odds. They make a pair likely only if the other explanation is chance, and not that the two are relatives. */
export const LIKELY_WEIGHT = 0;
/** A pair below `STRONG_WEIGHT` needs these odds of one person against relatives. */
const ODDS_AGAINST_RELATIVES = 8;
/** Odds of 1 to 8. */
export const POSSIBLE_WEIGHT = -3;
const WORTH_A_CAUTION = 0.1;

export interface Match {
  /** The two records' indexes in the table, the lower first. */
  a: number;
  b: number;
  verdict: Verdict;
  /** The base-2 logarithm of the odds that they are one person. */
  weight: number;
  evidence: Partial<Record<Topic, number>>;
  caution: Caution | null;
}

/** Turns the scorer's weight into a verdict, and applies the fixed rules that override any weight. */
export class Judge {
  constructor(
    private readonly table: RecordTable,
    private readonly comparer: Comparer,
    private readonly scorer: Scorer,
    /** Pairs of which a person has said that they are two people. */
    readonly dismissed: PairSet,
  ) {}

  weigh(a: number, b: number): number {
    const comparison = this.comparer.compare(a, b);
    const weight = this.scorer.weigh(comparison);
    // Two records with the same valid number are always shown for review, even if they turn out to be two people.
    const shareANumber = comparison.levels[NATIONAL_ID] === EQUAL && this.table.validNationalId(a) !== 0;
    return shareANumber ? Math.max(weight, POSSIBLE_WEIGHT) : weight;
  }

  /** Whether the pair that was weighed last, with this result, is likely to be one person. */
  wasLikely(weight: number): boolean {
    const { sameOdds, acquaintedOdds } = this.scorer;
    if (weight >= STRONG_WEIGHT) return true;
    return weight >= LIKELY_WEIGHT && sameOdds >= ODDS_AGAINST_RELATIVES * (acquaintedOdds - sameOdds);
  }

  /** Whether the pair that was weighed last is almost surely two relatives. */
  wereRelatives(): boolean {
    return this.scorer.kinship(0.95) !== null;
  }

  mustStayApart(a: number, b: number): boolean {
    return this.haveTwoNumbers(a, b) || this.dismissed.has(a, b);
  }

  private haveTwoNumbers(a: number, b: number): boolean {
    const first = this.table.validNationalId(a);
    const second = this.table.validNationalId(b);
    return first !== 0 && second !== 0 && first !== second;
  }

  /** `groupWeight` is what the pair weighs by way of the other records of its group. */
  describe(a: number, b: number, verdict: Verdict, groupWeight?: number): Match {
    const own = this.weigh(a, b);
    const isGrouped = verdict === 'likely';
    const indirect = groupWeight !== undefined && own < STRONG_WEIGHT;
    return {
      a: Math.min(a, b),
      b: Math.max(a, b),
      verdict,
      // A pair that a rule keeps from being likely must not look strong.
      weight: isGrouped ? Math.max(own, groupWeight ?? own) : Math.min(own, STRONG_WEIGHT - 0.5),
      evidence: this.scorer.evidence(),
      caution: this.haveTwoNumbers(a, b)
        ? 'twoNumbers'
        : indirect
          ? 'indirect'
          : this.scorer.kinship(WORTH_A_CAUTION),
    };
  }
}
