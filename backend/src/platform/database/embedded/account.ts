import { execFileSync } from 'node:child_process';
import { lchownSync, readdirSync, realpathSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { Refusal } from '../../refusal.js';

export interface Account {
  uid: number;
  gid: number;
}

/** PostgreSQL will not run as root, so root runs it as another user. Other users run it as themselves. */
export function serverAccount(candidates = ['postgres', 'nobody', 'daemon']): Account | undefined {
  if (process.getuid?.() !== 0) return undefined;
  const id = (flag: string, name: string): number =>
    Number(execFileSync('id', [flag, name], { encoding: 'utf8', stdio: ['ignore', 'pipe', 'ignore'] }));
  for (const name of candidates) {
    try {
      return { uid: id('-u', name), gid: id('-g', name) };
    } catch {
      continue;
    }
  }
  throw new Refusal('PostgreSQL cannot run as root. Create a user named postgres, or start as another user.');
}

/** The account for this folder. Root leaves a service's folder to its user, who could otherwise not start again. */
export function clusterAccount(home: string): Account | undefined {
  const owner = statSync(home, { throwIfNoEntry: false });
  const isAnotherUsers = owner && owner.uid !== 0 && owner.uid === statSync(dirname(home)).uid;
  return isAnotherUsers && process.getuid?.() === 0 ? { uid: owner.uid, gid: owner.gid } : serverAccount();
}

/** Whether every folder on the way to this one lets other users pass. */
export function isOpenToOthers(folder: string): boolean {
  for (let path = realpathSync(folder); ; path = dirname(path)) {
    if ((statSync(path).mode & 0o001) === 0) return false;
    if (path === dirname(path)) return true;
  }
}

/** Gives a folder of ours to the account. The folder itself goes last, so an interrupted run is repeated. */
export function handOver(folder: string, account: Account): void {
  if (statSync(folder).uid === account.uid) return;
  for (const entry of readdirSync(folder, { recursive: true, encoding: 'utf8' })) {
    lchownSync(join(folder, entry), account.uid, account.gid);
  }
  lchownSync(folder, account.uid, account.gid);
}
