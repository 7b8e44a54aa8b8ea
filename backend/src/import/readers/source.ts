/** A file that can be read in any order, wherever it is kept. */
export interface Source {
  readonly size: number;
  /** The bytes from `start` up to, but without, `end`. */
  read(start: number, end: number): Promise<Buffer>;
}

/** The readers ask a source only for whole blocks of this size, but for the file's last. */
export const BLOCK_BYTES = 1024 * 1024;
const CACHED_BLOCKS = 4;
/** Pieces are small, so that their rows are garbage-collected early and the heap does not grow. */
const PIECE_BYTES = 128 * 1024;

export function bufferSource(bytes: Buffer): Source {
  return { size: bytes.length, read: (start, end) => Promise.resolve(bytes.subarray(start, end)) };
}

/** Serves many small reads, such as those of a ZIP directory, from the blocks that were read last. */
export function withBlockCache(source: Source): Source {
  const blocks = new Map<number, Buffer>();

  async function blockAt(start: number): Promise<Buffer> {
    const block = blocks.get(start) ?? (await source.read(start, Math.min(start + BLOCK_BYTES, source.size)));
    blocks.delete(start);
    blocks.set(start, block);
    if (blocks.size > CACHED_BLOCKS) blocks.delete(blocks.keys().next().value!);
    return block;
  }

  return {
    size: source.size,
    async read(start, end) {
      const parts: Buffer[] = [];
      for (let at = start - (start % BLOCK_BYTES); at < Math.min(end, source.size); at += BLOCK_BYTES) {
        parts.push((await blockAt(at)).subarray(Math.max(start - at, 0), end - at));
      }
      return parts.length === 1 ? parts[0]! : Buffer.concat(parts);
    },
  };
}

export async function* piecesOf(source: Source, start = 0, end = source.size): AsyncGenerator<Buffer> {
  for (let at = start; at < end; at += PIECE_BYTES) {
    yield await source.read(at, Math.min(at + PIECE_BYTES, end));
  }
}
