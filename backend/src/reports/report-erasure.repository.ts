import { Injectable } from '@nestjs/common';
import type { Person } from '../citizens/index.js';
import { SqlParameters } from '../platform/database/sql-parameters.js';
import type { Transaction } from '../platform/database/transaction.js';
import { ReportEntity } from './entities/report.entity.js';
import type { ReportDefinition } from './report-definition.js';

export type SavedReport = Pick<ReportEntity, 'id' | 'name' | 'version' | 'createdAt'> & {
  definition: ReportDefinition;
};

const SELECT = 'SELECT id, name, definition, version, created_at AS "createdAt" FROM reports';
const TEXT = `name || ' ' || (definition -> 'filter')::text || coalesce(definition ->> 'measures', '')`;

@Injectable()
export class ReportErasureRepository {
  findMentioning(tx: Transaction, person: Person): Promise<SavedReport[]> {
    const sql = new SqlParameters();
    return tx.query(`${SELECT} WHERE ${person.mentionSql(TEXT, sql)}`, sql.values);
  }

  findCandidates(tx: Transaction, person: Person): Promise<SavedReport[]> {
    const sql = new SqlParameters();
    return tx.query(person.candidatesSql(`${SELECT} WHERE true`, TEXT, sql), sql.values);
  }

  async lock(tx: Transaction, id: string): Promise<SavedReport | undefined> {
    return (await tx.query<SavedReport>(`${SELECT} WHERE id = $1 FOR UPDATE`, [id]))[0];
  }

  /** The new version keeps a page that is still open from saving the old text again. */
  async update(tx: Transaction, { id, name, definition, version }: SavedReport): Promise<void> {
    await tx.repository(ReportEntity).update({ id }, { name, definition, version: version + 1 });
  }

  async delete(tx: Transaction, id: string): Promise<void> {
    await tx.repository(ReportEntity).delete({ id });
  }
}
