import { randomBytes } from 'node:crypto';
import { existsSync, linkSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Refusal } from '../refusal.js';

/** Reads a secret of 64 hexadecimal digits from the data folder, and generates it the first time. */
export function storedSecret(dataDir: string, name: string): string {
  const path = join(dataDir, 'secrets', name);
  try {
    if (!existsSync(path)) generateSecret(dataDir, path);
    const secret = readFileSync(path, 'utf8').trim();
    if (/^[0-9a-f]{64}$/i.test(secret)) return secret;
  } catch (error) {
    throw new Refusal(`DATA_DIR ${dataDir} cannot be used: ${(error as Error).message}`);
  }
  throw new Refusal(`The file ${path} is damaged. Put it back from your copy.`);
}

function generateSecret(dataDir: string, path: string): void {
  mkdirSync(dataDir, { recursive: true });
  mkdirSync(join(dataDir, 'secrets'), { recursive: true, mode: 0o700 });
  const draft = `${path}.${randomBytes(4).toString('hex')}`;
  writeFileSync(draft, `${randomBytes(32).toString('hex')}\n`, { mode: 0o600, flush: true });
  try {
    // A link never overwrites, so processes that start together agree on one whole secret.
    linkSync(draft, path);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'EEXIST') throw error;
  } finally {
    rmSync(draft);
  }
}
