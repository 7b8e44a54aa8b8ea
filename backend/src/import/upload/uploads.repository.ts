import { Injectable } from '@nestjs/common';
import { In } from 'typeorm';
import type { Transaction } from '../../platform/database/transaction.js';
import { UploadBlockEntity } from '../entities/upload-block.entity.js';

@Injectable()
export class UploadsRepository {
  /** Does not wait for the disk. The transaction that creates the import counts the blocks and makes them durable. */
  async insert(tx: Transaction, importId: string, position: number, sealed: Buffer): Promise<void> {
    await tx.query('SET LOCAL synchronous_commit = off');
    await tx.query('INSERT INTO upload_blocks (import_id, position, sealed) VALUES ($1, $2, $3)', [
      importId,
      position,
      sealed,
    ]);
  }

  /** Counts a file's blocks, and keeps them from being deleted until the transaction ends. */
  async countAndLock(tx: Transaction, importId: string): Promise<number> {
    return (await tx.query('SELECT FROM upload_blocks WHERE import_id = $1 FOR SHARE', [importId])).length;
  }

  async sealedBlock(tx: Transaction, importId: string, position: number): Promise<Buffer | undefined> {
    return (await tx.repository(UploadBlockEntity).findOneBy({ importId, position }))?.sealed;
  }

  async remove(tx: Transaction, importIds: readonly string[]): Promise<void> {
    await tx.repository(UploadBlockEntity).delete({ importId: In([...importIds]) });
  }
}
