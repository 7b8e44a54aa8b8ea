import { Injectable } from '@nestjs/common';
import { sqlStateOf } from '../platform/database/database-errors.js';
import { SqlParameters } from '../platform/database/sql-parameters.js';
import type { Transaction } from '../platform/database/transaction.js';
import { Problem } from '../platform/http/problem.js';
import type { ListPlan } from './list-plan.js';
import { MESSAGES } from './query.messages.js';
import type { GroupRow } from './summary-plan.js';

const TIME_LIMIT_SECONDS = 30;
const QUERY_CANCELLED = '57014';

export interface SummaryRows {
  groups: GroupRow[];
  /** The number of groups, also of those beyond the limit. */
  rowCount: number;
  overall: GroupRow;
  /** With two groupings, the totals by each of them. */
  totals: GroupRow[][];
}

@Injectable()
export class QueryRepository {
  /** Runs `work`, and refuses with a 422 if one of the transaction's statements takes too long. */
  async withTimeLimit<T>(tx: Transaction, work: () => Promise<T>): Promise<T> {
    await tx.query(`SET LOCAL statement_timeout = '${TIME_LIMIT_SECONDS}s'`);
    try {
      return await work();
    } catch (error) {
      if (sqlStateOf(error) !== QUERY_CANCELLED) throw error;
      throw new Problem(422, 'query_too_slow', MESSAGES.tooSlow(TIME_LIMIT_SECONDS));
    }
  }

  /** Runs a statement from `summarySql`. */
  summarise(tx: Transaction, statement: string, values: readonly unknown[]): Promise<SummaryRows> {
    return this.withTimeLimit(tx, () => tx.queryOne(statement, values));
  }

  async hasHouseholds(tx: Transaction): Promise<boolean> {
    // The order makes the planner use the index, which a scan for an early match would not.
    const sql = 'SELECT FROM live_citizens WHERE household_id IS NOT NULL ORDER BY household_id LIMIT 1';
    return (await tx.query(sql)).length > 0;
  }

  /** The names of the extra columns that the filter's residents have. */
  async extraNames(tx: Transaction, { catalogue, filter }: ListPlan, limit: number): Promise<string[]> {
    const sql = new SqlParameters();
    const rows = await tx.query<{ name: string }>(
      `SELECT DISTINCT jsonb_object_keys(extra) AS name FROM live_citizens
       WHERE ${catalogue.whereSql(filter, sql)} AND extra IS NOT NULL LIMIT ${sql.add(limit)}`,
      sql.values,
    );
    return rows.map(({ name }) => name);
  }
}
