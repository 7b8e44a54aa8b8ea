import { existsSync, statSync } from 'node:fs';
import { mkdir } from 'node:fs/promises';
import { dirname, join, resolve, sep } from 'node:path';
import { datedName, journalFolder, writeBackup } from '../backup/index.js';
import { configuredKey } from '../platform/config/configured-key.js';
import { secretPath } from '../platform/config/secrets.js';
import type { Settings } from '../platform/config/settings.js';
import { recordBackup } from '../platform/database/installation.repository.js';
import { connectAsOwner, requireKey } from '../platform/database/prepare-database.js';
import { Refusal } from '../platform/refusal.js';
import { fileRefusal, requireInstallation, say, withDatabase } from './maintenance.js';

/** Changes no schema, so a new version can take the backup that precedes its own upgrade. */
export async function backup(settings: Settings, target = '.'): Promise<void> {
  const isFolder =
    target.endsWith('/') || target.endsWith(sep) || (existsSync(target) && statSync(target).isDirectory());
  const path = resolve(isFolder ? join(target, datedName(new Date())) : target);
  if (existsSync(path)) throw new Refusal(`${path} exists already, and a backup overwrites nothing.`);

  await withDatabase(settings, 'visit', async (url) => {
    const owner = await connectAsOwner(url);
    try {
      const key = configuredKey(settings);
      const installation = await requireInstallation(owner);
      requireKey(installation, key);
      const refuse = fileRefusal(`Cannot write ${path}`);
      if (isFolder) await mkdir(dirname(path), { recursive: true, mode: 0o700 }).catch(refuse);
      const options = { journalFolder: journalFolder(settings) };
      const { tables, rows } = await writeBackup(owner, key, path, options).catch(refuse);
      if ('last_backup_at' in installation) await recordBackup(owner);
      const place = settings.MASTER_KEY
        ? 'the setting MASTER_KEY'
        : secretPath(settings.DATA_DIR, 'master-key');
      say(
        `Wrote ${rows} rows of ${tables} tables to ${path}`,
        `It is encrypted, and cannot be restored without the master key with the fingerprint ${key.fingerprint}.`,
        `Keep a copy of ${place} apart from the backup. No other key or file is needed.`,
      );
    } finally {
      await owner.end();
    }
  });
}
