import { MasterKey } from '../crypto/master-key.js';
import { readSecret } from './secrets.js';
import type { Settings } from './settings.js';

/** The configured key. Unlike a start, a maintenance command never generates one. */
export function configuredKey({ MASTER_KEY, DATA_DIR }: Settings): MasterKey | undefined {
  const hex = MASTER_KEY ?? readSecret(DATA_DIR, 'master-key');
  return hex ? new MasterKey(hex) : undefined;
}
