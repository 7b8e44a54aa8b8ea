import { Injectable } from '@nestjs/common';
import { IsNull, Not } from 'typeorm';
import { AuditService } from '../../audit/index.js';
import { PersonalDataService } from '../../citizens/index.js';
import { addDays, today } from '@kutuk/locale/calendar';
import type { Context } from '../../platform/access/context.js';
import { DatabaseService } from '../../platform/database/database.service.js';
import { newestFirst } from '../../platform/database/newest-first.js';
import { newId } from '../../platform/database/tenant-scoped.entity.js';
import { mapPage, type Page } from '../../platform/http/paging.js';
import { found, Problem } from '../../platform/http/problem.js';
import { recordOf } from '../people.service.js';
import { REQUEST_CLOSED, REQUEST_RECORDED } from '../privacy-events.js';
import { REQUEST_DATA } from './request-data.js';
import { RequestEntity } from './request.entity.js';
import {
  type Closing,
  type NewRequest,
  type PrivacyRequest,
  type RequestQuery,
  requestSchema,
} from './request.schemas.js';

/** KVKK art. 13. */
const DAYS_TO_ANSWER = 30;

function present(row: RequestEntity): PrivacyRequest {
  return requestSchema.parse({ ...row, overdue: row.closedAt === null && row.dueOn < today() });
}

@Injectable()
export class RequestsService {
  constructor(
    private readonly audit: AuditService,
    private readonly database: DatabaseService,
    personalData: PersonalDataService,
  ) {
    personalData.register(REQUEST_DATA);
  }

  list(ctx: Context, query: RequestQuery): Promise<Page<PrivacyRequest>> {
    const where = query.state && { closedAt: query.state === 'open' ? IsNull() : Not(IsNull()) };
    return this.database.transaction(ctx, async (tx) =>
      mapPage(await newestFirst(tx.repository(RequestEntity), query, where), present),
    );
  }

  record(
    ctx: Context,
    { kind, applicant, citizenId, description, receivedOn = today() }: NewRequest,
  ): Promise<PrivacyRequest> {
    return this.database.transaction(ctx, async (tx) => {
      const id = newId();
      const subjectId = citizenId && (await recordOf(tx, citizenId)).id;
      await tx.repository(RequestEntity).insert({
        id,
        kind,
        applicant,
        citizenId: subjectId,
        description: description || null,
        receivedOn,
        dueOn: addDays(receivedOn, DAYS_TO_ANSWER),
      });
      await this.audit.record(tx, REQUEST_RECORDED, { subjectId, facts: { requestId: id, kind } });
      return present(await tx.repository(RequestEntity).findOneByOrFail({ id }));
    });
  }

  close(ctx: Context, id: string, { outcome, reasons }: Closing): Promise<PrivacyRequest> {
    return this.database.transaction(ctx, async (tx) => {
      const request = found(
        await tx.repository(RequestEntity).findOne({ where: { id }, lock: { mode: 'pessimistic_write' } }),
      );
      if (request.closedAt) {
        throw new Problem(409, 'request_closed', {
          tr: 'Bu başvuru zaten sonuçlandırılmış.',
          en: 'This request is closed already.',
        });
      }
      const closing = { outcome, reasons: reasons || null, closedAt: new Date() };
      await tx.repository(RequestEntity).update({ id }, closing);
      await this.audit.record(tx, REQUEST_CLOSED, {
        subjectId: request.citizenId ?? undefined,
        facts: { requestId: id, outcome },
      });
      return present({ ...request, ...closing });
    });
  }
}
