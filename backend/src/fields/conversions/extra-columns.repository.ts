import { Injectable } from '@nestjs/common';
import type { Transaction } from '../../platform/database/transaction.js';

const MOST_COLUMNS = 500;
/** A type is suggested from this many cells of a column. */
const SAMPLE_SIZE = 200;

export interface ExtraColumn {
  name: string;
  count: number;
  /** The number of all columns, which may be more than are returned. */
  total: number;
  sample: string[];
}

@Injectable()
export class ExtraColumnsRepository {
  /** The extra columns of the live records, the fullest first, each with some of its cells. */
  findAll(tx: Transaction): Promise<ExtraColumn[]> {
    return tx.query(
      `SELECT *, ARRAY(SELECT extra ->> name FROM live_citizens WHERE extra ? name LIMIT ${SAMPLE_SIZE}) AS sample
       FROM (
         SELECT name, count(*), count(*) OVER () AS total FROM live_citizens, jsonb_object_keys(extra) AS name
         WHERE extra IS NOT NULL GROUP BY name ORDER BY 2 DESC, 1 LIMIT ${MOST_COLUMNS}
       ) columns ORDER BY count DESC, name`,
    );
  }
}
