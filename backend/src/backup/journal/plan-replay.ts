import type pg from 'pg';
import type { MasterKey } from '../../platform/crypto/master-key.js';
import { entriesToRepeat, type JournalEntry } from './journal-entry.js';
import { findJournals } from './journal-file.js';
import { readJournalKey } from './journal-key.js';
import { JournalRepository } from './journal.repository.js';

export const JOURNAL_STATES = ['applied', 'missing', 'damaged'] as const;

export interface ReplayPlan {
  readonly journal: (typeof JOURNAL_STATES)[number];
  /** Nothing is known of what was removed after this time. */
  readonly checkFrom: string;
  readonly entries: JournalEntry[];
  readonly damagedFiles: string[];
}

/** Compares the journals in these folders with the backup that has just been loaded. */
export async function planReplay(
  owner: pg.Client,
  masterKey: MasterKey,
  backupAt: string,
  folders: readonly string[],
): Promise<ReplayPlan> {
  const key = await readJournalKey(owner, masterKey);
  const { journals, damaged } = key ? await findJournals(folders, key) : { journals: [], damaged: [] };
  const entries = entriesToRepeat(
    journals.flatMap((journal) => journal.entries),
    await new JournalRepository(owner).listEntries(),
  );
  const knownUntil = [backupAt, ...journals.map(({ writtenAt }) => writtenAt)].sort().at(-1)!;
  const journal = damaged.length > 0 ? 'damaged' : knownUntil > backupAt ? 'applied' : 'missing';
  return {
    journal,
    checkFrom: journal === 'applied' ? knownUntil : backupAt,
    entries,
    damagedFiles: damaged,
  };
}
