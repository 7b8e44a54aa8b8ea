import { pipeline } from 'node:stream/promises';
import { Injectable } from '@nestjs/common';
import { from as copyFrom } from 'pg-copy-streams';
import type { StagedValues } from '../../citizens/index.js';
import type { Transaction } from '../../platform/database/transaction.js';
import type { Reason } from '../report/report.messages.js';
import { dropAtCommit, planForBulk } from '../../platform/database/bulk-statements.js';
import { asStoredList, RECORD_COLUMNS, STAGED_COLUMNS } from './columns.js';
import { contentKeysSql, numberKeysSql, CAN_MATCH, rowKeysSql } from './key-sql.js';
import type { Matching } from './matching.js';
import type { Holder } from './number-holders.js';
import type { RowFlag } from './row-flags.js';
import type { Traits } from './same-person.js';
import type { StagedBatch } from './staged-batches.js';

const TESTED_COLUMNS = ['source_line', 'national_id_hash'];

/** The rows that are left in the batch, as values of new records. */
export const NEW_RECORDS: StagedValues = {
  table: 'import_batch',
  columns: RECORD_COLUMNS,
  expressions: asStoredList('m', RECORD_COLUMNS),
};

/**
 * Whether the row `b` may be another person than the holder `k` of its number. `compareTraits` never says so of an
 * equal name, or of an equal birth date and gender, so nearly every row of a usual file is settled here.
 */
const NEEDS_COMPARING = `b.number_identifies AND (b.first_id IS NOT NULL OR k.is_shared
  OR (b.given_name <> k.given_name AND (b.birth_date IS DISTINCT FROM k.birth_date OR b.gender <> k.gender))) IS TRUE`;

/** A row whose number the register or an earlier row has, and that may be another person. */
export interface UnsettledRow extends Traits {
  id: string;
  line: number;
  /** The number's hash, in hexadecimal. */
  hash: string;
  firstId: string | null;
  firstLine: number | null;
  isFlagged: boolean;
}

export interface RowMatch {
  line: number;
  target: string;
  reason: Reason;
  firstLine: number | null;
}

/**
 * The temporary tables that rows pass on their way in, as `COPY` is refused under row-level security.
 * `import_batch` holds the current batch, `import_known` the keys of the register's records, and
 * `import_matched` each row that is not new, with the record that it is the `target` of.
 */
@Injectable()
export class StagingRepository {
  async createTables(tx: Transaction): Promise<void> {
    await planForBulk(tx);
    // PostgreSQL unpacks a row up to the last column that it needs, so those that every row is tested by come first.
    const batch = `SELECT true AS number_identifies, id AS first_id, '{}'::text[] AS flags, ${TESTED_COLUMNS.join(', ')},
      ${RECORD_COLUMNS.filter((column) => !TESTED_COLUMNS.includes(column)).join(', ')},
      ''::bytea AS export_key, 0 AS first_line FROM citizens`;
    await tx.query(`
      ${dropAtCommit('import_batch', `${batch} WITH NO DATA`)};
      ${dropAtCommit('import_matched', `SELECT ${STAGED_COLUMNS.join(', ')}, id AS target, '' AS reason FROM import_batch`)};
      ${dropAtCommit('import_known', `SELECT ''::bytea AS key, id, '' AS reason, given_name, birth_date, gender, true AS is_shared FROM import_batch`)};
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

  addContentKeys(
    tx: Transaction,
    matching: Matching,
    hasMaskedNumbers: boolean,
    standInHashes: Buffer[],
  ): Promise<void> {
    const values = [matching.importId, matching.extraKeys, standInHashes];
    return this.addKeys(tx, contentKeysSql(matching, hasMaskedNumbers), values);
  }

  /**
   * Moves to `import_matched` the rows that are plainly in the register or on an earlier line, and counts them.
   * It returns the rows that need a closer look. With `isAllNew` it moves nothing.
   */
  setMatchedAside(
    tx: Transaction,
    matching: Matching,
    isAllNew: boolean,
  ): Promise<{ matched: number; unsettled: UnsettledRow[] }> {
    return tx.queryOne(
      `WITH found AS MATERIALIZED (
         SELECT b.*, coalesce(k.id, b.first_id) AS target, coalesce(k.reason, 'repeated_row') AS reason,
           ${NEEDS_COMPARING} AS is_unsettled
         FROM import_batch b LEFT JOIN LATERAL (
           SELECT * FROM import_known WHERE key IN (${rowKeysSql(matching)}) LIMIT 1
         ) k ON true
         WHERE (k.id IS NOT NULL OR b.first_id IS NOT NULL) AND (b.number_identifies OR NOT $1)
       ), matched AS (
         INSERT INTO import_matched SELECT ${STAGED_COLUMNS.join(', ')}, target, reason FROM found
         WHERE NOT is_unsettled AND NOT $1 RETURNING source_line
       ), removed AS (
         DELETE FROM import_batch WHERE source_line IN (SELECT source_line FROM matched)
       )
       SELECT (SELECT count(*) FROM matched) AS matched, coalesce(json_agg(r ORDER BY line), '[]') AS unsettled FROM (
         SELECT id, source_line AS line, encode(national_id_hash, 'hex') AS hash, given_name AS "givenName",
           birth_date AS "birthDate", gender, first_id AS "firstId", first_line AS "firstLine",
           flags IS NOT NULL AS "isFlagged"
         FROM found WHERE is_unsettled
       ) r`,
      [isAllNew],
    );
  }

  /** The records that hold the numbers, the oldest first. */
  holdersOf(tx: Transaction, importId: string, hashes: string[]): Promise<(Holder & { hash: string })[]> {
    // Under row-level security, a function such as `decode` in the condition would rule out the index.
    return tx.query(
      `SELECT encode(hash, 'hex') AS hash, c.id, NULL AS line, c.given_name AS "givenName", c.birth_date AS "birthDate", c.gender,
         c.merged_into IS NOT NULL AS "isMerged"
       FROM unnest($2::bytea[]) hash,
         LATERAL (SELECT * FROM citizens WHERE national_id_hash = hash OFFSET 0) c
       WHERE ${CAN_MATCH} ORDER BY c.id`,
      [importId, hashes.map((hash) => Buffer.from(hash, 'hex'))],
    );
  }

  /** Moves these rows of the batch to `import_matched`. */
  async setAside(tx: Transaction, matches: RowMatch[]): Promise<void> {
    const columns = STAGED_COLUMNS.map((column) =>
      column === 'first_line' ? 'm."firstLine"' : `b.${column}`,
    );
    await tx.query(
      `WITH removed AS (
         DELETE FROM import_batch b USING json_to_recordset($1) m (line integer, target uuid, reason text, "firstLine" integer)
         WHERE b.source_line = m.line RETURNING ${columns.join(', ')}, m.target, m.reason
       ) INSERT INTO import_matched TABLE removed`,
      [JSON.stringify(matches)],
    );
  }

  async flag(tx: Transaction, lines: number[], flag: RowFlag): Promise<void> {
    await tx.query('UPDATE import_batch SET flags = array_append(flags, $2) WHERE source_line = ANY($1)', [
      lines,
      flag,
    ]);
  }

  async analyseMatched(tx: Transaction): Promise<void> {
    await tx.query('ANALYZE import_matched (target, source_line, number_identifies)');
  }

  private async addKeys(tx: Transaction, select: string, values: unknown[]): Promise<void> {
    const added = await tx.execute(`INSERT INTO import_known ${select}`, values);
    if (added > 0) await tx.query('ANALYZE import_known');
  }
}
