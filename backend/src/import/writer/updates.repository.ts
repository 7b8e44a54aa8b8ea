import { Injectable } from '@nestjs/common';
import { FIELDS, SOURCE_FIELDS, type SourceValues } from '../../catalogue/index.js';
import type { StagedValues } from '../../citizens/index.js';
import { idChunks } from '../../platform/database/id-chunks.js';
import type { Transaction } from '../../platform/database/transaction.js';
import { dropAtCommit } from '../../platform/database/bulk-statements.js';
import { asStoredList, NUMBER_COLUMNS, VALUE_COLUMNS } from './columns.js';
import { type Matching, targetsSql } from './matching.js';
import { changesSql, mergedNumberSql, mergedSql, mergedValue, type UpdateMode } from './update-sql.js';

export const FORECAST_RECORDS = 'import_new';
const FORECAST_COLUMNS = ['id', 'national_id_hash', ...VALUE_COLUMNS];

/** The records that matched rows could change, with those that a forecast would create. */
export function forecastTargetsSql(matching: Matching): string {
  return `(SELECT ${FORECAST_COLUMNS.join(', ')} FROM ${targetsSql(matching)} c UNION ALL TABLE ${FORECAST_RECORDS})`;
}

/** The values that the records in `import_changes` get. */
export function changedValues(matching: Matching, mode: UpdateMode): StagedValues {
  const table = 'import_changes';
  const values = mergedSql(mode, matching);
  if (!matching.byRecordNumber) return { table, columns: VALUE_COLUMNS, expressions: values };
  return {
    table,
    columns: [...VALUE_COLUMNS, ...NUMBER_COLUMNS],
    expressions: `${values}, ${mergedNumberSql(mode)}`,
  };
}

/**
 * Works out what the matched rows change. `import_changes` holds one row for each record that changes.
 * A forecast creates no records, so it keeps those that it would create in `import_new`.
 */
@Injectable()
export class UpdatesRepository {
  /** Fills `import_changes`, and returns how many records change. */
  async findChanges(tx: Transaction, matching: Matching, mode: UpdateMode): Promise<number> {
    await tx.query(dropAtCommit('import_changes', changesSql(mode, matching, targetsSql(matching))));
    await tx.query('CREATE INDEX ON import_changes (target); ANALYZE import_changes');
    return (await tx.queryOne<{ total: number }>('SELECT count(*) AS total FROM import_changes')).total;
  }

  changedIds(tx: Transaction): AsyncGenerator<string[]> {
    return idChunks(tx, 'SELECT target AS id FROM import_changes ORDER BY target');
  }

  /** The new values from which columns are derived, for those of the records in which one of them changes. */
  newSources(tx: Transaction, mode: UpdateMode, ids: string[]): Promise<(SourceValues & { id: string })[]> {
    const each = (part: (column: string, field: string) => string): string =>
      SOURCE_FIELDS.map((field) => part(FIELDS[field].column, field)).join(', ');
    return tx.query(
      `SELECT c.id, ${each((column, field) => `${mergedValue(column, mode)} AS "${field}"`)}
       FROM citizens c, import_changes m
       WHERE c.id = m.target AND c.id = ANY($1) AND m.target = ANY($1) AND c.deleted_at IS NULL
         AND (${each((column) => mergedValue(column, mode))}) IS DISTINCT FROM (${each((column) => `c.${column}`)})`,
      [ids],
    );
  }

  async startForecast(tx: Transaction): Promise<void> {
    await tx.query(
      dropAtCommit(FORECAST_RECORDS, `SELECT ${FORECAST_COLUMNS.join(', ')} FROM citizens WITH NO DATA`),
    );
  }

  /** Keeps the batch's new rows that a later row could update. */
  async keepForForecast(tx: Transaction, { byRecordNumber }: Matching): Promise<void> {
    await tx.query(
      `INSERT INTO import_new SELECT ${asStoredList('b', FORECAST_COLUMNS)} FROM import_batch b
       WHERE number_identifies ${byRecordNumber ? 'OR external_id IS NOT NULL' : ''}`,
    );
  }

  /** How many rows would change a record. */
  async forecastUpdated(tx: Transaction, matching: Matching, mode: UpdateMode): Promise<number> {
    const records = forecastTargetsSql(matching);
    const { updated } = await tx.queryOne<{ updated: number }>(
      `SELECT coalesce(sum(cardinality(lines)), 0) AS updated FROM (${changesSql(mode, matching, records)}) changes`,
    );
    return updated;
  }
}
