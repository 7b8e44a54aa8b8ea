import { pipeline } from 'node:stream/promises';
import type pg from 'pg';
import { from as copyFrom } from 'pg-copy-streams';
import type { Frame } from './archive.js';
import {
  COPY_SETTINGS,
  listLoadObstacles,
  listTables,
  type SequenceSection,
  type TableSection,
} from './catalogue.js';
import type { Totals } from './write-backup.js';

/** Replaces the content of every table, within the caller's transaction. It needs no superuser. */
export async function loadBackup(owner: pg.Client, frames: AsyncIterator<Frame, void>): Promise<Totals> {
  await owner.query(`${COPY_SETTINGS}; SET LOCAL maintenance_work_mem = '256MB'`);
  const tables = (await listTables(owner)).map(({ table }) => table);
  const obstacles = await listLoadObstacles(owner, tables);
  for (const { remove } of obstacles) await owner.query(remove);
  await owner.query(`TRUNCATE ${tables.join(', ')}`);

  const totals = { tables: 0, rows: 0 };
  let next = await frames.next();
  async function* dataOfSection(): AsyncGenerator<Buffer> {
    for (; next.value?.kind === 'data'; next = await frames.next()) yield next.value.content;
  }
  while (next.value) {
    const section = JSON.parse(next.value.content.toString()) as TableSection | SequenceSection;
    next = await frames.next();
    if ('sequence' in section) {
      await owner.query('SELECT setval($1, $2)', [section.sequence, section.value]);
      continue;
    }
    const copy = owner.query(copyFrom(`COPY ${section.table} (${section.columns}) FROM STDIN`));
    await pipeline(dataOfSection, copy);
    totals.tables++;
    totals.rows += copy.rowCount;
  }

  // Adding the foreign keys again also checks them.
  for (const { restore } of obstacles.toReversed()) await owner.query(restore);
  await owner.query(`ANALYZE ${tables.join(', ')}`);
  return totals;
}
