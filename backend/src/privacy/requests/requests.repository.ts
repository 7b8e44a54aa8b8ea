import { Injectable } from '@nestjs/common';
import { In, IsNull, Not } from 'typeorm';
import type { Person } from '../../citizens/index.js';
import { newestFirst } from '../../platform/database/newest-first.js';
import { SqlParameters } from '../../platform/database/sql-parameters.js';
import { newId } from '../../platform/database/tenant-scoped.entity.js';
import type { Transaction } from '../../platform/database/transaction.js';
import type { Page } from '../../platform/http/paging.js';
import type { OpenRequestsDto, PrivacyRequestQueryDto } from './dto/privacy-request.dto.js';
import { RequestEntity } from './entities/request.entity.js';

export const NO_TEXTS = { applicant: null, description: null, reasons: null };

@Injectable()
export class RequestsRepository {
  page(tx: Transaction, query: PrivacyRequestQueryDto): Promise<Page<RequestEntity>> {
    const where = query.state && { closedAt: query.state === 'open' ? IsNull() : Not(IsNull()) };
    return newestFirst(tx.repository(RequestEntity), query, where);
  }

  countOpen(tx: Transaction, today: string): Promise<OpenRequestsDto> {
    return tx.queryOne(
      `SELECT count(*) AS open, count(*) FILTER (WHERE due_on < $1) AS overdue, min(due_on) AS "firstDueOn"
       FROM privacy_requests WHERE closed_at IS NULL`,
      [today],
    );
  }

  listOf(tx: Transaction, citizenIds: readonly string[]): Promise<RequestEntity[]> {
    return tx
      .repository(RequestEntity)
      .find({ where: { citizenId: In([...citizenIds]) }, order: { id: 'ASC' } });
  }

  /** Requests that are not linked to the person, and may mention them. */
  findCandidates(tx: Transaction, person: Person): Promise<RequestEntity[]> {
    const sql = new SqlParameters();
    const select = `SELECT id, citizen_id AS "citizenId", applicant, description, reasons FROM privacy_requests
      WHERE (citizen_id IS NULL OR citizen_id <> ALL(${sql.add(person.ids)}))`;
    return tx.query(
      person.candidatesSql(select, `concat_ws(' ', applicant, description, reasons)`, sql),
      sql.values,
    );
  }

  lock(tx: Transaction, id: string): Promise<RequestEntity | null> {
    return tx.repository(RequestEntity).findOne({ where: { id }, lock: { mode: 'pessimistic_write' } });
  }

  async insert(tx: Transaction, columns: Partial<RequestEntity>): Promise<RequestEntity> {
    const id = newId();
    await tx.repository(RequestEntity).insert({ id, ...columns });
    return tx.repository(RequestEntity).findOneByOrFail({ id });
  }

  async update(tx: Transaction, id: string, columns: Partial<RequestEntity>): Promise<void> {
    await tx.repository(RequestEntity).update({ id }, columns);
  }

  /** Fulfils the open requests for erasure, and empties the texts of all. Dates and outcomes stay as proof. */
  async anonymize(tx: Transaction, citizenIds: readonly string[]): Promise<number> {
    const requests = tx.repository(RequestEntity);
    const citizenId = In([...citizenIds]);
    await requests.update(
      { citizenId, kind: 'erasure', closedAt: IsNull() },
      { outcome: 'fulfilled', closedAt: new Date() },
    );
    return (await requests.update({ citizenId }, NO_TEXTS)).affected ?? 0;
  }
}
