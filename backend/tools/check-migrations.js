// Fails if a migration differs from its recorded checksum. With --record, records those that have none yet.
import { createHash } from 'node:crypto';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';

const folder = new URL('../src/platform/database/migrations/', import.meta.url);
const recordFile = new URL('../migrations.lock.json', import.meta.url);

const recorded = JSON.parse(readFileSync(recordFile, 'utf8'));
const current = Object.fromEntries(
  readdirSync(folder).map((file) => [
    file,
    createHash('sha256')
      .update(readFileSync(new URL(file, folder)))
      .digest('hex'),
  ]),
);

if (process.argv.includes('--record')) {
  writeFileSync(recordFile, `${JSON.stringify({ ...current, ...recorded }, null, 2)}\n`);
} else {
  for (const file of Object.keys({ ...current, ...recorded }).filter(
    (name) => current[name] !== recorded[name],
  )) {
    console.error(
      file in recorded
        ? `${file} was changed or removed. Databases have run it already, so write a new migration instead.`
        : `${file} is new. When it is final, run "npm run check:migrations -- --record".`,
    );
    process.exitCode = 1;
  }
}
