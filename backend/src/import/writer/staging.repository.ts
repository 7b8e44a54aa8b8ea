import { pipeline } from 'node:stream/promises';
import { Injectable } from '@nestjs/common';
import { from as copyFrom } from 'pg-copy-streams';
import type { StagedValues } from '../../citizens/index.js';
import type { Transaction } from '../../platform/database/transaction.js';
import { dropAtCommit, planForBulk } from './bulk.repository.js';
import { asStoredList, RECORD_COLUMNS, STAGED_COLUMNS } from './columns.js';
import { contentKeysSql, numberKeysSql, ROW_KEY } from './key-sql.js';
import type { Matching } from './matching.js';
import type { StagedBatch } from './staged-batches.js';

/** The rows that are left in the batch, as values of new records. */
export const NEW_RECORDS: StagedValues = {
  table: 'import_batch',
  columns: RECORD_COLUMNS,
  expressions: asStoredList('m', RECORD_COLUMNS),
};

/** Moves to `import_matched` the batch's rows that the register or an earlier line has. */
const SET_MATCHED_ASIDE = `
  INSERT INTO import_matched
  SELECT b.*, coalesce(k.id, b.first_id),
    coalesce(k.reason, CASE WHEN b.national_id_valid THEN 'repeated_number' ELSE 'repeated_row' END)
  FROM import_batch b LEFT JOIN LATERAL (
    SELECT id, reason FROM import_known WHERE key = ${ROW_KEY} LIMIT 1
  ) k ON true
  WHERE k.id IS NOT NULL OR b.first_id IS NOT NULL
  RETURNING source_line`;

/**
 * The temporary tables that rows pass on their way in, as `COPY` is refused under row-level security.
 * `import_batch` holds the current batch, `import_known` the keys of the register's records, and
 * `import_matched` each row that is not new, with the record that it is the `target` of.
 */
@Injectable()
export class StagingRepository {
  async createTables(tx: Transaction): Promise<void> {
    await planForBulk(tx);
    const batch = `SELECT ${RECORD_COLUMNS.join(', ')}, id AS first_id, 0 AS first_line, '{}'::text[] AS flags FROM citizens`;
    await tx.query(`
      ${dropAtCommit('import_batch', `${batch} WITH NO DATA`)};
      ${dropAtCommit('import_matched', `SELECT *, id AS target, '' AS reason FROM import_batch`)};
      ${dropAtCommit('import_known', `SELECT ''::bytea AS key, id, '' AS reason FROM import_batch`)};
      CREATE INDEX ON import_known (key)`);
  }

  async load(tx: Transaction, { text }: StagedBatch): Promise<void> {
    await tx.query('TRUNCATE import_batch');
    const copy = (await tx.client()).query(
      copyFrom(`COPY import_batch (${STAGED_COLUMNS.join(', ')}) FROM STDIN`),
    );
    await pipeline([Buffer.from(text.buffer, text.byteOffset, text.length)], copy);
  }

  addNumberKeys(tx: Transaction, matching: Matching): Promise<void> {
    return this.addKeys(tx, numberKeysSql(matching), [matching.importId]);
  }

  addContentKeys(tx: Transaction, { importId, extraKeys, hasMaskedNumbers }: Matching): Promise<void> {
    return this.addKeys(tx, contentKeysSql(hasMaskedNumbers), [importId, extraKeys]);
  }

  /** Takes the rows that are not new out of the batch, and returns how many there were. */
  setMatchedAside(tx: Transaction): Promise<number> {
    return tx.execute(
      `WITH matched AS (${SET_MATCHED_ASIDE})
       DELETE FROM import_batch WHERE source_line IN (SELECT source_line FROM matched)`,
    );
  }

  async analyseMatched(tx: Transaction): Promise<void> {
    await tx.query('ANALYZE import_matched (target, source_line, national_id_valid)');
  }

  /** Keeps one record for each key, so that a number which thousands share is still one step to look up. */
  private async addKeys(tx: Transaction, select: string, values: unknown[]): Promise<void> {
    const added = await tx.execute(
      `INSERT INTO import_known SELECT DISTINCT ON (key) key, id, reason FROM (${select}) r
       ORDER BY key, reason IN ('merged', 'edited_since'), id`,
      values,
    );
    if (added > 0) await tx.query('ANALYZE import_known');
  }
}
