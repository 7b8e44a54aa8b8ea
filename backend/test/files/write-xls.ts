import * as sheetjs from '@e965/xlsx';

const MOST_RECORD_BYTES = 8224;

export const u16 = (...values: number[]) => Buffer.from(Uint16Array.from(values).buffer);
export const u32 = (...values: number[]) => Buffer.from(Uint32Array.from(values).buffer);

export function record(type: number, ...parts: Buffer[]) {
  const data = Buffer.concat(parts);
  return Buffer.concat([u16(type, data.length), data]);
}

export const beginPart = (kind: number) => record(0x809, u16(0x600, kind, 0, 1997), u32(0, 6));
export const END_PART = record(0x00a);
export const wideText = (text: string) =>
  Buffer.concat([u16(text.length), Buffer.of(1), Buffer.from(text, 'utf16le')]);

/** An Excel 97 file around the records of a workbook and of its one sheet, for the forms that SheetJS does not write. */
export function xlsAround(globals: Buffer[], cells: Buffer[]): Buffer {
  const workbook = (sheetAt: number) => {
    const sheet = record(0x085, u32(sheetAt), u16(0), Buffer.from('\x05\0Liste', 'latin1'));
    return Buffer.concat([beginPart(0x05), ...globals, sheet, END_PART]);
  };
  const stream = Buffer.concat([
    workbook(workbook(0).length),
    beginPart(0x10),
    Buffer.concat(cells),
    END_PART,
  ]);
  const container = sheetjs.CFB.utils.cfb_new();
  sheetjs.CFB.utils.cfb_add(container, 'Workbook', stream);
  return sheetjs.CFB.write(container, { type: 'buffer' });
}

/** Texts in a shared table, as Excel saves them. SheetJS takes minutes to write a full sheet. */
export function xlsOf(rows: readonly (readonly string[])[]): Buffer {
  const indexes = new Map<string, number>();
  const cells = rows.flatMap((texts, row) =>
    texts.flatMap((text, column) => {
      if (text === '') return [];
      if (!indexes.has(text)) indexes.set(text, indexes.size);
      return record(0x0fd, u16(row, column, 0), u32(indexes.get(text)!));
    }),
  );
  const pages = [[u32(cells.length, indexes.size)]];
  let filled = 8;
  for (const text of [...indexes.keys()].map(wideText)) {
    if ((filled += text.length) > MOST_RECORD_BYTES) {
      pages.push([]);
      filled = text.length;
    }
    pages.at(-1)!.push(text);
  }
  return xlsAround(
    pages.map((page, index) => record(index === 0 ? 0x0fc : 0x03c, ...page)),
    cells,
  );
}
