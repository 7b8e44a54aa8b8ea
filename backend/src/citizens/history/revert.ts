import type { Transaction } from '../../platform/database/transaction.js';
import { FIELDS } from '../record/citizen-fields.js';

const RESTORED_COLUMNS = [
  ...Object.values(FIELDS).map(({ column }) => column),
  ...[
    'national_id_hash',
    'national_id_valid',
    'name_key',
    'family_sort',
    'given_sort',
    'extra',
    'unreadable',
  ],
  ...['source_import_id', 'source_line', 'deleted_at', 'merged_into', 'change_id'],
].join(', ');

/** The `SET` assignments with which a bulk `UPDATE citizens c` makes a new version. Takes SQL expressions. */
export function newVersionSql(kind: string, changeId: string, actorId: string): string {
  return `version = c.version + 1, updated_at = now(), change_kind = ${kind}, change_id = ${changeId}, changed_by = ${actorId}`;
}

/** The records that a change touched and that have been changed again since, so that an undo leaves them. */
export async function changedSince(tx: Transaction, changeId: string): Promise<string[]> {
  const rows = await tx.query<{ id: string }>(
    `SELECT DISTINCT c.id FROM citizen_versions v JOIN citizens c ON c.id = v.citizen_id
     WHERE v.change_id = $1 AND c.change_id IS DISTINCT FROM $1`,
    [changeId],
  );
  return rows.map(({ id }) => id);
}

/**
 * Gives back their earlier values to the records that still hold a change's, as a new version, and returns
 * how many there were. Records that the change created have no earlier values and are left as they are.
 * Naming the `ids` spares a scan of the register.
 */
export function revertChange(tx: Transaction, changeId: string, ids?: readonly string[]): Promise<number> {
  return tx.execute(
    `UPDATE citizens c
     SET (${RESTORED_COLUMNS}) = (SELECT ${RESTORED_COLUMNS} FROM jsonb_populate_record(NULL::citizens, v.snapshot)),
       version = c.version + 1, updated_at = now(), change_kind = 'undo', changed_by = $2
     FROM citizen_versions v
     WHERE c.change_id = $1 AND ($3::uuid[] IS NULL OR c.id = ANY($3)) AND v.citizen_id = c.id
       AND v.version + 1 = coalesce(
         (SELECT min(version) FROM citizen_versions WHERE citizen_id = c.id AND change_id = $1), c.version)`,
    [changeId, tx.actor.id, ids ?? null],
  );
}
