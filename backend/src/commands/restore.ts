import { open, readdir, readFile } from 'node:fs/promises';
import { dirname, resolve } from 'node:path';
import type pg from 'pg';
import {
  type Archive,
  journalFolder,
  loadBackup,
  planReplay,
  readArchive,
  readThrough,
} from '../backup/index.js';
import { configuredKey } from '../platform/config/configured-key.js';
import { SECRET_PATTERN } from '../platform/config/secrets.js';
import type { Settings } from '../platform/config/settings.js';
import { MasterKey } from '../platform/crypto/master-key.js';
import {
  hasMunicipalities,
  inOwnerTransaction,
  setKeyFingerprint,
} from '../platform/database/installation.repository.js';
import { loadMigrations } from '../platform/database/migration.js';
import {
  appliedMigrations,
  ensureInstallation,
  ensureRoles,
  migrate,
  pendingMigrations,
  prepareDatabase,
  whileOthersWait,
} from '../platform/database/prepare-database.js';
import { Installation } from '../platform/installation.js';
import { Refusal } from '../platform/refusal.js';
import { installMasterKey } from './key-file.js';
import { fileRefusal, requireStopped, say, withDatabase } from './maintenance.js';
import { updateRecords } from './update-records.js';

export interface RestoreOptions {
  /** A file that holds the backup's master key. */
  key?: string;
  /** Read the whole file, and restore nothing. */
  check?: boolean;
  /** A further folder in which to look for the journal. */
  journal?: string;
  /** Also delete the municipalities that only another installation's journal has as deleted. */
  deleteMunicipalities?: boolean;
}

export async function restore(settings: Settings, path: string, options: RestoreOptions): Promise<void> {
  const file = await open(path).catch(fileRefusal('Cannot read the backup'));
  try {
    const archive = await readArchive(file).catch(fileRefusal('Cannot read the backup'));
    const { createdAt, keyFingerprint, migrations } = archive.header;
    const givenKey = options.key ? await readKeyFile(options.key) : undefined;
    const key = givenKey ? new MasterKey(givenKey) : configuredKey(settings);
    const overridden = settings.MASTER_KEY && configuredKey(settings)?.fingerprint !== keyFingerprint;
    if (key?.fingerprint !== keyFingerprint || (overridden && !options.check)) {
      throw new Refusal(
        `The backup needs the master key with the fingerprint ${keyFingerprint}. ` +
          (overridden ? 'Set MASTER_KEY to that key.' : 'Name its file with --key, or set MASTER_KEY.'),
      );
    }
    pendingMigrations(await loadMigrations(), migrations, 'backup');
    // Read to its end first, so that a damaged file leaves the installation as it was.
    await readThrough(archive, key);
    if (options.check) return say(`The backup of ${createdAt} is whole, and this key opens it.`);

    if (options.journal)
      await readdir(options.journal).catch(fileRefusal("Cannot read the journal's folder"));
    const journalFolders = [
      options.journal,
      dirname(path),
      journalFolder(settings),
      archive.header.journalFolder,
    ].flatMap((folder) => (folder ? resolve(folder) : []));
    // This loads the whole application, which a check or a refusal does not need.
    const { describeReplay, prepareReplay, refuseDoubtfulDeletions, runReplay } =
      await import('./finish-restore.js');

    const { tables, rows, plan } = await withDatabase(settings, 'own', async (url) => {
      const loaded = await whileOthersWait(url, async (owner) => {
        await prepareSchema(owner, url, archive, key, settings);
        return inOwnerTransaction(owner, async () => {
          const totals = await loadBackup(owner, archive.frames(key));
          await setKeyFingerprint(owner, key.fingerprint);
          const replay = await planReplay(owner, key, archive.header, journalFolders);
          if (!options.deleteMunicipalities) refuseDoubtfulDeletions(replay);
          await prepareReplay(owner, createdAt, replay);
          return { ...totals, plan: replay };
        });
      });
      if (givenKey && !settings.MASTER_KEY) installMasterKey(settings.DATA_DIR, givenKey);
      const { urls } = await prepareDatabase(url, key, settings);
      await updateRecords(url);
      await runReplay(new Installation(settings, key, urls, { api: false, worker: false }));
      return loaded;
    });
    say(`Restored ${rows} rows of ${tables} tables, as they were at ${createdAt}.`, ...describeReplay(plan));
  } finally {
    await file.close();
  }
}

async function readKeyFile(path: string): Promise<string> {
  const hex = (await readFile(path, 'utf8').catch(fileRefusal('Cannot read the key'))).trim();
  if (!SECRET_PATTERN.test(hex)) throw new Refusal(`${path} holds no master key of 64 hexadecimal digits.`);
  return hex;
}

/** Builds the schema as it was when the backup was taken. Later migrations then run on the restored data. */
async function prepareSchema(
  owner: pg.Client,
  url: string,
  archive: Archive,
  key: MasterKey,
  settings: Settings,
): Promise<void> {
  const wanted = archive.header.migrations;
  const applied = await appliedMigrations(owner);
  const installation = await ensureInstallation(owner, key, settings);
  if (applied.length > 0 && (await hasMunicipalities(owner))) {
    throw new Refusal(
      'This installation holds municipalities. Restore into a new DATA_DIR or an empty database.',
    );
  }
  if (applied.some((name) => !wanted.includes(name))) {
    throw new Refusal(
      'This installation has a newer schema than the backup. Restore into a new DATA_DIR or an empty database.',
    );
  }
  await requireStopped(owner, installation);
  await ensureRoles(owner, url, key, settings);
  await migrate(
    url,
    (await loadMigrations()).filter(({ name }) => wanted.includes(name)),
  );
}
