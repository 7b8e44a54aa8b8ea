import { CLUE_COUNT, CLUES, NAME_ORDER, type Topic, TOPICS } from './clues.js';
import type { Comparison } from './comparer.js';
import { withImagined } from './frequencies.js';
import { EQUAL, LEVELS, levelArray, MISSING } from './levels.js';
import { type Kinship, KINSHIPS, RELATIONS } from './relatives.js';

const { log2, max, round } = Math;

/** The parameters that were learned from a register. They are plain numbers, so they can be stored. */
export interface Weights {
  records: number;
  /** By clue and level: how often two records of one person compare so. */
  same: number[];
  /** By clue and level: how often strangers do, or 0 where the values' frequencies decide. */
  strangers: number[];
  /** The chance that two records of one person give the same address. */
  staying: number;
  /** The number of duplicate pairs per record. */
  duplicateRate: number;
  /** The number of pairs of each kinship per record. */
  kinshipRates: number[];
}

export function priorWeights(records: number): Weights {
  return {
    records,
    same: CLUES.flatMap(({ same }) => levelArray(same)),
    strangers: CLUES.flatMap(({ strangers }) => levelArray(strangers)),
    staying: 0.8,
    duplicateRate: 0.08,
    kinshipRates: KINSHIPS.map((kinship) => RELATIONS[kinship].rate),
  };
}

const HOME = TOPICS.indexOf('home');
const GIVEN_NAME = TOPICS.indexOf('givenName');
const TOPIC_OF_CLUE = CLUES.map(({ topic }) => TOPICS.indexOf(topic));
/** A near miss never counts for more than this share of what full agreement on the value would. */
const NEAR_MISS_CEILING = 0.5;

const RIVALS = KINSHIPS.map((kinship) => {
  const { share, resemble, haveOwnNames } = RELATIONS[kinship];
  const shares = TOPICS.map((topic) => share[topic] ?? 0);
  const resemblances = TOPICS.map((topic) => levelArray(resemble[topic] ?? {}));
  return {
    haveOwnNames,
    shares: Float64Array.from(shares),
    resemblances: Float64Array.from(resemblances.flat()),
    rests: Float64Array.from(shares, (shared, topic) =>
      resemblances[topic]!.reduce((rest, chance) => rest - chance, 1 - shared),
    ),
  };
});

export function probabilityOf(weight: number): number {
  return 1 / (1 + 2 ** -weight);
}

/** Weighs comparisons. Its fields describe the pair that was weighed last. */
export class Scorer {
  /** The odds of one person against strangers. */
  sameOdds = 0;
  /** The odds of each kinship against strangers. */
  readonly kinshipOdds = new Float64Array(KINSHIPS.length);
  /** If they are one person, the chance that both records give the same address. */
  stayed = 0;
  /** By topic: how much likelier the evidence is for one true value than for two strangers' values. */
  private readonly ratios = new Float64Array(TOPICS.length);
  private readonly levels = new Uint8Array(TOPICS.length);
  private readonly chances = new Float64Array(TOPICS.length);
  private nameOrder = 1;
  private readonly same: Float64Array;
  private readonly strangers: Float64Array;

  constructor(private readonly weights: Weights) {
    // Weights that an earlier version stored lack the levels that were added since.
    const prior = priorWeights(0);
    this.same = Float64Array.from(weights.same, (chance, at) => chance || prior.same[at]!);
    this.strangers = Float64Array.from(weights.strangers, (chance, at) => chance || prior.strangers[at]!);
  }

  /** The base-2 logarithm of the odds that the pair is one person rather than strangers or relatives. */
  weigh(comparison: Comparison): number {
    const { ratios, levels, chances, weights } = this;
    this.readClues(comparison);
    // Swapped names are as rare between relatives as between one person's records.
    const perPair = (2 * this.nameOrder) / withImagined(weights.records);
    const home = this.homeRatio();
    this.stayed = (weights.staying * ratios[HOME]!) / home;
    let odds = weights.duplicateRate * perPair;
    for (let topic = 0; topic < TOPICS.length; topic++) odds *= topic === HOME ? home : ratios[topic]!;
    this.sameOdds = odds;
    let rivals = 1;
    for (let kinship = 0; kinship < RIVALS.length; kinship++) {
      const { shares, resemblances, rests, haveOwnNames } = RIVALS[kinship]!;
      let rival = haveOwnNames && levels[GIVEN_NAME] === EQUAL ? 0 : weights.kinshipRates[kinship]! * perPair;
      for (let topic = 0; topic < TOPICS.length; topic++) {
        const level = levels[topic]!;
        if (level === MISSING) continue;
        const resemblance = resemblances[topic * LEVELS + level]! / chances[topic]!;
        rival *= rests[topic]! + shares[topic]! * ratios[topic]! + resemblance;
      }
      this.kinshipOdds[kinship] = rival;
      rivals += rival;
    }
    return log2(odds / rivals);
  }

  /** The odds against strangers that the pair is one person or related. */
  get acquaintedOdds(): number {
    let odds = this.sameOdds;
    for (let kinship = 0; kinship < KINSHIPS.length; kinship++) odds += this.kinshipOdds[kinship]!;
    return odds;
  }

  /** The likeliest kinship, if its chance is at least `probability`. */
  kinship(probability: number): Kinship | null {
    const best = max(...this.kinshipOdds);
    return best >= probability * (1 + this.acquaintedOdds) ? KINSHIPS[this.kinshipOdds.indexOf(best)]! : null;
  }

  /** What each topic that both records fill counted for (above 0) or against, in bits. */
  evidence(): Partial<Record<Topic, number>> {
    const evidence: Partial<Record<Topic, number>> = {};
    TOPICS.forEach((name, topic) => {
      const ratio = topic === HOME ? this.homeRatio() : this.ratios[topic]!;
      if (this.levels[topic] !== MISSING) evidence[name] = round(10 * log2(ratio)) / 10;
    });
    return evidence;
  }

  /** After a move all address fields differ together, which must count once and not six times. */
  private homeRatio(): number {
    return this.weights.staying * this.ratios[HOME]! + 1 - this.weights.staying;
  }

  private readClues(comparison: Comparison): void {
    const { ratios, levels, chances } = this;
    ratios.fill(1);
    levels.fill(MISSING);
    this.nameOrder = this.same[NAME_ORDER * LEVELS + comparison.levels[NAME_ORDER]!] || 1;
    for (let clue = 0; clue < CLUE_COUNT; clue++) {
      const level = comparison.levels[clue]!;
      if (level === MISSING || clue === NAME_ORDER) continue;
      const same = this.same[clue * LEVELS + level]!;
      const usual = this.strangers[clue * LEVELS + level]!;
      const ofValues = comparison.chances[clue]!;
      const chance = usual === 0 ? ofValues : max(usual, (ofValues * same) / NEAR_MISS_CEILING);
      const topic = TOPIC_OF_CLUE[clue]!;
      ratios[topic]! *= same / chance;
      if (levels[topic] !== MISSING) continue;
      levels[topic] = level;
      chances[topic] = chance;
    }
  }
}
