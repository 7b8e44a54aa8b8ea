const { abs, min } = Math;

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
