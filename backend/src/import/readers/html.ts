import type { TextPiece } from './encoding.js';
import { LIMITS } from './limits.js';
import { cellTooLong } from './readers.messages.js';
import { setCell, type Merge, type Row, type RowBatch } from './workbook.js';
import { collectRows, spanOf, type Attributes, type RowCollector } from './xml.js';

interface OpenTable {
  row?: Row;
  isRowHidden?: boolean;
  column: number;
  cell?: { text: string; columns: number; rows: number };
  /** By column: how many more rows a cell from above covers. */
  reaching: number[];
}

const UNSHOWN = new Set(['script', 'style', 'title', 'xml']);
const BREAKS = new Set(['br', 'p', 'div', 'li']);

/** All tables of a page count as one, since reports print a table for each sheet of paper. */
class HtmlRows implements RowCollector {
  readonly rows: Row[] = [];
  readonly merges: Merge[] = [];
  private readonly tables: OpenTable[] = [];
  private line = 0;
  private isUnshown = false;

  onopentag(name: string, attributes: Attributes): void {
    if (UNSHOWN.has(name)) this.isUnshown = true;
    if (name === 'table' || (name === 'tr' && this.tables.length === 0)) {
      this.tables.push({ column: 0, reaching: [] });
    }
    const table = this.tables.at(-1);
    if (!table) return;
    if (name === 'tr') {
      this.endRow(table);
      table.isRowHidden = 'hidden' in attributes || /display\s*:\s*none/i.test(attributes.style ?? '');
    } else if (name === 'td' || name === 'th') this.startCell(table, attributes);
    else if (BREAKS.has(name) && table.cell?.text) table.cell.text += ' ';
  }

  ontext(text: string): void {
    const table = this.tables.at(-1);
    if (!table?.cell || this.isUnshown) return;
    table.cell.text = (table.cell.text + text).replace(/[ \t\r\n]+/g, ' ');
    if (table.cell.text.length > LIMITS.cellLength + 2) throw cellTooLong(table.row!.line);
  }

  onclosetag(name: string): void {
    if (UNSHOWN.has(name)) this.isUnshown = false;
    const table = this.tables.at(-1);
    if (!table) return;
    if (name === 'td' || name === 'th') this.endCell(table);
    // A row whose cells are all covered from above still counts.
    if (name === 'tr' && table.reaching.some(Boolean)) table.row ??= { line: this.line + 1, cells: [] };
    if (name === 'tr' || name === 'table') this.endRow(table);
    if (name === 'table') this.tables.pop();
  }

  private startCell(table: OpenTable, { colspan, rowspan }: Attributes): void {
    this.endCell(table);
    table.row ??= { line: this.line + 1, cells: [] };
    while (table.reaching[table.column]) table.column++;
    table.cell = { text: '', columns: Math.min(spanOf(colspan), LIMITS.columns), rows: spanOf(rowspan) };
  }

  private endCell(table: OpenTable): void {
    if (!table.cell) return;
    const { columns, rows } = table.cell;
    setCell(table.row!, table.column, table.cell.text.trim());
    if (rows * columns > 1)
      this.merges.push({ line: this.line + 1, column: table.column, lines: rows, columns });
    for (let offset = 0; rows > 1 && offset < columns && table.column + offset < LIMITS.columns; offset++) {
      table.reaching[table.column + offset] = rows;
    }
    table.column += columns;
    table.cell = undefined;
  }

  private endRow(table: OpenTable): void {
    this.endCell(table);
    const { row, reaching } = table;
    if (!row) return;
    table.reaching = reaching.map((rows) => Math.max(rows - 1, 0));
    if (table.isRowHidden) row.isHidden = true;
    row.line = ++this.line;
    if (row.cells.length > 0) this.rows.push(row);
    table.row = undefined;
    table.column = 0;
  }
}

export function htmlRows(pieces: AsyncIterable<TextPiece>): AsyncGenerator<RowBatch> {
  return collectRows(pieces, new HtmlRows(), {});
}
