import { Injectable } from '@nestjs/common';
import { actorNames, AuditService } from '../../audit/index.js';
import type { Context } from '../../platform/access/context.js';
import { DatabaseService } from '../../platform/database/database.service.js';
import type { Transaction } from '../../platform/database/transaction.js';
import type { Page } from '../../platform/http/paging.js';
import { found } from '../../platform/http/problem.js';
import { CALL_READ } from '../ai.events.js';
import { PromptRegistryService } from '../prompts/prompt-registry.service.js';
import type { ModelCallQueryDto } from './dto/model-call-query.dto.js';
import type { ModelCallDetailDto, ModelCallDto } from './dto/model-call.dto.js';
import type { ModelCallEntity } from './entities/model-call.entity.js';
import { ModelCallsRepository } from './model-calls.repository.js';

/** The call log as an admin reads it. */
@Injectable()
export class ModelCallsService {
  constructor(
    private readonly audit: AuditService,
    private readonly calls: ModelCallsRepository,
    private readonly database: DatabaseService,
    private readonly registry: PromptRegistryService,
  ) {}

  list(ctx: Context, query: ModelCallQueryDto): Promise<Page<ModelCallDto>> {
    return this.database.transaction(ctx, async (tx) => {
      const page = await this.calls.page(tx, query);
      return { ...page, items: await this.present(tx, page.items) };
    });
  }

  get(ctx: Context, id: string): Promise<ModelCallDetailDto> {
    return this.database.transaction(ctx, async (tx) => {
      const row = found(await this.calls.findWithTexts(tx, id));
      await this.audit.record(tx, CALL_READ, { facts: { callId: id } });
      const [call] = await this.present(tx, [row]);
      return { ...call!, request: row.request, reply: row.reply };
    });
  }

  private async present(tx: Transaction, rows: ModelCallEntity[]): Promise<ModelCallDto[]> {
    const names = await actorNames(
      tx,
      rows.map(({ actorId }) => actorId),
    );
    return rows.map(({ tenantId, actorId, request, reply, ...call }) => ({
      ...call,
      label: this.registry.labelOf(call.prompt, tx.language),
      actorName: names.get(actorId) ?? null,
    }));
  }
}
