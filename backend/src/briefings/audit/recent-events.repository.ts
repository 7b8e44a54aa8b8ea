import { REGISTER_TIME_ZONE } from '@kutuk/locale/calendar';
import { Injectable } from '@nestjs/common';
import { MODEL_CALLED } from '../../ai/index.js';
import type { Actor } from '../../platform/access/context.js';
import { startOfDaySql } from '../../platform/database/sql-parameters.js';
import type { Transaction } from '../../platform/database/transaction.js';

export interface EventRow {
  type: string;
  actorKind: Actor['kind'];
  actorName: string | null;
  last: Date;
}

// An id starts with its time, so the primary key finds the period. Model calls are left out, because
// each explanation would otherwise change the facts, and the next one could not come from the cache.
const RECENT = `FROM audit_events e WHERE e.type <> '${MODEL_CALLED.name}'
  AND e.id >= rpad(lpad(to_hex((extract(epoch FROM ${startOfDaySql('$1')}) * 1000)::bigint), 12, '0'), 32, '0')::uuid`;
const ACTOR = `e.type, e.actor_kind AS "actorKind", (SELECT name FROM actors WHERE id = e.actor_id) AS "actorName"`;

/** Reads the audit trail from the start of the day `since`. */
@Injectable()
export class RecentEventsRepository {
  count(tx: Transaction, since: string): Promise<{ eventCount: number; staffCount: number }> {
    return tx.queryOne(
      `SELECT count(*) AS "eventCount",
         count(DISTINCT actor_id) FILTER (WHERE actor_id IN (SELECT id FROM users)) AS "staffCount" ${RECENT}`,
      [since],
    );
  }

  /** Counts the events of these types by type, actor, affected account and day. */
  groups(
    tx: Transaction,
    since: string,
    types: string[],
  ): Promise<(EventRow & { account: string | null; count: number })[]> {
    return tx.query(
      `SELECT ${ACTOR}, account, count(*), max(created_at) AS last
       FROM (SELECT e.*, (SELECT name FROM actors WHERE id = e.subject_id) AS account ${RECENT} AND e.type = ANY($2)) e
       GROUP BY e.type, e.actor_kind, e.actor_id, account, (created_at AT TIME ZONE '${REGISTER_TIME_ZONE}')::date`,
      [since, types],
    );
  }

  latest(tx: Transaction, since: string, limit: number): Promise<EventRow[]> {
    return tx.query(`SELECT ${ACTOR}, created_at AS last ${RECENT} ORDER BY e.id DESC LIMIT $2`, [
      since,
      limit,
    ]);
  }
}
