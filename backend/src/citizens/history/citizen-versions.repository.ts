import { Injectable } from '@nestjs/common';
import { FIELDS } from '../../catalogue/index.js';
import type { Transaction } from '../../platform/database/transaction.js';
import { DERIVED_COLUMN_NAMES } from '../derived/derived-columns-sql.js';
import { deriveMissingColumns } from '../derived/derived-columns.repository.js';
import { CitizenEntity } from '../record/entities/citizen.entity.js';

const RESTORED_COLUMNS = [
  ...Object.values(FIELDS).map(({ column }) => column),
  ...['national_id_hash', 'national_id_valid', ...DERIVED_COLUMN_NAMES, 'extra', 'custom', 'unreadable'],
  ...['household_id', 'source_import_id', 'source_line', 'deleted_at', 'merged_into', 'change_id'],
].join(', ');

/** The `SET` assignments with which a bulk `UPDATE citizens c` makes a new version. The arguments are SQL. */
export function newVersionSql(kind: string, changeId: string, actorId: string): string {
  return `version = c.version + 1, updated_at = now(), change_kind = ${kind}, change_id = ${changeId}, changed_by = ${actorId}`;
}

/**
 * The version of the record `c` from before the change `$1`. It reads that record's own versions only:
 * a `WHERE` on the change would use the change's index, and walk all of its versions for each record.
 */
const EARLIER_SNAPSHOT = `(
  SELECT snapshot FROM citizen_versions WHERE citizen_id = c.id AND version = (
    SELECT coalesce(min(version) FILTER (WHERE change_id = $1), c.version) - 1 FROM citizen_versions WHERE citizen_id = c.id
  ))`;

const FORMER_SLOTS = `ARRAY(SELECT former ->> 'slot' FROM own_fields, jsonb_array_elements(former_slots) former)`;

/** There is an earlier version, and it has no value in a slot that a change of type has left, where nobody would see it. */
const CAN_BE_RESTORED = `NOT ('{"custom": {}}' || ${EARLIER_SNAPSHOT}) -> 'custom' ?| ${FORMER_SLOTS}`;

/**
 * Undoes a change by giving its records their earlier values as a new version, and returns how many it restored.
 * It skips records that were edited since, and records that the change created.
 * Passing `ids` avoids a scan of the register.
 */
export async function revertChange(
  tx: Transaction,
  changeId: string,
  ids?: readonly string[],
): Promise<number> {
  const restored = await tx.execute(
    `UPDATE citizens c
     SET (${RESTORED_COLUMNS}) = (SELECT ${RESTORED_COLUMNS} FROM jsonb_populate_record(NULL::citizens, ${EARLIER_SNAPSHOT})),
       version = c.version + 1, updated_at = now(), change_kind = 'undo', changed_by = $2
     WHERE c.change_id = $1 AND ($3::uuid[] IS NULL OR c.id = ANY($3)) AND ${CAN_BE_RESTORED}`,
    [changeId, tx.actor.id, ids ?? null],
  );
  // A version that an earlier release wrote lacks the derived columns that were added since.
  await deriveMissingColumns(tx);
  return restored;
}

export type VersionRow = CitizenEntity & { actorName: string | null };

@Injectable()
export class CitizenVersionsRepository {
  ofRecords(tx: Transaction, ids: readonly string[]): Promise<VersionRow[]> {
    return tx.query<VersionRow>(
      `SELECT ${tx.selectList(CitizenEntity)}, (SELECT name FROM actors WHERE actors.id = changed_by) AS "actorName"
       FROM (
         SELECT * FROM citizens WHERE id = ANY($1)
         UNION ALL
         SELECT old.* FROM citizen_versions v, jsonb_populate_record(NULL::citizens, v.snapshot) old
         WHERE v.citizen_id = ANY($1)
       ) versions ORDER BY id, version`,
      [ids],
    );
  }
}
