// The records of an Excel 97 workbook stream, after Microsoft's [MS-XLS]. Reading past an end throws a RangeError.

export const RECORD = {
  formula: 0x006,
  eof: 0x00a,
  date1904: 0x022,
  filePass: 0x02f,
  continue: 0x03c,
  codePage: 0x042,
  boundSheet: 0x085,
  mulRk: 0x0bd,
  rString: 0x0d6,
  xf: 0x0e0,
  sst: 0x0fc,
  mergedCells: 0x0e5,
  labelSst: 0x0fd,
  number: 0x203,
  label: 0x204,
  boolErr: 0x205,
  string: 0x207,
  row: 0x208,
  rk: 0x27e,
  format: 0x41e,
  bof: 0x809,
} as const;

/** Some programs give a formula the record type that it had in Excel 3 or 4. */
export const FORMULA_RECORDS: readonly number[] = [RECORD.formula, 0x206, 0x406];

/** A record is its type, its length and then its data. */
export const HEADER_BYTES = 4;
const [IS_WIDE, HAS_PHONETICS, HAS_RUNS] = [1, 4, 8];

export const recordEnd = (stream: Buffer, at: number): number =>
  at + HEADER_BYTES + stream.readUInt16LE(at + 2);

/** Visits the records of the part that begins at `start`, but not those of a chart within it. */
export function visitRecords(stream: Buffer, start: number, visit: (type: number, at: number) => void): void {
  if (stream.readUInt16LE(start) !== RECORD.bof) throw new RangeError('No part begins here');
  for (let at = recordEnd(stream, start), depth = 1; depth > 0; at = recordEnd(stream, at)) {
    const type = stream.readUInt16LE(at);
    if (type === RECORD.bof) depth++;
    else if (type === RECORD.eof) depth--;
    else if (depth === 1) visit(type, at);
  }
}

/** Reads texts from a record, and on through the records that continue it. */
export class TextCursor {
  private at: number;
  private end: number;

  constructor(
    private readonly stream: Buffer,
    record: number,
    offset: number,
  ) {
    this.at = record + HEADER_BYTES + offset;
    this.end = recordEnd(stream, record);
  }

  /** The next text, whose length takes so many bytes. */
  next(lengthBytes: 1 | 2 = 2): string {
    let left = this.integer(lengthBytes);
    let flags = this.integer(1);
    const runs = flags & HAS_RUNS ? this.integer(2) : 0;
    const phonetics = flags & HAS_PHONETICS ? this.integer(4) : 0;
    let text = '';
    while (left > 0) {
      // Each continuation says anew how wide its characters are.
      if (this.at >= this.end) flags = this.integer(1);
      const width = flags & IS_WIDE ? 2 : 1;
      const count = Math.min(left, Math.ceil((this.end - this.at) / width));
      text += this.stream.toString(width === 2 ? 'utf16le' : 'latin1', this.at, (this.at += count * width));
      left -= count;
    }
    this.skip(4 * runs + phonetics);
    return text;
  }

  private integer(bytes: number): number {
    if (this.at >= this.end) this.goOn();
    return this.stream.readUIntLE((this.at += bytes) - bytes, bytes);
  }

  private skip(bytes: number): void {
    let left = bytes;
    while (left > this.end - this.at) {
      left -= this.end - this.at;
      this.goOn();
    }
    this.at += left;
  }

  private goOn(): void {
    if (this.stream.readUInt16LE(this.end) !== RECORD.continue) throw new RangeError('The record has ended');
    this.at = this.end + HEADER_BYTES;
    this.end = recordEnd(this.stream, this.end);
  }
}
