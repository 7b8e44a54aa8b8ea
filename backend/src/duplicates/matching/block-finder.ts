import { mix } from './hashing.js';
import type { RecordTable } from './record-table.js';
import { withRoom } from './typed-arrays.js';

/** A number that records of one person probably share, or 0 when the record lacks what it is made of. */
export type Key = (table: RecordTable, record: number) => number;

/** Groups records by their keys. It reuses its arrays, so `visit` must not call the same finder. */
export class BlockFinder {
  /** A key, then the place of its first entry. Entries start at place 2, so 0 marks a free slot. */
  private slots = new Int32Array(0);
  /** A record, then the place of the next entry with the same key. */
  private entries = new Int32Array(0);
  private members = new Int32Array(64);

  constructor(private readonly table: RecordTable) {}

  /** Calls `visit` for each two or more records that share a key. The block is valid during the call only. */
  forEachBlock(records: Int32Array, keys: readonly Key[], visit: (block: Int32Array) => void): void {
    const slotsLength = this.fill(records, keys);
    const { slots, entries } = this;
    for (let slot = 1; slot < slotsLength; slot += 2) {
      const first = slots[slot]!;
      if (first === 0 || entries[first + 1] === 0) continue;
      let size = 0;
      for (let entry = first; entry !== 0; entry = entries[entry + 1]!) {
        if (size === this.members.length) this.members = withRoom(this.members, size + 1);
        this.members[size++] = entries[entry]!;
      }
      visit(this.members.subarray(0, size));
    }
  }

  /** Returns how much of `slots` it used. */
  private fill(records: Int32Array, keys: readonly Key[]): number {
    const entries = (this.entries = withRoom(this.entries, 2 * records.length * keys.length + 2));
    let end = 2;
    // All keys are made first, because the processor can then wait for several slots of memory at once.
    for (let index = 0; index < records.length; index++) {
      const record = records[index]!;
      let previous = 0;
      for (let which = 0; which < keys.length; which++) {
        const value = keys[which]!(this.table, record);
        if (value !== 0 && value !== previous) {
          entries[end++] = record;
          entries[end++] = mix(0, value);
        }
        previous = value;
      }
    }
    const slotsLength = 2 ** (32 - Math.clz32(end * 1.3));
    const slots = (this.slots = withRoom(this.slots, slotsLength)).fill(0, 0, slotsLength);
    const mask = slotsLength - 2;
    // Going backwards leaves each block in the order of the records.
    for (let entry = end - 2; entry > 0; entry -= 2) {
      const key = entries[entry + 1]!;
      let slot = key & mask;
      while (slots[slot + 1] !== 0 && slots[slot] !== key) slot = (slot + 2) & mask;
      entries[entry + 1] = slots[slot + 1]!;
      slots[slot] = key;
      slots[slot + 1] = entry;
    }
    return slotsLength;
  }
}
