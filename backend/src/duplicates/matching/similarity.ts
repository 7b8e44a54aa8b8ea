const { abs, imul, max, min } = Math;

/** Longer texts are compared by their start alone, which bounds the cost of a comparison. */
export const LONGEST_COMPARED = 80;

const rows = [0, 1, 2].map(() => new Uint8Array(LONGEST_COMPARED + 1));

/**
 * The number of letters to add, drop, replace or swap with a neighbour to make one text of the other.
 * Gives up with `limit + 1` as soon as it must be more than `limit`.
 */
export function editDistance(a: string, b: string, limit: number): number {
  if (abs(a.length - b.length) > limit) return limit + 1;
  const height = min(a.length, LONGEST_COMPARED);
  const width = min(b.length, LONGEST_COMPARED);
  let older = rows[0]!;
  let above = rows[1]!;
  let row = rows[2]!;
  for (let j = 0; j <= width; j++) above[j] = j;
  for (let i = 1; i <= height; i++) {
    const letter = a.charCodeAt(i - 1);
    let least = (row[0] = i);
    for (let j = 1; j <= width; j++) {
      const other = b.charCodeAt(j - 1);
      let cost = min(above[j]! + 1, row[j - 1]! + 1, above[j - 1]! + (letter === other ? 0 : 1));
      if (i > 1 && j > 1 && letter === b.charCodeAt(j - 2) && other === a.charCodeAt(i - 2)) {
        cost = min(cost, older[j - 2]! + 1);
      }
      row[j] = cost;
      if (cost < least) least = cost;
    }
    if (least > limit) return limit + 1;
    const free = older;
    older = above;
    above = row;
    row = free;
  }
  return min(above[width]!, limit + 1);
}

/** Which letters occur, a bit each. One edit changes two bits at the most, so this rules most pairs out. */
export function letterSet(text: string): number {
  let letters = 0;
  for (let index = 0; index < text.length; index++) letters |= 1 << (text.charCodeAt(index) & 31);
  return letters;
}

export function countBits(bits: number): number {
  let count = bits - ((bits >>> 1) & 0x55555555);
  count = (count & 0x33333333) + ((count >>> 2) & 0x33333333);
  return imul((count + (count >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

const lastSeen = new Float64Array(1024);
let visit = 0;

const letterPair = (text: string, at: number): number =>
  ((text.charCodeAt(at) & 31) << 5) | (text.charCodeAt(at + 1) & 31);

/** The share of the shorter text's letter pairs that the longer has too, wherever they stand. */
export function overlap(a: string, b: string): number {
  const longer = a.length < b.length ? b : a;
  const shorter = a.length < b.length ? a : b;
  visit++;
  for (let at = 0; at < longer.length - 1; at++) lastSeen[letterPair(longer, at)] = visit;
  let shared = 0;
  for (let at = 0; at < shorter.length - 1; at++) if (lastSeen[letterPair(shorter, at)] === visit) shared++;
  return shared / max(shorter.length - 1, 1);
}
