import { Injectable } from '@nestjs/common';
import type { Selection } from '../../bulk-edits/index.js';
import { type Catalogue, isOneOf, MEMBER_ORDER } from '../../catalogue/index.js';
import { SqlParameters } from '../../platform/database/sql-parameters.js';
import type { Transaction } from '../../platform/database/transaction.js';
import { MEMBERS_LOCK } from './members-lock.js';

export interface Outcome {
  changed: number;
  /** One of the residents who were changed. */
  someId: string | null;
}

interface Addition {
  readonly catalogue: Catalogue;
  readonly selection: Selection;
  readonly onePerHousehold: boolean;
}

/** For each change, what it sets, given the actor's id, and which members it still has to reach. */
const CHANGES = {
  remove: { set: () => 'removed_at = now()', where: 'true' },
  tick: { set: (actor: () => string) => `done_at = now(), done_by = ${actor()}`, where: 'done_at IS NULL' },
  untick: { set: () => 'done_at = NULL, done_by = NULL', where: 'done_at IS NOT NULL' },
} as const;
export type MemberChange = keyof typeof CHANGES;

const OUTCOME = 'count(*) AS changed, min(id::text) AS "someId"';

/** Each change is one statement, so no id passes through this process, however many people are selected. */
@Injectable()
export class MemberChangesRepository {
  async add(
    tx: Transaction,
    listId: string,
    { catalogue, selection, onePerHousehold }: Addition,
  ): Promise<Outcome & { selected: number; alreadyOn: number }> {
    await tx.lock(MEMBERS_LOCK);
    const sql = new SqlParameters();
    const [list, actor] = [`${sql.add(listId)}::uuid`, `${sql.add(tx.actor.id)}::uuid`];
    const isOn = (field: string): string =>
      catalogue.filterSql(isOneOf(field, [listId]), catalogue.scope(sql));
    const isEligible = onePerHousehold
      ? `NOT ${isOn('householdList')}
         AND (household_id IS NULL OR row_number() OVER (PARTITION BY household_id ORDER BY ${MEMBER_ORDER}) = 1)`
      : 'true';
    // The writes run after the final `SELECT`, so the list is never searched while it grows. The row lock passes
    // over a record that an erasure or an import's undo is deleting.
    return tx.queryOne(
      `WITH selected AS MATERIALIZED (
         SELECT id, ${isOn('list')} AS is_on, ${isEligible} AS is_eligible,
           EXISTS (SELECT FROM list_members WHERE list_id = ${list} AND citizen_id = id) AS was_on
         FROM (${selection(sql)}) records
       ), chosen AS (
         SELECT id, was_on FROM selected WHERE is_eligible AND NOT is_on
       ), returned AS (
         UPDATE list_members SET removed_at = NULL, added_at = now(), added_by = ${actor}
         WHERE list_id = ${list} AND removed_at IS NOT NULL AND citizen_id IN (SELECT id FROM chosen WHERE was_on)
       ), inserted AS (
         INSERT INTO list_members (list_id, citizen_id, added_by)
         SELECT ${list}, id, ${actor} FROM citizens WHERE id IN (SELECT id FROM chosen WHERE NOT was_on)
         ORDER BY id FOR KEY SHARE
       )
       SELECT ${OUTCOME}, (SELECT count(*) FROM selected) AS selected,
         (SELECT count(*) FROM selected WHERE is_on) AS "alreadyOn"
       FROM chosen`,
      sql.values,
    );
  }

  async apply(tx: Transaction, listId: string, change: MemberChange, selection: Selection): Promise<Outcome> {
    await tx.lock(MEMBERS_LOCK, 'shared');
    const sql = new SqlParameters();
    const { set, where } = CHANGES[change];
    return tx.queryOne(
      `WITH changed AS (
         UPDATE list_members SET ${set(() => sql.add(tx.actor.id))}
         WHERE list_id = ${sql.add(listId)} AND removed_at IS NULL AND ${where}
           AND citizen_id IN (SELECT id FROM (${selection(sql)}) records)
         RETURNING citizen_id AS id
       ) SELECT ${OUTCOME} FROM changed`,
      sql.values,
    );
  }
}
