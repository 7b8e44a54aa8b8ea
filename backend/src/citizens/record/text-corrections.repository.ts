import { Injectable } from '@nestjs/common';
import { type CitizenField, FIELDS, nameColumns } from '../../catalogue/index.js';
import type { Transaction } from '../../platform/database/transaction.js';
import { newVersionSql } from '../history/citizen-versions.repository.js';

type CorrectedRecord<Field extends CitizenField> = { id: string; version: number } & Record<
  Field | 'givenName' | 'familyName',
  string | null
>;

@Injectable()
export class TextCorrectionsRepository {
  /**
   * Writes these text fields of many records as new versions, and returns how many it wrote.
   * A record whose version has changed since it was read is skipped.
   */
  async write<Field extends CitizenField>(
    tx: Transaction,
    fixId: string,
    fields: readonly Field[],
    records: CorrectedRecord<Field>[],
  ): Promise<number> {
    if (records.length === 0) return 0;
    const rows = records.map((record) => ({
      ...record,
      ...nameColumns(record.givenName, record.familyName),
    }));
    const columns = [...fields.map((field) => FIELDS[field].column), 'name_key', 'family_sort', 'given_sort'];
    const keys = [...fields, 'nameKey', 'familySort', 'givenSort'].map((key) => `"${key}"`);
    return tx.execute(
      `UPDATE citizens c
       SET (${columns.join(', ')}) = (${keys.map((key) => `f.${key}`).join(', ')}), ${newVersionSql(`'fix'`, '$2', '$3')}
       FROM json_to_recordset($1) AS f(id uuid, version integer, ${keys.map((key) => `${key} text`).join(', ')})
       WHERE c.id = ANY($4) AND c.id = f.id AND c.version = f.version`,
      [JSON.stringify(rows), fixId, tx.actor.id, rows.map(({ id }) => id)],
    );
  }
}
