import { tallyingOnce } from '../../citizens/index.js';
import type { Transaction } from '../../platform/database/transaction.js';
import {
  type Counts,
  type Forecast,
  NO_COUNTS,
  type OnExisting,
  type ReportProgress,
} from '../import-types.js';
import { noRows } from '../readers/read-error.js';
import { dropAtCommit, planForBulk } from './bulk-sql.js';
import { asStored, RECORD_COLUMNS, VALUE_COLUMNS } from './columns.js';
import { type Matching, targetsSql } from './matching.js';
import type { StagedBatch } from './staged-batches.js';
import { Staging } from './staging.js';
import { applyUpdates, changesSql, type UpdateMode } from './updates.js';

type Batches = AsyncIterable<StagedBatch>;

const storedSql = (columns: string[]): string => columns.map((column) => asStored('b', column)).join(', ');

function withUpdates(counts: Counts, updated: number): Counts {
  return { ...counts, updated, skipped: counts.skipped - updated };
}

/** Calls `takeNew` with each batch's new rows in `import_batch`. The others count as skipped so far. */
async function sortRows(
  tx: Transaction,
  batches: Batches,
  { matching, isAllNew, report }: { matching: Matching; isAllNew: boolean; report: ReportProgress },
  takeNew: (batch: StagedBatch) => Promise<unknown>,
): Promise<Counts> {
  await planForBulk(tx);
  const staging = await Staging.create(tx, matching);
  const counts = { ...NO_COUNTS };
  report('reading', 0, 0);
  for await (const batch of batches) {
    await staging.load(batch);
    const matched = isAllNew ? 0 : await staging.keepNew(batch);
    await takeNew(batch);
    counts.rows += batch.records + batch.rejected.length;
    counts.created += batch.records - matched;
    counts.skipped += matched;
    counts.rejected += batch.rejected.length;
    counts.flagged += batch.flagged;
    counts.ignored += batch.ignored.length;
    report('reading', counts.rows, batch.progress);
  }
  if (counts.rows === 0) throw noRows();
  await tx.query('ANALYZE import_matched (target, source_line, national_id_valid)');
  return counts;
}

/** What `writeRows` would do under each choice. It takes the same steps, but writes to temporary tables only. */
export async function forecastRows(
  tx: Transaction,
  matching: Matching,
  batches: Batches,
  report: ReportProgress,
): Promise<Forecast> {
  const columns = ['id', ...VALUE_COLUMNS];
  await tx.query(dropAtCommit('import_new', `SELECT ${columns.join(', ')} FROM citizens WITH NO DATA`));
  const skip = await sortRows(tx, batches, { matching, isAllNew: false, report }, () =>
    tx.query(
      `INSERT INTO import_new SELECT ${storedSql(columns)} FROM import_batch b WHERE national_id_valid`,
    ),
  );
  const records = `(SELECT ${columns.join(', ')} FROM ${targetsSql(matching)} c UNION ALL TABLE import_new)`;
  const under = async (mode: UpdateMode): Promise<Counts> => {
    if (skip.skipped === 0) return skip;
    report('finishing', skip.rows, 0);
    const { updated } = await tx.queryOne<{ updated: number }>(
      `SELECT coalesce(sum(cardinality(lines)), 0) AS updated FROM (${changesSql(mode, records)}) changes`,
    );
    return withUpdates(skip, updated);
  };
  const add = { ...skip, created: skip.created + skip.skipped, skipped: 0 };
  return { skip, update: await under('update'), fill: await under('fill'), add };
}

async function insertNew(
  tx: Transaction,
  importId: string,
  { rejected, ignored }: StagedBatch,
): Promise<void> {
  await tx.query(
    `INSERT INTO citizens (${RECORD_COLUMNS.join(', ')}, source_import_id, change_kind, change_id, changed_by)
     SELECT ${storedSql(RECORD_COLUMNS)}, $1, 'import', $1, $2 FROM import_batch b`,
    [importId, tx.actor.id],
  );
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
async function reportMatched(tx: Transaction, importId: string, hasUpdated: boolean): Promise<number> {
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

/** Writes a file's rows to the register, and its report. The caller holds the tenant's import lock. */
export async function writeRows(
  tx: Transaction,
  matching: Matching,
  onExisting: OnExisting,
  batches: Batches,
  report: ReportProgress,
): Promise<Counts> {
  const { importId } = matching;
  const insertAll = (): Promise<Counts> =>
    sortRows(tx, batches, { matching, isAllNew: onExisting === 'add', report }, (batch) =>
      insertNew(tx, importId, batch),
    );
  const counts = await (matching.isRegisterLarge ? insertAll() : tallyingOnce(tx, importId, insertAll));
  // Existing records are changed last, so that their editors are kept waiting for the shortest time.
  const isUpdating = counts.skipped > 0 && (onExisting === 'update' || onExisting === 'fill');
  if (isUpdating) await applyUpdates(tx, matching, onExisting, report);
  report('finishing', counts.rows, 0);
  return withUpdates(counts, await reportMatched(tx, importId, isUpdating));
}
