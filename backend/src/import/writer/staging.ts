import { pipeline } from 'node:stream/promises';
import { from as copyFrom } from 'pg-copy-streams';
import type { Transaction } from '../../platform/database/transaction.js';
import { dropAtCommit } from './bulk-sql.js';
import { asStored, RECORD_COLUMNS, STAGED_COLUMNS, VALUE_COLUMNS } from './columns.js';
import type { StagedBatch } from './staged-batches.js';

/** A hash of all of a row's values, as if it lacked the `omitted` ones. */
function contentKey(row: string, omitted: string[] = []): string {
  const values = [...VALUE_COLUMNS, 'national_id_hash'].map((column) =>
    omitted.includes(column) ? 'NULL::text' : asStored(row, column),
  );
  return `substr(sha256(convert_to(ROW(${values.join(', ')})::text, 'UTF8')), 1, 16)`;
}

/** A row is its valid number or, without one, all of its values. */
const ROW_KEY = `CASE WHEN b.national_id_valid THEN b.national_id_hash ELSE ${contentKey('b')} END`;

/** The records that answer to a key. One that was merged away still does, but none in the bin. */
function recordsSql(key: string, reason: string, where: string, from = 'citizens c'): string {
  return `SELECT ${key} AS key, c.id, CASE WHEN c.merged_into IS NULL THEN '${reason}' ELSE 'merged' END AS reason
    FROM ${from} WHERE (c.deleted_at IS NULL OR c.merged_into IS NOT NULL) AND ${where}`;
}

const BY_NUMBER = recordsSql('c.national_id_hash', 'known_number', 'c.national_id_valid');

const NUMBERLESS = 'c.national_id_valid IS NOT TRUE';
const BY_CONTENT = [
  recordsSql(contentKey('c'), 'same_record', NUMBERLESS),
  // An export leaves the text of unreadable cells out.
  recordsSql(contentKey('c', ['unreadable']), 'same_record', `${NUMBERLESS} AND c.unreadable IS NOT NULL`),
  // A record that was corrected since still answers for the row that made it.
  recordsSql(
    `(SELECT ${contentKey('old')} FROM jsonb_populate_record(NULL::citizens, v.snapshot) old)`,
    'edited_since',
    `v.version = 1 AND v.change_id IS NOT NULL AND NOT v.snapshot @> '{"national_id_valid": true}'`,
    'citizen_versions v JOIN citizens c ON c.id = v.citizen_id',
  ),
];

/** For a file whose numbers are masked, as in an export. */
const BY_CONTENT_BUT_NUMBER = recordsSql(
  contentKey('c', ['national_id_hash', 'unreadable']),
  'same_record',
  'c.national_id_hash IS NOT NULL',
);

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
      await this.learn([BY_NUMBER + (batch.isLast ? inFile : '')]);
      this.knowsNumbers = true;
    }
    if (batch.hasNumberless && !this.knowsNumberless) {
      await this.learn(batch.hasMaskedNumbers ? [...BY_CONTENT, BY_CONTENT_BUT_NUMBER] : BY_CONTENT);
      this.knowsNumberless = true;
    }
    return this.tx.execute(
      `WITH matched AS (${SET_MATCHED_ASIDE})
       DELETE FROM import_batch WHERE source_line IN (SELECT source_line FROM matched)`,
    );
  }

  /** One record for each key, so that a number which thousands share is still one step to look up. */
  private async learn(selects: string[]): Promise<void> {
    await this.tx.query(
      `INSERT INTO import_known SELECT DISTINCT ON (key) key, id, reason FROM (${selects.join(' UNION ALL ')}) r
       ORDER BY key, reason IN ('merged', 'edited_since'), id;
       ANALYZE import_known`,
    );
  }
}
