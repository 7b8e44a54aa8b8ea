import { execFile } from 'node:child_process';
import { cpSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { isInstalled } from '../../../scripts/lib/freshness.js';
import { Leftovers } from './support.js';

const leftovers = new Leftovers();
afterAll(leftovers.clear);

function write(folder: string, path: string, content: string | object) {
  mkdirSync(dirname(join(folder, path)), { recursive: true });
  writeFileSync(join(folder, path), typeof content === 'string' ? content : JSON.stringify(content));
}

it('builds each part once, and again only when its sources change or its output is gone', async () => {
  const folder = leftovers.folder();
  cpSync(new URL('../../../scripts', import.meta.url).pathname, join(folder, 'scripts'), { recursive: true });
  const build = (name: string, output: string) =>
    `echo ${name} >> built && mkdir -p ${dirname(output)} && echo "console.log(process.argv[2])" > ${output}`;
  const scripts = {
    'build:backend': build('server', 'backend/dist/main.js'),
    'build:frontend': build('console', 'frontend/dist/browser/index.html'),
  };
  write(folder, 'package.json', { type: 'module', scripts });
  write(folder, 'package-lock.json', { packages: {} });
  write(folder, 'node_modules/.package-lock.json', { packages: {} });
  const start = () => promisify(execFile)(process.execPath, [join(folder, 'scripts/start.js')]);
  const built = () => readFileSync(join(folder, 'built'), 'utf8').trim().split('\n');

  expect(await Promise.all([start(), start()])).toMatchObject([{ stdout: 'start\n' }, { stdout: 'start\n' }]);
  expect(built()).toEqual(['server', 'console']);
  write(folder, 'frontend/src/page.spec.ts', 'a test');
  write(folder, 'backend/src/main.ts', 'a change');
  await start();
  rmSync(join(folder, 'frontend/dist'), { recursive: true });
  await start();
  expect(built()).toEqual(['server', 'console', 'server', 'console']);
});

it('takes an installation for stale when a needed package differs from the lock file', () => {
  const folder = leftovers.folder();
  const packages = { 'node_modules/a': { version: '1' }, 'node_modules/b': { version: '1', dev: true } };
  write(folder, 'package-lock.json', {
    packages: { ...packages, 'node_modules/c': { version: '1', optional: true } },
  });
  write(folder, 'node_modules/a/index.js', '');
  const verdicts = () => [false, true].map((withBuildTools) => isInstalled(folder, { withBuildTools }));
  expect(verdicts()).toEqual([false, false]);
  write(folder, 'node_modules/.package-lock.json', { packages });
  expect(verdicts()).toEqual([true, false]);
  write(folder, 'node_modules/b/index.js', '');
  expect(verdicts()).toEqual([true, true]);
  write(folder, 'node_modules/.package-lock.json', {
    packages: { ...packages, 'node_modules/a': { version: '0' } },
  });
  expect(verdicts()).toEqual([false, false]);
});
