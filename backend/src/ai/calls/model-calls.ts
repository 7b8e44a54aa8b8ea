import { Injectable } from '@nestjs/common';
import { Equal, Not } from 'typeorm';
import { actorNames } from '../../audit/actor-names.js';
import { Audit } from '../../audit/audit.js';
import { defineEvent } from '../../audit/event-type.js';
import type { Context } from '../../platform/access/context.js';
import { Database } from '../../platform/database/database.js';
import { newestFirst } from '../../platform/database/newest-first.js';
import type { Transaction } from '../../platform/database/transaction.js';
import type { Page } from '../../platform/http/paging.js';
import { found } from '../../platform/http/problem.js';
import { PromptRegistry } from '../prompts/prompt-registry.js';
import { ModelCallRow } from './model-call.entity.js';
import type { ModelCall, ModelCallDetail, ModelCallQuery } from './model-call.schemas.js';

const CALL_READ = defineEvent(
  'model.call_read',
  'read',
  'modele gönderilen bir isteği okudu',
  'read a request that was sent to the model',
);

/** The call log as an admin reads it. */
@Injectable()
export class ModelCalls {
  constructor(
    private readonly audit: Audit,
    private readonly database: Database,
    private readonly registry: PromptRegistry,
  ) {}

  list(ctx: Context, { prompt, outcome, ...query }: ModelCallQuery): Promise<Page<ModelCall>> {
    return this.database.transaction(ctx, async (tx) => {
      const ok = Equal('ok' as const);
      const where = {
        ...(prompt && { prompt }),
        ...(outcome && { outcome: outcome === 'ok' ? ok : Not(ok) }),
      };
      const page = await newestFirst(tx.repository(ModelCallRow), query, where);
      return { ...page, items: await this.present(tx, page.items) };
    });
  }

  get(ctx: Context, id: string): Promise<ModelCallDetail> {
    return this.database.transaction(ctx, async (tx) => {
      const query = tx
        .repository(ModelCallRow)
        .createQueryBuilder('call')
        .addSelect(['call.request', 'call.reply']);
      const row = found(await query.where({ id }).getOne());
      await this.audit.record(tx, CALL_READ, { facts: { callId: id } });
      const [call] = await this.present(tx, [row]);
      return { ...call!, request: row.request, reply: row.reply };
    });
  }

  private async present(tx: Transaction, rows: ModelCallRow[]): Promise<ModelCall[]> {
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
