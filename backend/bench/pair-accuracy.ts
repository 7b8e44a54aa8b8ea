/** Pairwise, against every true pair of the file, whether or not its rows were imported. */
export function accuracy(people: Iterable<unknown>, likelyPairs: [unknown, unknown][]) {
  const seen = new Map<unknown, number>();
  let truePairs = 0;
  for (const person of people) {
    truePairs += seen.get(person) ?? 0;
    seen.set(person, (seen.get(person) ?? 0) + 1);
  }
  const right = likelyPairs.filter(([a, b]) => a === b).length;
  const f1 = (2 * right) / (likelyPairs.length + truePairs);
  return { precision: right / likelyPairs.length, recall: right / truePairs, f1 };
}

export interface ScoredPair {
  score: number;
  isRight: boolean;
}

const BAND_EDGES = [0, 0.3, 0.5, 0.7, 0.85, 0.95, 0.99, Infinity];

/** For each band of scores: how many pairs were shown with one, their mean score, and the share that is right. */
export function reliability(pairs: readonly ScoredPair[]) {
  return BAND_EDGES.slice(0, -1).map((from, band) => {
    const within = pairs.filter(({ score }) => score >= from && score < BAND_EDGES[band + 1]!);
    const shown = within.reduce((sum, { score }) => sum + score, 0) / within.length;
    return {
      from,
      pairs: within.length,
      shown,
      right: within.filter(({ isRight }) => isRight).length / within.length,
    };
  });
}
