import { dayOfSerial } from '../../catalogue/index.js';
import { type Row, setCell } from './workbook.js';

/** How a number format changes what a number means: a date, a percentage, or digits padded with zeros to a width. */
export type NumberStyle = 'date' | 'percent' | number | undefined;

const PERCENT_FORMATS = [9, 10];

/** The built-in formats that show a day; the others show numbers or times of day. */
function isBuiltInDateFormat(id: number): boolean {
  return (id >= 14 && id <= 17) || id === 22 || (id >= 27 && id <= 31) || id === 36 || (id >= 50 && id <= 58);
}

export function styleOfFormat(code: string): NumberStyle {
  if (/^0{2,32}$/.test(code)) return code.length;
  const symbols = code.replace(/"[^"]*"|\[[^\]]*\]|[\\_*]./g, '');
  if (symbols.includes('%')) return 'percent';
  return /[dy]|mmm/i.test(symbols) && !/general|standard/i.test(symbols) ? 'date' : undefined;
}

/** `codes` are the formats that the workbook defines itself. */
export function styleOfFormatId(id: number, codes: ReadonlyMap<number, string>): NumberStyle {
  const code = codes.get(id);
  if (code !== undefined) return styleOfFormat(code);
  if (PERCENT_FORMATS.includes(id)) return 'percent';
  return isBuiltInDateFormat(id) ? 'date' : undefined;
}

/** A spreadsheet keeps 15 digits. */
const LARGEST_EXACT = 1e15;

const ERROR_TEXTS: Record<number, string> = { 0x07: '#DIV/0!', 0x17: '#REF!', 0x1d: '#NAME?', 0x2a: '#N/A' };

/** Stands for a formula that was saved without its result. A spreadsheet shows a value there, so it is not empty. */
export const NO_RESULT = '#FORMÜL!';

/** What a cell shows for an error code of the binary formats. */
export const errorCell = (code: number): string => ERROR_TEXTS[code] ?? '#VALUE!';

function numberCell(value: number, style: NumberStyle, date1904: boolean): string {
  if (style === 'date') {
    const day = dayOfSerial(value, date1904);
    if (day) return day;
  }
  if (!Number.isInteger(value)) return String(Number(value.toPrecision(15)));
  return typeof style === 'number' && value >= 0 ? String(value).padStart(style, '0') : String(value);
}

export function setNumberCell(
  row: Row,
  column: number,
  value: number,
  style: NumberStyle,
  date1904: boolean,
): void {
  setCell(row, column, numberCell(value, style, date1904));
  if (style !== 'percent' && (style === 'date' || Number.isInteger(value))) return;
  const meant = Number((style === 'percent' ? value * 100 : value).toPrecision(15));
  if (Math.abs(meant) < LARGEST_EXACT) (row.numbers ??= {})[column] = meant;
}

/** A date cell's ISO text. A time of midnight is dropped, because it usually means that no time was given. */
export const isoDateCell = (text: string): string => text.replace(/T00:00(:00(\.0+)?)?Z?$/, '');
