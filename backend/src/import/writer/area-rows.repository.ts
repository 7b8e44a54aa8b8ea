import { Injectable } from '@nestjs/common';
import { hasArea } from '../../platform/access/limit.js';
import type { Transaction } from '../../platform/database/transaction.js';

export interface RowOutsideArea {
  line: number;
  reason: 'outside_area' | 'number_outside_area';
  isFlagged: boolean;
}

const HELD_NUMBERS = `SELECT source_line AS line FROM import_batch b WHERE number_identifies
  AND EXISTS (SELECT FROM live_citizens c WHERE c.national_id_hash = b.national_id_hash OFFSET 0)`;

/** Keeps a limited editor's import within their area. The database would refuse the whole file for one row. */
@Injectable()
export class AreaRowsRepository {
  /** Takes out of the batch the new rows that lie outside the area, or whose number only someone outside it has. */
  async removeOutside(tx: Transaction): Promise<RowOutsideArea[]> {
    if (!hasArea(tx)) return [];
    const held = await tx.withoutArea(() => tx.query<{ line: number }>(HELD_NUMBERS));
    return tx.query(
      `WITH taken AS (SELECT unnest($1::integer[]) AS line EXCEPT ${HELD_NUMBERS})
       DELETE FROM import_batch
       WHERE in_area(province, district, neighbourhood_key) IS NOT TRUE OR source_line IN (TABLE taken)
       RETURNING source_line AS line, flags IS NOT NULL AS "isFlagged",
         CASE WHEN source_line IN (TABLE taken) THEN 'number_outside_area' ELSE 'outside_area' END AS reason`,
      [held.map(({ line }) => line)],
    );
  }
}
