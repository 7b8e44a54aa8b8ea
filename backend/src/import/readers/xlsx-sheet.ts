import type { Cell } from '../../catalogue/index.js';
import type { TextPiece } from './encoding.js';
import { LIMITS } from './limits.js';
import { damagedWorkbook, tooManyRows } from './readers.messages.js';
import { isoDateCell, NO_RESULT, type NumberStyle, setNumberCell } from './typed-cells.js';
import { setCell, type Merge, type Row, type RowBatch } from './workbook.js';
import { textOfRuns, unescapeText, type SharedStrings } from './xlsx-strings.js';
import { elementsOf } from './xml.js';

interface SheetContext {
  strings: SharedStrings;
  styles: NumberStyle[];
  date1904: boolean;
  /** The workbook asks to be calculated when it is opened, as those that scripts write do. */
  isUncalculated: boolean;
}

const ROW_NUMBER = /^<[^>]*?\sr=["'](\d+)/;
// The first branch is the form that nearly every program writes, and spares the searches for attributes.
const CELLS =
  /<c r="([A-Z]+)\d+"(?: s="(\d+)")?(?: t="(\w+)")?>(?:<v>([^<]*)<\/v>|<is><t>([^<]*)<\/t><\/is>)<\/c>|<(?:\w+:)?c(\s[^<>]*?)?(?:\/>|>([^]*?)(?:<\/(?:\w+:)?c>|$))/g;
const REFERENCE = /\sr=["']([A-Z]+)/;
const STYLE = /\ss=["'](\d+)/;
const TYPE = /\st=["'](\w+)/;
const INLINE_TEXT = /<(?:\w+:)?is[\s>]/;
const VALUE = /<(?:\w+:)?v(?:\s[^<>]*)?>([^<]*)</;
const FORMULA = /<(?:\w+:)?f[\s/>]/;
const EMPTY_VALUE = /<(?:\w+:)?v\s*\/>/;
const HIDDEN_ROW = /^<[^>]*?\shidden=["'](?:1|true)/;
const MERGED_RANGE = /\sref=["']([A-Z]+)(\d+):([A-Z]+)(\d+)/;

function columnOf(letters: string): number {
  let column = 0;
  for (let at = 0; at < letters.length; at++) column = column * 26 + letters.charCodeAt(at) - 64;
  return column - 1;
}

/** Undefined for a shared string that has not been read yet. */
function cellOfValue(value: string, type: string | undefined, { strings }: SheetContext): Cell | undefined {
  if (value === '') return '';
  if (type === 's') return strings.at(Number(value));
  if (type === 'b') return value === '1' || value === 'true' ? 'TRUE' : 'FALSE';
  if (type === 'd') return isoDateCell(value);
  const number = type === undefined || type === 'n' ? Number(value) : NaN;
  return Number.isNaN(number) ? unescapeText(value) : number;
}

/** Only a text can be an empty result. Some scripts write 0 for every formula. */
function lacksResult(content: string, type: string | undefined, { isUncalculated }: SheetContext): boolean {
  if (!FORMULA.test(content) || INLINE_TEXT.test(content)) return false;
  const stored = VALUE.exec(content)?.[1] ?? (EMPTY_VALUE.test(content) ? '' : undefined);
  return stored === undefined || (stored === '' && type !== 'str') || (stored === '0' && isUncalculated);
}

function rowOf(xml: string, line: number, context: SheetContext): Row | undefined {
  const row: Row = { line, cells: [] };
  let column = -1;
  CELLS.lastIndex = 0;
  for (let cell = CELLS.exec(xml); cell; cell = CELLS.exec(xml)) {
    const attributes = cell[6] ?? '';
    const isUsual = cell[1] !== undefined;
    const letters = isUsual ? cell[1] : REFERENCE.exec(attributes)?.[1];
    column = letters ? columnOf(letters) : column + 1;

    let value: Cell | undefined;
    if (isUsual) {
      value = cell[5] === undefined ? cellOfValue(cell[4]!, cell[3], context) : unescapeText(cell[5]);
    } else {
      const content = cell[7] ?? '';
      // Some programs write a number beside an inline text, which is what Excel shows.
      const stored = INLINE_TEXT.test(content) ? undefined : VALUE.exec(content)?.[1];
      const type = TYPE.exec(attributes)?.[1];
      if (lacksResult(content, type, context)) value = NO_RESULT;
      else value = stored === undefined ? textOfRuns(content) : cellOfValue(stored, type, context);
    }
    if (value === undefined) return undefined;
    if (typeof value === 'string') {
      setCell(row, column, value);
    } else {
      const style = isUsual ? cell[2] : STYLE.exec(attributes)?.[1];
      setNumberCell(row, column, value, context.styles[Number(style ?? 0)], context.date1904);
    }
  }
  return row;
}

export async function* sheetRows(
  pieces: AsyncIterable<TextPiece>,
  context: SheetContext,
): AsyncGenerator<RowBatch> {
  let line = 0;
  for await (const { elements, text, progress } of elementsOf(pieces, 'row')) {
    const mayHide = text.includes('hidden=');
    const rows: Row[] = [];
    for (const xml of elements) {
      line = Number(ROW_NUMBER.exec(xml)?.[1] ?? line + 1);
      let row: Row | undefined;
      while (!(row = rowOf(xml, line, context))) {
        if (!(await context.strings.readMore())) throw damagedWorkbook();
      }
      if (mayHide && HIDDEN_ROW.test(xml)) row.isHidden = true;
      if (row.cells.length > 0) rows.push(row);
    }
    yield { rows, progress };
  }
}

export async function sheetMerges(pieces: AsyncIterable<TextPiece>): Promise<Merge[]> {
  const merges: Merge[] = [];
  for await (const { elements } of elementsOf(pieces, 'mergeCell')) {
    for (const xml of elements) {
      const [, left, top, right, bottom] = MERGED_RANGE.exec(xml) ?? [];
      if (!left) continue;
      const [line, column] = [Number(top), columnOf(left)];
      merges.push({ line, column, lines: Number(bottom) - line + 1, columns: columnOf(right!) - column + 1 });
    }
    if (merges.length > LIMITS.rows) throw tooManyRows();
  }
  return merges;
}
