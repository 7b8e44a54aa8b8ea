import fc from 'fast-check';
import { readCells } from '../../../test/files/read-file.js';
import { workbookOf } from '../../../test/files/write-file.js';
import {
  beginPart,
  END_PART,
  record,
  u16,
  u32,
  wideText,
  xlsAround,
  xlsOf,
} from '../../../test/files/write-xls.js';
import { ReadError } from './read-error.js';

const latin = (text: string) => Buffer.from(text, 'latin1');
const sharedCell = (row: number, column: number, index: number) =>
  record(0x0fd, u16(row, column, 0), u32(index));
const formulaCell = (column: number, result: Buffer) =>
  record(0x006, u16(0, column, 0), result, Buffer.alloc(8));

describe('an XLS', () => {
  it('has texts that go on in the next record, in another width, with fonts and phonetics after them', async () => {
    const table = [
      record(0x0fc, u32(3, 3), u16(9), Buffer.of(12), u16(1), u32(3), latin('Gül ')),
      record(0x03c, Buffer.of(1), Buffer.from('Işıkç', 'utf16le'), Buffer.alloc(5)),
      record(0x03c, Buffer.alloc(2), u16(2), Buffer.of(0)),
      record(0x03c, Buffer.of(0), latin('Er'), wideText('Şen')),
    ];
    const outOfOrder = [sharedCell(1, 0, 2), sharedCell(0, 1, 1), sharedCell(0, 0, 0)];
    expect(await readCells(xlsAround(table, outOfOrder))).toEqual([['Gül Işıkç', 'Er'], ['Şen']]);
  });

  it('has packed numbers, alone and in runs', async () => {
    const styles = [0, 14].map((format) => record(0x0e0, u16(0, format), Buffer.alloc(16)));
    const cells = [
      record(0x27e, u16(0, 0, 0), u32((-7 << 2) | 2)),
      record(
        0x0bd,
        u16(0, 1, 1),
        u32((31140 << 2) | 2),
        u16(0),
        u32((1234 << 2) | 3),
        u16(0),
        u32(0x3ff80000),
        u16(3),
      ),
    ];
    expect(await readCells(xlsAround(styles, cells))).toEqual([['-7', '1985-04-03', '12.34', '1.5']]);
  });

  it("gives its formulas' saved results, and no cell of a chart", async () => {
    const cells = [
      formulaCell(0, u16(0, 0, 0, 0xffff)),
      record(0x4bc, Buffer.alloc(10)),
      record(0x207, wideText('Ayşe')),
      formulaCell(1, Buffer.from(Float64Array.of(42).buffer)),
      formulaCell(2, u16(1, 1, 0, 0xffff)),
      formulaCell(3, u16(2, 0x17, 0, 0xffff)),
      record(0x205, u16(0, 4, 0), Buffer.of(0x2a, 1)),
      ...[beginPart(0x20), record(0x27e, u16(0, 0, 0), u32(6)), END_PART],
    ];
    expect(await readCells(xlsAround([], cells))).toEqual([['Ayşe', '42', 'TRUE', '#REF!', '#N/A']]);
  });

  it('is read through many records of texts and batches of rows', async () => {
    const rows = Array.from({ length: 2500 }, (_, index) => [`Çağla ${index}`, '', 'Öz']);
    expect(await readCells(xlsOf(rows))).toEqual(rows);
  });

  it.each(['biff5', 'biff2'])('is read in the older form %s', async (bookType) => {
    const file = workbookOf({ Liste: [['Ad'], ['Ali', 7]] }, bookType as 'biff8', { sharedStrings: false });
    expect(await readCells(file)).toEqual([['Ad'], ['Ali', '7']]);
  });

  it('is refused when it has a password, or names a text that it lacks', async () => {
    await expect(readCells(xlsAround([record(0x02f, u16(1))], []))).rejects.toThrow('password');
    const table = [record(0x0fc, u32(1, 1), wideText('Ali'))];
    await expect(readCells(xlsAround(table, [sharedCell(0, 0, 5)]))).rejects.toThrow('damaged');
  });

  it('is read or refused with a reason, whichever byte of its records is damaged', async () => {
    const sound = xlsOf([
      ['Ad', 'Soyad'],
      ['Ali', 'Er'],
    ]);
    const start = sound.indexOf(beginPart(0x05));
    await fc.assert(
      fc.asyncProperty(fc.integer({ min: 8, max: 190 }), fc.nat(255), async (offset, byte) => {
        const outcome = await readCells(
          Buffer.from(sound).fill(byte, start + offset, start + offset + 1),
        ).catch((error) => error);
        expect(Array.isArray(outcome) || outcome instanceof ReadError).toBe(true);
      }),
      { seed: 3, numRuns: 400 },
    );
  });
});
