import { CLUE_COUNT, CLUES } from './clues.js';
import type { Comparer, Comparison } from './comparer.js';
import { mix } from './hashing.js';
import { CONFLICT, DIFFERENT, LEVELS, MISSING } from './levels.js';
import { GIVEN_NAME, NATIONAL_ID } from './record-table.js';
import { type Kinship, KINSHIPS } from './relatives.js';
import { priorWeights, Scorer, type Weights } from './scorer.js';

// The priors count as this many observations, so they dominate in a small register and matter little in a large one.
const PRIOR_STRANGER_PAIRS = 5000;
const PRIOR_DUPLICATE_PAIRS = 100;
const PRIOR_RECORDS = 300;

const MOST_RANDOM_PAIRS = 150_000;
/** With fewer records, pairs drawn at random are too often duplicates or relatives. */
const FEWEST_TO_DRAW_FROM = 500;
const ROUNDS = 12;
/** The number of twin pairs per record. */
const FEWEST_TWINS = 0.004;
const IS_OF_HOME = CLUES.map(({ topic }) => topic === 'home');

/** Each clue's counts by level as shares, smoothed towards the prior. */
function blend(counts: Float64Array, prior: readonly number[], priorCount: number): number[] {
  return prior.map((believed, at) => {
    if (believed === 0) return 0;
    const first = at - (at % LEVELS);
    const seen = counts.subarray(first + MISSING + 1, first + LEVELS).reduce((sum, count) => sum + count, 0);
    return (counts[at]! + believed * priorCount) / (seen + priorCount);
  });
}

/** Learns how strangers compare from pairs drawn at random, nearly all of which are strangers. */
export function learnStrangers(comparer: Comparer, records: number): Weights {
  const weights = priorWeights(records);
  if (records < FEWEST_TO_DRAW_FROM) return weights;
  const scorer = new Scorer(weights);
  const counts = new Float64Array(CLUE_COUNT * LEVELS);
  for (let draw = Math.min(MOST_RANDOM_PAIRS, records * 20); draw > 0; draw--) {
    const comparison = comparer.compare((mix(1, draw) >>> 0) % records, (mix(-draw, 2) >>> 0) % records);
    if (scorer.weigh(comparison) > 0) continue;
    for (let clue = 0; clue < CLUE_COUNT; clue++) counts[clue * LEVELS + comparison.levels[clue]!]!++;
  }
  return { ...weights, strangers: blend(counts, weights.strangers, PRIOR_STRANGER_PAIRS) };
}

/**
 * Learns how duplicates compare, and how common they and relatives are, by expectation-maximisation.
 * `sample` holds the candidate pairs of `sampledRecords` of the records. No labels are needed.
 */
export function learnDuplicates(
  start: Weights,
  sample: readonly Comparison[],
  sampledRecords: number,
): Weights {
  let weights = start;
  for (let round = 0; round < ROUNDS; round++) weights = improve(start, weights, sample, sampledRecords);
  return weights;
}

function improve(prior: Weights, weights: Weights, sample: readonly Comparison[], records: number): Weights {
  const scorer = new Scorer(weights);
  const counts = new Float64Array(CLUE_COUNT * LEVELS);
  const relatives = new Float64Array(KINSHIPS.length);
  let duplicates = 0;
  let stayed = 0;
  for (const comparison of sample) {
    scorer.weigh(comparison);
    const allOdds = 1 + scorer.acquaintedOdds;
    for (let kinship = 0; kinship < relatives.length; kinship++) {
      relatives[kinship]! += scorer.kinshipOdds[kinship]! / allOdds;
    }
    const chance = scorer.sameOdds / allOdds;
    // Records with different valid numbers are certainly two people, which gives the estimate known examples.
    if (chance < 1e-4 || comparison.levels[NATIONAL_ID] === CONFLICT) continue;
    duplicates += chance;
    stayed += chance * scorer.stayed;
    for (let clue = 0; clue < CLUE_COUNT; clue++) {
      counts[clue * LEVELS + comparison.levels[clue]!]! += IS_OF_HOME[clue] ? chance * scorer.stayed : chance;
    }
  }
  const rate = (pairs: number, believed: number): number =>
    (pairs + believed * PRIOR_RECORDS) / (records + PRIOR_RECORDS);
  const same = blend(counts, prior.same, PRIOR_DUPLICATE_PAIRS);
  const duplicateRate = rate(duplicates, prior.duplicateRate);
  return {
    ...weights,
    same,
    staying: (stayed + prior.staying * PRIOR_DUPLICATE_PAIRS) / (duplicates + PRIOR_DUPLICATE_PAIRS),
    duplicateRate,
    kinshipRates: withinNature(
      prior.kinshipRates.map((believed, kinship) => rate(relatives[kinship]!, believed)),
      duplicateRate * same[GIVEN_NAME * LEVELS + DIFFERENT]!,
      (relatives[KINSHIPS.indexOf('siblings')]! + relatives[KINSHIPS.indexOf('household')]!) /
        (records + PRIOR_RECORDS),
    ),
  };
}

/**
 * Without identity numbers, nothing in the data tells twins from duplicates with a wrong given name, and either
 * class could absorb the other. Known rates bound the estimate: there are always some twins, more where families live together,
 * yet they and namesakes are never more than a small part of all relatives.
 */
function withinNature(rates: readonly number[], misnamedDuplicates: number, seenRelatives: number): number[] {
  const rateOf = (kinship: Kinship): number => rates[KINSHIPS.indexOf(kinship)]!;
  // A list without addresses shows only a few of its relatives, but all of its twins.
  const most =
    FEWEST_TWINS + Math.max(0.04 * (rateOf('siblings') + rateOf('household')), 0.1 * seenRelatives);
  return KINSHIPS.map((kinship) => {
    if (kinship === 'namesakes') return Math.min(rateOf(kinship), most);
    if (kinship !== 'twins') return rateOf(kinship);
    return Math.min(Math.max(rateOf(kinship), FEWEST_TWINS, 5 * misnamedDuplicates), most);
  });
}
