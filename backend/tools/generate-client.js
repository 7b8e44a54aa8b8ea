// Generates the console's API client from the built backend. With --check, fails if the committed one differs.
import 'reflect-metadata';
import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import { NgOpenApiGen } from 'ng-openapi-gen';
import { describeApi } from '../dist/commands/describe-api.js';

const committed = fileURLToPath(new URL('../../frontend/src/app/api', import.meta.url));

async function generate(output) {
  const options = { output, silent: true, endOfLineStyle: 'lf', enumArray: false, skipJsonSuffix: true };
  const noIndexes = { modelIndex: false, functionIndex: false, serviceIndex: false };
  new NgOpenApiGen(await describeApi(), { ...options, ...noIndexes }).generate();
}

function contents(folder) {
  const files = readdirSync(folder, { recursive: true, withFileTypes: true }).filter((entry) =>
    entry.isFile(),
  );
  const paths = files.map((file) => join(file.parentPath, file.name));
  return new Map(paths.map((path) => [relative(folder, path), readFileSync(path, 'utf8')]));
}

if (process.argv.includes('--check')) {
  const scratch = mkdtempSync(join(tmpdir(), 'kutuk-client-'));
  await generate(scratch);
  const [fresh, kept] = [contents(scratch), contents(committed)];
  rmSync(scratch, { recursive: true });
  const drifted = [...new Set([...fresh.keys(), ...kept.keys()])].filter(
    (file) => fresh.get(file) !== kept.get(file),
  );
  if (drifted.length > 0) {
    console.error(`The API client is out of date. Run "npm run client".\n${drifted.join('\n')}`);
    process.exitCode = 1;
  }
} else {
  await generate(committed);
}
