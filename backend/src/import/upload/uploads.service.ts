import { Injectable } from '@nestjs/common';
import type { Context } from '../../platform/access/context.js';
import { KeyringService } from '../../platform/crypto/keyring.service.js';
import { DatabaseService } from '../../platform/database/database.service.js';
import type { Transaction } from '../../platform/database/transaction.js';
import { Problem } from '../../platform/http/problem.js';
import { UPLOAD_ERASED } from '../import.messages.js';
import { LIMITS } from '../readers/limits.js';
import { fileTooLarge } from '../readers/readers.messages.js';
import { BLOCK_BYTES } from '../readers/source.js';
import { UploadsRepository } from './uploads.repository.js';

export type Bytes = AsyncIterable<Buffer> | Iterable<Buffer>;

export const uploadTooLarge = (): Problem => new Problem(413, 'too_large', fileTooLarge().text);

async function* inBlocks(bytes: Bytes): AsyncGenerator<Buffer> {
  // One buffer serves every block, as each is encrypted before the next is filled.
  const block = Buffer.allocUnsafe(BLOCK_BYTES);
  let filled = 0;
  for await (const chunk of bytes) {
    for (let offset = 0; offset < chunk.length;) {
      const copied = chunk.copy(block, filled, offset);
      offset += copied;
      filled = (filled + copied) % BLOCK_BYTES;
      if (filled === 0) yield block;
    }
  }
  if (filled > 0) yield block.subarray(0, filled);
}

/** Uploaded files, as encrypted blocks in the database, where a worker on any machine can read them. */
@Injectable()
export class UploadsService {
  constructor(
    private readonly blocks: UploadsRepository,
    private readonly database: DatabaseService,
    private readonly keyring: KeyringService,
  ) {}

  /** Returns the size. Each block has a transaction of its own, so a slow sender holds no connection. */
  async store(ctx: Context, importId: string, bytes: Bytes): Promise<number> {
    const cipher = await this.keyring.cipher(ctx);
    let size = 0;
    // The database writes one block while the next arrives.
    let writing = Promise.resolve();
    try {
      for await (const block of inBlocks(bytes)) {
        if (size + block.length > LIMITS.fileBytes) throw uploadTooLarge();
        const sealed = cipher.seal(block);
        await writing;
        writing = this.storeBlock(ctx, importId, size / BLOCK_BYTES, sealed);
        // It may fail while the next block arrives, and is awaited afterwards.
        writing.catch(() => undefined);
        size += block.length;
      }
    } finally {
      await writing;
    }
    return size;
  }

  /** Refuses a file that has lost blocks, as happens when a resident is erased while it arrives. */
  async requireWhole(tx: Transaction, importId: string, size: number): Promise<void> {
    const count = await this.blocks.countAndLock(tx, importId);
    if (count * BLOCK_BYTES < size) throw new Problem(409, UPLOAD_ERASED.code, UPLOAD_ERASED.text);
  }

  /** Returns undefined once the file has been removed. */
  sealedBlock(ctx: Context, importId: string, position: number): Promise<Buffer | undefined> {
    return this.database.transaction(ctx, (tx) => this.blocks.sealedBlock(tx, importId, position));
  }

  remove(ctx: Context, importIds: readonly string[]): Promise<void> {
    return this.database.transaction(ctx, (tx) => this.blocks.remove(tx, importIds));
  }

  private storeBlock(ctx: Context, importId: string, position: number, sealed: Buffer): Promise<void> {
    return this.database.transaction(ctx, (tx) => this.blocks.insert(tx, importId, position, sealed));
  }
}
