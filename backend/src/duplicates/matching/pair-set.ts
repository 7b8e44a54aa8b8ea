import { mix } from './hashing.js';

const { max, min } = Math;

/** Unordered pairs of different records, in one typed array. */
export class PairSet {
  /** The lower record, then the higher. A higher one of 0 marks a free slot. */
  private cells = new Int32Array(256);
  size = 0;

  /** The pairs of which both ids are in the list, as indexes into it. */
  static ofIds(
    pairs: readonly { a: string; b: string }[],
    ids: { forEach(visit: (id: string, place: number) => void): void },
  ): PairSet {
    const places = new Map(pairs.flatMap(({ a, b }) => [a, b]).map((id) => [id, -1]));
    if (pairs.length > 0) ids.forEach((id, place) => places.has(id) && places.set(id, place));
    const set = new PairSet();
    for (const pair of pairs) {
      const [a, b] = [places.get(pair.a)!, places.get(pair.b)!];
      if (a >= 0 && b >= 0) set.add(a, b);
    }
    return set;
  }

  has(a: number, b: number): boolean {
    return this.cells[this.placeOf(min(a, b), max(a, b)) + 1] !== 0;
  }

  add(a: number, b: number): void {
    const at = this.placeOf(min(a, b), max(a, b));
    if (this.cells[at + 1] !== 0) return;
    this.cells[at] = min(a, b);
    this.cells[at + 1] = max(a, b);
    if (++this.size * 3 > this.cells.length) this.grow();
  }

  /** Takes what `toArray` gives. */
  addAll(records: Int32Array): void {
    // Pairs come in the order of their slots, and would crowd into one part of a smaller array.
    while ((this.size + records.length / 2) * 3 > this.cells.length) this.grow();
    for (let at = 0; at < records.length; at += 2) this.add(records[at]!, records[at + 1]!);
  }

  /** The two records of each pair, one after the other. */
  toArray(): Int32Array {
    const records = new Int32Array(this.size * 2);
    let at = 0;
    this.forEach((lower, higher) => {
      records[at++] = lower;
      records[at++] = higher;
    });
    return records;
  }

  forEach(visit: (lower: number, higher: number) => void): void {
    const { cells } = this;
    for (let at = 0; at < cells.length; at += 2) if (cells[at + 1] !== 0) visit(cells[at]!, cells[at + 1]!);
  }

  private placeOf(lower: number, higher: number): number {
    const { cells } = this;
    const mask = cells.length - 2;
    let at = mix(lower, higher) & mask;
    while (cells[at + 1] !== 0 && (cells[at] !== lower || cells[at + 1] !== higher)) at = (at + 2) & mask;
    return at;
  }

  private grow(): void {
    const old = this.cells;
    this.cells = new Int32Array(old.length * 2);
    this.size = 0;
    for (let at = 0; at < old.length; at += 2) if (old[at + 1] !== 0) this.add(old[at]!, old[at + 1]!);
  }
}
