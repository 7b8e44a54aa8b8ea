import { Blocking } from './blocking.js';
import { Comparer, type Comparison } from './comparer.js';
import { Frequencies, type KeptFrequencies } from './frequencies.js';
import { groupPairs } from './grouping.js';
import { mix } from './hashing.js';
import { Judge, type Match } from './judge.js';
import { learnDuplicates, learnStrangers } from './learning.js';
import { EQUAL } from './levels.js';
import { PairSet } from './pair-set.js';
import { NATIONAL_ID, type RecordTable } from './record-table.js';
import { Scorer, type Weights } from './scorer.js';

/** What a scan learned of a register. It holds no value of any person. */
export interface Knowledge {
  weights: Weights;
  frequencies: KeptFrequencies;
}

export interface Findings {
  matches: Match[];
  knowledge: Knowledge;
  /** How many comparisons this thread's blocking passes asked for. */
  compared: number;
}

const LARGEST_SAMPLE = 60_000;
/** A candidate is kept if the priors give it these odds of being one person, or of being related if it is sampled. */
const FAINTEST_ODDS = 2 ** -12;

/** A pair's own number from 0 to 1, so that every pass and thread samples the same pairs. */
const lotOf = (a: number, b: number): number => (mix(~Math.max(a, b), Math.min(a, b)) >>> 0) / 2 ** 32;

/** The steps of a full scan. Threads may share the passes, and one of them then concludes from all candidates. */
export class RegisterMatcher {
  readonly candidates = new PairSet();
  private compared = 0;
  private readonly blocking: Blocking;
  private readonly frequencies: Frequencies;
  private readonly comparer: Comparer;
  private readonly start: Weights;
  private readonly sieve: Scorer;
  /** Most candidates are relatives. Only learning needs them, so a large register keeps this share of them. */
  private readonly sampledShare: number;

  constructor(private readonly table: RecordTable) {
    this.blocking = new Blocking(table, (a, b) => this.consider(a, b));
    this.frequencies = Frequencies.of(table);
    this.comparer = new Comparer(table, this.frequencies);
    this.start = learnStrangers(this.comparer, table.size);
    this.sieve = new Scorer(this.start);
    this.sampledShare = Math.min(1, LARGEST_SAMPLE / table.size);
  }

  /** Adds the candidates of one blocking pass. */
  runPass(pass: number): void {
    this.blocking.runPass(pass);
  }

  /** Learns the register's weights from the candidates, and judges them. */
  conclude(dismissed: PairSet): Findings {
    const { table, comparer, candidates } = this;
    let sampled = 0;
    candidates.forEach((a, b) => (sampled += Number(lotOf(a, b) < this.sampledShare)));
    const share = this.sampledShare * Math.min(1, LARGEST_SAMPLE / sampled);
    const sample: Comparison[] = [];
    candidates.forEach((a, b) => {
      if (lotOf(a, b) < share && !dismissed.has(a, b)) sample.push(comparer.compare(a, b).copy());
    });
    const weights = learnDuplicates(this.start, sample, table.size * share);
    const matches = groupPairs(new Judge(table, comparer, new Scorer(weights), dismissed), candidates);
    return { matches, knowledge: { weights, frequencies: this.frequencies.keep() }, compared: this.compared };
  }

  private consider(a: number, b: number): void {
    const { candidates, sieve } = this;
    this.compared++;
    const isSampled = lotOf(a, b) < this.sampledShare;
    if (this.comparer.isHopeless(a, b, isSampled) || candidates.has(a, b)) return;
    const comparison = this.comparer.compareTheRest();
    const weight = sieve.weigh(comparison);
    const odds = isSampled ? sieve.acquaintedOdds : 2 ** weight;
    if (odds > FAINTEST_ODDS || comparison.levels[NATIONAL_ID] === EQUAL) candidates.add(a, b);
  }
}
