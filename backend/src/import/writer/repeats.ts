import { createHash } from 'node:crypto';
import type { CleanRecord } from '../cleaning/row-cleaner.js';
import type { Traits } from './same-person.js';

/** The line, given name, birth date and gender. */
const CELLS = 4;

/** Finds the rows of one file that repeat an earlier row's identity number or, without one, its every cell. */
export class Repeats {
  /** Where each key's first row starts in `cells`. */
  private readonly firstRows = new Map<number | string, number>();
  /** The texts are stored as their places in `texts`, which takes 16 bytes a row. */
  private cells = new Int32Array(CELLS * 1024);
  private readonly texts: (string | null)[] = [null];
  private readonly textIds = new Map<string | null, number>([[null, 0]]);

  /** The first such row, or null when this is it. */
  firstOf(
    { line, values, custom, unreadable, household }: CleanRecord,
    numberIdentifies: boolean,
  ): { line: number; traits: Traits } | null {
    // The first nine digits decide the other two, and fit a small integer, which costs the map no memory.
    const key = numberIdentifies
      ? Number(values.nationalId!.slice(0, 9))
      : createHash('sha256')
          .update(JSON.stringify([Object.values(values), custom, unreadable, household]))
          .digest()
          .toString('latin1', 0, 16);
    const at = this.firstRows.get(key);
    if (at === undefined) {
      this.add(key, line, values);
      return null;
    }
    const text = (cell: number): string | null => this.texts[this.cells[at + cell]!] ?? null;
    return { line: this.cells[at]!, traits: { givenName: text(1), birthDate: text(2), gender: text(3) } };
  }

  private add(key: number | string, line: number, { givenName, birthDate, gender }: Traits): void {
    const at = this.firstRows.size * CELLS;
    if (at === this.cells.length) {
      const wider = new Int32Array(at * 2);
      wider.set(this.cells);
      this.cells = wider;
    }
    this.firstRows.set(key, at);
    this.cells[at] = line;
    this.cells[at + 1] = this.idOf(givenName);
    this.cells[at + 2] = this.idOf(birthDate);
    this.cells[at + 3] = this.idOf(gender);
  }

  private idOf(text: string | null): number {
    const known = this.textIds.get(text);
    if (known !== undefined) return known;
    // The text is copied, since a slice would keep the whole piece of the file that it was cut from in memory.
    const copy = Buffer.from(text!).toString();
    this.textIds.set(copy, this.texts.length);
    return this.texts.push(copy) - 1;
  }
}
