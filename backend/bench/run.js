// Runs the named benchmark, or all of them: npm run bench -- [name] [--option value ...]
import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

const SUFFIX = '.bench.ts';
const folder = fileURLToPath(new URL('.', import.meta.url));
const known = readdirSync(folder)
  .filter((file) => file.endsWith(SUFFIX))
  .map((file) => file.slice(0, -SUFFIX.length));

const options = process.argv.slice(2);
const chosen = options[0] && !options[0].startsWith('-') ? [options.shift()] : known;
if (!chosen.every((name) => known.includes(name))) {
  console.error(`No such benchmark. There are: ${known.join(', ')}.`);
  process.exit(2);
}

for (const name of chosen) {
  console.log(`\n# ${name}\n`);
  const { status } = spawnSync(process.execPath, ['--import', 'tsx', folder + name + SUFFIX, ...options], {
    stdio: 'inherit',
  });
  if (status !== 0) process.exitCode = 1;
}
