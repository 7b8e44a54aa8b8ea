// Builds the console into dist/browser. With --quick it skips optimisation and compression.
import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { buildIconSprite } from './icon-sprite.js';
import { precompress } from './precompress.js';

const root = fileURLToPath(new URL('..', import.meta.url));
const dist = join(root, 'dist');
const isQuick = process.argv.includes('--quick');

const sprite = buildIconSprite(join(root, 'src'));
const { status } = spawnSync(
  process.execPath,
  [
    createRequire(import.meta.url).resolve('@angular/cli/bin/ng.js'),
    'build',
    `--configuration=${isQuick ? 'quick' : 'production'}`,
    `--define=ICON_SPRITE_URL=${JSON.stringify(sprite.name)}`,
  ],
  { cwd: root, stdio: ['ignore', 'ignore', 'inherit'] },
);
if (status !== 0) process.exit(status ?? 1);
writeFileSync(join(dist, 'browser', sprite.name), sprite.content);

if (!isQuick) await precompress(join(dist, 'browser'));
console.log('The console is built.');
