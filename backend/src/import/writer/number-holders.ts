import { AGREEMENT, compareTraits, givenNameWords, type Traits } from './same-person.js';

/** A record with a certain number, or an earlier row of the file that becomes one. */
export interface Holder extends Traits {
  id: string;
  /** The line that made it, if this file did. */
  line: number | null;
  isMerged: boolean;
}

/** Holders after these are found by an equal name and birth date only, so thousands of them cost no more per row. */
const MOST_COMPARED = 20;

const keyOf = ({ givenName, birthDate }: Traits): string =>
  `${givenNameWords(givenName).join('')} ${birthDate}`;

/** The people who are entered under one identity number or record number, the oldest entry first. */
export class NumberHolders {
  private readonly compared: Holder[] = [];
  private others?: Map<string, Holder>;

  constructor(holders: readonly Holder[]) {
    for (const holder of holders) this.add(holder);
  }

  get isEmpty(): boolean {
    return this.compared.length === 0;
  }

  get isCrowded(): boolean {
    return this.others !== undefined;
  }

  /**
   * Returns the holder that the row is, or null after adding the row as a new one. `isChanged` says whether
   * later rows would now be judged differently.
   */
  place(row: Holder): { holder: Holder | null; isChanged: boolean } {
    const holder = this.others?.get(keyOf(row)) ?? this.closest(row);
    if (!holder) {
      this.add(row);
      return { holder: null, isChanged: true };
    }
    // The row fills the holder's gaps, or a holder without a birth date would match a whole family.
    const gaps = (['givenName', 'birthDate', 'gender', 'numberHash'] as const).filter(
      (trait) => holder[trait] === null && row[trait] !== null,
    );
    for (const trait of gaps) holder[trait] = row[trait] ?? null;
    return { holder, isChanged: gaps.length > 0 };
  }

  private add(holder: Holder): void {
    if (this.compared.length < MOST_COMPARED) this.compared.push(holder);
    else if (!holder.isMerged || !this.others?.has(keyOf(holder)))
      (this.others ??= new Map()).set(keyOf(holder), holder);
  }

  /** An agreeing name counts first, then being a live record, then the closer values, then being older. */
  private closest(row: Traits): Holder | undefined {
    let best: { holder: Holder; score: number } | undefined;
    for (const [index, holder] of this.compared.entries()) {
      const { name, birthDate, isSameNumber, isAnotherPerson } = compareTraits(row, holder);
      const hasOtherName = name === AGREEMENT.different;
      // The number may not be a later holder's own, so there the name must agree. This keeps twins apart.
      if (isAnotherPerson || (hasOtherName && index > 0)) continue;
      const score =
        (hasOtherName ? 0 : 100) + (holder.isMerged ? 0 : 10) + Number(isSameNumber) + name + birthDate;
      if (!best || score > best.score) best = { holder, score };
    }
    return best?.holder;
  }
}
