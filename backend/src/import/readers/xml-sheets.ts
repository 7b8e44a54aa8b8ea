import type { TextPiece } from './encoding.js';
import { MEGABYTE } from './limits.js';
import { noRows } from './readers.messages.js';
import type { Sheet, Workbook } from './workbook.js';
import { collectRows, decodeEntities, type RowCollector } from './xml.js';

/** How far a preview looks for further sheets. */
const SEARCHED_LENGTH = 96 * MEGABYTE;
const MAX_TAG_LENGTH = 4096;

/** Finds the hidden sheets. The formats say so outside a sheet's opening tag. */
export interface HiddenSheets {
  /** Is given the whole text, piece by piece. */
  read(text: string): void;
  has(sheet: number, tag: string): boolean;
}

/** A format that keeps all its sheets in one XML text. */
export interface XmlSheetFormat {
  /** Matches a sheet's opening tag. Must be global. */
  sheetTag: RegExp;
  hiddenSheets(): HiddenSheets;
  collector(): RowCollector;
}

/** The same text, cut only between tags, so that a pattern can find a whole tag in one piece. */
async function* cutBetweenTags(pieces: AsyncIterable<TextPiece>): AsyncGenerator<TextPiece> {
  let rest = '';
  for await (const piece of pieces) {
    const text = rest + piece.text;
    const lastTag = text.lastIndexOf('<');
    const isCut = piece.progress < 1 && lastTag >= 0 && text.length - lastTag < MAX_TAG_LENGTH;
    rest = isCut ? text.slice(lastTag) : '';
    yield { text: isCut ? text.slice(0, lastTag) : text, progress: piece.progress };
  }
}

async function* fromSheet(
  pieces: AsyncIterable<TextPiece>,
  tag: RegExp,
  sheet: number,
): AsyncGenerator<TextPiece> {
  let ahead = sheet;
  for await (const piece of cutBetweenTags(pieces)) {
    if (ahead < 0) {
      yield piece;
      continue;
    }
    for (const { index } of piece.text.matchAll(tag)) {
      if (--ahead >= 0) continue;
      yield { text: piece.text.slice(index), progress: piece.progress };
      break;
    }
  }
}

export async function openXmlSheets(
  text: () => AsyncIterable<TextPiece>,
  format: XmlSheetFormat,
): Promise<Pick<Workbook, 'sheets' | 'rows'>> {
  const tags: string[] = [];
  const hidden = format.hiddenSheets();
  let searched = 0;
  for await (const piece of cutBetweenTags(text())) {
    for (const [tag] of piece.text.matchAll(format.sheetTag)) tags.push(tag);
    hidden.read(piece.text);
    if ((searched += piece.text.length) > SEARCHED_LENGTH) break;
  }
  if (tags.length === 0) throw noRows();
  const sheets = tags.map((tag, sheet): Sheet => ({
    name: decodeEntities(/[\s:]name=(["'])(.*?)\1/i.exec(tag)?.[2] ?? ''),
    hidden: hidden.has(sheet, tag),
  }));
  return {
    sheets,
    rows: (sheet) =>
      collectRows(fromSheet(text(), format.sheetTag, sheet), format.collector(), { xmlMode: true }),
  };
}
