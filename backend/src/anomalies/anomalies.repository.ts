import { Injectable } from '@nestjs/common';
import { hasArea } from '../platform/access/limit.js';
import { SqlParameters } from '../platform/database/sql-parameters.js';
import type { Transaction } from '../platform/database/transaction.js';
import { isTuple, readCursor } from '../platform/http/paging.js';
import { isId } from '../platform/ids.js';
import type { AnomalyQueryDto, NumberHolderDto } from './dto/anomaly.dto.js';
import type { AnomalyType } from './rules/anomaly-types.js';
import { anomalyBitsSql, bitOf, hasAnomalySql, isDismissedSql, typesIn } from './rules/rules-sql.js';

const SHOWN_HOLDERS = 3;

/** A cursor holds the id of a number's first holder, so within an area that is the first one inside it. */
const SHARED_IN_AREA = `(
  SELECT citizen_id, bits, first_value(citizen_id) OVER (PARTITION BY first_holder ORDER BY citizen_id) AS first_holder
  FROM flagged_records WHERE first_holder IS NOT NULL)`;

@Injectable()
export class AnomaliesRepository {
  async typesOfRecord(tx: Transaction, citizenId: string): Promise<AnomalyType[]> {
    const sql = new SqlParameters();
    const [row] = await tx.query<{ bits: number }>(
      `SELECT ${anomalyBitsSql(sql)} AS bits FROM live_citizens c WHERE c.id = ${sql.add(citizenId)}`,
      sql.values,
    );
    return typesIn(row?.bits ?? 0);
  }

  /** The keys of a page in the order of creation, except that records with the same number stay together. */
  pageKeys(
    tx: Transaction,
    { type, state, limit, cursor }: AnomalyQueryDto,
  ): Promise<{ group: string; id: string }[]> {
    const sql = new SqlParameters();
    const group = type === 'shared_national_id' ? 'f.first_holder' : 'f.citizen_id';
    const flagged = type === 'shared_national_id' && hasArea(tx) ? SHARED_IN_AREA : 'flagged_records';
    const conditions = [
      `${group} IS NOT NULL AND f.bits & ${bitOf(type)} <> 0`,
      state === 'open' ? `NOT ${isDismissedSql(type)}` : isDismissedSql(type),
    ];
    // The stored flag may be for a cell that is withheld from the actor.
    if (type === 'unreadable_value') conditions.push(hasAnomalySql(type, sql));
    const after = readCursor(cursor, isTuple(isId, isId));
    if (after) conditions.push(`(${group}, f.citizen_id) > (${sql.add(after[0])}, ${sql.add(after[1])})`);
    // `OFFSET 0` forces a lookup for each record. A join might scan the whole register for a rare type.
    return tx.query(
      `SELECT ${group} AS group, f.citizen_id AS id
       FROM ${flagged} f, LATERAL (SELECT * FROM live_citizens WHERE id = f.citizen_id OFFSET 0) c
       WHERE ${conditions.join(' AND ')} ORDER BY 1, 2 LIMIT ${sql.add(limit + 1)}`,
      sql.values,
    );
  }

  /** A few of the other records that have the same identity number as each of these. Stand-ins do not count. */
  otherHolders(
    tx: Transaction,
    ids: string[],
    standIns: Buffer[],
  ): Promise<{ of: string; holder: NumberHolderDto }[]> {
    return tx.query(
      `SELECT c.id AS of, json_build_object('id', o.id, 'givenName', o.given_name, 'familyName', o.family_name) AS holder
       FROM live_citizens c, LATERAL (
         SELECT * FROM live_citizens WHERE national_id_hash = c.national_id_hash AND id <> c.id LIMIT ${SHOWN_HOLDERS}
       ) o WHERE c.id = ANY($1) AND c.national_id_hash <> ALL($2) ORDER BY o.id`,
      [ids, standIns],
    );
  }
}
