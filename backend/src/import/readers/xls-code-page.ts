import iconv from 'iconv-lite';
import { decodeHead, ENCODINGS, hasForeignLetters } from './encoding.js';
import { HEADER_BYTES, RECORD, recordEnd } from './xls-records.js';

/** The code page in which each byte is the character of the same number. */
export const LATIN_1 = 28591;
const BEGINS_STREAM = 0x09;

/** A copy of the stream that declares Latin-1, so that its texts come out as bytes, and the page that it declared. */
export function withoutCodePage(original: Buffer): { stream: Buffer; declared?: string } {
  const stream = Buffer.from(original);
  let declared: string | undefined;
  for (
    let at = 0;
    stream[0] === BEGINS_STREAM && at + HEADER_BYTES + 2 <= stream.length;
    at = recordEnd(stream, at)
  ) {
    if (stream.readUInt16LE(at) !== RECORD.codePage) continue;
    const page = stream.readUInt16LE(at + HEADER_BYTES);
    declared = ENCODINGS.find((name) => name.endsWith(String(page))) ?? `cp${page}`;
    stream.writeUInt16LE(LATIN_1, at + HEADER_BYTES);
  }
  return { stream, declared };
}

/** Programs declare the code page of their maker's country, so it is believed only for text that is not Turkish. */
export function codePageOf(bytes: Buffer, declared: string | undefined): string {
  const { encoding, text } = decodeHead(bytes, true);
  const isForeign = encoding !== 'utf-8' && hasForeignLetters(text);
  return isForeign && declared && iconv.encodingExists(declared) ? declared : encoding;
}
