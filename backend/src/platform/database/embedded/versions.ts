import { spawnSync, type SpawnSyncReturns } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Refusal } from '../../refusal.js';
import type { Account } from './account.js';

/** Windows ends a program with these codes when a library is missing, too old, or for another processor. */
const LIBRARY_FAULTS = [0xc0000135, 0xc0000139, 0xc000007b];

/** The major version of PostgreSQL's programs. Asking for it also shows whether they can run at all. */
export function programsVersion(binDir: string, account: Account | undefined): number {
  const options = { ...account, encoding: 'utf8', windowsHide: true } as const;
  return versionIn(spawnSync(join(binDir, 'postgres'), ['--version'], options), binDir);
}

type Answer = Pick<SpawnSyncReturns<string | null>, 'status' | 'stdout' | 'stderr' | 'error'>;

export function versionIn({ status, stdout, stderr, error }: Answer, binDir: string): number {
  const version = /\(PostgreSQL\) (\d+)/.exec(stdout ?? '')?.[1];
  if (version) return Number(version);
  if (LIBRARY_FAULTS.includes((status ?? 0) >>> 0)) {
    throw new Refusal(
      'PostgreSQL lacks a library. Install the latest Microsoft Visual C++ Redistributable (x64), and start again.',
    );
  }
  const cause = error?.message ?? (stderr?.trim().split('\n')[0] || `exit code ${status}`);
  throw new Refusal(`PostgreSQL's programs in ${binDir} cannot run: ${cause}`);
}

/** Only the major version that wrote a cluster can open it. */
export function requireSameVersion(clusterFolder: string, programs: number): void {
  const written = Number.parseInt(readFileSync(join(clusterFolder, 'PG_VERSION'), 'utf8'));
  if (written === programs) return;
  throw new Refusal(
    `${clusterFolder} was written by PostgreSQL ${written}, and these programs are version ${programs}. Nothing was changed. ` +
      `Run \`kutuk backup\` with POSTGRES_BIN_DIR set to the programs of version ${written}, ` +
      'and then `kutuk restore` without it, into a new DATA_DIR. See "Another version of PostgreSQL" in docs/operations.md.',
  );
}
