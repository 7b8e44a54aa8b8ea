/** A cell's two hashes, then its first record plus one. A 0 there marks a free slot. */
const SLOT_LENGTH = 3;

/** Remembers which record first had each cell of a column. Cells are told apart by 64 bits of hash. */
export class FirstHolders {
  private slots = new Int32Array(64 * SLOT_LENGTH);
  private mask = 63;
  private size = 0;

  /** The first record with these hashes, which is `record` itself if they are new. */
  claim(high: number, low: number, record: number): number {
    const { slots, mask } = this;
    for (let slot = (high ^ (high >>> 15)) & mask; ; slot = (slot + 1) & mask) {
      const at = slot * SLOT_LENGTH;
      if (slots[at + 2] !== 0) {
        if (slots[at] === high && slots[at + 1] === low) return slots[at + 2]! - 1;
        continue;
      }
      slots[at] = high;
      slots[at + 1] = low;
      slots[at + 2] = record + 1;
      if (++this.size * 1.5 > mask) this.grow();
      return record;
    }
  }

  private grow(): void {
    const old = this.slots;
    this.slots = new Int32Array(old.length * 2);
    this.mask = this.mask * 2 + 1;
    this.size = 0;
    for (let at = 0; at < old.length; at += SLOT_LENGTH) {
      if (old[at + 2] !== 0) this.claim(old[at]!, old[at + 1]!, old[at + 2]! - 1);
    }
  }
}
