import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { storedSecret } from '../config/secrets.js';
import type { Settings } from '../config/settings.js';
import { log } from '../logging/log.js';
import { Refusal } from '../refusal.js';
import { type EmbeddedServer, reachEmbeddedServer, startEmbeddedServer } from './embedded/embedded-server.js';

/**
 * How a command uses the embedded server. `own` runs it, and refuses when another process does.
 * `share` joins a running one or else runs it. `visit` does the same, but never makes a new one.
 */
export type Claim = 'own' | 'share' | 'visit';

/** The server in DATABASE_URL, or else the embedded one. */
export async function openDatabaseServer(settings: Settings, claim: Claim): Promise<EmbeddedServer> {
  const { DATABASE_URL: url, DATA_DIR: dataDir } = settings;
  if (url) return { url, stop: () => Promise.resolve() };
  if (claim === 'visit' && !existsSync(join(dataDir, 'postgres'))) {
    throw new Refusal(
      `There is no installation in ${dataDir}. Set DATA_DIR or DATABASE_URL as for the service.`,
    );
  }
  const password = storedSecret(dataDir, 'database-password');
  const open = claim === 'own' ? startEmbeddedServer : reachEmbeddedServer;
  return open({ dataDir, password, onTrouble: (message) => log.error(message) }).catch((error: unknown) => {
    if (!(error instanceof Error && 'syscall' in error)) throw error;
    throw new Refusal(`The embedded PostgreSQL cannot run in DATA_DIR ${dataDir}: ${error.message}`);
  });
}
