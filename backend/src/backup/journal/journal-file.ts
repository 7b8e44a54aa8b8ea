import { randomBytes } from 'node:crypto';
import { mkdir, readFile, rename, rm, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { secretsMatch } from '../../platform/crypto/tokens.js';
import { namesIn } from '../backup-folder.js';
import type { JournalEntry } from './journal-entry.js';
import type { JournalKey } from './journal-key.js';

// A journal is two lines: its content as JSON, and the signature of that line. It is always replaced as a whole.

export interface Journal {
  /** The journal holds every act up to this time. */
  readonly writtenAt: string;
  readonly entries: JournalEntry[];
}

export interface FoundJournal extends Journal {
  readonly path: string;
}

export interface FoundJournals {
  readonly journals: FoundJournal[];
  /** The files that cannot be read, or whose signature is wrong. */
  readonly damaged: string[];
}

/** A restored copy has another installation id, so it never overwrites the journal that it was restored with. */
export function journalPath(folder: string, key: JournalKey, installationId: string): string {
  return join(folder, `kutuk-${key.registerId}-${installationId.slice(0, 8)}.journal`);
}

export async function saveJournal(path: string, key: JournalKey, journal: Journal): Promise<void> {
  const content = JSON.stringify(journal);
  const draft = `${path}.${randomBytes(4).toString('hex')}.partial`;
  await mkdir(dirname(path), { recursive: true, mode: 0o700 });
  try {
    await writeFile(draft, `${content}\n${key.sign(content)}\n`, { mode: 0o600, flush: true });
    await rename(draft, path);
  } finally {
    await rm(draft, { force: true });
  }
}

/** Reads the journals of the key's register. A folder that cannot be read has none. */
export async function findJournals(folders: readonly string[], key: JournalKey): Promise<FoundJournals> {
  const found: FoundJournals = { journals: [], damaged: [] };
  for (const folder of new Set(folders)) {
    for (const name of await namesIn(folder).catch(() => [])) {
      if (!name.startsWith(`kutuk-${key.registerId}-`) || !name.endsWith('.journal')) continue;
      const path = join(folder, name);
      const [content = '', signature = ''] = (await readFile(path, 'utf8').catch(() => '')).split(/\r?\n/);
      if (secretsMatch(signature, key.sign(content)))
        found.journals.push({ ...(JSON.parse(content) as Journal), path });
      else found.damaged.push(path);
    }
  }
  return found;
}
