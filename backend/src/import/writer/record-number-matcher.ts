import type { Transaction } from '../../platform/database/transaction.js';
import { type Holder, NumberHolders } from './number-holders.js';
import type { NumberedEntry, RecordNumbersRepository } from './record-numbers.repository.js';
import type { RowMatch, StagingRepository } from './staging.repository.js';

/** A number with more entries than this is remembered between batches. For the others, the earlier rows are placed again. */
const MOST_PLACED_AGAIN = 20;

function matchOf(line: number, holder: Holder): RowMatch {
  const known = holder.isMerged ? 'merged' : 'known_record_number';
  const reason = holder.line === null ? known : 'repeated_record_number';
  return { line, target: holder.id, reason, firstLine: holder.line };
}

function byNumber(entries: NumberedEntry[]): Map<string, NumberedEntry[]> {
  const groups = new Map<string, NumberedEntry[]>();
  for (const entry of entries) {
    if (!groups.get(entry.recordNumber)?.push(entry)) groups.set(entry.recordNumber, [entry]);
  }
  return groups;
}

/** Matches a file's rows by the municipality's own record number. `RowMatcher` then takes the rows that are left. */
export class RecordNumberMatcher {
  private readonly remembered = new Map<string, NumberHolders>();

  constructor(
    private readonly tx: Transaction,
    private readonly staging: StagingRepository,
    private readonly store: RecordNumbersRepository,
    private readonly importId: string,
    private readonly standInHashes: Buffer[],
    /** Every row becomes a record, so rows are compared only in order to flag them. */
    private readonly isAllNew: boolean,
  ) {}

  /** Takes the known rows out of the loaded batch. Counts them, and the rows that got their first flag here. */
  async keepNew(): Promise<{ matched: number; flagged: number }> {
    const { tx, store } = this;
    const { matched, unsettled, firstLine } = await store.setPlainAside(tx, this.importId, this.isAllNew);
    if (unsettled.length === 0) return { matched, flagged: 0 };

    const { matches, otherPeople } = await this.settle(unsettled, firstLine);
    const moved = this.isAllNew ? [] : matches;
    if (moved.length > 0) await store.setAside(tx, moved);
    const lines = otherPeople.map(({ line }) => line!);
    if (lines.length > 0) await this.staging.flag(tx, lines, 'shared_record_number');
    return {
      matched: matched + moved.length,
      flagged: otherPeople.filter(({ isFlagged }) => !isFlagged).length,
    };
  }

  /** Compares each row of the batch that starts at `firstLine` with everyone who has its number so far. */
  private async settle(
    numbers: string[],
    firstLine: number,
  ): Promise<{ matches: RowMatch[]; otherPeople: NumberedEntry[] }> {
    const { tx, store, remembered } = this;
    const fresh = numbers.filter((number) => !remembered.has(number));
    const stored = byNumber(await store.holdersOf(tx, this.importId, fresh, this.standInHashes));
    const fromLines = numbers.map((number) => (remembered.has(number) ? firstLine : 0));
    const [matches, otherPeople]: [RowMatch[], NumberedEntry[]] = [[], []];
    for (const [number, rows] of byNumber(await store.rowsOf(tx, numbers, fromLines))) {
      const records = stored.get(number) ?? [];
      const holders = remembered.get(number) ?? new NumberHolders(records);
      if (records.length + rows.length > MOST_PLACED_AGAIN) remembered.set(number, holders);
      for (const row of rows) {
        const isShared = !holders.isEmpty;
        const { holder } = holders.place(row);
        if (row.line! < firstLine) continue;
        if (holder) matches.push(matchOf(row.line!, holder));
        else if (isShared) otherPeople.push(row);
      }
    }
    return { matches, otherPeople };
  }
}
