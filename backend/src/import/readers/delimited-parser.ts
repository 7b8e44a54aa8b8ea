import { LIMITS } from './limits.js';
import { cellTooLong, tooManyColumns, unclosedQuote } from './readers.messages.js';
import type { Row } from './workbook.js';

export interface Dialect {
  separator: string;
  quote: string;
}

const MAX_ROW_LENGTH = LIMITS.columns * (LIMITS.cellLength + 3);
const LINE_ENDS = /\r\n?|\n/g;

/** Finds the next place of one character, and searches again only once that place has been passed. */
class Finder {
  private found = -1;

  constructor(
    private readonly text: string,
    private readonly character: string,
  ) {}

  from(position: number): number {
    if (this.found < position) {
      const found = this.text.indexOf(this.character, position);
      this.found = found < 0 ? this.text.length : found;
    }
    return this.found;
  }
}

/**
 * Reads CSV and similar text piece by piece. It accepts what people type, such as spaces around quotes and
 * quotes inside a cell, and refuses only a quote that would swallow the rows after it.
 */
export class DelimitedParser {
  private text = '';
  private position = 0;
  private line = 1;
  private isLast = false;
  private feeds = new Finder('', '\n');
  private returns = new Finder('', '\r');
  /** Where the row being read has a quote open across lines, if it has. */
  private openQuoteLine: number | null = null;

  constructor(private readonly dialect: Dialect) {}

  /** The rows that this piece completes. */
  push(piece: string, isLast: boolean): Row[] {
    // Unlike `+`, this gives one flat string, whose characters are quicker to read.
    const text = (this.text = [this.text.slice(this.position), piece].join(''));
    this.position = 0;
    this.isLast = isLast;
    this.feeds = new Finder(text, '\n');
    this.returns = new Finder(text, '\r');

    const rows: Row[] = [];
    while (this.position < text.length) {
      const { position, line } = this;
      const cells = this.readCells();
      if (!cells) {
        Object.assign(this, { position, line });
        break;
      }
      rows.push({ line, cells });
    }
    if (text.length - this.position > MAX_ROW_LENGTH) {
      throw this.openQuoteLine === null ? cellTooLong(this.line) : unclosedQuote(this.openQuoteLine);
    }
    return rows;
  }

  /** The cells of the next row, or null when its end has not arrived yet. */
  private readCells(): string[] | null {
    const { text, line } = this;
    const { separator, quote } = this.dialect;
    const [separatorCode, quoteCode] = [separator.charCodeAt(0), quote.charCodeAt(0)];
    const cells: string[] = [];
    let lineEnd = this.lineEndFrom(this.position);
    this.openQuoteLine = null;

    for (;;) {
      let first = this.position;
      while (text.charCodeAt(first) === 32 && separator !== ' ') first++;
      let cell = text.charCodeAt(first) === quoteCode ? this.readQuoted(first, lineEnd) : undefined;
      if (cell === null) return null;
      if (cell === undefined) {
        let end = this.position;
        while (end < lineEnd && text.charCodeAt(end) !== separatorCode) end++;
        cell = text.slice(this.position, end);
        this.position = end;
      } else if (this.position > lineEnd) {
        lineEnd = this.lineEndFrom(this.position);
      }

      if (cell.length > LIMITS.cellLength) throw cellTooLong(line);
      if (cells.length < LIMITS.columns) cells.push(cell);
      else if (cell.trim() !== '') throw tooManyColumns(line);
      if (this.position === lineEnd) return this.passLineEnd() ? cells : null;
      this.position++;
    }
  }

  /** The quoted cell that opens here; null when more text is needed; undefined when the quote is plain text. */
  private readQuoted(opening: number, lineEnd: number): string | null | undefined {
    const { text } = this;
    const { quote } = this.dialect;
    if (lineEnd === text.length && !this.isLast) return null;

    let closing = text.indexOf(quote, opening + 1);
    while (closing >= 0 && text[closing + 1] === quote) closing = text.indexOf(quote, closing + 2);
    const end = closing < 0 ? -1 : this.cellEndAfter(closing);

    if (end >= 0) {
      const cell = text.slice(opening + 1, closing);
      if (closing > lineEnd) this.line += cell.match(LINE_ENDS)!.length;
      this.position = end;
      return cell.includes(quote) ? cell.replaceAll(quote + quote, quote) : cell;
    }
    if (closing >= 0 && closing < lineEnd) return this.readLooselyQuoted(opening, lineEnd);
    if (closing >= 0 || this.isLast) throw unclosedQuote(this.line);
    this.openQuoteLine = this.line;
    return null;
  }

  /** Reads `"Gül "Mavi" Apt., No 4"`, whose writer did not double the inner quotes or put a backslash before them. */
  private readLooselyQuoted(opening: number, lineEnd: number): string | undefined {
    const { separator, quote } = this.dialect;
    for (let at = opening + 1; at < lineEnd; at++) {
      if (this.text[at] !== quote || this.text[at - 1] === '\\') continue;
      if (this.text[at - 1] === separator) return undefined;
      const end = this.cellEndAfter(at);
      if (end >= 0) {
        this.position = end;
        return this.text.slice(opening + 1, at).replaceAll(`\\${quote}`, quote);
      }
    }
    return undefined;
  }

  /** Where the cell ends if this quote closes it, and -1 if more of the cell follows. */
  private cellEndAfter(closing: number): number {
    const { separator } = this.dialect;
    let at = closing + 1;
    while (this.text[at] === ' ' && separator !== ' ') at++;
    const next = this.text[at];
    return next === undefined || next === separator || next === '\n' || next === '\r' ? at : -1;
  }

  private lineEndFrom(position: number): number {
    return Math.min(this.feeds.from(position), this.returns.from(position));
  }

  private passLineEnd(): boolean {
    const { text, position } = this;
    const mayGoOn = position === text.length || (position === text.length - 1 && text[position] === '\r');
    if (mayGoOn && !this.isLast) return false;
    this.position = Math.min(position + (text.startsWith('\r\n', position) ? 2 : 1), text.length);
    this.line++;
    return true;
  }
}
