import { Injectable } from '@nestjs/common';
import { In } from 'typeorm';
import { newestFirst } from '../platform/database/newest-first.js';
import type { Transaction } from '../platform/database/transaction.js';
import type { Page, PageQuery } from '../platform/http/paging.js';
import { found } from '../platform/http/problem.js';
import { ImportEntity } from './entities/import.entity.js';
import type { ImportRef } from './import-jobs.js';
import { type ImportStatus, OPEN_STATUSES, type Purpose } from './import-types.js';
import { UploadsRepository } from './upload/uploads.repository.js';

/** An import as a job expects to find it. Anything else means that the job is stale. */
export interface Expected extends ImportRef {
  status: ImportStatus;
}

/** The files that a request may reach. */
export interface Scope {
  purpose: Purpose;
  createdBy?: string;
}

export const IMPORTS: Scope = { purpose: 'import' };

const where = ({
  importId,
  revision,
  status,
}: Expected): Pick<ImportEntity, 'id' | 'revision' | 'status'> => ({
  id: importId,
  revision,
  status,
});

@Injectable()
export class ImportsRepository {
  constructor(private readonly uploads: UploadsRepository) {}

  page(tx: Transaction, query: PageQuery, scope = IMPORTS): Promise<Page<ImportEntity>> {
    return newestFirst(tx.repository(ImportEntity), query, scope);
  }

  async get(tx: Transaction, id: string, scope = IMPORTS): Promise<ImportEntity> {
    return found(await tx.repository(ImportEntity).findOneBy({ id, ...scope }));
  }

  async lock(tx: Transaction, id: string, scope = IMPORTS): Promise<ImportEntity> {
    return found(
      await tx
        .repository(ImportEntity)
        .findOne({ where: { id, ...scope }, lock: { mode: 'pessimistic_write' } }),
    );
  }

  findExpected(tx: Transaction, expected: Expected): Promise<ImportEntity | null> {
    return tx.repository(ImportEntity).findOneBy(where(expected));
  }

  isAnyRunning(tx: Transaction): Promise<boolean> {
    return tx.repository(ImportEntity).existsBy({ ...IMPORTS, status: 'running' });
  }

  async insert(
    tx: Transaction,
    file: Pick<ImportEntity, 'id' | 'fileName' | 'fileSize' | 'purpose'>,
  ): Promise<void> {
    await tx.repository(ImportEntity).insert({ ...file, createdBy: tx.actor.id, status: 'analysing' });
  }

  async update(tx: Transaction, id: string, columns: Partial<ImportEntity>): Promise<void> {
    await tx.repository(ImportEntity).update({ id }, columns);
  }

  async updateExpected(
    tx: Transaction,
    expected: Expected,
    columns: Partial<ImportEntity>,
  ): Promise<boolean> {
    return (await tx.repository(ImportEntity).update(where(expected), columns)).affected === 1;
  }

  async markRunning(tx: Transaction, id: string, columns: Partial<ImportEntity>): Promise<void> {
    const started = { startedAt: () => 'now()', progress: null, error: null };
    await tx.repository(ImportEntity).update({ id }, { ...columns, status: 'running', ...started });
  }

  /** Removes every trace of the files. An import is never removed, because its records name it as their source. */
  async removeChecked(tx: Transaction, ids: readonly string[]): Promise<void> {
    await tx.repository(ImportEntity).delete({ id: In([...ids]), purpose: 'check' });
    await this.uploads.remove(tx, ids);
  }

  /** Ends those of the imports that are open, and removes their files. Returns their ids. */
  async close(tx: Transaction, ids: readonly string[], columns: Partial<ImportEntity>): Promise<string[]> {
    const rows = await tx.query<{ id: string }>(
      'SELECT id FROM imports WHERE id = ANY($1) AND status = ANY($2) ORDER BY id FOR UPDATE',
      [ids, OPEN_STATUSES],
    );
    const open = rows.map(({ id }) => id);
    const ended = {
      previewSealed: null,
      forecast: null,
      progress: null,
      error: null,
      finishedAt: new Date(),
    };
    await tx.repository(ImportEntity).update({ id: In(open) }, { ...ended, ...columns });
    await this.uploads.remove(tx, open);
    return open;
  }
}
