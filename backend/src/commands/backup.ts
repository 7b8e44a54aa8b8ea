import { existsSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { writeBackup } from '../backup/index.js';
import { secretPath } from '../platform/config/secrets.js';
import type { Settings } from '../platform/config/settings.js';
import { recordBackup } from '../platform/database/installation.repository.js';
import { connectAsOwner, requireKey } from '../platform/database/prepare-database.js';
import { Refusal } from '../platform/refusal.js';
import { configuredKey, fileRefusal, requireInstallation, say, withDatabase } from './maintenance.js';

/** Changes no schema, so a new version can take the backup that precedes its own upgrade. */
export async function backup(settings: Settings, target = '.'): Promise<void> {
  const moment = new Date().toISOString().replace(/[-:]|\.\d+/g, '');
  const isFolder = existsSync(target) && statSync(target).isDirectory();
  const path = resolve(isFolder ? join(target, `kutuk-${moment}.backup`) : target);
  if (existsSync(path)) throw new Refusal(`${path} exists already, and a backup overwrites nothing.`);

  await withDatabase(settings, 'visit', async (url) => {
    const owner = await connectAsOwner(url);
    try {
      const key = configuredKey(settings);
      const installation = await requireInstallation(owner);
      requireKey(installation, key);
      const { tables, rows } = await writeBackup(owner, key, path).catch(fileRefusal(`Cannot write ${path}`));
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
