import { addDays, today } from '@kutuk/locale/calendar';
import { Injectable } from '@nestjs/common';
import { AuditService } from '../../audit/index.js';
import { PeopleService } from '../../citizens/index.js';
import type { Context } from '../../platform/access/context.js';
import { DatabaseService } from '../../platform/database/database.service.js';
import { mapPage, type Page } from '../../platform/http/paging.js';
import { found, Problem } from '../../platform/http/problem.js';
import { invalidField } from '../../platform/validation/invalid-request.js';
import { REPLY_LETTER_MADE, REQUEST_CLOSED, REQUEST_RECORDED } from '../privacy.events.js';
import { PROBLEMS } from '../privacy.messages.js';
import type {
  OpenRequestsDto,
  PrivacyRequestDto,
  PrivacyRequestQueryDto,
} from './dto/privacy-request.dto.js';
import type { ClosePrivacyRequestDto, RecordPrivacyRequestDto } from './dto/write-privacy-request.dto.js';
import type { RequestEntity } from './entities/request.entity.js';
import { RequestsRepository } from './requests.repository.js';

/** KVKK art. 13 sets this period. */
const DAYS_TO_ANSWER = 30;

function present({ tenantId, createdAt, ...request }: RequestEntity): PrivacyRequestDto {
  return { ...request, overdue: request.closedAt === null && request.dueOn < today() };
}

@Injectable()
export class RequestsService {
  constructor(
    private readonly audit: AuditService,
    private readonly database: DatabaseService,
    private readonly people: PeopleService,
    private readonly requests: RequestsRepository,
  ) {}

  list(ctx: Context, query: PrivacyRequestQueryDto): Promise<Page<PrivacyRequestDto>> {
    return this.database.transaction(ctx, async (tx) =>
      mapPage(await this.requests.page(tx, query), present),
    );
  }

  countOpen(ctx: Context): Promise<OpenRequestsDto> {
    return this.database.transaction(ctx, (tx) => this.requests.countOpen(tx, today()));
  }

  record(
    ctx: Context,
    { kind, applicant, citizenId, description, receivedOn = today() }: RecordPrivacyRequestDto,
  ): Promise<PrivacyRequestDto> {
    return this.database.transaction(ctx, async (tx) => {
      const subjectId = citizenId && (await this.people.recordOf(tx, citizenId)).id;
      const request = await this.requests.insert(tx, {
        kind,
        applicant,
        citizenId: subjectId,
        description: description || null,
        receivedOn,
        dueOn: addDays(receivedOn, DAYS_TO_ANSWER),
      });
      await this.audit.record(tx, REQUEST_RECORDED, { subjectId, facts: { requestId: request.id, kind } });
      return present(request);
    });
  }

  /** The request, for the console to word and print its reply. */
  forLetter(ctx: Context, id: string): Promise<PrivacyRequestDto> {
    return this.database.transaction(ctx, async (tx) => {
      const request = found(await this.requests.lock(tx, id));
      if (!request.closedAt) throw new Problem(409, 'request_open', PROBLEMS.requestOpen);
      await this.audit.record(tx, REPLY_LETTER_MADE, {
        subjectId: request.citizenId ?? undefined,
        facts: { requestId: id },
      });
      return present(request);
    });
  }

  close(ctx: Context, id: string, { outcome, reasons }: ClosePrivacyRequestDto): Promise<PrivacyRequestDto> {
    return this.database.transaction(ctx, async (tx) => {
      if (outcome !== 'fulfilled' && !reasons) throw invalidField('reasons', PROBLEMS.noReasons);
      const request = found(await this.requests.lock(tx, id));
      if (request.closedAt) throw new Problem(409, 'request_closed', PROBLEMS.requestClosed);
      const closing = { outcome, reasons: reasons || null, closedAt: new Date() };
      await this.requests.update(tx, id, closing);
      await this.audit.record(tx, REQUEST_CLOSED, {
        subjectId: request.citizenId ?? undefined,
        facts: { requestId: id, outcome },
      });
      return present({ ...request, ...closing });
    });
  }
}
