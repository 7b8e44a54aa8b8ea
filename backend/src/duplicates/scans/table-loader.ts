import { FIELD_READERS, type FieldReader, type MatchField, RecordTable } from '../matching/record-table.js';
import { FirstHolders } from './first-holders.js';
import { ID_LENGTH, RecordIds } from './record-ids.js';

const { imul } = Math;

const TAB = 9;
const LINE_FEED = 10;
const ESCAPED: Record<string, string> = { b: '\b', f: '\f', n: '\n', r: '\r', t: '\t', v: '\v' };

function cellText(bytes: Buffer, start: number, end: number): string {
  const text = bytes.toString('utf8', start, end);
  return text.includes('\\')
    ? text.replace(/\\(.)/g, (_, letter: string) => ESCAPED[letter] ?? letter)
    : text;
}

/**
 * Fills a table from the text of `COPY`, whose rows hold the id, the given fields and the sealed identity number.
 * Most cells repeat an earlier record's. Such a cell is known by its bytes, and is never made into a string.
 */
export class TableLoader {
  readonly table = new RecordTable();
  readonly ids = new RecordIds();
  private readonly columns: { reader: FieldReader; holders: FirstHolders }[];
  private unfinishedRow: Buffer = Buffer.alloc(0);

  constructor(fields: readonly MatchField[]) {
    this.columns = fields.map((field) => ({ reader: FIELD_READERS[field], holders: new FirstHolders() }));
  }

  /** Adds the rows that this chunk completes, and returns their sealed numbers. */
  load(chunk: Buffer): string[] {
    const bytes = Buffer.concat([this.unfinishedRow, chunk]);
    const end = bytes.lastIndexOf(LINE_FEED) + 1;
    this.unfinishedRow = bytes.subarray(end);
    const sealed: string[] = [];
    for (let at = 0; at < end; at++) {
      this.ids.add(bytes, at);
      const start = (at = this.loadFields(bytes, at + ID_LENGTH + 1));
      while (bytes[at] !== LINE_FEED) at++;
      sealed.push(cellText(bytes, start, at));
    }
    return sealed;
  }

  /** Returns where the cell after the fields starts. */
  private loadFields(bytes: Buffer, from: number): number {
    const { table } = this;
    const record = table.addEmpty();
    let at = from;
    for (const { reader, holders } of this.columns) {
      const start = at;
      let high = 0x811c9dc5 | 0;
      let low = 1;
      for (let byte; (byte = bytes[at++]!) !== TAB;) {
        high = imul(high ^ byte, 0x01000193);
        low = imul((low ^ (low >>> 15)) + byte, 0x2c1b3c6d);
      }
      if (at - start === 1) continue;
      const first = holders.claim(high, low, record);
      if (first === record) reader.read(table, record, cellText(bytes, start, at - 1));
      else for (const column of reader.columns) table.set(record, column, table.get(first, column));
    }
    return at;
  }
}
