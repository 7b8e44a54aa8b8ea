import { PASS_COUNT } from './blocking.js';
import { Comparer } from './comparer.js';
import { Frequencies } from './frequencies.js';
import { groupPairs } from './grouping.js';
import { Judge, STRONG_WEIGHT, type Match, POSSIBLE_WEIGHT } from './judge.js';
import { PairSet } from './pair-set.js';
import { RecordTable } from './record-table.js';
import { type Findings, type Knowledge, RegisterMatcher } from './register-matcher.js';
import { priorWeights, Scorer, type Weights } from './scorer.js';

export type { Knowledge };

/** How the people of an outside list are judged. Many of them are in the register, however few duplicates that has. */
export interface OutsideList extends Pick<Weights, 'duplicateRate'> {
  /** Matches are kept down to this weight. */
  leastWeight: number;
}

/** Finds the duplicates of a whole register in one thread, with weights that it learns from that register. */
export function findDuplicates(table: RecordTable, dismissed = new PairSet()): Findings {
  const matcher = new RegisterMatcher(table);
  for (let pass = 0; pass < PASS_COUNT; pass++) matcher.runPass(pass);
  return matcher.conclude(dismissed);
}

// The functions below judge a few records with the weights of the last scan, or with the priors if there was none.

/** Judges and groups the given pairs. */
export function findAmong(
  table: RecordTable,
  pairs: PairSet,
  knowledge: Knowledge | null,
  dismissed = new PairSet(),
): Match[] {
  return groupPairs(judgeFrom(table, knowledge, dismissed), pairs);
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
      const isLikely = weight >= STRONG_WEIGHT && !judge.mustStayApart(record, other);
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
