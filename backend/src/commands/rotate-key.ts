import { rmSync } from 'node:fs';
import { deleteEverySession } from '../auth/index.js';
import { configuredKey } from '../platform/config/configured-key.js';
import { secretPath, storedSecret } from '../platform/config/secrets.js';
import type { Settings } from '../platform/config/settings.js';
import { rotateKeys } from '../platform/crypto/key-rotation.js';
import { MasterKey } from '../platform/crypto/master-key.js';
import { ensureRoles, requireKey, whileOthersWait } from '../platform/database/prepare-database.js';
import { Refusal } from '../platform/refusal.js';
import { installMasterKey } from './key-file.js';
import { requireInstallation, requireStopped, say, withDatabase } from './maintenance.js';

const NEXT_KEY = 'master-key.next';

/** The new key is on disk before the database changes, so running the command again finishes an interrupted one. */
export async function rotateKey(settings: Settings): Promise<void> {
  const { DATA_DIR, MASTER_KEY, NEW_MASTER_KEY } = settings;
  if (MASTER_KEY && !NEW_MASTER_KEY) {
    throw new Refusal(
      'Set NEW_MASTER_KEY to the key that replaces MASTER_KEY. `openssl rand -hex 32` makes one.',
    );
  }

  await withDatabase(settings, 'visit', (url) =>
    whileOthersWait(url, async (owner) => {
      const installation = await requireInstallation(owner);
      await requireStopped(owner, installation);
      const former = configuredKey(settings);
      const nextHex = NEW_MASTER_KEY ?? storedSecret(DATA_DIR, NEXT_KEY);
      const next = new MasterKey(nextHex);
      if (NEW_MASTER_KEY && next.fingerprint === former?.fingerprint) {
        throw new Refusal('NEW_MASTER_KEY is the key that is in use already.');
      }
      if (installation.key_fingerprint !== next.fingerprint) {
        requireKey(installation, former);
        // Sign-ins end, because their tokens were signed with the former key.
        await rotateKeys(owner, former, next, () => deleteEverySession(owner));
      }
      await ensureRoles(owner, url, next, settings);

      say(
        `The master key now has the fingerprint ${next.fingerprint}. Take a new backup.`,
        'Stored values are not encrypted anew. If the former key has leaked, read "Keys" in docs/operations.md.',
      );
      if (MASTER_KEY) {
        return say(
          'Set MASTER_KEY to the new key on every instance. Keep the former key for the earlier backups.',
        );
      }
      const retired = installMasterKey(DATA_DIR, nextHex);
      rmSync(secretPath(DATA_DIR, NEXT_KEY), { force: true });
      say(`Keep a copy of ${secretPath(DATA_DIR, 'master-key')} apart from the backups.`);
      if (retired) say(`Earlier backups need the former key: move ${retired} to where you keep it.`);
    }),
  );
}
