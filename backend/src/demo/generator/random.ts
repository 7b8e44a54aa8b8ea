/** A small seeded random generator: the same seed always gives the same draws. It must not be used for secrets. */
export class Random {
  private state: number;

  constructor(seed: number) {
    this.state = Math.imul(seed, 0x2c1b3c6d);
  }

  /** A number from 0 up to but excluding 1. */
  next(): number {
    this.state = (this.state + 0x9e3779b9) | 0;
    let bits = Math.imul(this.state ^ (this.state >>> 16), 0x85ebca6b);
    bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
    return ((bits ^ (bits >>> 16)) >>> 0) / 2 ** 32;
  }

  /** A whole number between both bounds, inclusive. */
  between(lowest: number, highest: number): number {
    return lowest + Math.floor(this.next() * (highest - lowest + 1));
  }

  chance(probability: number): boolean {
    return this.next() < probability;
  }

  pick<Item>(items: readonly Item[]): Item {
    return items[Math.floor(this.next() * items.length)]!;
  }

  /** Favours the start of the list: the item of rank r is drawn in proportion to 1 / (r + flatness). */
  pickSkewed<Item>(items: readonly Item[], flatness: number): Item {
    const rank = flatness * ((items.length / flatness + 1) ** this.next() - 1);
    return items[Math.min(Math.floor(rank), items.length - 1)]!;
  }
}
