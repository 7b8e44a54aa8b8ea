import type { Cell } from '../../catalogue/index.js';
import { LIMITS } from './limits.js';
import { cellTooLong, tooManyRows } from './readers.messages.js';
import { isoDateCell, NO_RESULT, setNumberCell } from './typed-cells.js';
import { setCell, type Merge, type Row } from './workbook.js';
import { spanOf, type Attributes, type RowCollector } from './xml.js';
import type { HiddenSheets, XmlSheetFormat } from './xml-sheets.js';

const isCell = (name: string): boolean => name === 'table:table-cell' || name === 'table:covered-table-cell';

function valueOf(attributes: Attributes, shown: string, hasParagraph: boolean): Cell {
  const type = attributes['office:value-type'];
  const date = attributes['office:date-value'];
  const number = attributes['office:value'];
  if (type === 'date' && date) return isoDateCell(date);
  if (type === 'boolean') return attributes['office:boolean-value']?.toUpperCase() ?? shown;
  // The displayed text may be rounded, so it is used only to keep leading zeros.
  if (number && type !== 'string' && !/^0\d+$/.test(shown)) return Number(number);
  const text = shown || attributes['office:string-value'];
  return text ?? (attributes['table:formula'] && !type && !hasParagraph ? NO_RESULT : '');
}

class OdsRows implements RowCollector {
  readonly rows: Row[] = [];
  readonly merges: Merge[] = [];
  isDone = false;
  private row: Row = { line: 1, cells: [] };
  private rowRepeats = 1;
  private column = 0;
  private cell: Attributes = {};
  private text = '';
  private paragraphs = 0;
  private isInParagraph = false;
  private isInComment = false;

  onopentag(name: string, attributes: Attributes): void {
    if (this.isDone || this.isInComment) return;
    if (name === 'table:table-row') this.startRow(attributes);
    else if (isCell(name)) Object.assign(this, { cell: attributes, text: '', paragraphs: 0 });
    else if (name === 'office:annotation') this.isInComment = true;
    else if (name === 'text:s')
      this.ontext(' '.repeat(Math.min(spanOf(attributes['text:c']), LIMITS.cellLength)));
    else if (name === 'text:tab') this.ontext('\t');
    else if (name === 'text:line-break') this.ontext('\n');
    else if (name === 'text:p') {
      this.isInParagraph = true;
      if (this.paragraphs++ > 0) this.ontext('\n');
    }
  }

  ontext(text: string): void {
    if (!this.isInParagraph) return;
    this.text += text;
    if (this.text.length > LIMITS.cellLength) throw cellTooLong(this.row.line);
  }

  onclosetag(name: string): void {
    if (name === 'office:annotation') this.isInComment = false;
    if (this.isDone || this.isInComment) return;
    if (name === 'text:p') this.isInParagraph = false;
    else if (isCell(name)) this.endCell();
    else if (name === 'table:table-row') this.endRow();
    else if (name === 'table:table') this.isDone = true;
  }

  private startRow(attributes: Attributes): void {
    this.rowRepeats = spanOf(attributes['table:number-rows-repeated']);
    if (/collapse|filter/.test(attributes['table:visibility'] ?? '')) this.row.isHidden = true;
  }

  private endCell(): void {
    const lines = spanOf(this.cell['table:number-rows-spanned']);
    const columns = spanOf(this.cell['table:number-columns-spanned']);
    if (lines * columns > 1) this.merges.push({ line: this.row.line, column: this.column, lines, columns });
    const value = valueOf(this.cell, this.text, this.paragraphs > 0);
    const style = this.cell['office:value-type'] === 'percentage' ? 'percent' : undefined;
    const end = this.column + spanOf(this.cell['table:number-columns-repeated']);
    for (let column = this.column; value !== '' && column < end; column++) {
      if (typeof value === 'string') setCell(this.row, column, value);
      else setNumberCell(this.row, column, value, style, false);
    }
    this.column = end;
  }

  private endRow(): void {
    const { line, cells } = this.row;
    const end = line + this.rowRepeats;
    if (cells.length > 0) {
      if (this.rows.length + this.rowRepeats > LIMITS.rows) throw tooManyRows();
      for (let repeated = line; repeated < end; repeated++) this.rows.push({ ...this.row, line: repeated });
    }
    this.row = { line: end, cells: [] };
    this.column = 0;
  }
}

/** A sheet is hidden by its style. */
function hiddenSheets(): HiddenSheets {
  const hiddenStyles = new Set<string | undefined>();
  let style = '';
  return {
    read(text) {
      for (const [tag] of text.matchAll(/<style:(?:style|table-properties)\s[^<]*/g)) {
        style = /\sstyle:name=["']([^"']*)/.exec(tag)?.[1] ?? style;
        if (/\stable:display=["']false/.test(tag)) hiddenStyles.add(style);
      }
    },
    has: (_, tag) => hiddenStyles.has(/\stable:style-name=["']([^"']*)/.exec(tag)?.[1]),
  };
}

/** OpenDocument, as LibreOffice saves it. */
export const ODS: XmlSheetFormat = {
  sheetTag: /<table:table[\s>][^<]*/g,
  hiddenSheets,
  collector: () => new OdsRows(),
};
