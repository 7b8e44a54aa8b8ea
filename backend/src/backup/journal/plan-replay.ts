import { dirname } from 'node:path';
import type pg from 'pg';
import type { MasterKey } from '../../platform/crypto/master-key.js';
import type { Header } from '../archive.js';
import { entriesToRepeat, JOURNALED_EVENTS, type JournalEntry } from './journal-entry.js';
import { findJournals, type FoundJournal, journalPath } from './journal-file.js';
import { readJournalKey } from './journal-key.js';
import { JournalRepository } from './journal.repository.js';

export const JOURNAL_STATES = ['applied', 'missing', 'damaged'] as const;

export interface ReplayPlan {
  readonly journal: (typeof JOURNAL_STATES)[number];
  /** Nothing is known of what was removed after this time. */
  readonly checkFrom: string;
  readonly entries: JournalEntry[];
  readonly damagedFiles: string[];
  readonly otherJournals: OtherJournal[];
}

/** A journal that adds acts, and is not from the installation that took the backup. It may be a trial's. */
export interface OtherJournal {
  readonly path: string;
  /** The names of the backup's municipalities that it deletes, and the installation's own journal does not. */
  readonly deletes: string[];
}

/** Compares the journals in these folders with the backup that has just been loaded. */
export async function planReplay(
  owner: pg.Client,
  masterKey: MasterKey,
  { createdAt: backupAt, installationId }: Pick<Header, 'createdAt' | 'installationId'>,
  folders: readonly string[],
): Promise<ReplayPlan> {
  const key = await readJournalKey(owner, masterKey);
  const { journals, damaged } = key ? await findJournals(folders, key) : { journals: [], damaged: [] };
  const repository = new JournalRepository(owner);
  const entries = entriesToRepeat(
    journals.flatMap((journal) => journal.entries),
    await repository.listEntries(),
  );
  const isOwn = ({ path }: FoundJournal): boolean =>
    Boolean(key && installationId && path === journalPath(dirname(path), key, installationId));
  const knownUntil = [backupAt, ...journals.map(({ writtenAt }) => writtenAt)].sort().at(-1)!;
  const journal = damaged.length > 0 ? 'damaged' : knownUntil > backupAt ? 'applied' : 'missing';
  return {
    journal,
    checkFrom: journal === 'applied' ? knownUntil : backupAt,
    entries,
    damagedFiles: damaged,
    otherJournals: describeOthers(
      journals.filter((found) => !isOwn(found)),
      journals.filter(isOwn).flatMap((own) => own.entries),
      entries,
      await repository.listMunicipalities(),
    ),
  };
}

function describeOthers(
  others: readonly FoundJournal[],
  own: readonly JournalEntry[],
  repeated: readonly JournalEntry[],
  municipalities: ReadonlyMap<string, string>,
): OtherJournal[] {
  // A restored copy records the acts that it repeated under new ids, so they are compared by what they do.
  const actOf = ({ type, subjectId, facts }: JournalEntry): string =>
    JSON.stringify([type, subjectId, JOURNALED_EVENTS[type] && facts]);
  const ownActs = new Set(own.map(actOf));
  const addedIds = new Set(repeated.filter((entry) => !ownActs.has(actOf(entry))).map(({ id }) => id));
  return others.flatMap(({ path, entries }) => {
    const added = entries.filter(({ id }) => addedIds.has(id));
    const deletions = added.filter(({ type }) => type === 'tenant.deleted');
    const deletes = deletions.flatMap(({ subjectId }) => municipalities.get(subjectId) ?? []);
    return added.length > 0 ? [{ path, deletes }] : [];
  });
}
