import { setImmediate } from 'node:timers/promises';

export const TABLE_FORMATS = ['csv', 'tsv', 'xlsx'] as const;
export type TableFormat = (typeof TABLE_FORMATS)[number];

export type Cell = string | number | boolean | null | undefined;
export type Row = readonly Cell[];

export interface Column {
  readonly header: string;
  /** The column's `YYYY-MM-DD` cells become real dates in a workbook. */
  readonly holdsDays?: boolean;
  /** In characters, for a workbook. */
  readonly width?: number;
}

export interface Table {
  /** Names the file and the sheet. */
  readonly name: string;
  readonly columns: readonly Column[];
  /** Pulled only as fast as the client reads, so it must not hold a transaction between rows. */
  readonly rows: AsyncIterable<Row> | Iterable<Row>;
}

// Chunks are small, because building one blocks the event loop for every other request.
const CHUNK_LENGTH = 16 * 1024;

/** Joins the rows' texts into chunks, and lets other requests run after each. */
export async function* inChunks(rows: Table['rows'], write: (row: Row) => string): AsyncGenerator<string> {
  let chunk = '';
  for await (const row of rows) {
    chunk += write(row);
    if (chunk.length < CHUNK_LENGTH) continue;
    yield chunk;
    chunk = '';
    await setImmediate();
  }
  if (chunk) yield chunk;
}
