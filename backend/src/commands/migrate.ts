import type { Settings } from '../platform/config/settings.js';
import { openInstallation } from '../platform/open-installation.js';
import { say } from './maintenance.js';
import { updateRecords } from './update-records.js';

export async function migrateOnly(settings: Settings): Promise<void> {
  const idle = { api: false, worker: false };
  const { installation, close } = await openInstallation({ ...settings, REDIS_URL: undefined }, idle, 'own');
  await updateRecords(installation.databaseUrls.owner).finally(close);
  say('The database is up to date.');
}
