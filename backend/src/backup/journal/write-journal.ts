import type pg from 'pg';
import type { MasterKey } from '../../platform/crypto/master-key.js';
import { readInstallation } from '../../platform/database/prepare-database.js';
import { journalPath, saveJournal } from './journal-file.js';
import { readJournalKey } from './journal-key.js';
import { JournalRepository } from './journal.repository.js';

/**
 * Copies the journaled events of the audit trail into the folder. Each was committed together with its act,
 * so whatever a crash kept from the file is added by the next write. End the connection afterwards.
 */
export async function writeJournal(owner: pg.Client, masterKey: MasterKey, folder: string): Promise<void> {
  const [key, installation] = [await readJournalKey(owner, masterKey), await readInstallation(owner)];
  if (!key || !installation) return;
  const repository = new JournalRepository(owner);
  await repository.lock();
  const writtenAt = new Date().toISOString();
  const entries = await repository.listEntries();
  await saveJournal(journalPath(folder, key, installation.id), key, { writtenAt, entries });
}
