import type { TextPiece } from './encoding.js';
import { LIMITS } from './limits.js';
import { decodeEntities, elementsOf } from './xml.js';

const PAGE_SIZE = 4096;
const PLAIN_TEXT = /^<(?:si|is)><t(?: xml:space="preserve")?>([^<]*)<\/t><\/(?:si|is)>$/;
const PHONETIC_RUNS = /<(?:\w+:)?rPh\b[^]*?(?:<\/(?:\w+:)?rPh>|$)/g;
const TEXT_RUNS = /<(?:\w+:)?t(?:\s[^<>]*)?(?<!\/)>(?:<!\[CDATA\[([^]*?)\]\]>|([^<]*))/g;

/** Excel writes the characters that XML forbids as `_x000D_`. */
export function unescapeText(xml: string): string {
  const text = decodeEntities(xml);
  if (!text.includes('_x')) return text;
  return text.replace(/_x([\da-fA-F]{4})_/g, (_, code: string) => String.fromCharCode(parseInt(code, 16)));
}

/** The text of a shared or inline string, which may come in runs of different fonts. */
export function textOfRuns(xml: string): string {
  const plain = PLAIN_TEXT.exec(xml);
  if (plain) return unescapeText(plain[1]!);
  let text = '';
  for (const [, verbatim, escaped] of xml.replace(PHONETIC_RUNS, '').matchAll(TEXT_RUNS)) {
    text += verbatim ?? unescapeText(escaped!);
  }
  return text;
}

/**
 * A workbook's table of texts. It is read only as far as the rows so far need it, which keeps a preview quick,
 * and held as a few long strings, which take a third of the memory of millions of short ones.
 */
export class SharedStrings {
  private readonly pages: { text: string; ends: Uint32Array }[] = [];
  private readonly recent: string[] = [];
  private readonly unread: AsyncIterator<{ elements: string[] }> | undefined;

  constructor(pieces: AsyncIterable<TextPiece> | undefined) {
    this.unread = pieces && elementsOf(pieces, 'si');
  }

  /** Undefined when the table has not been read that far. */
  at(index: number): string | undefined {
    const page = this.pages[Math.floor(index / PAGE_SIZE)];
    if (!page) return this.recent[index - this.pages.length * PAGE_SIZE];
    const place = index % PAGE_SIZE;
    return page.text.slice(place === 0 ? 0 : page.ends[place - 1], page.ends[place]);
  }

  /** False at the table's end. */
  async readMore(): Promise<boolean> {
    const next = await this.unread?.next();
    if (!next || next.done) return false;
    for (const element of next.value.elements) {
      // One character past the limit is enough for the row that uses the text to be refused.
      this.recent.push(textOfRuns(element).slice(0, LIMITS.cellLength + 1));
      if (this.recent.length === PAGE_SIZE) this.closePage();
    }
    return true;
  }

  private closePage(): void {
    let end = 0;
    const texts = this.recent.splice(0);
    this.pages.push({ text: texts.join(''), ends: Uint32Array.from(texts, ({ length }) => (end += length)) });
  }
}
