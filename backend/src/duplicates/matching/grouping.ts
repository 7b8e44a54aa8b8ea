import { type Judge, LIKELY_WEIGHT, type Match, POSSIBLE_WEIGHT, STRONG_WEIGHT } from './judge.js';
import type { PairSet } from './pair-set.js';
import { probabilityOf } from './scorer.js';

interface Link {
  a: number;
  b: number;
  weight: number;
  isLikely: boolean;
}

/** Every pair within a group is listed, so this bounds the pairs that one record can be in. */
const LARGEST_GROUP = 50;
const MOST_POSSIBLE_A_RECORD = 5;
/** Two groups join only if this share of the pairs between them is expected to match. */
const LEAST_SUPPORT = 0.1;
/** The same where the link between them is not strong. */
const LEAST_SUPPORT_OF_A_WEAK_LINK = 0.4;

/** The share of the pairs between two groups that is expected to match, or 0 if the groups must not join. */
function supportOf(judge: Judge, first: readonly number[], second: readonly number[], link: Link): number {
  if (!link.isLikely || first.length + second.length > LARGEST_GROUP) return 0;
  if (first.some((a) => second.some((b) => judge.mustStayApart(a, b)))) return 0;
  const pairs = first.length * second.length;
  if (pairs === 1) return probabilityOf(link.weight);
  let support = 0;
  let relatives = 0;
  for (const a of first) {
    for (const b of second) {
      support += probabilityOf(judge.weigh(a, b));
      if (judge.wereRelatives()) relatives++;
    }
  }
  const least = link.weight >= STRONG_WEIGHT ? LEAST_SUPPORT : LEAST_SUPPORT_OF_A_WEAK_LINK;
  return support >= least * pairs && relatives < support ? support / pairs : 0;
}

/**
 * The odds that two groups are one person, which is the least that each pair between them weighs. It rises with
 * the link and with its support. The constants are fitted to the reliability table of the `matcher` benchmark.
 */
function weightOfJoining(link: Link, support: number): number {
  const fitted = Math.min(link.weight, 8) / 2 + 6 * support - 2;
  return Math.max(LIKELY_WEIGHT, Math.min(fitted, link.weight + 1));
}

/**
 * Joins records into people, strongest link first. A link that would bring together two records that must stay
 * apart, such as two valid identity numbers by way of a record with none, is only reported as possible.
 */
export function groupPairs(judge: Judge, pairs: PairSet): Match[] {
  const links: Link[] = [];
  pairs.forEach((a, b) => {
    const weight = judge.weigh(a, b);
    if (weight < POSSIBLE_WEIGHT || judge.dismissed.has(a, b)) return;
    links.push({ a, b, weight, isLikely: judge.wasLikely(weight) });
  });
  const groups = new Map<number, number[]>();
  const possibleCounts = new Map<number, number>();
  const matches: Match[] = [];
  const leftOver: Link[] = [];
  for (const link of links.sort((x, y) => y.weight - x.weight || x.a - y.a || x.b - y.b)) {
    const first = groups.get(link.a) ?? [link.a];
    const second = groups.get(link.b) ?? [link.b];
    if (first === second) continue;
    const support = supportOf(judge, first, second, link);
    if (support === 0) {
      leftOver.push(link);
      continue;
    }
    const weight = first.length + second.length > 2 ? weightOfJoining(link, support) : undefined;
    for (const a of first) for (const b of second) matches.push(judge.describe(a, b, 'likely', weight));
    const joined = [...first, ...second];
    for (const member of joined) groups.set(member, joined);
  }
  for (const { a, b } of leftOver) {
    const counts = [a, b].map((record) => possibleCounts.get(record) ?? 0);
    if (groups.get(a)?.includes(b) || Math.max(...counts) >= MOST_POSSIBLE_A_RECORD) continue;
    possibleCounts.set(a, counts[0]! + 1).set(b, counts[1]! + 1);
    const match = judge.describe(a, b, 'possible');
    // Every likely pair ranks above every possible one.
    matches.push({ ...match, weight: Math.min(match.weight, LIKELY_WEIGHT - 0.1) });
  }
  return matches;
}
