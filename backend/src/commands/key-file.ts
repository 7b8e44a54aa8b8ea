import { copyFileSync, mkdirSync, renameSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { readSecret, secretPath } from '../platform/config/secrets.js';
import { MasterKey } from '../platform/crypto/master-key.js';

/** Makes this the folder's master key. The former key is kept for earlier backups, and its new path is returned. */
export function installMasterKey(dataDir: string, hex: string): string | undefined {
  const path = secretPath(dataDir, 'master-key');
  const former = readSecret(dataDir, 'master-key');
  if (former === hex) return undefined;
  const retired = former && `${path}.retired-${new MasterKey(former).fingerprint}`;
  if (retired) copyFileSync(path, retired);
  mkdirSync(dirname(path), { recursive: true, mode: 0o700 });
  writeFileSync(`${path}.draft`, `${hex}\n`, { mode: 0o600, flush: true });
  renameSync(`${path}.draft`, path);
  return retired;
}
