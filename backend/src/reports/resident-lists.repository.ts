import { Injectable } from '@nestjs/common';
import type { Day } from '@kutuk/locale/calendar';
import type { Filter } from '../catalogue/index.js';
import { ORDERINGS, type Sort, tenantFilterSql } from '../citizens/index.js';
import { SqlParameters } from '../platform/database/sql-parameters.js';
import type { Transaction } from '../platform/database/transaction.js';
import type { ListColumn } from './list-columns.js';

interface ListQuery {
  readonly filter: Filter;
  readonly sort: Sort;
  readonly columns: readonly ListColumn[];
  readonly on: Day;
  readonly limit: number;
}

@Injectable()
export class ResidentListsRepository {
  /** Each row holds the columns' values and then its sort key, which is `after` for the next page. */
  async page(
    tx: Transaction,
    { filter, sort, columns, on, limit }: ListQuery,
    after?: unknown[],
  ): Promise<unknown[][]> {
    const { expressions } = ORDERINGS[sort];
    const key = expressions.join(', ');
    const sql = new SqlParameters();
    const text = `SELECT ${[...columns.map((column) => column.selectSql(sql)), key].join(', ')}
      FROM live_citizens WHERE ${tenantFilterSql(filter, sql, tx.tenantId, on)}
      ${after ? `AND (${key}) > (${after.map((part) => sql.add(part)).join(', ')})` : ''}
      ORDER BY ${expressions.map((_, index) => columns.length + index + 1).join(', ')}
      LIMIT ${sql.add(limit)}`;
    return (await (await tx.client()).query({ text, values: sql.values, rowMode: 'array' })).rows;
  }

  /** The names of the extra columns that the filter's residents have. */
  async extraNames(tx: Transaction, filter: Filter, on: Day, limit: number): Promise<string[]> {
    const sql = new SqlParameters();
    const rows = await tx.query<{ name: string }>(
      `SELECT DISTINCT jsonb_object_keys(extra) AS name FROM live_citizens
       WHERE ${tenantFilterSql(filter, sql, tx.tenantId, on)} AND extra IS NOT NULL LIMIT ${sql.add(limit)}`,
      sql.values,
    );
    return rows.map(({ name }) => name);
  }
}
