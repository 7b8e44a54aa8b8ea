import { Injectable } from '@nestjs/common';
import { OwnFieldsRepository } from '../../citizens/index.js';
import { seesSensitive } from '../../platform/access/limit.js';
import { idChunks } from '../../platform/database/id-chunks.js';
import type { Transaction } from '../../platform/database/transaction.js';
import type { Matching } from './matching.js';

/** Keeps an import from changing, or being compared with, the extra cells that are withheld from its author. */
@Injectable()
export class WithheldCellsRepository {
  constructor(private readonly ownFields: OwnFieldsRepository) {}

  /** Takes out of each matched row the extra columns in which its record has a withheld cell. */
  async removeFromMatched(tx: Transaction, { extraKeys }: Matching): Promise<void> {
    if (seesSensitive(tx) || extraKeys.length === 0) return;
    const sensitive = await this.ownFields.sensitiveValues(tx);
    const targets = 'SELECT DISTINCT target AS id FROM import_matched WHERE extra IS NOT NULL';
    const withheld: { id: string; name: string }[] = [];
    for await (const ids of idChunks(tx, targets)) {
      const cells = await tx.query<{ id: string; name: string; text: string }>(
        `SELECT id, key AS name, value AS text FROM live_citizens, jsonb_each_text(extra)
         WHERE id = ANY($1) AND key = ANY($2)`,
        [ids, extraKeys],
      );
      for (const { id, name, text } of cells)
        if (sensitive.withholdsCell(name, text)) withheld.push({ id, name });
    }
    await tx.query(
      `UPDATE import_matched m SET extra = nullif(m.extra - w.names, '{}')
       FROM (SELECT id, array_agg(name) AS names FROM json_to_recordset($1) cell (id uuid, name text) GROUP BY id) w
       WHERE m.target = w.id`,
      [JSON.stringify(withheld)],
    );
  }
}
