import { Injectable } from '@nestjs/common';
import { hasArea } from '../../platform/access/limit.js';
import type { Transaction } from '../../platform/database/transaction.js';
import type { Matching } from './matching.js';
import { HAS_RECORD_NUMBER } from './record-numbers.repository.js';

export interface RowOutsideArea {
  line: number;
  reason: 'outside_area' | 'number_outside_area' | 'record_number_outside_area';
  isFlagged: boolean;
}

const HELD_NUMBERS = `SELECT source_line AS line FROM import_batch b WHERE number_identifies
  AND EXISTS (SELECT FROM live_citizens c WHERE c.national_id_hash = b.national_id_hash OFFSET 0)`;

const HELD_RECORD_NUMBERS = `SELECT source_line AS line FROM import_batch b WHERE ${HAS_RECORD_NUMBER}
  AND EXISTS (SELECT FROM live_citizens c WHERE c.external_id = b.external_id OFFSET 0)`;

/** Keeps a limited editor's import within their area. The database would refuse the whole file for one row. */
@Injectable()
export class AreaRowsRepository {
  /** Takes out of the batch the new rows that lie outside the area, or whose number only someone outside it has. */
  async removeOutside(tx: Transaction, { byRecordNumber }: Matching): Promise<RowOutsideArea[]> {
    if (!hasArea(tx)) return [];
    const numbers = await this.heldOnlyOutside(tx, HELD_NUMBERS);
    const recordNumbers = byRecordNumber ? await this.heldOnlyOutside(tx, HELD_RECORD_NUMBERS) : [];
    return tx.query(
      `DELETE FROM import_batch
       WHERE in_area(province, district, neighbourhood_key) IS NOT TRUE OR source_line = ANY($1) OR source_line = ANY($2)
       RETURNING source_line AS line, flags IS NOT NULL AS "isFlagged",
         CASE WHEN source_line = ANY($1) THEN 'number_outside_area'
           WHEN source_line = ANY($2) THEN 'record_number_outside_area' ELSE 'outside_area' END AS reason`,
      [numbers, recordNumbers],
    );
  }

  /** The lines that `heldSql` finds in the whole register, and not in the area. */
  private async heldOnlyOutside(tx: Transaction, heldSql: string): Promise<number[]> {
    const lines = async (): Promise<number[]> =>
      (await tx.query<{ line: number }>(heldSql)).map(({ line }) => line);
    const inside = new Set(await lines());
    return (await tx.withoutArea(lines)).filter((line) => !inside.has(line));
  }
}
