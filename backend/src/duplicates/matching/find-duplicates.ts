import { visitCandidates } from './blocking.js';
import { Comparer, type Comparison } from './comparer.js';
import { Frequencies, type KeptFrequencies } from './frequencies.js';
import { groupLinks, type Link } from './grouping.js';
import { mix } from './hashing.js';
import { Judge, LIKELY_WEIGHT, type Match, POSSIBLE_WEIGHT } from './judge.js';
import { learnDuplicates, learnStrangers } from './learning.js';
import { EQUAL } from './levels.js';
import { PairSet } from './pair-set.js';
import { NATIONAL_ID, RecordTable } from './record-table.js';
import { priorWeights, Scorer, type Weights } from './scorer.js';

/** What a scan learned of a register. It holds no value of any person. */
export interface Knowledge {
  weights: Weights;
  frequencies: KeptFrequencies;
}

/** How the people of an outside list are judged. Many of them are in the register, however few duplicates that has. */
export interface OutsideList extends Pick<Weights, 'duplicateRate'> {
  /** Matches are kept down to this weight. */
  leastWeight: number;
}

export interface Findings {
  matches: Match[];
  knowledge: Knowledge;
  /** How many comparisons the blocking passes asked for. */
  compared: number;
}

const LARGEST_SAMPLE = 60_000;
/** A candidate is kept for learning if the priors give it these odds of being one person or related. */
const FAINTEST_ODDS = 2 ** -12;

/** Finds the duplicates of a whole register, with weights that it learns from that register. */
export function findDuplicates(
  table: RecordTable,
  dismissed = new PairSet(),
  onProgress?: (share: number) => void,
): Findings {
  const frequencies = Frequencies.of(table);
  const comparer = new Comparer(table, frequencies);
  const start = learnStrangers(comparer, table.size);

  const sieve = new Scorer(start);
  const candidates = new PairSet();
  let compared = 0;
  const consider = (a: number, b: number): void => {
    compared++;
    const comparison = candidates.has(a, b) ? null : comparer.compareUnlessHopeless(a, b);
    if (!comparison) return;
    sieve.weigh(comparison);
    if (sieve.acquaintedOdds > FAINTEST_ODDS || comparison.levels[NATIONAL_ID] === EQUAL)
      candidates.add(a, b);
  };
  visitCandidates(table, consider, (share) => onProgress?.(0.8 * share));

  const sampledShare = Math.min(1, LARGEST_SAMPLE / candidates.size);
  const sample: Comparison[] = [];
  candidates.forEach((a, b) => {
    const isDrawn = (mix(~b, a) >>> 0) / 2 ** 32 < sampledShare;
    if (isDrawn && !dismissed.has(a, b)) sample.push(comparer.compare(a, b).copy());
  });
  const weights = learnDuplicates(start, sample, table.size * sampledShare);
  onProgress?.(0.85);

  const matches = judgePairs(new Judge(table, comparer, new Scorer(weights), dismissed), candidates);
  return { matches, knowledge: { weights, frequencies: frequencies.keep() }, compared };
}

// The functions below judge a few records with the weights of the last scan, or with the priors if there was none.

/** Judges and groups the given pairs. */
export function findAmong(
  table: RecordTable,
  pairs: PairSet,
  knowledge: Knowledge | null,
  dismissed = new PairSet(),
): Match[] {
  return judgePairs(judgeFrom(table, knowledge, dismissed), pairs);
}

/** The matches of each of the table's first records among its own candidates, the strongest first. */
export function findForEach(
  table: RecordTable,
  candidates: readonly (readonly number[])[],
  knowledge: Knowledge | null,
  list?: OutsideList,
): Match[][] {
  const judge = judgeFrom(table, knowledge, new PairSet(), list);
  return candidates.map((others, record) => {
    const matches: Match[] = [];
    for (const other of others) {
      const weight = judge.weigh(record, other);
      if (weight < (list?.leastWeight ?? POSSIBLE_WEIGHT)) continue;
      const isLikely = weight >= LIKELY_WEIGHT && !judge.mustStayApart(record, other);
      matches.push(judge.describe(record, other, isLikely ? 'likely' : 'possible'));
    }
    return matches.sort((x, y) => y.weight - x.weight || x.b - y.b);
  });
}

function judgeFrom(
  table: RecordTable,
  knowledge: Knowledge | null,
  dismissed: PairSet,
  list?: OutsideList,
): Judge {
  const frequencies = knowledge ? Frequencies.from(knowledge.frequencies) : Frequencies.of(new RecordTable());
  const weights = knowledge?.weights ?? priorWeights(0);
  const scorer = new Scorer(list ? { ...weights, duplicateRate: list.duplicateRate } : weights);
  return new Judge(table, new Comparer(table, frequencies), scorer, dismissed);
}

function judgePairs(judge: Judge, pairs: PairSet): Match[] {
  const links: Link[] = [];
  pairs.forEach((a, b) => {
    const weight = judge.weigh(a, b);
    if (weight >= POSSIBLE_WEIGHT && !judge.dismissed.has(a, b)) links.push({ a, b, weight });
  });
  return groupLinks(judge, links);
}
