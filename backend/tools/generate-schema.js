// Writes backend/schema.sql from a database that has just been migrated. With --check, it only compares.
import { randomBytes } from 'node:crypto';
import { chmodSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { MasterKey } from '../dist/platform/crypto/master-key.js';
import { startEmbeddedServer } from '../dist/platform/database/embedded/embedded-server.js';
import { connectAsOwner, prepareDatabase } from '../dist/platform/database/prepare-database.js';
import { describeSchema } from './describe-schema.js';

const FILE = new URL('../schema.sql', import.meta.url);
const HEADER = `-- The schema after all migrations, ordered by name. It is for reading, and nothing runs it.
-- Do not edit it: add a migration, and run \`npm run schema\`.

`;

async function migratedSchema(dataDir) {
  const secret = randomBytes(32).toString('hex');
  const server = await startEmbeddedServer({ dataDir, password: secret, durable: false });
  try {
    await prepareDatabase(server.url, new MasterKey(secret), {});
    const owner = await connectAsOwner(server.url);
    return await describeSchema(owner).finally(() => owner.end());
  } finally {
    await server.stop();
  }
}

const dataDir = mkdtempSync(join(tmpdir(), 'kutuk-schema-'));
// When this runs as root, PostgreSQL runs as another user, who must be able to enter the folder.
chmodSync(dataDir, 0o755);
try {
  const schema = HEADER + (await migratedSchema(dataDir));
  if (!process.argv.includes('--check')) writeFileSync(FILE, schema);
  else if (readFileSync(FILE, 'utf8') !== schema) {
    console.error('backend/schema.sql differs from what the migrations build. Run `npm run schema`.');
    process.exitCode = 1;
  }
} finally {
  rmSync(dataDir, { recursive: true, force: true });
}
