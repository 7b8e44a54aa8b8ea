import { mkdir, stat } from 'node:fs/promises';
import { join } from 'node:path';
import type pg from 'pg';
import { yieldDatabaseProcess } from '../platform/background-priority.js';
import type { Settings } from '../platform/config/settings.js';
import type { MasterKey } from '../platform/crypto/master-key.js';
import { recordBackup, recordBackupFailure } from '../platform/database/installation.repository.js';
import { readInstallation } from '../platform/database/prepare-database.js';
import { MB, measureDisk } from '../platform/health/disk-space.js';
import { Refusal } from '../platform/refusal.js';
import {
  datedName,
  listBackups,
  removeAbandonedDrafts,
  removeOrWarn,
  scheduledBackupFolder,
  type StoredBackup,
  surplusBackups,
} from './backup-folder.js';
import { BackupRepository } from './backup.repository.js';
import { readJournalKey } from './journal/journal-key.js';
import { type Totals, writeBackup } from './write-backup.js';

const DAY_MS = 86_400_000;

/** Whether a night has passed since the newest backup. `hour` is in the server's time zone. */
export function isBackupDue(newest: Date | null | undefined, now: Date, hour: number): boolean {
  if (!newest) return true;
  const lastNight = new Date(now);
  if (now.getHours() < hour) lastNight.setDate(now.getDate() - 1);
  lastNight.setHours(hour, 0, 0, 0);
  return newest < lastNight || now.getTime() - newest.getTime() > DAY_MS;
}

/**
 * Takes a backup if one is due and no other instance is taking it, and then removes the oldest.
 * The lock lasts until the caller ends the connection.
 */
export async function backUpIfDue(
  owner: pg.Client,
  masterKey: MasterKey,
  settings: Settings,
  signal: AbortSignal,
): Promise<Totals | undefined> {
  const folder = scheduledBackupFolder(settings);
  const registerId = (await readJournalKey(owner, masterKey))?.registerId;
  if (!folder || !registerId || !(await new BackupRepository(owner).tryLockSchedule())) return undefined;

  const now = new Date();
  const earlier = await listBackups(folder, registerId);
  // A backup from before a change of key is not enough, and neither is one that a wrong clock dated ahead.
  const newest = earlier.find(
    ({ header, takenAt }) => header.keyFingerprint === masterKey.fingerprint && takenAt <= now,
  );
  const installation = await readInstallation(owner);
  const isDue = [newest?.takenAt, installation?.last_backup_at].some((at) =>
    isBackupDue(at, now, settings.BACKUP_HOUR),
  );
  if (!isDue && !installation?.backup_failure) return undefined;

  yieldDatabaseProcess(owner);
  await mkdir(folder, { recursive: true, mode: 0o700 });
  await removeAbandonedDrafts(folder);
  await requireRoom(folder, earlier[0], settings);
  const path = join(folder, datedName(now));
  const totals = await writeBackup(owner, masterKey, path, { journalFolder: folder, signal });
  await recordBackup(owner);
  await recordBackupFailure(owner, null);
  const all = [{ path, takenAt: now }, ...earlier.filter((backup) => backup.path !== path)];
  for (const backup of surplusBackups(all, now, settings.BACKUP_KEEP)) await removeOrWarn(backup.path);
  return totals;
}

/** A backup must not be what fills the database's disk. */
async function requireRoom(
  folder: string,
  last: StoredBackup | undefined,
  settings: Settings,
): Promise<void> {
  const { freeBytes, reserveBytes } = await measureDisk(folder, settings.DISK_RESERVE_MB);
  const needed = reserveBytes + (last ? (await stat(last.path)).size : 0);
  if (freeBytes >= needed) return;
  throw new Refusal(
    `The disk of ${folder} has ${Math.floor(freeBytes / MB)} MB free, and a backup needs ${Math.ceil(needed / MB)} MB.`,
  );
}
