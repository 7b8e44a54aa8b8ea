import { LONGEST_COMPARED } from '@kutuk/locale/edit-distance';
import { hashText, mix } from './hashing.js';
import { withRoom } from './typed-arrays.js';

/**
 * Numbers identity numbers, phones and e-mail addresses, as a `Dictionary` does names. Nearly all of them are
 * unique, and millions of strings in a `Map` are slow to add and to collect, so it keeps them in typed arrays.
 */
export class CodePool {
  /** Unlike its number, a code's hash is the same in every pool. */
  hashes = new Int32Array(64);
  /** Number 0 is "unknown". */
  size = 1;
  private characters = new Uint16Array(512);
  /** A code ends where the next one starts. */
  private starts = new Int32Array(64);
  /** A hash, then its code's number. A number of 0 marks a free slot. */
  private slots = new Int32Array(128);

  idOf(value: string): number {
    if (value === '') return 0;
    const text = value.length > LONGEST_COMPARED ? value.slice(0, LONGEST_COMPARED) : value;
    const hash = hashText(text);
    const { slots } = this;
    const mask = slots.length - 2;
    let at = mix(0, hash) & mask;
    for (; slots[at + 1] !== 0; at = (at + 2) & mask) {
      if (slots[at] === hash && this.text(slots[at + 1]!) === text) return slots[at + 1]!;
    }
    const id = this.append(text, hash);
    slots[at] = hash;
    slots[at + 1] = id;
    if (this.size * 3 > slots.length) this.grow();
    return id;
  }

  length(id: number): number {
    return this.starts[id + 1]! - this.starts[id]!;
  }

  text(id: number): string {
    let text = '';
    for (let at = this.starts[id]!; at < this.starts[id + 1]!; at++) {
      text += String.fromCharCode(this.characters[at]!);
    }
    return text;
  }

  /** Whether all its characters are the same, but for the last. */
  repeatsOneCharacter(id: number): boolean {
    const { characters, starts } = this;
    for (let at = starts[id]! + 1; at < starts[id + 1]! - 1; at++) {
      if (characters[at] !== characters[at - 1]) return false;
    }
    return true;
  }

  /** The number of characters to add, drop, replace or swap with a neighbour, or `limit + 1` if that is more. */
  slips(a: number, b: number, limit: number): number {
    const { starts } = this;
    return this.slipsBetween(starts[a]!, starts[a + 1]!, starts[b]!, starts[b + 1]!, limit);
  }

  /** Tries each kind of slip at the first difference. For a small limit that is quicker than a table of distances. */
  private slipsBetween(startA: number, endA: number, startB: number, endB: number, limit: number): number {
    const { characters } = this;
    if (Math.abs(endA - startA - (endB - startB)) > limit) return limit + 1;
    let a = startA;
    let b = startB;
    for (; a < endA && b < endB && characters[a] === characters[b]; a++) b++;
    if (a === endA || b === endB) return endA - a + endB - b;
    if (limit === 0) return 1;
    const isSwapped =
      a + 1 < endA &&
      b + 1 < endB &&
      characters[a] === characters[b + 1] &&
      characters[a + 1] === characters[b];
    const rest = Math.min(
      this.slipsBetween(a + 1, endA, b + 1, endB, limit - 1),
      this.slipsBetween(a + 1, endA, b, endB, limit - 1),
      this.slipsBetween(a, endA, b + 1, endB, limit - 1),
      isSwapped ? this.slipsBetween(a + 2, endA, b + 2, endB, limit - 1) : limit,
    );
    return rest + 1;
  }

  private append(text: string, hash: number): number {
    const id = this.size++;
    const start = this.starts[id]!;
    const characters = (this.characters = withRoom(this.characters, start + text.length));
    for (let at = 0; at < text.length; at++) characters[start + at] = text.charCodeAt(at);
    this.starts = withRoom(this.starts, id + 2);
    this.starts[id + 1] = start + text.length;
    this.hashes = withRoom(this.hashes, id + 1);
    this.hashes[id] = hash;
    return id;
  }

  private grow(): void {
    const old = this.slots;
    const slots = (this.slots = new Int32Array(old.length * 2));
    const mask = slots.length - 2;
    for (let from = 0; from < old.length; from += 2) {
      if (old[from + 1] === 0) continue;
      let at = mix(0, old[from]!) & mask;
      while (slots[at + 1] !== 0) at = (at + 2) & mask;
      slots[at] = old[from]!;
      slots[at + 1] = old[from + 1]!;
    }
  }
}
