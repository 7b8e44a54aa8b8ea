import type { Transaction } from '../../platform/database/transaction.js';
import type { Matching } from './matching.js';
import { type Holder, NumberHolders } from './number-holders.js';
import type { StagedBatch } from './staged-batches.js';
import type { RowMatch, StagingRepository, UnsettledRow } from './staging.repository.js';

function matchOf({ line, firstLine }: UnsettledRow, holder: Holder): RowMatch {
  const reason = holder.line !== null ? 'repeated_number' : holder.isMerged ? 'merged' : 'known_number';
  return { line, target: holder.id, reason, firstLine: holder.line ?? firstLine };
}

/** Matches the batches of one file against the register, whose keys it loads when a batch first needs them. */
export class RowMatcher {
  private hasNumberKeys = false;
  private contentKeys: 'none' | 'plain' | 'masked' = 'none';
  /** By the number's hash, the holders that a later batch could not cheaply work out again. */
  private readonly remembered = new Map<string, NumberHolders>();

  constructor(
    private readonly tx: Transaction,
    private readonly staging: StagingRepository,
    private readonly matching: Matching,
    private readonly standInHashes: Buffer[],
    /** Every row becomes a record, so rows are compared only in order to flag them. */
    private readonly isAllNew: boolean,
  ) {}

  /** Leaves only the new rows in the loaded batch. Counts the others, and the rows that got their first flag here. */
  async keepNew(batch: StagedBatch): Promise<{ matched: number; flagged: number }> {
    const { tx, staging } = this;
    await this.loadKeys(batch);
    const { matched, unsettled } = await staging.setMatchedAside(tx, this.matching, this.isAllNew);
    if (unsettled.length === 0) return { matched, flagged: 0 };

    const { matches, otherPeople } = await this.settle(unsettled, batch);
    const moved = this.isAllNew ? [] : matches;
    if (moved.length > 0) await staging.setAside(tx, moved);
    const lines = otherPeople.map(({ line }) => line);
    if (lines.length > 0) await staging.flag(tx, lines, 'shared_number');
    return {
      matched: matched + moved.length,
      flagged: otherPeople.filter(({ isFlagged }) => !isFlagged).length,
    };
  }

  private async loadKeys({ hasNumberless, hasMaskedNumbers }: StagedBatch): Promise<void> {
    const { tx, staging, matching } = this;
    if (matching.isRegisterLarge || !this.hasNumberKeys) await staging.addNumberKeys(tx, matching);
    this.hasNumberKeys = true;
    const needed = hasMaskedNumbers ? 'masked' : 'plain';
    if (this.isAllNew || !hasNumberless || this.contentKeys === needed || this.contentKeys === 'masked')
      return;
    await staging.addContentKeys(tx, matching, hasMaskedNumbers, this.standInHashes);
    this.contentKeys = needed;
  }

  /** Compares each row, in the file's order, with everyone who has its number so far. */
  private async settle(
    rows: UnsettledRow[],
    { firstRows }: StagedBatch,
  ): Promise<{ matches: RowMatch[]; otherPeople: UnsettledRow[] }> {
    const stored = await this.storedHolders(rows);
    const current = new Map<string, NumberHolders>();
    const [matches, otherPeople]: [RowMatch[], UnsettledRow[]] = [[], []];
    for (const row of rows) {
      const { hash, firstId, firstLine } = row;
      let holders = this.remembered.get(hash) ?? current.get(hash);
      if (!holders) {
        current.set(hash, (holders = new NumberHolders(stored.get(hash) ?? [])));
        // Placing the number's first row again gives the same result as before, so it need not be remembered.
        if (firstId)
          holders.place({ ...firstRows.get(firstLine!)!, id: firstId, line: firstLine, isMerged: false });
      }
      const isShared = !holders.isEmpty;
      const { holder, isChanged } = holders.place({ ...row, isMerged: false });
      if (holder) matches.push(matchOf(row, holder));
      else if (isShared) otherPeople.push(row);
      if ((isChanged && firstId) || holders.isCrowded) this.remembered.set(hash, holders);
    }
    return { matches, otherPeople };
  }

  private async storedHolders(rows: UnsettledRow[]): Promise<Map<string, Holder[]>> {
    const hashes = rows.map(({ hash }) => hash).filter((hash) => !this.remembered.has(hash));
    const byHash = new Map<string, Holder[]>(hashes.map((hash) => [hash, []]));
    const holders = await this.staging.holdersOf(this.tx, this.matching.importId, [...byHash.keys()]);
    for (const holder of holders) byHash.get(holder.hash)!.push(holder);
    return byHash;
  }
}
