import type pg from 'pg';
import type { Settings } from '../platform/config/settings.js';
import { type Claim, openDatabaseServer } from '../platform/database/database-server.js';
import { isRoleConnected } from '../platform/database/installation.repository.js';
import { type InstallationRow, readInstallation } from '../platform/database/prepare-database.js';
import { Refusal } from '../platform/refusal.js';

export function say(...lines: string[]): void {
  process.stdout.write(`${lines.join('\n')}\n`);
}

export async function withDatabase<T>(
  settings: Settings,
  claim: Claim,
  work: (ownerUrl: string) => Promise<T>,
): Promise<T> {
  const server = await openDatabaseServer(settings, claim);
  try {
    return await work(server.url);
  } finally {
    await server.stop();
  }
}

export async function requireInstallation(owner: pg.Client): Promise<InstallationRow> {
  const installation = await readInstallation(owner);
  if (!installation) throw new Refusal('This database holds no installation of Kütük. Check DATABASE_URL.');
  return installation;
}

/** Every running instance keeps at least one connection as the application's role. */
export async function requireStopped(owner: pg.Client, { app_role }: InstallationRow): Promise<void> {
  if (await isRoleConnected(owner, app_role))
    throw new Refusal('Kütük is running on this database. Stop every instance first.');
}

/** Turns the file system's error into one line that names what could not be done. */
export function fileRefusal(what: string): (error: unknown) => never {
  return (error) => {
    throw error instanceof Error && 'syscall' in error ? new Refusal(`${what}: ${error.message}`) : error;
  };
}
