import { FIELDS } from '../../catalogue/index.js';
import { GARBLED_PATTERN } from '@kutuk/locale/garbled-text';
import { SqlParameters } from '../../platform/database/sql-parameters.js';
import type { Transaction } from '../../platform/database/transaction.js';
import {
  IMPLIED_PROVINCES,
  implyProvince,
  REPAIRED_FIELDS,
  repairLetters,
  type Correction,
  type Texts,
} from '../rules/corrections.js';
import { isDismissedSql, isMissingSql } from '../rules/rules-sql.js';
import { Injectable } from '@nestjs/common';
import type { FixKind } from './entities/bulk-fix.entity.js';

const BATCH_SIZE = 1000;
const COLUMNS = REPAIRED_FIELDS.map((field) => FIELDS[field].column);

interface Fix {
  /** Narrows the register to the records that may need the fix. What a person has dismissed is left alone. */
  readonly candidatesSql: (sql: SqlParameters) => string;
  readonly correct: (texts: Texts) => Correction;
}

const FIXES: Readonly<Record<FixKind, Fix>> = {
  garbled_letters: {
    candidatesSql: (sql) =>
      `concat_ws(' ', ${COLUMNS.join(', ')}) ~ ${sql.add(GARBLED_PATTERN)} AND NOT ${isDismissedSql('odd_name_characters')}`,
    correct: repairLetters,
  },
  implied_province: {
    candidatesSql: (sql) =>
      `${isMissingSql('province')} AND c.district = ANY(${sql.add([...IMPLIED_PROVINCES.keys()])})
       AND NOT ${isDismissedSql('missing_province')}`,
    correct: implyProvince,
  },
};

export interface Proposal {
  record: Texts & { id: string; version: number };
  correction: Correction;
}

@Injectable()
export class FixProposalsRepository {
  /** The next batch of corrections after a record. `lastId` is where to continue, or null at the register's end. */
  async nextBatch(
    tx: Transaction,
    kind: FixKind,
    afterId: string | null,
  ): Promise<{ proposals: Proposal[]; lastId: string | null }> {
    const { candidatesSql, correct } = FIXES[kind];
    const sql = new SqlParameters();
    const records = await tx.query<Proposal['record']>(
      `SELECT id, version, ${REPAIRED_FIELDS.map((field, index) => `${COLUMNS[index]} AS "${field}"`).join(', ')}
       FROM live_citizens c WHERE tenant_id = ${sql.add(tx.tenantId)} ${afterId ? `AND id > ${sql.add(afterId)}` : ''}
         AND ${candidatesSql(sql)} ORDER BY id LIMIT ${BATCH_SIZE}`,
      sql.values,
    );
    const proposals = records
      .map((record) => ({ record, correction: correct(record) }))
      .filter(({ correction }) => Object.keys(correction).length > 0);
    return { proposals, lastId: records[BATCH_SIZE - 1]?.id ?? null };
  }
}
