import { connectRedis } from './cache/redis.js';
import { storedSecret } from './config/secrets.js';
import type { Settings } from './config/settings.js';
import { MasterKey } from './crypto/master-key.js';
import { type Claim, openDatabaseServer } from './database/database-server.js';
import { prepareDatabase } from './database/prepare-database.js';
import { type ProcessRoles, Installation } from './installation.js';
import { log } from './logging/log.js';

export interface OpenInstallation {
  readonly installation: Installation;
  readonly close: () => Promise<void>;
}

/** Finds the keys, starts the embedded database where no other is set, migrates, and reaches Redis. */
export async function openInstallation(
  settings: Settings,
  roles: ProcessRoles,
  claim: Claim,
): Promise<OpenInstallation> {
  const server = await openDatabaseServer(settings, claim);
  try {
    const masterKey = new MasterKey(settings.MASTER_KEY ?? storedSecret(settings.DATA_DIR, 'master-key'));
    const client = settings.REDIS_URL ? await connectRedis(settings.REDIS_URL) : undefined;
    const { installationId, urls, applied } = await prepareDatabase(server.url, masterKey, settings);
    if (applied.length > 0) log.info({ migrations: applied.length }, 'database migrated');
    const redis = client && { client, prefix: `kutuk:${installationId.slice(0, 8)}` };
    const close = (): Promise<void> => {
      client?.disconnect();
      return server.stop();
    };
    return { installation: new Installation(settings, masterKey, urls, roles, redis), close };
  } catch (error) {
    await server.stop();
    throw error;
  }
}
