import { Injectable } from '@nestjs/common';
import { CitizenEntity } from '../citizens/index.js';
import type { Transaction } from '../platform/database/transaction.js';
import { type Page, type PageQuery, readCursor, toPage } from '../platform/http/paging.js';
import { isId } from '../platform/ids.js';

/**
 * The history tells which records the undo of the edit `$1` left. In a restored record, a version of the edit
 * is followed by one that an undo wrote.
 */
const LEFT_IDS = `
  SELECT v.citizen_id AS id
  FROM citizen_versions v JOIN citizens c ON c.id = v.citizen_id
    LEFT JOIN citizen_versions next ON next.citizen_id = v.citizen_id AND next.version = v.version + 1
  WHERE v.change_id = $1
  GROUP BY v.citizen_id HAVING NOT bool_or(coalesce(next.snapshot ->> 'change_kind', c.change_kind) = 'undo')
  UNION SELECT id FROM citizens WHERE change_id = $1`;

@Injectable()
export class LeftRecordsRepository {
  /** A page of the records that an undo did not restore, also those that are in the bin or merged away. */
  async page(tx: Transaction, editId: string, { limit, cursor }: PageQuery): Promise<Page<CitizenEntity>> {
    const { total, ids } = await tx.queryOne<{ total: number; ids: string[] }>(
      `WITH left_records AS (${LEFT_IDS})
       SELECT (SELECT count(*) FROM left_records) AS total,
         ARRAY(SELECT id FROM left_records WHERE $2::uuid IS NULL OR id > $2 ORDER BY id LIMIT $3) AS ids`,
      [editId, readCursor(cursor, isId) ?? null, limit + 1],
    );
    const rows = await tx.query<CitizenEntity>(
      `SELECT ${tx.selectList(CitizenEntity)} FROM citizens WHERE id = ANY($1) ORDER BY id`,
      [ids],
    );
    return toPage(rows, total, limit, ({ id }) => id);
  }
}
