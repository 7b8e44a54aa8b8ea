import { pipeline } from 'node:stream/promises';
import { from as copyFrom } from 'pg-copy-streams';
import type { Transaction } from '../../platform/database/transaction.js';
import { dropAtCommit } from './bulk-sql.js';
import { asStored, RECORD_COLUMNS, STAGED_COLUMNS, VALUE_COLUMNS } from './columns.js';
import type { Matching } from './matching.js';
import type { StagedBatch } from './staged-batches.js';

/** A hash of all of a row's values, with these SQL expressions in place of some. */
function contentKey(row: string, replaced: Record<string, string> = {}): string {
  const values = [...VALUE_COLUMNS, 'national_id_hash'].map(
    (column) => replaced[column] ?? asStored(row, column),
  );
  return `substr(sha256(convert_to(ROW(${values.join(', ')})::text, 'UTF8')), 1, 16)`;
}

/** A row is its valid number or, without one, all of its values. */
const ROW_KEY = `CASE WHEN b.national_id_valid THEN b.national_id_hash ELSE ${contentKey('b')} END`;

/** `$1` is the import, whose own records are left to the check for repeats. One in the bin answers to no key. */
const ANSWERS =
  '(c.deleted_at IS NULL OR c.merged_into IS NOT NULL) AND c.source_import_id IS DISTINCT FROM $1';

function knownSql(key: string, reason: string, from: string, where: string): string {
  return `SELECT ${key} AS key, c.id, CASE WHEN c.merged_into IS NULL THEN '${reason}' ELSE 'merged' END AS reason
    FROM ${from} WHERE ${ANSWERS} AND ${where}`;
}

const byNumber = (from: string): string =>
  knownSql('c.national_id_hash', 'known_number', from, 'c.national_id_valid');
/** `OFFSET` keeps it a lookup for each number. */
const HOLDERS_OF_BATCH = `(SELECT DISTINCT national_id_hash AS hash FROM import_batch WHERE national_id_valid) numbers,
  LATERAL (SELECT * FROM citizens WHERE national_id_hash = hash OFFSET 0) c`;

/**
 * The keys of each row that may stand for a record. Such a row may lack the text of unreadable cells, which is
 * not exported; the extra columns that this import does not keep (`$2` names the kept); and a masked number.
 */
function contentKeys(record: string, hasMaskedNumbers: boolean): string {
  const keptExtra = `(SELECT jsonb_object_agg(key, value) FROM jsonb_each(${record}.extra) WHERE key = ANY($2))`;
  const losses = [
    ['unreadable', 'NULL::text'],
    ['extra', keptExtra],
    ...(hasMaskedNumbers ? [['national_id_hash', 'NULL::text']] : []),
  ] as [column: string, rest: string][];
  const combinations = losses.reduce<(typeof losses)[]>(
    (all, loss) => all.flatMap((one) => [one, [...one, loss]]),
    [[]],
  );
  const keys = combinations.map((lost) => {
    const conditions = lost.map(([column]) => `${record}.${column} IS NOT NULL`);
    if (!lost.some(([column]) => column === 'national_id_hash'))
      conditions.push(`${record}.national_id_valid IS NOT TRUE`);
    return `CASE WHEN ${conditions.join(' AND ')} THEN ${contentKey(record, Object.fromEntries(lost))} END`;
  });
  return `unnest(array_remove(ARRAY[${keys.join(', ')}], NULL))`;
}

function byContent(hasMaskedNumbers: boolean): string {
  const mayBeMeant = hasMaskedNumbers ? 'true' : 'c.national_id_valid IS NOT TRUE';
  // A record that was corrected since still answers for the row that made it.
  const corrected = knownSql(
    contentKeys('first', false),
    'edited_since',
    'citizen_versions v JOIN citizens c ON c.id = v.citizen_id, jsonb_populate_record(NULL::citizens, v.snapshot) first',
    `v.version = 1 AND v.change_id IS NOT NULL AND NOT v.snapshot @> '{"national_id_valid": true}'`,
  );
  return `${knownSql(contentKeys('c', hasMaskedNumbers), 'same_record', 'citizens c', mayBeMeant)} UNION ALL ${corrected}`;
}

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

  private constructor(
    private readonly tx: Transaction,
    private readonly matching: Matching,
  ) {}

  static async create(tx: Transaction, matching: Matching): Promise<Staging> {
    const batch = `SELECT ${RECORD_COLUMNS.join(', ')}, id AS first_id, 0 AS first_line, '{}'::text[] AS flags FROM citizens`;
    await tx.query(`
      ${dropAtCommit('import_batch', `${batch} WITH NO DATA`)};
      ${dropAtCommit('import_matched', `SELECT *, id AS target, '' AS reason FROM import_batch`)};
      ${dropAtCommit('import_known', `SELECT ''::bytea AS key, id, '' AS reason FROM import_batch`)};
      CREATE INDEX ON import_known (key)`);
    return new Staging(tx, matching);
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
    const { importId, extraKeys, hasMaskedNumbers, isRegisterLarge } = this.matching;
    if (isRegisterLarge) await this.learn(byNumber(HOLDERS_OF_BATCH), [importId]);
    else if (!this.knowsNumbers) await this.learn(byNumber('citizens c'), [importId]);
    this.knowsNumbers = true;
    if (batch.hasNumberless && !this.knowsNumberless) {
      await this.learn(byContent(hasMaskedNumbers), [importId, extraKeys]);
      this.knowsNumberless = true;
    }
    return this.tx.execute(
      `WITH matched AS (${SET_MATCHED_ASIDE})
       DELETE FROM import_batch WHERE source_line IN (SELECT source_line FROM matched)`,
    );
  }

  /** One record for each key, so that a number which thousands share is still one step to look up. */
  private async learn(select: string, values: unknown[]): Promise<void> {
    const learned = await this.tx.execute(
      `INSERT INTO import_known SELECT DISTINCT ON (key) key, id, reason FROM (${select}) r
       ORDER BY key, reason IN ('merged', 'edited_since'), id`,
      values,
    );
    if (learned > 0) await this.tx.query('ANALYZE import_known');
  }
}
