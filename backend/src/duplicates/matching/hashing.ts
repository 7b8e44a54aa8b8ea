const { imul } = Math;

/** Folds a number into a running 32-bit hash. */
export function mix(hash: number, value: number): number {
  let mixed = (imul(hash, 0x9e3779b1) + value) | 0;
  mixed = imul(mixed ^ (mixed >>> 16), 0x85ebca6b);
  mixed = imul(mixed ^ (mixed >>> 13), 0xc2b2ae35);
  return mixed ^ (mixed >>> 16);
}

export function hashText(text: string): number {
  let hash = 0x811c9dc5;
  for (let index = 0; index < text.length; index++) hash = imul(hash ^ text.charCodeAt(index), 0x01000193);
  return hash | 0;
}

/** Counts hashes in one typed array. A `Map` takes several times the memory and the time. */
export class HashCounter {
  /** A key, then its count. A count of 0 marks a free slot. */
  private cells = new Int32Array(256);
  private size = 0;

  add(key: number, count = 1): void {
    const at = this.placeOf(key);
    const isNew = this.cells[at + 1] === 0;
    this.cells[at] = key;
    this.cells[at + 1]! += count;
    if (isNew && ++this.size * 3 > this.cells.length) this.grow();
  }

  get(key: number): number {
    return this.cells[this.placeOf(key) + 1]!;
  }

  /** Returns alternating keys and counts, for the keys that reach the given count. */
  atLeast(count: number): number[] {
    const entries: number[] = [];
    for (let at = 0; at < this.cells.length; at += 2) {
      if (this.cells[at + 1]! >= count) entries.push(this.cells[at]!, this.cells[at + 1]!);
    }
    return entries;
  }

  private placeOf(key: number): number {
    const { cells } = this;
    const mask = cells.length - 2;
    let at = key & mask;
    while (cells[at + 1] !== 0 && cells[at] !== key) at = (at + 2) & mask;
    return at;
  }

  private grow(): void {
    const old = this.cells;
    this.cells = new Int32Array(old.length * 2);
    this.size = 0;
    for (let at = 0; at < old.length; at += 2) if (old[at + 1] !== 0) this.add(old[at]!, old[at + 1]);
  }
}
