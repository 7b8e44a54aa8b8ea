import { storedSecret } from './config/secrets.js';
import type { Settings } from './config/settings.js';
import { MasterKey } from './crypto/master-key.js';
import { startEmbeddedServer } from './database/embedded/embedded-server.js';
import { prepareDatabase } from './database/prepare-database.js';
import { type Duties, Installation } from './installation.js';

export interface OpenInstallation {
  readonly installation: Installation;
  readonly close: () => Promise<void>;
}

/** Finds the keys, starts the embedded database where no other is set, and migrates. */
export async function openInstallation(settings: Settings, duties: Duties): Promise<OpenInstallation> {
  const dataDir = settings.DATA_DIR;
  const masterKey = new MasterKey(settings.MASTER_KEY ?? storedSecret(dataDir, 'master-key'));
  const server = settings.DATABASE_URL
    ? { url: settings.DATABASE_URL, stop: () => Promise.resolve() }
    : await startEmbeddedServer({ dataDir, password: storedSecret(dataDir, 'database-password') });
  try {
    const urls = await prepareDatabase(server.url, masterKey);
    return { installation: new Installation(settings, masterKey, urls, duties), close: () => server.stop() };
  } catch (error) {
    await server.stop();
    throw error;
  }
}
