import { Injectable } from '@nestjs/common';
import { IsNull, Not } from 'typeorm';
import { Audit } from '../../audit/audit.js';
import { PersonalData } from '../../citizens/personal-data/personal-data.js';
import { addDays, today } from '@kutuk/locale/calendar';
import type { Context } from '../../platform/access/context.js';
import { Database } from '../../platform/database/database.js';
import { newestFirst } from '../../platform/database/newest-first.js';
import { newId } from '../../platform/database/tenant-row.js';
import { mapPage, type Page } from '../../platform/http/paging.js';
import { found, Problem } from '../../platform/http/problem.js';
import { recordOf } from '../people.js';
import { REQUEST_CLOSED, REQUEST_RECORDED } from '../privacy-events.js';
import { REQUEST_DATA } from './request-data.js';
import { RequestRow } from './request.entity.js';
import {
  type Closing,
  type NewRequest,
  type PrivacyRequest,
  type RequestQuery,
  requestSchema,
} from './request.schemas.js';

/** KVKK art. 13. */
const DAYS_TO_ANSWER = 30;

function present(row: RequestRow): PrivacyRequest {
  return requestSchema.parse({ ...row, overdue: row.closedAt === null && row.dueOn < today() });
}

@Injectable()
export class Requests {
  constructor(
    private readonly audit: Audit,
    private readonly database: Database,
    personalData: PersonalData,
  ) {
    personalData.register(REQUEST_DATA);
  }

  list(ctx: Context, query: RequestQuery): Promise<Page<PrivacyRequest>> {
    const where = query.state && { closedAt: query.state === 'open' ? IsNull() : Not(IsNull()) };
    return this.database.transaction(ctx, async (tx) =>
      mapPage(await newestFirst(tx.repository(RequestRow), query, where), present),
    );
  }

  record(
    ctx: Context,
    { kind, applicant, citizenId, description, receivedOn = today() }: NewRequest,
  ): Promise<PrivacyRequest> {
    return this.database.transaction(ctx, async (tx) => {
      const id = newId();
      const subjectId = citizenId && (await recordOf(tx, citizenId)).id;
      await tx.repository(RequestRow).insert({
        id,
        kind,
        applicant,
        citizenId: subjectId,
        description: description || null,
        receivedOn,
        dueOn: addDays(receivedOn, DAYS_TO_ANSWER),
      });
      await this.audit.record(tx, REQUEST_RECORDED, { subjectId, facts: { requestId: id, kind } });
      return present(await tx.repository(RequestRow).findOneByOrFail({ id }));
    });
  }

  close(ctx: Context, id: string, { outcome, reasons }: Closing): Promise<PrivacyRequest> {
    return this.database.transaction(ctx, async (tx) => {
      const request = found(
        await tx.repository(RequestRow).findOne({ where: { id }, lock: { mode: 'pessimistic_write' } }),
      );
      if (request.closedAt) {
        throw new Problem(409, 'request_closed', {
          tr: 'Bu başvuru zaten sonuçlandırılmış.',
          en: 'This request is closed already.',
        });
      }
      const closing = { outcome, reasons: reasons || null, closedAt: new Date() };
      await tx.repository(RequestRow).update({ id }, closing);
      await this.audit.record(tx, REQUEST_CLOSED, {
        subjectId: request.citizenId ?? undefined,
        facts: { requestId: id, outcome },
      });
      return present({ ...request, ...closing });
    });
  }
}
