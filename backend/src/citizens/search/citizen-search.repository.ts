import { Injectable } from '@nestjs/common';
import { EVERYONE, type Filter } from '../../catalogue/index.js';
import { SqlParameters } from '../../platform/database/sql-parameters.js';
import type { Transaction } from '../../platform/database/transaction.js';
import { tenantFilterSql } from '../filter/filter-sql.js';
import type { CitizenQueryDto } from './dto/search.dto.js';
import { keysetSql, ORDERINGS } from './keyset.js';
import { type NameRange, nameRangeSql } from './name-ranges.js';

const SMALL_REGISTER = 10_000;

export interface Matches {
  total: number;
  /** The ids of one page, and one more if another page follows. */
  ids: string[];
}

/** A typed text as each kind of number that it may be. */
export interface TypedNumber {
  nationalIdHash: Buffer;
  phone: string;
  externalIds: string[];
}

function numberSql({ nationalIdHash, phone, externalIds }: TypedNumber, sql: SqlParameters): string {
  return `(national_id_hash = ${sql.add(nationalIdHash)} OR phone = ${sql.add(phone)}
    OR external_id = ANY(${sql.add(externalIds)}))`;
}

/**
 * While an import runs, the sort indexes are full of uncommitted rows, and a small register's page would have to
 * skip them all. Reading by id avoids that, because the existing records come before the import's.
 */
function recordsSql(registerSize: number, sql: SqlParameters): string {
  if (registerSize > SMALL_REGISTER) return 'live_citizens';
  return `(SELECT * FROM live_citizens ORDER BY id LIMIT ${sql.add(registerSize)}) records`;
}

@Injectable()
export class CitizenSearchRepository {
  async count(tx: Transaction, filter: Filter): Promise<number> {
    const sql = new SqlParameters();
    const statement = `SELECT count(*) AS total FROM live_citizens WHERE ${tenantFilterSql(filter, sql, tx.tenantId)}`;
    return (await tx.queryOne<{ total: number }>(statement, sql.values)).total;
  }

  async pageOfFilter(tx: Transaction, query: CitizenQueryDto, registerSize: number): Promise<Matches['ids']> {
    const sql = new SqlParameters();
    const records = recordsSql(registerSize, sql);
    const { after, orderBy } = keysetSql(query, sql);
    const rows = await tx.query<{ id: string }>(
      `SELECT id FROM ${records} WHERE ${tenantFilterSql(query.filter ?? EVERYONE, sql, tx.tenantId)} AND ${after}
       ORDER BY ${orderBy} LIMIT ${sql.add(query.limit + 1)}`,
      sql.values,
    );
    return rows.map(({ id }) => id);
  }

  /** The records that pass the query's filter and have one of the names, or the number. */
  async pageOfText(
    tx: Transaction,
    query: CitizenQueryDto,
    names: NameRange[],
    number?: TypedNumber,
  ): Promise<Matches> {
    const sql = new SqlParameters();
    const { after, orderBy } = keysetSql(query, sql);
    const conditions = names.map((range) => nameRangeSql(range, sql));
    if (number) conditions.push(numberSql(number, sql));
    if (conditions.length === 0) return { total: 0, ids: [] };

    const records = `SELECT ${ORDERINGS[query.sort].columns.join(', ')} FROM live_citizens
      WHERE ${tenantFilterSql(query.filter ?? EVERYONE, sql, tx.tenantId)}`;
    const selects = conditions.map((condition) => `${records} AND ${condition}`);
    // Without `MATERIALIZED`, the planner may walk a whole sort index in the hope of an early match.
    return tx.queryOne<Matches>(
      `WITH matches AS MATERIALIZED (${selects.join(number ? ' UNION ' : ' UNION ALL ')})
       SELECT (SELECT count(*) FROM matches) AS total,
         ARRAY(SELECT id FROM matches WHERE ${after} ORDER BY ${orderBy} LIMIT ${sql.add(query.limit + 1)}) AS ids`,
      sql.values,
    );
  }
}
