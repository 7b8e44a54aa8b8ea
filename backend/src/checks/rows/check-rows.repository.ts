import { Injectable } from '@nestjs/common';
import { In } from 'typeorm';
import { keptRecordSql } from '../../catalogue/index.js';
import type { Transaction } from '../../platform/database/transaction.js';
import { LINE_VERDICTS, type LineVerdict, type RowVerdict } from '../check-types.js';
import type { CheckCountsDto } from '../dto/check.dto.js';
import { CheckRowEntity } from '../entities/check-row.entity.js';

export type StoredRow = CheckRowEntity;
export type NewRow = Omit<StoredRow, 'tenantId' | 'checkId' | 'isSettled'>;

const ROWS_AT_ONCE = 1000;
const INSERTED = ['line', 'verdict', 'reason', 'citizenId', 'firstLine', 'sealed'] as const;

@Injectable()
export class CheckRowsRepository {
  async insert(tx: Transaction, checkId: string, rows: readonly NewRow[]): Promise<void> {
    await tx.query(
      `INSERT INTO check_rows (check_id, line, verdict, reason, citizen_id, first_line, sealed)
       SELECT $1, * FROM unnest($2::int[], $3::text[], $4::text[], $5::uuid[], $6::int[], $7::bytea[])
       ON CONFLICT DO NOTHING`,
      [checkId, ...INSERTED.map((column) => rows.map((row) => row[column]))],
    );
  }

  count(tx: Transaction, checkId: string): Promise<CheckCountsDto> {
    return tx.queryOne(
      `SELECT count(*) FILTER (WHERE verdict = 'found') AS found,
         count(*) FILTER (WHERE verdict = 'possible') AS possible,
         count(*) FILTER (WHERE verdict = 'not_found') AS "notFound",
         count(*) FILTER (WHERE verdict = 'ignored') AS ignored,
         count(first_line) AS repeated,
         count(*) FILTER (WHERE verdict = 'not_found' AND (reason IS NULL OR is_settled)) AS importable
       FROM check_rows WHERE check_id = $1`,
      [checkId],
    );
  }

  /** The next rows in the order of the file. */
  after(
    tx: Transaction,
    checkId: string,
    line = 0,
    verdicts: readonly LineVerdict[] = LINE_VERDICTS,
    limit = ROWS_AT_ONCE,
  ): Promise<StoredRow[]> {
    return tx.query(
      `SELECT ${tx.selectList(CheckRowEntity)} FROM check_rows
       WHERE check_id = $1 AND line > $2 AND verdict = ANY($3) ORDER BY line LIMIT $4`,
      [checkId, line, verdicts, limit],
    );
  }

  countOf(tx: Transaction, checkId: string, verdicts: readonly LineVerdict[]): Promise<number> {
    return tx.repository(CheckRowEntity).countBy({ checkId, verdict: In([...verdicts]) });
  }

  lock(tx: Transaction, checkId: string, line: number): Promise<StoredRow | null> {
    return tx
      .repository(CheckRowEntity)
      .findOne({ where: { checkId, line }, lock: { mode: 'pessimistic_write' } });
  }

  async settle(
    tx: Transaction,
    { checkId, line }: StoredRow,
    verdict: RowVerdict,
    citizenId: string | null,
  ): Promise<void> {
    await tx
      .repository(CheckRowEntity)
      .update({ checkId, line }, { verdict, citizenId, isSettled: verdict !== 'possible' });
  }

  /** For each record, the one that stands for it after its merges. A record that is gone is left out. */
  async keptIds(tx: Transaction, ids: readonly string[]): Promise<Map<string, string>> {
    const rows = await tx.query<{ asked: string; kept: string | null }>(
      `SELECT asked, ${keptRecordSql('asked')} AS kept FROM unnest($1::uuid[]) asked`,
      [[...new Set(ids)]],
    );
    return new Map(rows.flatMap(({ asked, kept }) => (kept ? [[asked, kept]] : [])));
  }

  foundAs(tx: Transaction, ids: readonly string[]): Promise<StoredRow[]> {
    return tx
      .repository(CheckRowEntity)
      .find({ where: { citizenId: In([...ids]) }, order: { checkId: 'ASC', line: 'ASC' } });
  }

  erase(tx: Transaction, checkId: string, lines: readonly number[]): Promise<number> {
    return tx.execute(
      `UPDATE check_rows SET verdict = 'not_found', reason = 'erased', citizen_id = NULL, first_line = NULL,
         is_settled = false, sealed = NULL
       WHERE check_id = $1 AND line = ANY($2)`,
      [checkId, lines],
    );
  }
}
