import { PassThrough, type Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { ZipFile } from 'yazl';
import { inChunks, type Row, type Table } from './table.js';
import { packageParts, rowXml, SHEET_END, sheetPath, sheetStart } from './workbook-parts.js';

/** Excel's limit, less the header row. */
const ROWS_A_SHEET = 1_048_575;

async function addSheets(zip: ZipFile, table: Table, rowsASheet: number, signal: AbortSignal): Promise<void> {
  const rows =
    Symbol.asyncIterator in table.rows ? table.rows[Symbol.asyncIterator]() : table.rows[Symbol.iterator]();
  let sheetCount = 0;
  try {
    let next = await rows.next();
    async function* rowsOfSheet(): AsyncGenerator<Row> {
      for (let taken = 0; taken < rowsASheet && !next.done; taken++) {
        yield next.value;
        next = await rows.next();
      }
    }
    async function* sheetXml(): AsyncGenerator<string> {
      let line = 1;
      yield sheetStart(table.columns);
      yield* inChunks(rowsOfSheet(), (row) => rowXml(table.columns, row, ++line));
      yield SHEET_END;
    }
    do {
      const sheet = new PassThrough();
      zip.addReadStream(sheet, sheetPath(++sheetCount), { compressionLevel: 1 });
      await pipeline(sheetXml(), sheet, { signal });
    } while (!next.done);
  } finally {
    await rows.return?.();
  }
  // These come last because they list the sheets, whose number is known only now.
  for (const [path, xml] of Object.entries(packageParts(table.name, sheetCount))) {
    zip.addBuffer(Buffer.from(xml), path);
  }
  zip.end();
}

/** An XLSX file. Rows that do not fit on one sheet go on to the next. */
export async function* writeWorkbook(table: Table, rowsASheet = ROWS_A_SHEET): AsyncGenerator<Buffer> {
  const zip = new ZipFile();
  const output = zip.outputStream as Readable;
  const abandoned = new AbortController();
  const adding = addSheets(zip, table, rowsASheet, abandoned.signal).catch((error: Error) => {
    output.destroy(error);
  });
  try {
    yield* output as AsyncIterable<Buffer>;
  } finally {
    abandoned.abort();
    await adding;
  }
}
