import { Injectable } from '@nestjs/common';
import { type Catalogue, firstOfHouseholdSql, type Residents, type SqlScope } from '../../catalogue/index.js';
import { SqlParameters } from '../../platform/database/sql-parameters.js';
import type { Transaction } from '../../platform/database/transaction.js';
import { type NameRange, nameRangeSql } from './name-ranges.js';
import type { Ordering, OrderingSql, Position } from './ordering.js';

const SMALL_REGISTER = 10_000;
/** With fewer matches than this, walking a sort index for a page would read much of the register. */
const FEW_MATCHES = 1000;
/** With more matches than this, a sort key from other records is joined rather than looked up for each. */
const MANY_MATCHES = 50_000;

/** A page of the residents who pass a filter. */
export interface Selection extends Residents {
  readonly catalogue: Catalogue;
  readonly ordering: Ordering;
  readonly limit: number;
  readonly after?: Position;
}

export interface Matches {
  total: number;
  ids: string[];
  /** The position of the page's last record, if another page follows. */
  next: Position | null;
}

/** A typed text as each kind of number that it may be. */
export interface TypedNumber {
  nationalIdHash: Buffer;
  phone: string;
  externalIds: string[];
}

export const NO_MATCHES: Matches = { total: 0, ids: [], next: null };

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

/** Follows a `WITH matches`, and selects the `ids` and `next` of one page of them. */
function pageSql({ after, orderBy, position }: OrderingSql, limit: number, sql: SqlParameters): string {
  const size = `${sql.add(limit)}::int`;
  return `page AS MATERIALIZED (SELECT * FROM matches WHERE ${after} ORDER BY ${orderBy} LIMIT ${size} + 1)
    SELECT ARRAY(SELECT id FROM page LIMIT ${size}) AS ids,
      (SELECT ${position} FROM page WHERE EXISTS (SELECT FROM page OFFSET ${size}) OFFSET ${size} - 1 LIMIT 1) AS next`;
}

@Injectable()
export class CitizenSearchRepository {
  async count(tx: Transaction, catalogue: Catalogue, residents: Residents): Promise<number> {
    const sql = new SqlParameters();
    const statement = `SELECT count(*) AS total FROM live_citizens WHERE ${catalogue.residentsSql(residents, sql)}`;
    return (await tx.queryOne<{ total: number }>(statement, sql.values)).total;
  }

  /** For each id, in the same order, the columns' values and then the id. A record that has gone is left out. */
  async cells(
    tx: Transaction,
    catalogue: Catalogue,
    columns: readonly { sql: (scope: SqlScope) => string }[],
    ids: readonly string[],
  ): Promise<unknown[][]> {
    const sql = new SqlParameters();
    const scope = catalogue.scope(sql);
    const text = `SELECT ${[...columns.map((column) => column.sql(scope)), 'id'].join(', ')}
      FROM live_citizens WHERE tenant_id = ${sql.add(tx.tenantId)} AND id = ANY(${sql.add(ids)})`;
    const { rows } = await (
      await tx.client()
    ).query<unknown[]>({ text, values: sql.values, rowMode: 'array' });
    const byId = new Map(rows.map((row) => [row.at(-1), row]));
    return ids.map((id) => byId.get(id)).filter((row) => row !== undefined);
  }

  async pageOfFilter(
    tx: Transaction,
    { catalogue, ordering, limit, after, ...residents }: Selection,
    total: number,
    registerSize: number,
  ): Promise<Matches> {
    const sql = new SqlParameters();
    const joins = total > MANY_MATCHES ? new Map<string, string>() : undefined;
    const order = ordering.sql({ ...catalogue.scope(sql), joins }, after);
    const page = await tx.queryOne<Omit<Matches, 'total'>>(
      `WITH matches AS ${total < FEW_MATCHES ? 'MATERIALIZED' : ''} (
         SELECT id, ${order.select} FROM ${recordsSql(registerSize, sql)} ${[...(joins?.values() ?? [])].join(' ')}
         WHERE ${catalogue.residentsSql(residents, sql)}
       ), ${pageSql(order, limit, sql)}`,
      sql.values,
    );
    return { total, ...page };
  }

  /** The records that pass the filter and have one of the names, or the number. */
  async pageOfText(
    tx: Transaction,
    { catalogue, filter, onePerHousehold, ordering, limit, after }: Selection,
    names: NameRange[],
    number?: TypedNumber,
  ): Promise<Matches> {
    const sql = new SqlParameters();
    const order = ordering.sql(catalogue.scope(sql), after);
    const passes = catalogue.whereSql(filter, sql);
    const conditions = names.map((range) => nameRangeSql(range, sql));
    if (number) conditions.push(numberSql(number, sql));
    if (conditions.length === 0) return NO_MATCHES;

    const isFirst = onePerHousehold
      ? firstOfHouseholdSql(`${passes} AND (${conditions.join(' OR ')})`)
      : 'true';
    const selects = conditions.map(
      (condition) =>
        `SELECT id, ${order.select} FROM live_citizens WHERE ${passes} AND ${condition} AND ${isFirst}`,
    );
    // Without `MATERIALIZED`, the planner may walk a whole sort index in the hope of an early match.
    return tx.queryOne<Matches>(
      `WITH matches AS MATERIALIZED (${selects.join(number ? ' UNION ' : ' UNION ALL ')}),
       ${pageSql(order, limit, sql)}, (SELECT count(*) FROM matches) AS total`,
      sql.values,
    );
  }
}
