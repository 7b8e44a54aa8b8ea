import { Injectable } from '@nestjs/common';
import { Equal, Not } from 'typeorm';
import { actorNames, AuditService, defineEvent } from '../../audit/index.js';
import type { Context } from '../../platform/access/context.js';
import { DatabaseService } from '../../platform/database/database.service.js';
import { newestFirst } from '../../platform/database/newest-first.js';
import type { Transaction } from '../../platform/database/transaction.js';
import type { Page } from '../../platform/http/paging.js';
import { found } from '../../platform/http/problem.js';
import { PromptRegistryService } from '../prompts/prompt-registry.service.js';
import { ModelCallEntity } from './model-call.entity.js';
import type { ModelCall, ModelCallDetail, ModelCallQuery } from './model-call.schemas.js';

const CALL_READ = defineEvent(
  'model.call_read',
  'read',
  'modele gönderilen bir isteği okudu',
  'read a request that was sent to the model',
);

/** The call log as an admin reads it. */
@Injectable()
export class ModelCallsService {
  constructor(
    private readonly audit: AuditService,
    private readonly database: DatabaseService,
    private readonly registry: PromptRegistryService,
  ) {}

  list(ctx: Context, { prompt, outcome, ...query }: ModelCallQuery): Promise<Page<ModelCall>> {
    return this.database.transaction(ctx, async (tx) => {
      const ok = Equal('ok' as const);
      const where = {
        ...(prompt && { prompt }),
        ...(outcome && { outcome: outcome === 'ok' ? ok : Not(ok) }),
      };
      const page = await newestFirst(tx.repository(ModelCallEntity), query, where);
      return { ...page, items: await this.present(tx, page.items) };
    });
  }

  get(ctx: Context, id: string): Promise<ModelCallDetail> {
    return this.database.transaction(ctx, async (tx) => {
      const query = tx
        .repository(ModelCallEntity)
        .createQueryBuilder('call')
        .addSelect(['call.request', 'call.reply']);
      const row = found(await query.where({ id }).getOne());
      await this.audit.record(tx, CALL_READ, { facts: { callId: id } });
      const [call] = await this.present(tx, [row]);
      return { ...call!, request: row.request, reply: row.reply };
    });
  }

  private async present(tx: Transaction, rows: ModelCallEntity[]): Promise<ModelCall[]> {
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
