import { Injectable } from '@nestjs/common';
import { dropAtCommit } from '../../platform/database/bulk-statements.js';
import type { Transaction } from '../../platform/database/transaction.js';
import { type Matching, targetsSql } from './matching.js';

/** Each `provisional` id of the file, and the `household` of the register that it turned out to be. */
export const KNOWN_HOUSEHOLDS = 'import_households';

/**
 * Each household number of a file is staged as an id that is new. Where the file's people are in the register
 * already, their household's id takes its place, so the same file changes nothing and a newcomer joins the family.
 */
@Injectable()
export class FileHouseholdsRepository {
  /**
   * Fills `KNOWN_HOUSEHOLDS` and corrects the matched rows. A number becomes the household in which most of its people
   * are. If the import may move people, a household goes to one number only, so that a family that has split is split.
   */
  async recognise(tx: Transaction, matching: Matching, mayMovePeople: boolean): Promise<void> {
    const votes = `SELECT ${mayMovePeople ? 'DISTINCT ON (c.household_id)' : ''}
        m.household_id AS provisional, c.household_id AS household, count(*) AS members, min(m.source_line) AS line
      FROM import_matched m JOIN ${targetsSql(matching)} c ON c.id = m.target
      WHERE m.household_id IS NOT NULL AND c.household_id IS NOT NULL AND c.source_import_id IS DISTINCT FROM $1
      GROUP BY 1, 2 ORDER BY c.household_id, members DESC, line`;
    const winners = `SELECT DISTINCT ON (provisional) provisional, household FROM (${votes}) votes
      ORDER BY provisional, members DESC, line`;
    await tx.query(dropAtCommit(KNOWN_HOUSEHOLDS, winners), [matching.importId]);
    await tx.query(`ANALYZE ${KNOWN_HOUSEHOLDS}`);
    await this.correct(tx, 'import_matched');
    if (!matching.isExport) await this.admitEqualRows(tx, matching);
  }

  /** Replaces the provisional ids in a temporary table. */
  async correct(tx: Transaction, table: string): Promise<void> {
    await tx.query(
      `UPDATE ${table} SET household_id = household FROM ${KNOWN_HOUSEHOLDS} WHERE household_id = provisional`,
    );
  }

  /** Only a row with a number updates its record. One that equals its record in all else may still give it a household. */
  private async admitEqualRows(tx: Transaction, matching: Matching): Promise<void> {
    await tx.query(
      `UPDATE import_matched m SET number_identifies = true FROM ${targetsSql(matching)} c
       WHERE c.id = m.target AND m.reason = 'same_record' AND m.household_id IS NOT NULL AND c.household_id IS NULL`,
    );
  }
}
