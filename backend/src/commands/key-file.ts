import { copyFileSync } from 'node:fs';
import { readSecret, secretPath, writeSecret } from '../platform/config/secrets.js';
import { MasterKey } from '../platform/crypto/master-key.js';

/** Makes this the folder's master key. The former key is kept for earlier backups, and its new path is returned. */
export function installMasterKey(dataDir: string, hex: string): string | undefined {
  const path = secretPath(dataDir, 'master-key');
  const former = readSecret(dataDir, 'master-key');
  if (former === hex) return undefined;
  const retired = former && `${path}.retired-${new MasterKey(former).fingerprint}`;
  if (retired) copyFileSync(path, retired);
  writeSecret(dataDir, 'master-key', hex);
  return retired;
}
