import { dayOfSerial } from '../../catalogue/index.js';

/** How a number format changes what a number means: a date, or digits padded with zeros to a width. */
export type NumberStyle = 'date' | number | undefined;

/** The built-in formats that show a day; the others show numbers or times of day. */
function isBuiltInDateFormat(id: number): boolean {
  return (id >= 14 && id <= 17) || id === 22 || (id >= 27 && id <= 31) || id === 36 || (id >= 50 && id <= 58);
}

export function styleOfFormat(code: string): NumberStyle {
  if (/^0{2,32}$/.test(code)) return code.length;
  const symbols = code.replace(/"[^"]*"|\[[^\]]*\]|[\\_*]./g, '');
  return /[dy]|mmm/i.test(symbols) && !/general|standard/i.test(symbols) ? 'date' : undefined;
}

/** `codes` are the formats that the workbook defines itself. */
export function styleOfFormatId(id: number, codes: ReadonlyMap<number, string>): NumberStyle {
  const code = codes.get(id);
  if (code !== undefined) return styleOfFormat(code);
  return isBuiltInDateFormat(id) ? 'date' : undefined;
}

const ERROR_TEXTS: Record<number, string> = { 0x07: '#DIV/0!', 0x17: '#REF!', 0x1d: '#NAME?', 0x2a: '#N/A' };

/** What a cell shows for an error code of the binary formats. */
export const errorCell = (code: number): string => ERROR_TEXTS[code] ?? '#VALUE!';

export function numberCell(value: number, style: NumberStyle, date1904: boolean): string {
  if (style === 'date') {
    const day = dayOfSerial(value, date1904);
    if (day) return day;
  }
  if (!Number.isInteger(value)) return String(Number(value.toPrecision(15)));
  return typeof style === 'number' && value >= 0 ? String(value).padStart(style, '0') : String(value);
}

/** A date cell's ISO text. A time of midnight is dropped, because it usually means that no time was given. */
export const isoDateCell = (text: string): string => text.replace(/T00:00(:00(\.0+)?)?Z?$/, '');
