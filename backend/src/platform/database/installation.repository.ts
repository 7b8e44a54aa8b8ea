import type pg from 'pg';
import { INSTALLATION_TENANT } from '../access/context.js';

// Statements for the maintenance commands, which connect as the owner and run outside Nest.

export async function hasMunicipalities(owner: pg.Client): Promise<boolean> {
  return (await owner.query('SELECT FROM tenants WHERE id <> $1', [INSTALLATION_TENANT])).rows.length > 0;
}

export async function isRoleConnected(owner: pg.Client, role: string): Promise<boolean> {
  const { rows } = await owner.query(
    'SELECT FROM pg_stat_activity WHERE datname = current_database() AND usename = $1',
    [role],
  );
  return rows.length > 0;
}

export async function setKeyFingerprint(owner: pg.Client, fingerprint: string): Promise<void> {
  await owner.query('UPDATE installation SET key_fingerprint = $1', [fingerprint]);
}

export async function recordBackup(owner: pg.Client): Promise<void> {
  await owner.query('UPDATE installation SET last_backup_at = now()');
}

/** Records why the scheduled backup failed. Null clears it. */
export async function recordBackupFailure(owner: pg.Client, cause: string | null): Promise<void> {
  await owner.query('UPDATE installation SET backup_failure = $1 WHERE backup_failure IS DISTINCT FROM $1', [
    cause,
  ]);
}

/** Commits if `work` succeeds. Otherwise the caller ends the connection, which rolls back. */
export async function inOwnerTransaction<T>(owner: pg.Client, work: () => Promise<T>): Promise<T> {
  await owner.query('BEGIN');
  const result = await work();
  await owner.query('COMMIT');
  return result;
}
