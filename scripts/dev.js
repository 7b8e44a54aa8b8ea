// `npm run dev`: runs the API and Angular's development server, and reloads each when its source changes.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { buildIconSprite } from '../frontend/tools/icon-sprite.js';
import { stopWithNpm } from './lib/follow-npm.js';
import { watchFolders } from './lib/watch-folders.js';
import { npm, root } from './lib/workspace.js';

const HOST = '127.0.0.1';
const { PORT = '3000', CONSOLE_PORT = '4200' } = process.env;
const frontend = join(root, 'frontend');

let api;
let consoleServer;
let apiRestart;
let iconSpriteName;
let isStopping = false;

function startNode(args, cwd, env) {
  const child = spawn(process.execPath, args, {
    cwd,
    env: { ...process.env, ...env },
    stdio: ['ignore', 'inherit', 'inherit'],
  });
  const exited = once(child, 'exit');
  return { exited, stop: (signal) => (child.kill(signal), exited) };
}

/** If the build fails, no API runs until the next change, so that nobody tests old code by mistake. */
async function restartApi() {
  // SIGINT stops the API at once, where SIGTERM would wait for its jobs.
  await api?.stop('SIGINT');
  if (isStopping) return;
  try {
    await npm(root, ['run', '--silent', 'build:backend']);
  } catch (error) {
    if (!isStopping) console.error(`kutuk: ${error.message} Waiting for a change.`);
    return;
  }
  if (isStopping) return;
  // PUBLIC_URL makes the links that the API prints and sends lead to the development server.
  const env = { HOST, PORT, PUBLIC_URL: `http://${HOST}:${CONSOLE_PORT}` };
  api = startNode(['--enable-source-maps', 'backend/dist/main.js', 'start'], root, env);
}

function writeIconSprite() {
  try {
    const { name, content } = buildIconSprite(join(frontend, 'src'));
    // Each write reloads the page, so an unchanged sprite is not written again.
    if (name === iconSpriteName) return;
    writeFileSync(join(frontend, 'dev-assets', 'icons.svg'), content);
    iconSpriteName = name;
  } catch (error) {
    console.error(`kutuk: ${error.message}`);
  }
}

function startConsole() {
  const cli = createRequire(import.meta.url).resolve('@angular/cli/bin/ng.js');
  // Angular's CLI would take PORT, which is the API's, for its own port.
  const env = { PORT: CONSOLE_PORT, DEV_API_URL: `http://${HOST}:${PORT}` };
  return startNode([cli, 'serve', `--host=${HOST}`, `--port=${CONSOLE_PORT}`], frontend, env);
}

async function stop(exitCode) {
  if (isStopping) return;
  isStopping = true;
  await Promise.all([consoleServer?.stop('SIGTERM'), api?.stop('SIGINT'), apiRestart]);
  process.exit(exitCode);
}

for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => stop(0));
stopWithNpm();

mkdirSync(join(frontend, 'dev-assets'), { recursive: true });
writeIconSprite();
watchFolders([join(frontend, 'src')], writeIconSprite);
consoleServer = startConsole();
consoleServer.exited.then(([code]) => stop(code ?? 0));

apiRestart = restartApi();
watchFolders([join(root, 'backend/src'), join(root, 'libs/locale/src')], () => {
  console.error('The source has changed. Restarting the API...');
  return (apiRestart = apiRestart.then(restartApi));
});
