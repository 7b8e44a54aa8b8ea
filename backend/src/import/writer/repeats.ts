import { createHash } from 'node:crypto';
import type { CleanRecord } from '../cleaning/row-cleaner.js';

/** Finds the rows of one file that repeat an earlier row's valid number or, without one, its every cell. */
export class Repeats {
  private readonly firstLines = new Map<number | string, number>();

  /** The line of the first such row, or null when this is it. */
  firstLineOf({ line, values, unreadable }: CleanRecord, hasValidNumber: boolean): number | null {
    // The first nine digits decide the other two, and fit a small integer, which costs the map no memory.
    const key = hasValidNumber
      ? Number(values.nationalId!.slice(0, 9))
      : createHash('sha256')
          .update(JSON.stringify([Object.values(values), unreadable]))
          .digest()
          .toString('latin1', 0, 16);
    const firstLine = this.firstLines.get(key);
    if (firstLine === undefined) this.firstLines.set(key, line);
    return firstLine ?? null;
  }
}
