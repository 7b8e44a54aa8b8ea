import type { Match } from '../matching/judge.js';

/** The JSON that `PairsRepository.insert` takes. `ids` holds the records' ids in the order of their table. */
export function pairsJson(matches: readonly Match[], ids: Pick<string[], 'at'>): string {
  return JSON.stringify(
    matches.map((match) => ({
      ...match,
      a: ids.at(match.a),
      b: ids.at(match.b),
      weight: Math.round(match.weight * 100) / 100,
    })),
  );
}
