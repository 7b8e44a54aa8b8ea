import { Parser, type Handler, type ParserOptions } from 'htmlparser2';
import type { TextPiece } from './encoding.js';
import { MEGABYTE } from './limits.js';
import { damagedWorkbook, unpacksTooLarge } from './readers.messages.js';
import type { Merge, Row, RowBatch } from './workbook.js';

/** No row within the limits on columns and cells comes near this. */
const MAX_ELEMENT_LENGTH = 16 * MEGABYTE;

export type Attributes = Record<string, string | undefined>;

export const localName = (name: string): string => name.slice(name.indexOf(':') + 1);

const NAMED_ENTITIES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };

export function decodeEntities(text: string): string {
  if (!text.includes('&')) return text;
  return text.replace(/&(?:#(x?)([\da-f]{1,7})|(amp|lt|gt|quot|apos));/gi, (entity, hex, digits, name) => {
    if (name) return NAMED_ENTITIES[name as string] ?? entity;
    const code = parseInt(digits as string, hex ? 16 : 10);
    return code <= 0x10ffff ? String.fromCodePoint(code) : entity;
  });
}

/** Calls `visit` with every opening tag of a small part, and with the name of the element around it. */
export async function visitTags(
  pieces: AsyncIterable<TextPiece>,
  visit: (name: string, attributes: Attributes, parent: string | undefined) => void,
): Promise<void> {
  const open: string[] = [];
  const parser = new Parser(
    {
      onopentag(name, attributes) {
        visit(localName(name), attributes, open.at(-1));
        open.push(localName(name));
      },
      onclosetag: () => open.pop(),
    },
    { xmlMode: true },
  );
  let length = 0;
  for await (const { text } of pieces) {
    if ((length += text.length) > 2 * MAX_ELEMENT_LENGTH) throw unpacksTooLarge(2 * MAX_ELEMENT_LENGTH);
    parser.write(text);
  }
  parser.end();
}

/**
 * Cuts a large part into the texts of its `name` elements, which must not nest. An XLSX sheet has
 * millions of tags in a fixed form, and this reads them several times faster than a general parser.
 */
export async function* elementsOf(
  pieces: AsyncIterable<TextPiece>,
  name: string,
): AsyncGenerator<{ elements: string[]; text: string; progress: number }> {
  const opening = new RegExp(`<((?:\\w+:)?${name})(?:\\s[^<>]*)?/?>`, 'g');
  let rest = '';
  let isInside = false;
  for await (const piece of pieces) {
    const text = rest + piece.text;
    const elements: string[] = [];
    let position = 0;
    isInside = false;
    for (;;) {
      opening.lastIndex = position;
      const tag = opening.exec(text);
      if (!tag) {
        const lastTag = text.lastIndexOf('<');
        position = lastTag < position || text.includes('>', lastTag) ? text.length : lastTag;
        break;
      }
      const closing = tag[0].endsWith('/>') ? '' : `</${tag[1]}>`;
      const end = text.indexOf(closing, opening.lastIndex);
      isInside = end < 0;
      position = isInside ? tag.index : end + closing.length;
      if (isInside) break;
      elements.push(text.slice(tag.index, position));
    }
    rest = text.slice(position);
    if (rest.length > MAX_ELEMENT_LENGTH) throw unpacksTooLarge(MAX_ELEMENT_LENGTH);
    yield { elements, text, progress: piece.progress };
  }
  if (isInside) throw damagedWorkbook();
}

/** Turns the events of a markup parser into rows. */
export interface RowCollector extends Partial<Handler> {
  readonly rows: Row[];
  readonly merges: Merge[];
  /** Set once the sheet has ended, so that the rest of the file is not read. */
  readonly isDone?: boolean;
}

export async function* collectRows(
  pieces: AsyncIterable<TextPiece>,
  collector: RowCollector,
  options: ParserOptions,
): AsyncGenerator<RowBatch> {
  const parser = new Parser(collector, options);
  let lengthWithoutRow = 0;
  for await (const { text, progress } of pieces) {
    parser.write(text);
    // The parser holds an unfinished tag or comment, however long it grows.
    lengthWithoutRow = collector.rows.length > 0 ? 0 : lengthWithoutRow + text.length;
    if (lengthWithoutRow > 4 * MAX_ELEMENT_LENGTH) throw unpacksTooLarge(4 * MAX_ELEMENT_LENGTH);
    yield { rows: collector.rows.splice(0), merges: collector.merges.splice(0), progress };
    if (collector.isDone) return;
  }
  // An XML sheet that never ended was cut off. HTML may leave its last tags open.
  if (options.xmlMode) throw damagedWorkbook();
  parser.end();
  yield { rows: collector.rows.splice(0), merges: collector.merges.splice(0), progress: 1 };
}

/** An attribute that counts cells or rows, and is 1 when left out. */
export const spanOf = (text: string | undefined): number => Math.max(parseInt(text ?? '', 10) || 1, 1);
