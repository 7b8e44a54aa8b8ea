import { newVersionSql } from '../../citizens/index.js';
import { FIELDS, nameColumns } from '../../catalogue/index.js';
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
import { isDismissedSql, isMissingSql } from '../rules/rules.js';
import type { FixKind } from './fix.schemas.js';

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

/** The next corrections after a record, and the record to go on from; null at the register's end. */
export async function nextProposals(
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

/** Writes new versions and returns how many. A record that was edited since it was read is skipped. */
export async function applyProposals(tx: Transaction, fixId: string, proposals: Proposal[]): Promise<number> {
  if (proposals.length === 0) return 0;
  const rows = proposals.map(({ record, correction }) => {
    const fixed = { ...record, ...correction };
    return { ...fixed, ...nameColumns(fixed.givenName, fixed.familyName) };
  });
  const keys = [...REPAIRED_FIELDS, 'nameKey', 'familySort', 'givenSort'].map((key) => `"${key}"`);
  return tx.execute(
    `UPDATE citizens c
     SET (${COLUMNS.join(', ')}, name_key, family_sort, given_sort) = (${keys.map((key) => `f.${key}`).join(', ')}),
       ${newVersionSql(`'fix'`, '$2', '$3')}
     FROM json_to_recordset($1) AS f(id uuid, version integer, ${keys.map((key) => `${key} text`).join(', ')})
     WHERE c.id = ANY($4) AND c.id = f.id AND c.version = f.version`,
    [JSON.stringify(rows), fixId, tx.actor.id, rows.map(({ id }) => id)],
  );
}
