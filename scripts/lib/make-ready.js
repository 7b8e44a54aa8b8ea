import { linkSync, lstatSync, mkdirSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { fingerprint, isInstalled } from './freshness.js';
import { npm, readJson } from './workspace.js';

const COMMON_INPUTS = ['package-lock.json', 'tsconfig.base.json', 'libs'];
const BUILDS = [
  {
    name: 'server',
    script: 'build:backend',
    inputs: ['backend/src', 'backend/.swcrc', ...COMMON_INPUTS],
    output: 'backend/dist/main.js',
  },
  {
    name: 'console',
    script: 'build:frontend',
    inputs: ['frontend', ...COMMON_INPUTS],
    output: 'frontend/dist/browser/index.html',
  },
];

/** Installs and builds whatever is missing or stale. With nothing to do, it writes nothing. */
export async function makeReady(folder, { withBuildTools = false } = {}) {
  const staleBuilds = () => BUILDS.filter((build) => isStale(folder, build));
  const mustInstall = () =>
    !isInstalled(folder, { withBuildTools: withBuildTools || staleBuilds().length > 0 });
  if (staleBuilds().length === 0 && isInstalled(folder, { withBuildTools })) return;

  const release = await takeTurn(folder);
  try {
    if (mustInstall()) await install(folder);
    for (const build of staleBuilds()) await runBuild(folder, build);
  } finally {
    release();
  }
}

export async function makeReadyOrExit(folder, options) {
  try {
    await makeReady(folder, options);
  } catch (error) {
    console.error(`kutuk: ${error.message}`);
    process.exit(1);
  }
}

async function install(folder) {
  if (lstatSync(join(folder, 'node_modules'), { throwIfNoEntry: false })?.isSymbolicLink()) {
    console.error('node_modules differs from package-lock.json, but is a link, so it is left as it is.');
    return;
  }
  console.error('Installing the dependencies...');
  await npm(folder, ['ci', '--include=dev', '--no-audit', '--no-fund']);
}

const stampFile = (folder, build) => join(folder, '.cache', `${build.name}-build.json`);
const outputTime = (folder, build) =>
  statSync(join(folder, build.output), { throwIfNoEntry: false })?.mtimeMs;

function isStale(folder, build) {
  const stamp = readJson(stampFile(folder, build));
  return (
    !stamp?.outputTime ||
    stamp.outputTime !== outputTime(folder, build) ||
    stamp.inputs !== fingerprint(folder, build.inputs)
  );
}

async function runBuild(folder, build) {
  console.error(`Building the ${build.name}...`);
  const inputs = fingerprint(folder, build.inputs);
  rmSync(stampFile(folder, build), { force: true });
  await npm(folder, ['run', '--silent', build.script]);
  writeFileSync(stampFile(folder, build), JSON.stringify({ inputs, outputTime: outputTime(folder, build) }));
}

/** Instances that start side by side from one checkout must not install or build over each other. */
async function takeTurn(folder) {
  const lock = join(folder, '.cache', 'preparing.pid');
  const claim = `${lock}.${process.pid}`;
  mkdirSync(join(folder, '.cache'), { recursive: true });
  writeFileSync(claim, String(process.pid));
  for (let told = false; ; await sleep(200)) {
    try {
      linkSync(claim, lock);
      rmSync(claim);
      return () => rmSync(lock, { force: true });
    } catch (error) {
      if (error.code !== 'EEXIST') throw error;
    }
    const holder = readJson(lock);
    if (holder === undefined) continue;
    if (holder === process.pid || !isAlive(holder)) rmSync(lock, { force: true });
    else if (!told) {
      console.error(`Waiting for process ${holder}, which is building. If it is not, remove ${lock}.`);
      told = true;
    }
  }
}

function isAlive(pid) {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return error.code === 'EPERM';
  }
}
