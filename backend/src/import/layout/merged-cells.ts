import { type Merge, type Row, setCell } from '../readers/workbook.js';

/** Gives the value of a cell that is merged downwards to each person whom it covers. */
export class MergedCells {
  /** The last to begin comes first. */
  private waiting: Merge[] = [];
  private open: { column: number; end: number; text: string; number: number | undefined }[] = [];
  /** Whether any cell has been filled. */
  hasFilled = false;

  /** A row without a name or a number of its own is the second line of one person, and gets nothing. */
  constructor(
    private readonly firstLine: number,
    private readonly isPerson: (row: Row) => boolean,
  ) {}

  fill(rows: Row[], merges: Merge[] = []): Row[] {
    const added = merges.filter(({ line, lines }) => lines > 1 && line >= this.firstLine);
    if (added.length > 0) this.waiting = [...this.waiting, ...added].sort((a, b) => b.line - a.line);
    return this.waiting.length + this.open.length === 0 ? rows : rows.map((row) => this.filled(row));
  }

  private filled(written: Row): Row {
    let row = written;
    this.open = this.open.filter(({ end }) => row.line < end);
    if (this.open.length > 0 && this.isPerson(row)) {
      row = { ...written, cells: [...written.cells] };
      for (const { column, text, number } of this.open) {
        if (row.cells[column]) continue;
        setCell(row, column, text);
        if (number !== undefined) row.numbers = { ...row.numbers, [column]: number };
        this.hasFilled = true;
      }
    }
    while ((this.waiting.at(-1)?.line ?? Infinity) <= row.line) {
      const { line, lines, column } = this.waiting.pop()!;
      const text = line === row.line ? row.cells[column] : undefined;
      if (text) this.open.push({ column, end: line + lines, text, number: row.numbers?.[column] });
    }
    return row;
  }
}
