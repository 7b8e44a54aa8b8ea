import { newSecret, secretPath, writeSecret } from '../platform/config/secrets.js';
import type { Settings } from '../platform/config/settings.js';
import { DATABASE_PASSWORD, requireCluster } from '../platform/database/database-server.js';
import { setEmbeddedPassword } from '../platform/database/embedded/embedded-server.js';
import { Refusal } from '../platform/refusal.js';
import { fileRefusal, say } from './maintenance.js';

/** It needs no former password, so an interrupted run is simply repeated. */
export async function resetDatabasePassword(settings: Settings): Promise<void> {
  const { DATABASE_URL, DATA_DIR: dataDir, POSTGRES_BIN_DIR: binDir } = settings;
  if (DATABASE_URL) throw new Refusal('This command is for the embedded database, but DATABASE_URL is set.');
  requireCluster(dataDir);
  const password = newSecret();
  await setEmbeddedPassword({ dataDir, binDir, password })
    .then(() => writeSecret(dataDir, DATABASE_PASSWORD, password))
    .catch(fileRefusal(`DATA_DIR ${dataDir} cannot be used`));
  say(`The database has a new password, in ${secretPath(dataDir, DATABASE_PASSWORD)}. No data was changed.`);
}
