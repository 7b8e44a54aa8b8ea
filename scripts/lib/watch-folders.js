import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';

const POLL_MS = 500;

/**
 * Calls `onChange` after a source file is added, changed or removed, and waits for it before looking again.
 * It polls, because Node 20's recursive `fs.watch` on Linux loses a file once an editor has replaced it.
 */
export function watchFolders(folders, onChange) {
  let seen = snapshot(folders);
  const check = async () => {
    const current = snapshot(folders);
    if (current !== seen) {
      seen = current;
      await onChange();
    }
    setTimeout(check, POLL_MS).unref();
  };
  setTimeout(check, POLL_MS).unref();
}

function snapshot(folders) {
  try {
    return folders
      .flatMap((folder) => readdirSync(folder, { recursive: true }).map((name) => join(folder, name)))
      .filter((path) => /(?<!\.spec)\.(ts|html|json)$/.test(path))
      .map((path) => `${path} ${statSync(path).mtimeMs}`)
      .join('\n');
  } catch (error) {
    // A file was removed while the folders were being read, which is a change too.
    if (error.code === 'ENOENT') return String(Date.now());
    throw error;
  }
}
