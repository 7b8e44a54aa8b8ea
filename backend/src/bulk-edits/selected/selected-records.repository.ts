import { Injectable } from '@nestjs/common';
import type { Catalogue, Filter } from '../../catalogue/index.js';
import { type NewValues, wouldChangeSql } from '../../citizens/index.js';
import { SqlParameters } from '../../platform/database/sql-parameters.js';
import type { Transaction } from '../../platform/database/transaction.js';
import type { Selection } from '../bulk-edit-kind.js';
import type { BulkEditPreviewDto } from '../dto/bulk-edit.dto.js';

export type IdsOrFilter = { readonly ids: readonly string[] } | { readonly filter: Filter };

@Injectable()
export class SelectedRecordsRepository {
  /** Only live records are ever selected. */
  selection(catalogue: Catalogue, records: IdsOrFilter): Selection {
    return (sql) =>
      `SELECT * FROM live_citizens WHERE ${
        'ids' in records ? `id = ANY(${sql.add(records.ids)})` : catalogue.whereSql(records.filter, sql)
      }`;
  }

  /** Without `values`, every selected record counts as changing. */
  count(tx: Transaction, selection: Selection, values?: NewValues): Promise<BulkEditPreviewDto> {
    const sql = new SqlParameters();
    return tx.queryOne(
      `SELECT count(*), count(*) FILTER (WHERE ${values ? wouldChangeSql(values, sql) : 'true'}) AS changing
       FROM (${selection(sql)}) c`,
      sql.values,
    );
  }

  /** The records that the edit moved to the bin, and whose identity number a live record has taken since. */
  async withNumberTaken(tx: Transaction, editId: string, standIns: Buffer[]): Promise<string[]> {
    const rows = await tx.query<{ id: string }>(
      `SELECT id FROM citizens c WHERE change_id = $1 AND deleted_at IS NOT NULL AND national_id_hash <> ALL($2)
         AND EXISTS (
           SELECT FROM live_citizens WHERE national_id_hash = c.national_id_hash AND updated_at > c.deleted_at OFFSET 0
         )`,
      [editId, standIns],
    );
    return rows.map(({ id }) => id);
  }
}
