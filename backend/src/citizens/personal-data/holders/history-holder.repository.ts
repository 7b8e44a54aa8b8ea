import { Injectable } from '@nestjs/common';
import { CITIZEN_FIELDS, type CitizenField, FIELDS } from '../../../catalogue/index.js';
import { SqlParameters } from '../../../platform/database/sql-parameters.js';
import type { Transaction } from '../../../platform/database/transaction.js';
import { DERIVED_COLUMN_NAMES } from '../../derived/derived-columns-sql.js';
import { isHeldSql } from '../legal-hold-sql.js';
import type { Person } from '../person.js';

/** A row of `citizens` as JSON, which is how earlier versions are kept. */
export type Snapshot = Record<string, unknown>;

/** The fields that say who a record is about, or hold a place, a day or a code. */
const NOT_FREE_TEXT: readonly CitizenField[] = [
  'externalId',
  'nationalId',
  'givenName',
  'familyName',
  'phone',
  'email',
  'birthDate',
  'gender',
  'status',
  'province',
  'district',
  'neighbourhood',
  'postalCode',
];

/** Free text, in which a record may name someone else. A new field counts as that until it is listed above. */
export const TEXT_COLUMNS = CITIZEN_FIELDS.filter((field) => !NOT_FREE_TEXT.includes(field)).map(
  (field) => FIELDS[field].column,
);
export const MAP_COLUMNS = ['extra', 'custom', 'unreadable'];
/** What says who a record is about. Only an earlier value of these can be someone else's. */
export const IDENTITY_COLUMNS = ['phone', 'email', 'external_id'];

/** The merges that the records `$1` took part in. An undone one has left their values in the other record's history. */
const OWN_MERGES = `SELECT change_id FROM citizen_versions
  WHERE citizen_id = ANY($1) AND snapshot ->> 'change_kind' = 'merge' AND change_id IS NOT NULL`;

@Injectable()
export class HistoryHolderRepository {
  /** Other records, with those of their versions that may mention the person. */
  findSnapshots(
    tx: Transaction,
    person: Person,
    numberHashes: readonly string[],
  ): Promise<{ id: string; current: Snapshot; earlier: Snapshot | null }[]> {
    const sql = new SqlParameters();
    const ids = sql.add(person.ids);
    const old = (column: string): string => `v.snapshot ->> '${column}'`;
    const currentText = `concat_ws(' ', ${[...TEXT_COLUMNS, ...MAP_COLUMNS, 'legal_hold'].join(', ')})`;
    const earlierText = `concat_ws(' ', ${[...TEXT_COLUMNS, ...MAP_COLUMNS, 'phone', 'email'].map(old).join(', ')},
      'record no ' || (${old('external_id')}), nullif(${old('name_key')}, c.name_key))`;
    return tx.query(
      `SELECT id, to_jsonb(c) AS current, NULL::jsonb AS earlier FROM citizens c
       WHERE id <> ALL(${ids}) AND ${person.mentionSql(currentText, sql)}
       UNION ALL
       SELECT c.id, to_jsonb(c), v.snapshot FROM citizen_versions v JOIN citizens c ON c.id = v.citizen_id
       WHERE c.id <> ALL(${ids})
         AND (${person.mentionSql(earlierText, sql)} OR ${old('national_id_hash')} = ANY(${sql.add(numberHashes)}))
         AND (v.change_id IS NULL OR v.change_id NOT IN (${OWN_MERGES}) OR ${isHeldSql('c.id')})`,
      sql.values,
    );
  }

  async lockCurrent(tx: Transaction, id: string): Promise<Snapshot | undefined> {
    const sql = 'SELECT to_jsonb(c) AS snapshot FROM citizens c WHERE id = $1 FOR NO KEY UPDATE';
    return (await tx.query<{ snapshot: Snapshot }>(sql, [id]))[0]?.snapshot;
  }

  /** Stores the free text of a snapshot as the record's new version. */
  async updateCurrent(tx: Transaction, id: string, snapshot: Snapshot): Promise<void> {
    const columns = [...TEXT_COLUMNS, ...MAP_COLUMNS, ...DERIVED_COLUMN_NAMES].join(', ');
    await tx.query(
      `UPDATE citizens SET (${columns}) = (SELECT ${columns} FROM jsonb_populate_record(NULL::citizens, $2)),
         version = version + 1, updated_at = now(), change_kind = 'edit', change_id = NULL, changed_by = $3
       WHERE id = $1`,
      [id, snapshot, tx.actor.id],
    );
  }

  listEarlier(tx: Transaction, id: string): Promise<{ version: number; snapshot: Snapshot }[]> {
    return tx.query('SELECT version, snapshot FROM citizen_versions WHERE citizen_id = $1', [id]);
  }

  async updateEarlier(tx: Transaction, id: string, version: number, snapshot: Snapshot): Promise<void> {
    const sql = 'UPDATE citizen_versions SET snapshot = $3 WHERE citizen_id = $1 AND version = $2';
    await tx.query(sql, [id, version, snapshot]);
  }

  deleteOf(tx: Transaction, ids: readonly string[]): Promise<number> {
    return tx.execute(
      `DELETE FROM citizen_versions v
       WHERE citizen_id = ANY($1) OR change_id = ANY(ARRAY(${OWN_MERGES})) AND NOT ${isHeldSql('v.citizen_id')}`,
      [ids],
    );
  }
}
