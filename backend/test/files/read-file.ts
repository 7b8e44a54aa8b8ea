import { openWorkbook } from '../../src/import/readers/open-workbook.js';
import { bufferSource, type Source } from '../../src/import/readers/source.js';
import { analyse, settle } from '../../src/import/table/analyse.js';
import type { Overrides } from '../../src/import/table/analysis.js';
import { addingLateNotices } from '../../src/import/table/late-notices.js';
import { readRecords, type RecordBatch } from '../../src/import/table/read-records.js';

const sourceOf = (file: Buffer | string) => bufferSource(typeof file === 'string' ? Buffer.from(file) : file);

/** A sheet's cells as the reader gives them, before any table is looked for. */
export async function readCells(file: Buffer | string, sheet = 0): Promise<string[][]> {
  const workbook = await openWorkbook(sourceOf(file));
  const cells: string[][] = [];
  for await (const { rows } of workbook.rows(sheet)) cells.push(...rows.map((row) => row.cells));
  return cells;
}

export async function analyseSource(source: Source, overrides?: Overrides) {
  return analyse(await openWorkbook(source, overrides), overrides);
}

/** Reads and cleans a file as an import does, but stores nothing. */
export async function readFile(file: Buffer | string, overrides?: Overrides) {
  const source = sourceOf(file);
  const workbook = await openWorkbook(source, overrides);
  const analysis = await settle(workbook, await analyse(workbook, overrides));
  const batches: RecordBatch[] = [];
  const notices = [...analysis.notices];
  for await (const batch of addingLateNotices(readRecords(workbook, analysis.plan), notices))
    batches.push(batch);
  const records = batches.flatMap((batch) => batch.records);
  return {
    analysis,
    records,
    values: records.map((record) => record.values),
    names: records.map(({ values }) => `${values.givenName ?? ''}|${values.familyName ?? ''}`),
    rejected: batches.flatMap((batch) => batch.rejected),
    ignored: batches.flatMap((batch) => batch.ignored),
    notices: notices.map(({ code }) => code),
  };
}
