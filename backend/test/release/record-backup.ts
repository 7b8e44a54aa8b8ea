// Has a release write a small backup, and keeps what it replies about the data: tsx record-backup.ts RELEASE CHECKOUT
import { deepEqual } from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { eventually, type Kutuk, startKutuk, startStandIn } from '../support/index.js';
import { fillInstallation } from './backup/fill.js';
import { readEverything } from './backup/replies.js';
import { pinnedFile, releaseToRecord } from './releases.js';

/** These hold rows only while work is under way. */
const TRANSIENT_TABLES = ['jobs', 'credit_reservations', 'sandbox_tokens', 'audit_unchained'];

async function emptyTables(kutuk: Kutuk) {
  const empty: string[] = [];
  for (const { tablename } of await kutuk.sql(`SELECT tablename FROM pg_tables WHERE schemaname = 'public'`))
    if ((await kutuk.sql(`SELECT FROM ${tablename} LIMIT 1`)).length === 0) empty.push(tablename);
  return empty.filter((table) => !TRANSIENT_TABLES.includes(table));
}

const { release, main } = releaseToRecord();
const MASTER_KEY = randomBytes(32).toString('hex');
const model = await startStandIn();
const kutuk = await startKutuk({ main, env: { ...model.env, MASTER_KEY } });

try {
  const { admin, facts } = await fillInstallation(kutuk, model);
  await eventually(async () => (await kutuk.sql('SELECT FROM jobs')).length === 0);
  const replies = await readEverything(admin);
  await admin.get('/audit/verify');
  // The tables of pending checks need a change that nothing has looked at yet.
  await (await kutuk.signIn(facts.plannedEmail)).post('/citizens', { givenName: 'Son', familyName: 'Kayıt' });
  await kutuk.kill();
  deepEqual(await emptyTables(kutuk), []);

  const file = (name: string) => pinnedFile(release, 'backup', name);
  rmSync(file(''), { recursive: true, force: true });
  mkdirSync(file(''), { recursive: true });
  const env = { DATA_DIR: kutuk.dataDir, DATABASE_URL: kutuk.databaseUrl, MASTER_KEY };
  execFileSync(process.execPath, [main, 'backup', file('kutuk.backup')], { env, stdio: 'inherit' });
  writeFileSync(file('test-master-key'), `${MASTER_KEY}\n`);
  writeFileSync(file('contents.json'), `${JSON.stringify({ facts, replies }, null, 1)}\n`);
} finally {
  await kutuk.stop();
  await model.stop();
}
