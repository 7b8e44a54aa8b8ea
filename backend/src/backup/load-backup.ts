import { pipeline } from 'node:stream/promises';
import type pg from 'pg';
import type { Frame } from './archive.js';
import { BackupRepository, type SequenceSection, type TableSection } from './backup.repository.js';
import type { Totals } from './write-backup.js';

/** Replaces the content of every table, within the caller's transaction. It needs no superuser. */
export async function loadBackup(owner: pg.Client, frames: AsyncIterator<Frame, void>): Promise<Totals> {
  const repository = new BackupRepository(owner);
  const totals = { tables: 0, rows: 0 };
  let next = await frames.next();
  async function* dataOfSection(): AsyncGenerator<Buffer> {
    for (; next.value?.kind === 'data'; next = await frames.next()) yield next.value.content;
  }
  await repository.replaceContents(async () => {
    while (next.value) {
      const section = JSON.parse(next.value.content.toString()) as TableSection | SequenceSection;
      next = await frames.next();
      if ('sequence' in section) {
        await repository.setSequence(section);
        continue;
      }
      const copy = repository.copyIn(section);
      await pipeline(dataOfSection, copy);
      totals.tables++;
      totals.rows += copy.rowCount;
    }
  });
  return totals;
}
