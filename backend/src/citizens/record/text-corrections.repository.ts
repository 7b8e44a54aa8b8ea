import { Injectable } from '@nestjs/common';
import { type CitizenField, FIELDS } from '../../catalogue/index.js';
import type { Transaction } from '../../platform/database/transaction.js';
import { deriveMissingColumns } from '../derived/derived-columns.repository.js';
import { newVersionSql } from '../history/citizen-versions.repository.js';

type CorrectedRecord<Field extends CitizenField> = { id: string; version: number } & Record<
  Field,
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
    const columns = fields.map((field) => FIELDS[field].column);
    const keys = fields.map((key) => `"${key}"`);
    const written = await tx.execute(
      `UPDATE citizens c
       SET derivation = NULL, (${columns.join(', ')}) = ROW(${keys.map((key) => `f.${key}`).join(', ')}), ${newVersionSql(`'fix'`, '$2', '$3')}
       FROM json_to_recordset($1) AS f(id uuid, version integer, ${keys.map((key) => `${key} text`).join(', ')})
       WHERE c.id = ANY($4) AND c.id = f.id AND c.version = f.version`,
      [JSON.stringify(records), fixId, tx.actor.id, records.map(({ id }) => id)],
    );
    await deriveMissingColumns(tx);
    return written;
  }
}
