import type { ServerResponse } from 'node:http';
import { pipeline } from 'node:stream/promises';
import { foldedWords, tidy, truncate } from '@kutuk/locale/text';
import { create as contentDisposition } from 'content-disposition';
import { withSmallHeap } from '../heap-growth.js';
import { writeDelimited } from './delimited-writer.js';
import type { Row, Table, TableFormat } from './table.js';
import { writeWorkbook } from './workbook-writer.js';

const TABLE_MEDIA_TYPES: Readonly<Record<TableFormat, string>> = {
  csv: 'text/csv; charset=utf-8',
  tsv: 'text/tab-separated-values; charset=utf-8',
  xlsx: 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet',
};

/** The bytes of the file. CSV has the semicolons and decimal commas that Turkish Excel expects. */
export function writeTable(table: Table, format: TableFormat): AsyncGenerator<Buffer> {
  return format === 'xlsx' ? writeWorkbook(table) : writeDelimited(table, format === 'csv' ? ';' : '\t');
}

function attachment(name: string, format: TableFormat): string {
  const allowed = tidy(name.replace(/[\\/:*?"<>|%\p{Cf}\p{Cs}]/gu, ' '));
  const stem = truncate(allowed, 100) || 'kutuk';
  const plainStem = foldedWords(stem).filter((word) => /^\w+$/.test(word));
  return contentDisposition(`${stem}.${format}`, { fallback: `${plainStem.join('-') || 'kutuk'}.${format}` });
}

async function* concat(...parts: Table['rows'][]): AsyncGenerator<Row, void> {
  for (const part of parts) yield* part;
}

/**
 * Streams the table as a download. Check and audit first: after the first row a failure can only break
 * the connection, which tells the client that the file is incomplete. A client that leaves is no error.
 */
export async function sendTable(response: ServerResponse, table: Table, format: TableFormat): Promise<void> {
  // The first row is read at once, so that a query which fails does so before the reply has begun.
  const rest = concat(table.rows);
  const first = await rest.next();
  const rows = concat(first.done ? [] : [first.value], rest);
  response.statusCode = 200;
  response.setHeader('Content-Type', TABLE_MEDIA_TYPES[format]);
  response.setHeader('Content-Disposition', attachment(table.name, format));
  response.setHeader('Cache-Control', 'no-store');
  // Otherwise nginx would spool residents' data to its own disk.
  response.setHeader('X-Accel-Buffering', 'no');
  try {
    await withSmallHeap(() => pipeline(writeTable({ ...table, rows }, format), response));
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code !== 'ERR_STREAM_PREMATURE_CLOSE' && code !== 'ERR_STREAM_UNABLE_TO_PIPE') throw error;
  } finally {
    await rest.return();
  }
}
