import { existsSync } from 'node:fs';
import { secretPath, storedSecret } from '../config/secrets.js';
import type { Settings } from '../config/settings.js';
import { log } from '../logging/log.js';
import { Refusal } from '../refusal.js';
import { hasCluster } from './embedded/cluster.js';
import { type EmbeddedServer, reachEmbeddedServer, startEmbeddedServer } from './embedded/embedded-server.js';
import { LOST_PASSWORD_ADVICE } from './embedded/supervisor.js';

export const DATABASE_PASSWORD = 'database-password';

/**
 * How a command uses the embedded server. `own` runs it, and refuses when another process does.
 * `share` joins a running one or else runs it. `visit` does the same, but never makes a new one.
 */
export type Claim = 'own' | 'share' | 'visit';

/** The server in DATABASE_URL, or else the embedded one. */
export async function openDatabaseServer(settings: Settings, claim: Claim): Promise<EmbeddedServer> {
  const { DATABASE_URL: url, DATA_DIR: dataDir, POSTGRES_BIN_DIR: binDir } = settings;
  if (url) return { url, stop: () => Promise.resolve() };
  if (claim === 'visit') requireCluster(dataDir);
  const isNew = !hasCluster(dataDir);
  const passwordFile = secretPath(dataDir, DATABASE_PASSWORD);
  if (!isNew && !existsSync(passwordFile))
    throw new Refusal(`${passwordFile} is missing, or this user may not read it. ${LOST_PASSWORD_ADVICE}`);
  const password = storedSecret(dataDir, DATABASE_PASSWORD, LOST_PASSWORD_ADVICE);
  if (isNew) announceNewFolder(dataDir);
  const open = claim === 'own' ? startEmbeddedServer : reachEmbeddedServer;
  return open({ dataDir, password, binDir, onTrouble: (message) => log.error(message) }).catch(
    (error: unknown) => {
      if (!(error instanceof Error && 'syscall' in error)) throw error;
      throw new Refusal(`The embedded PostgreSQL cannot run in DATA_DIR ${dataDir}: ${error.message}`);
    },
  );
}

export function requireCluster(dataDir: string): void {
  if (hasCluster(dataDir)) return;
  throw new Refusal(
    `There is no installation in ${dataDir}. Set DATA_DIR or DATABASE_URL as for the service.`,
  );
}

/** DATA_DIR is relative by default, so a command that is run from another folder would seem to have lost the data. */
function announceNewFolder(dataDir: string): void {
  process.stdout.write(
    `Making a new data folder, with an empty register, in ${dataDir}\n` +
      'If you meant to open a register that you have already, stop, and set DATA_DIR to its folder.\n',
  );
}
