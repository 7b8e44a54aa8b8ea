import { type Judge, LIKELY_WEIGHT, type Match } from './judge.js';
import { probabilityOf } from './scorer.js';

export interface Link {
  a: number;
  b: number;
  weight: number;
}

/** Every pair within a group is listed, so this bounds the pairs that one record can be in. */
const LARGEST_GROUP = 50;
const MOST_POSSIBLE_A_RECORD = 5;
/** Two groups join only if this share of the pairs between them is expected to match. */
const LEAST_SUPPORT = 0.1;

function mayJoin(judge: Judge, first: readonly number[], second: readonly number[]): boolean {
  if (first.length + second.length > LARGEST_GROUP) return false;
  if (first.some((a) => second.some((b) => judge.mustStayApart(a, b)))) return false;
  const pairs = first.length * second.length;
  if (pairs === 1) return true;
  let support = 0;
  let relatives = 0;
  for (const a of first) {
    for (const b of second) {
      support += probabilityOf(judge.weigh(a, b));
      if (judge.wereRelatives()) relatives++;
    }
  }
  return support >= LEAST_SUPPORT * pairs && relatives < support;
}

/**
 * Joins records into people, strongest link first. A link that would bring together two records that must stay
 * apart, such as two valid identity numbers by way of a record with none, is only reported as possible.
 */
export function groupLinks(judge: Judge, links: Link[]): Match[] {
  const groups = new Map<number, number[]>();
  const possibleCounts = new Map<number, number>();
  const matches: Match[] = [];
  const leftOver: Link[] = [];
  for (const link of links.sort((x, y) => y.weight - x.weight || x.a - y.a || x.b - y.b)) {
    const first = groups.get(link.a) ?? [link.a];
    const second = groups.get(link.b) ?? [link.b];
    if (first === second) continue;
    if (link.weight < LIKELY_WEIGHT || !mayJoin(judge, first, second)) {
      leftOver.push(link);
      continue;
    }
    for (const a of first) for (const b of second) matches.push(judge.describe(a, b, 'likely'));
    const joined = [...first, ...second];
    for (const member of joined) groups.set(member, joined);
  }
  for (const { a, b } of leftOver) {
    const counts = [a, b].map((record) => possibleCounts.get(record) ?? 0);
    if (groups.get(a)?.includes(b) || Math.max(...counts) >= MOST_POSSIBLE_A_RECORD) continue;
    possibleCounts.set(a, counts[0]! + 1).set(b, counts[1]! + 1);
    matches.push(judge.describe(a, b, 'possible'));
  }
  return matches;
}
