export const ID_LENGTH = 36;

/** The ids of a table's records, in one buffer. A million strings would keep the garbage collector busy. */
export class RecordIds {
  private bytes = Buffer.alloc(0);
  private end = 0;

  /** Copies the id that starts at this place of `source`. */
  add(source: Buffer, start: number): void {
    if (this.end === this.bytes.length) this.bytes = Buffer.concat([this.bytes], 2 * this.end + ID_LENGTH);
    for (let at = 0; at < ID_LENGTH; at++) this.bytes[this.end++] = source[start + at]!;
  }

  at(record: number): string {
    return this.bytes.toString('latin1', record * ID_LENGTH, (record + 1) * ID_LENGTH);
  }

  forEach(visit: (id: string, record: number) => void): void {
    for (let record = 0; record * ID_LENGTH < this.end; record++) visit(this.at(record), record);
  }
}
