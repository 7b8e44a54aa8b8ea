import * as sheetjs from '@e965/xlsx';
import { BOOK_TYPES, csvOf } from './write-file.js';

export const FILE_TYPES = [...BOOK_TYPES, 'html', 'csv'] as const;
export type FileType = (typeof FILE_TYPES)[number];

/** In a grid, these stand for a cell that is merged with the one above it, or to its left. */
export const [UP, LEFT] = ['^', '<'];

export const gridOf = (...lines: string[]) => lines.map((line) => line.split(';'));

const isCovered = (cell: string) => cell === UP || cell === LEFT;

function mergesOf(grid: string[][]) {
  return grid.flatMap((cells, r) =>
    cells.flatMap((cell, c) => {
      const e = { r, c };
      while (grid[e.r + 1]?.[c] === UP) e.r++;
      while (cells[e.c + 1] === LEFT) e.c++;
      return isCovered(cell) || (e.r === r && e.c === c) ? [] : [{ s: { r, c }, e }];
    }),
  );
}

/** A file with merged cells, as another program writes it. A text file or a web page takes the first sheet only. */
export function laidOut(sheets: Record<string, string[][]>, type: FileType): Buffer {
  const book = sheetjs.utils.book_new();
  for (const [name, grid] of Object.entries(sheets)) {
    const width = Math.max(...grid.map(({ length }) => length));
    const rows = grid.map((cells) =>
      Array.from({ length: width }, (_, at) => (isCovered(cells[at]!) ? '' : (cells[at] ?? ''))),
    );
    if (type === 'csv') return Buffer.from(csvOf(rows, { separator: ';' }));
    const sheet = sheetjs.utils.aoa_to_sheet(rows.map((cells) => cells.map((cell) => cell || null)));
    sheetjs.utils.book_append_sheet(book, { ...sheet, '!merges': mergesOf(grid) }, name);
  }
  return Buffer.from(
    sheetjs.write(book, { type: 'buffer', bookType: type as sheetjs.BookType, bookSST: true }),
  );
}
