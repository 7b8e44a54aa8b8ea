import { isAscii, isUtf8 } from 'node:buffer';
import iconv from 'iconv-lite';
import { piecesOf, type Source } from './source.js';

/** The last two are never guessed, but can be chosen for lists in Cyrillic or Arabic letters. */
export const ENCODINGS = [
  'utf-8',
  'utf-16le',
  'utf-16be',
  'utf-32le',
  'utf-32be',
  'windows-1254',
  'cp857',
  'macturkish',
  'windows-1252',
  'windows-1251',
  'windows-1256',
] as const;
export type Encoding = (typeof ENCODINGS)[number];

export interface TextPiece {
  text: string;
  progress: number;
}

const MARKS: [Encoding, Buffer][] = [
  ['utf-32le', Buffer.from([0xff, 0xfe, 0, 0])],
  ['utf-32be', Buffer.from([0, 0, 0xfe, 0xff])],
  ['utf-16le', Buffer.from([0xff, 0xfe])],
  ['utf-16be', Buffer.from([0xfe, 0xff])],
];

/** UTF-16 and UTF-32 show in their mark, or in the zero bytes that Latin letters have there. */
function wideEncodingOf(head: Buffer): Encoding | undefined {
  const marked = MARKS.find(([, mark]) => head.subarray(0, mark.length).equals(mark));
  if (marked) return marked[0];
  const sample = head.subarray(0, 4096);
  let even = 0;
  let odd = 0;
  for (let at = sample.indexOf(0); at >= 0; at = sample.indexOf(0, at + 1)) {
    if (at % 2 === 0) even++;
    else odd++;
  }
  if (Math.max(even, odd) < sample.length / 5 || Math.min(even, odd) >= sample.length / 50) return undefined;
  return odd > even ? 'utf-16le' : 'utf-16be';
}

function weightOf(character: string): number {
  if (/[çğıöşüÇĞİÖŞÜ]/.test(character)) return 3;
  return /[âîûÂÎÛéëä’‘“”–…\u00a0]/.test(character) ? 1 : -1;
}

const HIGH_BYTES = Buffer.from(Array.from({ length: 128 }, (_, index) => 128 + index));
const CODE_PAGES = (['windows-1254', 'cp857', 'macturkish'] as const).map((name) => ({
  name,
  weights: [...iconv.decode(HIGH_BYTES, name)].map(weightOf),
}));

// These match bytes, read as Latin-1.
const UTF8_SEQUENCES = /((?:[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3})+)/;
const UTF8_TURKISH_LETTER =
  /\xc3[\x87\x96\x9c\xa7\xb6\xbc]|\xc4[\x9e\x9f\xb0\xb1]|\xc5[\x9e\x9f]|\xef\xbb\xbf/;

/**
 * Reads UTF-8 where the bytes are UTF-8, and the rest in the code page under which they read as Turkish.
 * It decides as it goes, so a first Turkish letter deep in a file and two files pasted together come out right.
 */
class DetectingDecoder {
  private readonly scores = CODE_PAGES.map(() => 0);
  private unfinished: Buffer = Buffer.alloc(0);
  encoding: Encoding = 'utf-8';

  write(piece: Buffer): string {
    const bytes = this.unfinished.length > 0 ? Buffer.concat([this.unfinished, piece]) : piece;
    // A character may be cut at the piece's end, so the last one waits for the next piece.
    let end = bytes.length;
    while (end > 0 && bytes.length - end < 3 && (bytes[end - 1]! & 0xc0) === 0x80) end--;
    end = end > 0 && bytes[end - 1]! >= 0xc0 ? end - 1 : bytes.length;
    this.unfinished = bytes.subarray(end);
    return this.decode(bytes.subarray(0, end));
  }

  end(): string {
    return this.decode(this.unfinished);
  }

  private decode(bytes: Buffer): string {
    if (isAscii(bytes)) return bytes.toString('latin1');
    if (isUtf8(bytes)) return bytes.toString('utf8');
    const raw = bytes.toString('latin1');
    if (!UTF8_TURKISH_LETTER.test(raw)) {
      this.encoding = this.codePageAfter(bytes);
      return iconv.decode(bytes, this.encoding);
    }
    const runs = raw.split(UTF8_SEQUENCES).map((run) => Buffer.from(run, 'latin1'));
    const codePage = this.codePageAfter(Buffer.concat(runs.filter((_, index) => index % 2 === 0)));
    return runs
      .map((run, index) => (index % 2 ? run.toString('utf8') : iconv.decode(run, codePage)))
      .join('');
  }

  private codePageAfter(bytes: Buffer): Encoding {
    const counts = new Uint32Array(256);
    for (let at = 0; at < bytes.length; at++) counts[bytes[at]!]!++;
    CODE_PAGES.forEach(({ weights }, page) => {
      this.scores[page]! += weights.reduce((sum, weight, index) => sum + weight * counts[128 + index]!, 0);
    });
    return CODE_PAGES[this.scores.indexOf(Math.max(...this.scores))]!.name;
  }
}

/** The encoding that the start of a file shows, and that start as text. */
export function decodeHead(
  head: Buffer,
  isWhole: boolean,
  chosen?: Encoding,
): { encoding: Encoding; text: string } {
  const fixed = chosen ?? wideEncodingOf(head);
  if (fixed) return { encoding: fixed, text: iconv.decode(head, fixed) };
  const decoder = new DetectingDecoder();
  const text = decoder.write(head) + (isWhole ? decoder.end() : '');
  return { encoding: decoder.encoding, text: text.replace(/^\ufeff+/, '') };
}

export async function* textOf(source: Source, chosen?: Encoding): AsyncGenerator<TextPiece> {
  const fixed = chosen ?? wideEncodingOf(await source.read(0, Math.min(4096, source.size)));
  const decoder = fixed ? iconv.getDecoder(fixed) : new DetectingDecoder();
  let done = 0;
  for await (const piece of piecesOf(source)) {
    const text = done === 0 ? decoder.write(piece).replace(/^\ufeff+/, '') : decoder.write(piece);
    done += piece.length;
    yield { text: done < source.size ? text : text + (decoder.end() ?? ''), progress: done / source.size };
  }
}

/** Text in the wrong code page has letters that Turkish lacks in most words. */
export function hasForeignLetters(text: string): boolean {
  const letters = text.match(/[^\0-\x7f]/g) ?? [];
  return (
    letters.filter((letter) => !/[çğıöşüÇĞİÖŞÜâîûÂÎÛ’‘“”–…\u00a0]/.test(letter)).length > letters.length / 4
  );
}
