import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join, relative } from 'node:path';
import { readJson } from './workspace.js';

const NOT_AN_INPUT =
  /^(dist|node_modules|e2e|testing|test-results|coverage|dev-assets|\.angular)$|\.spec\.ts$/;

/** Whether node_modules holds what the lock file asks for. npm writes its own list last, when it has finished. */
export function isInstalled(folder, { withBuildTools }) {
  const installed = readJson(join(folder, 'node_modules', '.package-lock.json'))?.packages;
  if (!installed) return false;
  return Object.entries(readJson(join(folder, 'package-lock.json')).packages).every(([path, wanted]) => {
    const needed = withBuildTools || !(wanted.dev || wanted.devOptional);
    if (path === '' || wanted.optional || !needed) return true;
    return installed[path]?.version === wanted.version && existsSync(join(folder, path));
  });
}

/** A digest of the names and contents of a build's inputs. File times would change with every checkout. */
export function fingerprint(folder, inputs) {
  const hash = createHash('sha256');
  for (const file of inputs.flatMap((input) => filesUnder(join(folder, input)))) {
    hash.update(`${relative(folder, file)}\0`).update(readFileSync(file));
  }
  return hash.digest('hex');
}

function filesUnder(path) {
  if (!existsSync(path)) return [];
  if (!statSync(path).isDirectory()) return [path];
  return readdirSync(path)
    .filter((name) => !NOT_AN_INPUT.test(name))
    .sort()
    .flatMap((name) => filesUnder(join(path, name)));
}
