import { open, readdir, rm, stat } from 'node:fs/promises';
import { join } from 'node:path';
import type { Settings } from '../platform/config/settings.js';
import { log } from '../platform/logging/log.js';
import { type Header, readArchive } from './archive.js';

const DATED_NAME = /^kutuk-(\d{4})(\d\d)(\d\d)T(\d\d)(\d\d)(\d\d)Z\.backup$/;
const DRAFT_NAME = /^kutuk-.+\.partial$/;
const ABANDONED_AFTER_MS = 3_600_000;

export interface StoredBackup {
  readonly path: string;
  readonly takenAt: Date;
  readonly header: Header;
}

/** Where the nightly backups go, or undefined if none are taken. */
export function scheduledBackupFolder(settings: Settings): string | undefined {
  const isOn = settings.BACKUP_KEEP > 0 && (settings.BACKUP_DIR ?? !settings.DATABASE_URL);
  return isOn ? journalFolder(settings) : undefined;
}

/** Where the journal is kept. A process whose database and key are both elsewhere may have no lasting folder. */
export function journalFolder({
  BACKUP_DIR,
  DATA_DIR,
  DATABASE_URL,
  MASTER_KEY,
}: Settings): string | undefined {
  return BACKUP_DIR ?? (DATABASE_URL && MASTER_KEY ? undefined : join(DATA_DIR, 'backups'));
}

export function datedName(moment: Date): string {
  return `kutuk-${moment.toISOString().replace(/[-:]|\.\d+/g, '')}.backup`;
}

/** The names in a folder, and none if it is missing. */
export function namesIn(folder: string): Promise<string[]> {
  return readdir(folder).catch((error: NodeJS.ErrnoException) => {
    if (error.code === 'ENOENT') return [];
    throw error;
  });
}

/**
 * The folder's dated backups of one register, newest first. Those of another are left out, because an empty
 * installation that starts after the data was lost must not remove the backups that would bring it back.
 */
export async function listBackups(folder: string, registerId: string): Promise<StoredBackup[]> {
  const backups: StoredBackup[] = [];
  for (const name of (await namesIn(folder)).filter((entry) => DATED_NAME.test(entry)).sort()) {
    const path = join(folder, name);
    const header = await readHeader(path).catch(() => undefined);
    const takenAt = new Date(name.replace(DATED_NAME, '$1-$2-$3T$4:$5:$6Z'));
    if (header?.registerId === registerId) backups.unshift({ path, takenAt, header });
  }
  return backups;
}

/**
 * Of backups that are listed newest first, all but the last one of each of the `keep` latest days. One that is dated
 * ahead neither counts nor goes, because the clock that is wrong may be the present one.
 */
export function surplusBackups<Backup extends Pick<StoredBackup, 'takenAt'>>(
  backups: readonly Backup[],
  now: Date,
  keep: number,
): Backup[] {
  const keptDays = new Set<string>();
  const surplus: Backup[] = [];
  for (const backup of backups.filter(({ takenAt }) => takenAt <= now)) {
    const day = backup.takenAt.toDateString();
    if (keptDays.size < keep && !keptDays.has(day)) keptDays.add(day);
    else surplus.push(backup);
  }
  return surplus;
}

/** A file that cannot be removed must not fail a backup, or a new one would be taken at every retry. */
export async function removeOrWarn(path: string): Promise<void> {
  await rm(path, { force: true }).catch((error: unknown) =>
    log.warn({ error, path }, 'an old backup file could not be removed'),
  );
}

/** Removes the unfinished files of processes that were killed. */
export async function removeAbandonedDrafts(folder: string): Promise<void> {
  for (const name of (await namesIn(folder)).filter((entry) => DRAFT_NAME.test(entry))) {
    const path = join(folder, name);
    const draft = await stat(path).catch(() => undefined);
    if (draft && Date.now() - draft.mtimeMs > ABANDONED_AFTER_MS) await removeOrWarn(path);
  }
}

async function readHeader(path: string): Promise<Header> {
  const file = await open(path);
  try {
    return (await readArchive(file)).header;
  } finally {
    await file.close();
  }
}
