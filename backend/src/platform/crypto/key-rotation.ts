import { randomBytes } from 'node:crypto';
import type pg from 'pg';
import { setKeyFingerprint } from '../database/installation.repository.js';
import type { MasterKey } from './master-key.js';

interface StoredKey {
  tenant_id: string;
  purpose: string;
  version: number;
  wrapped: Buffer;
}

/**
 * In one transaction, wraps every tenant's keys with the new master key and gives each tenant a new data key.
 * Each stored value names the key version that encrypted it, so no resident's row is rewritten.
 */
export async function rotateKeys(
  owner: pg.Client,
  former: MasterKey,
  next: MasterKey,
  beforeCommit: () => Promise<void>,
): Promise<void> {
  await owner.query('BEGIN; LOCK tenant_keys');
  const { rows } = await owner.query<StoredKey>('SELECT * FROM tenant_keys ORDER BY version');
  const newestDataVersions = new Map<string, number>();
  for (const { tenant_id, purpose, version, wrapped } of rows) {
    await owner.query(
      'UPDATE tenant_keys SET wrapped = $4 WHERE (tenant_id, purpose, version) = ($1, $2, $3)',
      [tenant_id, purpose, version, next.wrap(former.unwrap(wrapped))],
    );
    if (purpose === 'data') newestDataVersions.set(tenant_id, version);
  }
  for (const [tenantId, version] of newestDataVersions) {
    await owner.query(
      `INSERT INTO tenant_keys (tenant_id, purpose, version, wrapped) VALUES ($1, 'data', $2, $3)`,
      [tenantId, version + 1, next.wrap(randomBytes(32))],
    );
  }
  await setKeyFingerprint(owner, next.fingerprint);
  await beforeCommit();
  await owner.query('COMMIT');
  // The table's file would otherwise keep the old rows, which the former key still opens.
  await owner.query('VACUUM FULL tenant_keys');
}
