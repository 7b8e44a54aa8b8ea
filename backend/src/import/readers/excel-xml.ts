import { LIMITS } from './limits.js';
import { cellTooLong } from './readers.messages.js';
import { isoDateCell, NO_RESULT, setNumberCell } from './typed-cells.js';
import { setCell, type Merge, type Row } from './workbook.js';
import { localName, type Attributes, type RowCollector } from './xml.js';
import type { HiddenSheets, XmlSheetFormat } from './xml-sheets.js';

const attribute = (attributes: Attributes, name: string): string | undefined =>
  attributes[`ss:${name}`] ?? attributes[name];

class ExcelXmlRows implements RowCollector {
  readonly rows: Row[] = [];
  readonly merges: Merge[] = [];
  isDone = false;
  private row: Row = { line: 0, cells: [] };
  private column = 0;
  private mergedColumns = 0;
  private awaitsResult = false;
  private data: { type: string | undefined; text: string } | undefined;
  private isInComment = false;

  onopentag(tag: string, attributes: Attributes): void {
    if (this.isDone) return;
    const name = localName(tag);
    const index = Number(attribute(attributes, 'Index'));
    if (name === 'Row') {
      this.row = { line: index || this.row.line + 1, cells: [] };
      if (attribute(attributes, 'Hidden') === '1') this.row.isHidden = true;
      this.column = 0;
    } else if (name === 'Cell') {
      if (index > 0) this.column = index - 1;
      this.mergedColumns = Number(attribute(attributes, 'MergeAcross')) || 0;
      this.awaitsResult = attribute(attributes, 'Formula') !== undefined;
      const lines = 1 + (Number(attribute(attributes, 'MergeDown')) || 0);
      const columns = 1 + this.mergedColumns;
      if (lines * columns > 1) this.merges.push({ line: this.row.line, column: this.column, lines, columns });
    } else if (name === 'Comment') this.isInComment = true;
    else if (name === 'Data' && !this.isInComment)
      this.data = { type: attribute(attributes, 'Type'), text: '' };
  }

  ontext(text: string): void {
    if (!this.data) return;
    this.data.text += text;
    if (this.data.text.length > LIMITS.cellLength) throw cellTooLong(this.row.line);
  }

  onclosetag(tag: string): void {
    if (this.isDone) return;
    const name = localName(tag);
    if (name === 'Data') this.endData();
    else if (name === 'Comment') this.isInComment = false;
    else if (name === 'Cell') this.endCell();
    else if (name === 'Row' && this.row.cells.length > 0) this.rows.push(this.row);
    else if (name === 'Worksheet') this.isDone = true;
  }

  private endCell(): void {
    if (this.awaitsResult) setCell(this.row, this.column, NO_RESULT);
    this.column += 1 + this.mergedColumns;
  }

  private endData(): void {
    if (!this.data) return;
    const { type, text } = this.data;
    if (text !== '' || type === 'String') this.awaitsResult = false;
    const isNumber = type === 'Number' && text.trim() !== '' && Number.isFinite(Number(text));
    if (isNumber) setNumberCell(this.row, this.column, Number(text), undefined, false);
    else setCell(this.row, this.column, type === 'DateTime' ? isoDateCell(text) : text);
    this.data = undefined;
  }
}

/** A sheet is hidden by an option that follows its rows. */
function hiddenSheets(): HiddenSheets {
  const hidden = new Set<number>();
  let sheet = -1;
  return {
    read(text) {
      for (const [, isStart] of text.matchAll(
        /<(?:\w+:)?(?:(Worksheet)[\s>]|Visible>\s*Sheet(?:Very)?Hidden)/g,
      )) {
        if (isStart) sheet++;
        else hidden.add(sheet);
      }
    },
    has: (index) => hidden.has(index),
  };
}

/** Excel 2003 XML, which older web systems also send under an .xls name. */
export const EXCEL_XML: XmlSheetFormat = {
  sheetTag: /<(?:\w+:)?Worksheet[\s>][^<]*/g,
  hiddenSheets,
  collector: () => new ExcelXmlRows(),
};
