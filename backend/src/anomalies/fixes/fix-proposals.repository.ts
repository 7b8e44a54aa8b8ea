import { GARBLED_PATTERN } from '@kutuk/locale/garbled-text';
import { Injectable } from '@nestjs/common';
import type { Selection } from '../../bulk-edits/index.js';
import { FIELDS } from '../../catalogue/index.js';
import { SqlParameters } from '../../platform/database/sql-parameters.js';
import type { Transaction } from '../../platform/database/transaction.js';
import {
  IMPLIED_PROVINCES,
  implyProvince,
  placesFromAddress,
  REPAIRED_FIELDS,
  repairLetters,
  type Correction,
  type Texts,
} from '../rules/corrections.js';
import { hasAnomalySql, isDismissedSql, isMissingSql } from '../rules/rules-sql.js';
import type { FixKind } from './fix-kinds.js';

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
  neighbourhood_from_address: {
    candidatesSql: (sql) =>
      `${hasAnomalySql('neighbourhood_in_address', sql)} AND NOT ${isDismissedSql('neighbourhood_in_address')}`,
    correct: placesFromAddress,
  },
};

export interface Proposal {
  record: Texts & { id: string; version: number };
  correction: Correction;
}

@Injectable()
export class FixProposalsRepository {
  /** The records that the fix may change. A record that this same fix has written is not corrected twice. */
  candidates(kind: FixKind, fixId: string): Selection {
    return (sql) =>
      `SELECT id FROM live_citizens c WHERE change_id IS DISTINCT FROM ${sql.add(fixId)} AND ${FIXES[kind].candidatesSql(sql)}`;
  }

  /** The corrections for these records, or for the first `limit` candidates, with how many were looked at. */
  async find(
    tx: Transaction,
    kind: FixKind,
    among: { ids: string[] } | { limit: number },
  ): Promise<{ proposals: Proposal[]; examined: number }> {
    const { candidatesSql, correct } = FIXES[kind];
    const sql = new SqlParameters();
    const narrowing =
      'ids' in among ? `AND id = ANY(${sql.add(among.ids)})` : `ORDER BY id LIMIT ${sql.add(among.limit)}`;
    const records = await tx.query<Proposal['record']>(
      `SELECT id, version, ${REPAIRED_FIELDS.map((field, index) => `${COLUMNS[index]} AS "${field}"`).join(', ')}
       FROM live_citizens c WHERE tenant_id = ${sql.add(tx.tenantId)} AND ${candidatesSql(sql)} ${narrowing}`,
      sql.values,
    );
    const proposals = records
      .map((record) => ({ record, correction: correct(record) }))
      .filter(({ correction }) => Object.keys(correction).length > 0);
    return { proposals, examined: records.length };
  }
}
