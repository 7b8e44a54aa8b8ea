import { Injectable } from '@nestjs/common';
import { dropAtCommit } from '../../platform/database/bulk-statements.js';
import type { Transaction } from '../../platform/database/transaction.js';
import { NUMBER_COLUMNS, STAGED_COLUMNS } from './columns.js';
import { CAN_MATCH } from './key-sql.js';
import type { Holder } from './number-holders.js';
import type { RowMatch } from './staging.repository.js';

/** A record of the register, or a row of the file, with its record number. */
export type NumberedEntry = Holder & { recordNumber: string; isFlagged: boolean };

/** Zeros are typed where a number is not known, and a masked number has lost what told it from others. */
export const HAS_RECORD_NUMBER = `external_id !~ '^0+$|[*]{2}'`;

/** The records that hold `b.external_id`. `OFFSET 0` makes the planner look the number up in the index. */
const HOLDERS = `(SELECT * FROM citizens WHERE external_id = b.external_id OFFSET 0) c WHERE ${CAN_MATCH}`;

const TRAITS = 'given_name AS "givenName", birth_date AS "birthDate", gender';

/** The row `b` as `import_matched` holds it: it may update its record, but gives only a number that identifies. */
function matchedRow(firstLine: string): string {
  return STAGED_COLUMNS.map((column) => {
    if (NUMBER_COLUMNS.includes(column))
      return `CASE WHEN b.number_identifies THEN b.${column} END AS ${column}`;
    if (column === 'number_identifies') return `true AS ${column}`;
    return column === 'first_line' ? `${firstLine} AS ${column}` : `b.${column}`;
  }).join(', ');
}

/** The SQL of matching by record number. `import_numbered` holds every row so far that has one. */
@Injectable()
export class RecordNumbersRepository {
  async createTable(tx: Transaction): Promise<void> {
    const columns = 'external_id, id, source_line, given_name, birth_date, gender, national_id_hash';
    await tx.query(`
      ${dropAtCommit('import_numbered', `SELECT ${columns}, true AS is_flagged FROM import_batch WITH NO DATA`)};
      CREATE INDEX ON import_numbered (external_id, source_line)`);
  }

  /**
   * Moves to `import_matched` each row whose number is not repeated and has one live holder, with the row's given name
   * and no other identity number. Returns their count, and the numbers that need a closer look.
   */
  async setPlainAside(
    tx: Transaction,
    importId: string,
    isAllNew: boolean,
  ): Promise<{ matched: number; unsettled: string[]; firstLine: number }> {
    await tx.query(
      `INSERT INTO import_numbered
       SELECT external_id, id, source_line, given_name, birth_date, gender,
         CASE WHEN number_identifies THEN national_id_hash END, flags IS NOT NULL
       FROM import_batch WHERE ${HAS_RECORD_NUMBER}`,
    );
    return tx.queryOne(
      `WITH numbers AS (
         SELECT external_id, count(*) > 1 AS is_repeated, min(source_line) AS line, min(given_name) AS given_name,
           (array_agg(national_id_hash) FILTER (WHERE number_identifies))[1] AS hash
         FROM import_batch WHERE ${HAS_RECORD_NUMBER} GROUP BY external_id
       ), found AS MATERIALIZED (
         SELECT b.external_id, b.line, k.target, k.holders > 0 OR e.is_repeated AS is_known,
           (k.holders = 1 AND k.agrees AND NOT e.is_repeated) IS TRUE AS is_plain
         FROM numbers b, LATERAL (
           SELECT count(*) AS holders, (array_agg(c.id))[1] AS target, bool_and(
             c.merged_into IS NULL AND c.given_name = b.given_name AND (c.national_id_hash <> b.hash) IS NOT TRUE
           ) AS agrees
           FROM (SELECT c.* FROM ${HOLDERS} LIMIT 2) c
         ) k, LATERAL (
           SELECT b.is_repeated OR b.line > (
             SELECT min(source_line) FROM import_numbered WHERE external_id = b.external_id
           ) AS is_repeated OFFSET 0
         ) e
       ), removed AS (
         DELETE FROM import_batch b USING found f WHERE b.source_line = f.line AND f.is_plain AND NOT $2
         RETURNING ${matchedRow('NULL::integer')}, f.target, 'known_record_number'::text
       ), moved AS (
         INSERT INTO import_matched TABLE removed RETURNING 1
       )
       SELECT (SELECT count(*) FROM moved) AS matched, min(line) AS "firstLine",
         coalesce(array_agg(external_id) FILTER (WHERE is_known AND NOT is_plain), '{}') AS unsettled
       FROM found`,
      [importId, isAllNew],
    );
  }

