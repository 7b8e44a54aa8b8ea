import { Injectable } from '@nestjs/common';
import type { Transaction } from '../../platform/database/transaction.js';
import { derivedJson, derivedRowsSql, SET_DERIVED, type SourceRow } from '../derived/derived-columns-sql.js';
import { newVersionSql } from '../history/citizen-versions.repository.js';

/** Values for columns of `citizens`, as SQL expressions over the rows of a temporary table. */
export interface StagedValues {
  readonly table: string;
  readonly columns: readonly string[];
  /** One expression for each column, in which `m` is the staged row and, in an update, `c` is the record. */
  readonly expressions: string;
}

/** The writes of an import. Its rows are already in temporary tables, so no value passes through this process. */
@Injectable()
export class ImportedCitizensRepository {
  async insert(
    tx: Transaction,
    importId: string,
    { table, columns, expressions }: StagedValues,
  ): Promise<void> {
    await tx.query(
      `INSERT INTO citizens (${columns.join(', ')}, source_import_id, change_kind, change_id, changed_by)
       SELECT ${expressions}, $1, 'import', $1, $2 FROM ${table} m`,
      [importId, tx.actor.id],
    );
  }

  async lock(tx: Transaction, ids: readonly string[]): Promise<void> {
    await tx.query(
      'SELECT count(*) FROM (SELECT FROM citizens WHERE id = ANY($1) ORDER BY id FOR NO KEY UPDATE) c',
      [ids],
    );
  }

  /** Gives each of the live records a new version. A staged row names its record in the column `target`. */
  async update(
    tx: Transaction,
    importId: string,
    ids: readonly string[],
    { table, columns, expressions }: StagedValues,
    newSources: readonly SourceRow[],
  ): Promise<void> {
    await tx.query(
      `UPDATE citizens c SET (${columns.join(', ')}) = (${expressions}),
         ${SET_DERIVED}, ${newVersionSql(`'import'`, '$3', '$4')}
       FROM ${table} m
       LEFT JOIN ${derivedRowsSql('$2')} ON derived.id = m.target
       WHERE c.id = m.target AND c.id = ANY($1) AND m.target = ANY($1) AND c.deleted_at IS NULL`,
      [ids, derivedJson(newSources), importId, tx.actor.id],
    );
  }

  /**
   * Replaces each `provisional` household id in the table with its `household`. Only records that the running import
   * has just made hold such an id, so they need no new version.
   */
  async replaceHouseholds(tx: Transaction, table: string): Promise<void> {
    await tx.query(
      `UPDATE citizens SET household_id = household FROM ${table} WHERE household_id = provisional AND deleted_at IS NULL`,
    );
  }

  /** Deletes records for good, without the bin, and returns how many there were. */
  remove(tx: Transaction, ids: readonly string[]): Promise<number> {
    return tx.execute('DELETE FROM citizens WHERE id = ANY($1)', [ids]);
  }

  /** Updates the query planner's statistics of the register. */
  async refreshStatistics(tx: Transaction): Promise<void> {
    await tx.query('SELECT refresh_citizen_statistics()');
  }
}
