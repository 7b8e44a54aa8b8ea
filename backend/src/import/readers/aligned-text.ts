import { delimitedRows } from './delimited.js';
import type { TextPiece } from './encoding.js';
import type { RowBatch } from './workbook.js';

const SAMPLED_LINES = 500;
const MAX_LINE_LENGTH = 1000;

/** Where the columns start, if the text is a listing that is lined up with spaces and has no separator. */
export function alignedColumns(head: string): number[] | undefined {
  const all = head.split(/[\r\n]+/, SAMPLED_LINES).filter((line) => /[^\s=-]/.test(line));
  const lines = all.filter((line) => /\S {2,}\S/.test(line));
  const isSeparated = (separator: string): boolean =>
    all.filter((line) => line.includes(separator)).length > all.length * 0.8;
  if (lines.length < 2 || lines.length < all.length * 0.6 || [...'\t;|,'].some(isSeparated)) return undefined;

  const width = Math.max(...lines.map(({ length }) => length));
  if (width > MAX_LINE_LENGTH) return undefined;
  const isGap = (at: number): boolean =>
    lines.filter((line) => (line[at] ?? ' ') !== ' ').length <= lines.length / 20;
  const outline = Array.from({ length: width }, (_, at) => (isGap(at) ? ' ' : 'x')).join('');
  const starts = [...outline.matchAll(/(?<=x {2,})x/g)].map(({ index }) => index);
  return starts.length > 0 ? [0, ...starts] : undefined;
}

function cut(line: string, starts: number[]): string[] {
  // A value that is wider than the sample showed is never cut in two.
  const cuts = starts.map((start) =>
    start === 0 || start >= line.length ? start : line.lastIndexOf(' ', start) + 1,
  );
  return cuts.map((start, column) => line.slice(start, cuts[column + 1]).trim());
}

export async function* alignedRows(
  pieces: AsyncIterable<TextPiece>,
  starts: number[],
): AsyncGenerator<RowBatch> {
  for await (const { rows, progress } of delimitedRows(pieces, { separator: '\n', quote: '\0' })) {
    yield { rows: rows.map(({ line, cells }) => ({ line, cells: cut(cells[0]!, starts) })), progress };
  }
}