  /** The records that hold the numbers, the oldest first. */
  holdersOf(
    tx: Transaction,
    importId: string,
    numbers: string[],
    standInHashes: Buffer[],
  ): Promise<NumberedEntry[]> {
    return tx.query(
      `SELECT b.external_id AS "recordNumber", c.id, NULL AS line, ${TRAITS}, merged_into IS NOT NULL AS "isMerged",
         CASE WHEN national_id_valid AND national_id_hash <> ALL($3) THEN encode(national_id_hash, 'hex') END AS "numberHash",
         false AS "isFlagged"
       FROM unnest($2::text[]) b (external_id), LATERAL ${HOLDERS} ORDER BY c.id`,
      [importId, numbers, standInHashes],
    );
  }

  /** The file's rows that have the numbers, each number's from its own line on, in the file's order. */
  rowsOf(tx: Transaction, numbers: string[], fromLines: number[]): Promise<NumberedEntry[]> {
    return tx.query(
      `SELECT external_id AS "recordNumber", id, source_line AS line, ${TRAITS}, false AS "isMerged",
         encode(national_id_hash, 'hex') AS "numberHash", is_flagged AS "isFlagged"
       FROM unnest($1::text[], $2::integer[]) n (number, from_line), LATERAL (
         SELECT * FROM import_numbered WHERE external_id = number AND source_line >= from_line OFFSET 0
       ) r ORDER BY source_line`,
      [numbers, fromLines],
    );
  }

  /** Moves these rows of the batch to `import_matched`. */
  async setAside(tx: Transaction, matches: RowMatch[]): Promise<void> {
    await tx.query(
      `WITH removed AS (
         DELETE FROM import_batch b USING json_to_recordset($1) m (line integer, target uuid, reason text, "firstLine" integer)
         WHERE b.source_line = m.line RETURNING ${matchedRow('m."firstLine"')}, m.target, m.reason
       ) INSERT INTO import_matched TABLE removed`,
      [JSON.stringify(matches)],
    );
  }

  /**
   * A row may repeat one number of an earlier row that was itself matched by its other number, and so made no record.
   * Such a row gets that row's target. Targets are always earlier lines, so this ends.
   */
  async followRepeats(tx: Transaction): Promise<void> {
    const follow =
      'UPDATE import_matched m SET target = earlier.target FROM import_matched earlier WHERE m.target = earlier.id';
    while ((await tx.execute(follow)) > 0);
  }

  /**
   * Takes the identity number from each matched row that would give its record, one of `records`, the number of another
   * record or of an earlier line. Flags those rows, and returns how many had no flag before.
   */
  async withholdTakenNumbers(tx: Transaction, importId: string, records: string): Promise<number> {
    const giving = `SELECT m.source_line, m.target, m.first_id, m.national_id_hash AS hash
      FROM import_matched m JOIN ${records} c ON c.id = m.target
      WHERE m.number_identifies AND m.national_id_hash IS NOT NULL AND m.national_id_hash IS DISTINCT FROM c.national_id_hash`;
    await tx.query(dropAtCommit('import_giving', giving));
    // The number's holder may live outside a limited editor's area.
    const { flagged } = await tx.withoutArea(() =>
      tx.queryOne<{ flagged: number }>(
        `WITH taken AS MATERIALIZED (
         SELECT g.source_line FROM import_giving g LEFT JOIN import_matched earlier ON earlier.id = g.first_id
         WHERE coalesce(earlier.target, g.first_id) <> g.target OR EXISTS (
           SELECT FROM citizens WHERE national_id_hash = g.hash AND deleted_at IS NULL
             AND source_import_id IS DISTINCT FROM $1 OFFSET 0
         )
       ), withheld AS (
         UPDATE import_matched SET flags = array_append(flags, 'number_taken'),
           ${NUMBER_COLUMNS.map((column) => `${column} = NULL`).join(', ')}
         WHERE source_line IN (TABLE taken) RETURNING flags
       ) SELECT count(*) AS flagged FROM withheld WHERE cardinality(flags) = 1`,
        [importId],
      ),
    );
    return flagged;
  }
}
