import { createReadStream, createWriteStream } from 'node:fs';
import { pipeline } from 'node:stream/promises';
import pg from 'pg';
import { from as copyFrom, to as copyTo } from 'pg-copy-streams';
import { timed, withScratchFile } from '../support/index.js';

/** How long `COPY` alone takes for the records of an import, already cleaned and sealed, in their order. */
export async function copySeconds(databaseUrl: string, importId: string) {
  const client = new pg.Client(databaseUrl);
  await client.connect();

  async function load(path: string, like: string) {
    await client.query(`CREATE TABLE baseline (LIKE citizens ${like}) WITH (autovacuum_enabled = false)`);
    await client.query('CHECKPOINT');
    const file = createReadStream(path, { highWaterMark: 2 ** 20 });
    const { ms } = await timed(() => pipeline(file, client.query(copyFrom('COPY baseline FROM STDIN'))));
    await client.query('DROP TABLE baseline');
    return ms / 1000;
  }

  return withScratchFile('rows.txt', async (path) => {
    const rows = `SELECT * FROM citizens WHERE source_import_id = ${pg.escapeLiteral(importId)} ORDER BY id`;
    await pipeline(client.query(copyTo(`COPY (${rows}) TO STDOUT`)), createWriteStream(path));
    return { bare: await load(path, ''), indexed: await load(path, 'INCLUDING ALL') };
  }).finally(() => client.end());
}
