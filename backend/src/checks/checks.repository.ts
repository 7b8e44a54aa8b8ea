import { Injectable } from '@nestjs/common';
import type { Transaction } from '../platform/database/transaction.js';
import { CheckEntity } from './entities/check.entity.js';

@Injectable()
export class ChecksRepository {
  async insert(tx: Transaction, id: string, tableSealed: Buffer): Promise<void> {
    await tx.repository(CheckEntity).insert({ id, tableSealed });
  }

  find(tx: Transaction, id: string): Promise<CheckEntity | null> {
    return tx.repository(CheckEntity).findOneBy({ id });
  }

  finished(
    tx: Transaction,
  ): Promise<{ id: string; fileName: string | null; createdAt: Date; tableSealed: Buffer }[]> {
    return tx.query(
      `SELECT id, file_name AS "fileName", imports.created_at AS "createdAt", table_sealed AS "tableSealed"
       FROM checks JOIN imports USING (id) ORDER BY id`,
    );
  }

  async setTable(tx: Transaction, id: string, tableSealed: Buffer): Promise<void> {
    await tx.repository(CheckEntity).update({ id }, { tableSealed });
  }

  /** Drafts and failed checks count too. */
  async idsBefore(tx: Transaction, before: Date): Promise<string[]> {
    const sql = `SELECT id FROM imports WHERE purpose = 'check' AND created_at < $1`;
    return (await tx.query<{ id: string }>(sql, [before])).map(({ id }) => id);
  }
}
