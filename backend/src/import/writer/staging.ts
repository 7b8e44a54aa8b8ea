import { pipeline } from 'node:stream/promises';
import { from as copyFrom } from 'pg-copy-streams';
import type { Transaction } from '../../platform/database/transaction.js';
import { dropAtCommit } from './bulk-sql.js';
import { asStored, RECORD_COLUMNS, STAGED_COLUMNS, VALUE_COLUMNS } from './columns.js';
import type { StagedBatch } from './staged-batches.js';

/** A row is its valid number or, without one, all of its values. */
function keySql(row: string): string {
  const values = [...VALUE_COLUMNS, 'national_id_hash'].map((column) => asStored(row, column));
  return `CASE WHEN ${row}.national_id_valid THEN ${row}.national_id_hash
    ELSE substr(sha256(convert_to(ROW(${values.join(', ')})::text, 'UTF8')), 1, 16) END`;
}

const NOT_IN_BIN = '(c.deleted_at IS NULL OR c.merged_into IS NOT NULL)';
const reasonSql = (live: string): string =>
  `CASE WHEN c.merged_into IS NULL THEN '${live}' ELSE 'merged' END`;

const RECORDS_WITH_NUMBER = `
  SELECT c.national_id_hash AS key, c.id, ${reasonSql('known_number')} AS reason, c.deleted_at IS NOT NULL AS is_former
  FROM citizens c WHERE c.national_id_valid AND ${NOT_IN_BIN}`;

/** A record that was corrected or merged since still answers for the row that made it. */
const RECORDS_WITHOUT_NUMBER = `
  SELECT ${keySql('c')} AS key, c.id, ${reasonSql('same_record')} AS reason, c.deleted_at IS NOT NULL AS is_former
  FROM citizens c WHERE c.national_id_valid IS NOT TRUE AND ${NOT_IN_BIN}
  UNION ALL
  SELECT (SELECT ${keySql('old')} FROM jsonb_populate_record(NULL::citizens, v.snapshot) old),
    c.id, ${reasonSql('edited_since')}, true
  FROM citizen_versions v JOIN citizens c ON c.id = v.citizen_id
  WHERE v.version = 1 AND v.change_id IS NOT NULL AND NOT v.snapshot @> '{"national_id_valid": true}' AND ${NOT_IN_BIN}`;

/** Moves to `import_matched` the batch's rows that the register or an earlier line has. */
const SET_MATCHED_ASIDE = `
  INSERT INTO import_matched
  SELECT b.*, coalesce(k.id, b.first_id),
    coalesce(k.reason, CASE WHEN b.national_id_valid THEN 'repeated_number' ELSE 'repeated_row' END)
  FROM import_batch b LEFT JOIN LATERAL (
    SELECT id, reason FROM import_known WHERE key = ${keySql('b')} LIMIT 1
  ) k ON true
  WHERE k.id IS NOT NULL OR b.first_id IS NOT NULL
  RETURNING source_line`;

/**
 * The temporary tables that rows pass on their way in, as `COPY` is refused under row-level security.
 * `import_batch` holds the current batch, `import_known` the keys of the register's records, and
 * `import_matched` each row that is not new, with the record that it is the `target` of.
 */
export class Staging {
  private knowsNumbers = false;
  private knowsNumberless = false;

  private constructor(private readonly tx: Transaction) {}

  static async create(tx: Transaction): Promise<Staging> {
    const batch = `SELECT ${RECORD_COLUMNS.join(', ')}, id AS first_id, 0 AS first_line, '{}'::text[] AS flags FROM citizens`;
    await tx.query(`
      ${dropAtCommit('import_batch', `${batch} WITH NO DATA`)};
      ${dropAtCommit('import_matched', `SELECT *, id AS target, '' AS reason FROM import_batch`)};
      ${dropAtCommit('import_known', `SELECT ''::bytea AS key, id, '' AS reason FROM import_batch`)};
      CREATE INDEX ON import_known (key)`);
    return new Staging(tx);
  }

  async load({ text }: StagedBatch): Promise<void> {
    await this.tx.query('TRUNCATE import_batch');
    const copy = (await this.tx.client()).query(
      copyFrom(`COPY import_batch (${STAGED_COLUMNS.join(', ')}) FROM STDIN`),
    );
    await pipeline([Buffer.from(text.buffer, text.byteOffset, text.length)], copy);
  }

  /** Sets aside the loaded rows that are not new, and returns how many. Only new ones stay in the batch. */
  async keepNew(batch: StagedBatch): Promise<number> {
    if (!this.knowsNumbers) {
      const inFile = ' AND c.national_id_hash IN (SELECT national_id_hash FROM import_batch)';
      await this.learn(RECORDS_WITH_NUMBER + (batch.isLast ? inFile : ''));
      this.knowsNumbers = true;
    }
    if (batch.hasNumberless && !this.knowsNumberless) {
      await this.learn(RECORDS_WITHOUT_NUMBER);
      this.knowsNumberless = true;
    }
    return this.tx.execute(
      `WITH matched AS (${SET_MATCHED_ASIDE})
       DELETE FROM import_batch WHERE source_line IN (SELECT source_line FROM matched)`,
    );
  }

  /** One record for each key, so that a number which thousands share is still one step to look up. */
  private async learn(records: string): Promise<void> {
    await this.tx.query(
      `INSERT INTO import_known SELECT DISTINCT ON (key) key, id, reason FROM (${records}) r ORDER BY key, is_former, id;
       ANALYZE import_known`,
    );
  }
}
