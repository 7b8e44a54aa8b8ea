import { readdirSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';

const HOME = fileURLToPath(new URL('../../releases', import.meta.url));

export const RELEASES = readdirSync(HOME);

export const pinnedFile = (release: string, ...path: string[]) => join(HOME, release, ...path);

/** The arguments of a recording script: the release's name, and the folder in which it is built. */
export function releaseToRecord() {
  const [release, folder, ...rest] = process.argv.slice(2);
  if (!release || !folder)
    throw new Error('Give the name of the release and the path of its built checkout.');
  return { release, main: resolve(folder, 'backend/dist/main.js'), rest };
}
