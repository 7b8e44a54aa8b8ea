import { Readable } from 'node:stream';
import { StringDecoder } from 'node:string_decoder';
import { crc32, createInflateRaw } from 'node:zlib';
import yauzl from 'yauzl';
import type { TextPiece } from './encoding.js';
import { LIMITS } from './limits.js';
import {
  FILE_KINDS,
  damagedWorkbook,
  notATable,
  passwordProtected,
  unpacksTooLarge,
} from './readers.messages.js';
import { piecesOf, type Source } from './source.js';

const MAX_ENTRIES = 10_000;
const INFLATED_PIECE_BYTES = 256 * 1024;

/** Keeps a failure of the source apart from damage in the file, since only the first is worth a retry. */
class SourceReader extends yauzl.RandomAccessReader {
  private failure: Error | undefined;

  constructor(private readonly source: Source) {
    super();
  }

  override _readStreamForRange(start: number, end: number): Readable {
    return Readable.from(piecesOf(this.source, start, Math.min(end, this.source.size)), {
      objectMode: false,
    }).on('error', (error) => {
      if (error.name !== 'AbortError') this.failure = error;
    });
  }

  explain(): Error {
    return this.failure ?? damagedWorkbook();
  }
}

/** The parts of a zipped workbook, by their paths in any letter case. */
export class Archive {
  private constructor(
    private readonly reader: SourceReader,
    private readonly zip: yauzl.ZipFile,
    private readonly entries: Map<string, yauzl.Entry>,
  ) {}

  static async open(source: Source): Promise<Archive> {
    const reader = new SourceReader(source);
    const entries = new Map<string, yauzl.Entry>();
    let zip: yauzl.ZipFile;
    try {
      zip = await yauzl.fromRandomAccessReaderPromise(reader, source.size, { autoClose: false });
      if (zip.entryCount <= MAX_ENTRIES) {
        for await (const entry of zip.eachEntry()) entries.set(entry.fileName.toLowerCase(), entry);
      }
    } catch {
      throw reader.explain();
    }
    if (entries.size === 0) throw notATable(FILE_KINDS.zip);
    const parts = [...entries.values()];
    if (parts.some((entry) => entry.isEncrypted())) throw passwordProtected();
    if (parts.reduce((sum, entry) => sum + entry.uncompressedSize, 0) > LIMITS.unpackedBytes) {
      throw unpacksTooLarge(LIMITS.unpackedBytes);
    }
    return new Archive(reader, zip, entries);
  }

  /** A part's unpacked size, or undefined when there is no such part. */
  sizeOf(path: string): number | undefined {
    return this.entries.get(path.toLowerCase())?.uncompressedSize;
  }

  async *text(path: string): AsyncGenerator<TextPiece> {
    const entry = this.entries.get(path.toLowerCase());
    if (!entry) throw damagedWorkbook();
    const decoder = new StringDecoder('utf8');
    let done = 0;
    let checksum = 0;
    for await (const bytes of this.unpack(entry)) {
      done += bytes.length;
      // The declared size was checked against the limit, so a part that outgrows it is stopped here.
      if (done > entry.uncompressedSize) throw damagedWorkbook();
      checksum = crc32(bytes, checksum);
      yield { text: decoder.write(bytes), progress: done / entry.uncompressedSize };
    }
    if (checksum !== entry.crc32) throw damagedWorkbook();
  }

  // yauzl would inflate in pieces of 16 kB, each a round trip to the thread pool.
  private async *unpack(entry: yauzl.Entry): AsyncGenerator<Buffer> {
    let packed: Readable | undefined;
    try {
      packed = await this.zip.openReadStreamPromise(entry, { decodeFileData: false });
      if (entry.compressionMethod === 0) {
        yield* packed as AsyncIterable<Buffer>;
        return;
      }
      const inflate = createInflateRaw({ chunkSize: INFLATED_PIECE_BYTES });
      yield* packed.on('error', (error) => inflate.destroy(error)).pipe(inflate) as AsyncIterable<Buffer>;
    } catch {
      throw this.reader.explain();
    } finally {
      packed?.destroy();
    }
  }
}
