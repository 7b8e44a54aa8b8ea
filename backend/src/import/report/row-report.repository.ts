import { Injectable } from '@nestjs/common';
import { type FindOptionsWhere, IsNull, MoreThan, Not } from 'typeorm';
import type { UnreadableCells } from '../../catalogue/index.js';
import type { Transaction } from '../../platform/database/transaction.js';
import { ImportRowEntity } from '../entities/import-row.entity.js';
import { KeptRecordEntity } from '../entities/kept-record.entity.js';

import type { ImportedRecordDto } from './dto/import-report.dto.js';
import type { RowFilter } from './dto/import-rows-query.dto.js';
import type { Reason } from './report.messages.js';

export interface RowRange {
  only?: RowFilter;
  afterLine: number;
  limit: number;
}

/** The lines of a batch that become no record. */
export type UnusedLines = Record<'rejected' | 'ignored', readonly { line: number; reason: Reason }[]>;

function rowsOf(importId: string, only?: RowFilter): FindOptionsWhere<ImportRowEntity> {
  if (only === undefined) return { importId };
  return only === 'flagged' ? { importId, flags: Not(IsNull()) } : { importId, outcome: only };
}

@Injectable()
export class RowReportRepository {
  rows(tx: Transaction, importId: string, { only, afterLine, limit }: RowRange): Promise<ImportRowEntity[]> {
    return tx.repository(ImportRowEntity).find({
      where: { ...rowsOf(importId, only), line: MoreThan(afterLine) },
      order: { line: 'ASC' },
      take: limit,
    });
  }

  async countRows(tx: Transaction, importId: string, only?: RowFilter): Promise<number> {
    // TypeORM would count distinct keys, which sorts a million rows.
    const counted = await tx
      .repository(ImportRowEntity)
      .createQueryBuilder()
      .select('count(*)', 'total')
      .where(rowsOf(importId, only))
      .getRawOne<{ total: number }>();
    return counted!.total;
  }

  kept(
    tx: Transaction,
    importId: string,
    afterId: string | undefined,
    limit: number,
  ): Promise<KeptRecordEntity[]> {
    return tx.repository(KeptRecordEntity).find({
      where: { importId, ...(afterId && { citizenId: MoreThan(afterId) }) },
      order: { citizenId: 'ASC' },
      take: limit,
    });
  }

  countKept(tx: Transaction, importId: string): Promise<number> {
    return tx.repository(KeptRecordEntity).countBy({ importId });
  }

  records(
    tx: Transaction,
    ids: string[],
  ): Promise<(ImportedRecordDto & { unreadable: UnreadableCells | null })[]> {
    return tx.query(
      `SELECT id, concat_ws(' ', given_name, family_name) AS name, unreadable,
         deleted_at IS NOT NULL AND merged_into IS NULL AS "isInBin"
       FROM citizens WHERE id = ANY($1)`,
      [ids],
    );
  }

  /** Puts the batch's rejected and ignored lines in the report, and those of its new rows that are flagged. */
  async addBatch(tx: Transaction, importId: string, { rejected, ignored }: UnusedLines): Promise<void> {
    const unused = [
      ...rejected.map((row) => ({ ...row, outcome: 'rejected' })),
      ...ignored.map((row) => ({ ...row, outcome: 'ignored' })),
    ];
    await tx.query(
      `INSERT INTO import_rows (import_id, line, outcome, reason, flags, citizen_id)
     SELECT $1::uuid, source_line, 'created', NULL, flags, id FROM import_batch WHERE flags IS NOT NULL
     UNION ALL
     SELECT $1, line, outcome, reason, NULL, NULL FROM json_to_recordset($2) r (line integer, outcome text, reason text)`,
      [importId, JSON.stringify(unused)],
    );
  }

  /** Puts the matched rows in the report, and returns how many of them changed a record. */
  async addMatched(tx: Transaction, importId: string, hasUpdated: boolean): Promise<number> {
    const updatedLines = hasUpdated ? 'SELECT unnest(lines) FROM import_changes' : 'SELECT 0 WHERE false';
    const { updated } = await tx.queryOne<{ updated: number }>(
      `WITH reported AS (
       INSERT INTO import_rows (import_id, line, outcome, reason, first_line, flags, citizen_id)
       SELECT $1, source_line, CASE WHEN u.line IS NULL THEN 'skipped' ELSE 'updated' END,
         CASE WHEN $2 AND u.line IS NULL AND reason = 'known_number' THEN 'nothing_new' ELSE reason END,
         first_line, flags, target
       FROM import_matched LEFT JOIN (${updatedLines}) u (line) ON u.line = source_line
       RETURNING outcome
     ) SELECT count(*) AS updated FROM reported WHERE outcome = 'updated'`,
      [importId, hasUpdated],
    );
    return updated;
  }
}
