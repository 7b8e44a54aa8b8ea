import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('../..', import.meta.url));

export function readJson(path) {
  return existsSync(path) ? JSON.parse(readFileSync(path, 'utf8')) : undefined;
}

/** What an outer npm command passes down that would change the meaning of ours. */
const INHERITED_OPTIONS =
  /^npm_config_(global|location|prefix|omit|only|production|dry_run|json|package_lock(_only)?|allow_scripts)$/i;

/** Runs npm in a folder. Its output goes to stderr, because `npm pack` keeps stdout for the file's name. */
export async function npm(folder, args) {
  const env = Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !INHERITED_OPTIONS.test(name)),
  );
  const cli = process.env.npm_execpath;
  const viaNode = cli?.endsWith('npm-cli.js');
  const child = spawn(viaNode ? process.execPath : 'npm', viaNode ? [cli, ...args] : args, {
    cwd: folder,
    env: { ...env, NG_CLI_ANALYTICS: 'false', KUTUK_PREPARING: 'true' },
    stdio: ['ignore', 2, 2],
    shell: !viaNode && process.platform === 'win32',
  });
  const [code] = await once(child, 'exit');
  if (code !== 0) throw new Error(`"npm ${args.join(' ')}" failed. Its messages are above.`);
}
