import { randomBytes } from 'node:crypto';
import { createWriteStream } from 'node:fs';
import { open, rename, rm } from 'node:fs/promises';
import { pipeline } from 'node:stream/promises';
import type pg from 'pg';
import type { MasterKey } from '../platform/crypto/master-key.js';
import { appliedMigrations, readInstallation } from '../platform/database/prepare-database.js';
import { VERSION } from '../platform/version.js';
import { type Frame, readArchive, readThrough, writeArchive } from './archive.js';
import { BackupRepository, type TableSection } from './backup.repository.js';
import { readJournalKey } from './journal/journal-key.js';

const FRAME_BYTES = 1024 * 1024;

export interface Totals {
  tables: number;
  rows: number;
}

interface BackupOptions {
  readonly journalFolder?: string;
  readonly signal?: AbortSignal;
}

/** Writes every table as of one moment, without blocking writers. The file appears only once it has been read back. */
export async function writeBackup(
  owner: pg.Client,
  masterKey: MasterKey,
  path: string,
  { journalFolder, signal }: BackupOptions,
): Promise<Totals> {
  const totals = { tables: 0, rows: 0 };
  const draft = `${path}.${randomBytes(4).toString('hex')}.partial`;
  const repository = new BackupRepository(owner);
  const tables = await repository.beginSnapshot();
  try {
    const registerId = (await readJournalKey(owner, masterKey))?.registerId;
    const installationId = (await readInstallation(owner))?.id;
    const migrations = await appliedMigrations(owner);
    const about = { version: VERSION, migrations, registerId, installationId, journalFolder };
    await pipeline(
      writeArchive(masterKey, about, dump(repository, tables, totals)),
      createWriteStream(draft, { flags: 'wx', mode: 0o600, flush: true }),
      { signal },
    );
    await repository.endSnapshot();
    await verify(draft, masterKey, signal);
    await rename(draft, path);
  } finally {
    await rm(draft, { force: true });
  }
  return totals;
}

async function verify(path: string, masterKey: MasterKey, signal?: AbortSignal): Promise<void> {
  const file = await open(path);
  try {
    await readThrough(await readArchive(file), masterKey, signal);
  } finally {
    await file.close();
  }
}

async function* dump(
  repository: BackupRepository,
  tables: TableSection[],
  totals: Totals,
): AsyncGenerator<Frame> {
  const section = (about: object): Frame => ({
    kind: 'section',
    content: Buffer.from(JSON.stringify(about)),
  });
  for (const table of tables) {
    yield section(table);
    const copy = repository.copyOut(table);
    for await (const content of inLargePieces(copy, totals)) yield { kind: 'data', content };
    totals.tables++;
  }
  for (const sequence of await repository.listSequences()) yield section(sequence);
}

async function* inLargePieces(chunks: AsyncIterable<Buffer>, totals: Totals): AsyncGenerator<Buffer> {
  let pending: Buffer[] = [];
  let size = 0;
  for await (const chunk of chunks) {
    for (let at = chunk.indexOf(10); at >= 0; at = chunk.indexOf(10, at + 1)) totals.rows++;
    pending.push(chunk);
    size += chunk.length;
    if (size < FRAME_BYTES) continue;
    yield Buffer.concat(pending);
    [pending, size] = [[], 0];
  }
  if (size > 0) yield Buffer.concat(pending);
}
