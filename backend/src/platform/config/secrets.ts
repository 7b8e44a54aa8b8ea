import { randomBytes } from 'node:crypto';
import { existsSync, linkSync, mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Refusal } from '../refusal.js';

export const SECRET_PATTERN = /^[0-9a-f]{64}$/i;

export function secretPath(dataDir: string, name: string): string {
  return join(dataDir, 'secrets', name);
}

export function newSecret(): string {
  return randomBytes(32).toString('hex');
}

/** Reads a secret of 64 hexadecimal digits from the data folder, and generates it the first time. */
export function storedSecret(dataDir: string, name: string, ifDamaged?: string): string {
  const path = secretPath(dataDir, name);
  if (!existsSync(path)) inDataDir(dataDir, () => generateSecret(dataDir, path));
  return readSecret(dataDir, name, ifDamaged)!;
}

export function readSecret(
  dataDir: string,
  name: string,
  ifDamaged = 'Put it back from your copy.',
): string | undefined {
  const path = secretPath(dataDir, name);
  if (!existsSync(path)) return undefined;
  const secret = inDataDir(dataDir, () => readFileSync(path, 'utf8').trim());
  if (!SECRET_PATTERN.test(secret)) throw new Refusal(`The file ${path} is damaged. ${ifDamaged}`);
  return secret;
}

/** Replaces a secret in one step, so that a crash leaves the former or the new one. */
export function writeSecret(dataDir: string, name: string, secret: string): void {
  const path = secretPath(dataDir, name);
  mkdirSync(join(dataDir, 'secrets'), { recursive: true, mode: 0o700 });
  writeFileSync(`${path}.draft`, `${secret}\n`, { mode: 0o600, flush: true });
  renameSync(`${path}.draft`, path);
}

function inDataDir<T>(dataDir: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw new Refusal(`DATA_DIR ${dataDir} cannot be used: ${(error as Error).message}`);
  }
}

function generateSecret(dataDir: string, path: string): void {
  mkdirSync(dataDir, { recursive: true });
  mkdirSync(join(dataDir, 'secrets'), { recursive: true, mode: 0o700 });
  const draft = `${path}.${randomBytes(4).toString('hex')}`;
  writeFileSync(draft, `${newSecret()}\n`, { mode: 0o600, flush: true });
  try {
    // Creating a hard link fails if the file exists, so processes that start together all read the same secret.
    linkSync(draft, path);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'EEXIST') throw error;
  } finally {
    rmSync(draft);
  }
}
