import { Injectable } from '@nestjs/common';
import { Equal, LessThan, Not } from 'typeorm';
import type { Person } from '../../citizens/index.js';
import { newestFirst } from '../../platform/database/newest-first.js';
import { SqlParameters } from '../../platform/database/sql-parameters.js';
import { newId } from '../../platform/database/tenant-scoped.entity.js';
import type { Transaction } from '../../platform/database/transaction.js';
import type { Page } from '../../platform/http/paging.js';
import type { ErrorCode } from '../providers/model-error.js';
import type { Part } from '../providers/provider.js';
import { inputTokensOf, type Usage } from '../providers/usage.js';
import type { ModelCallQueryDto } from './dto/model-call-query.dto.js';
import { ModelCallEntity } from './entities/model-call.entity.js';

type CallStart = Pick<ModelCallEntity, 'prompt' | 'version' | 'mode' | 'provider' | 'model'> & {
  body: object;
};

export interface CallResult {
  readonly outcome: 'ok' | ErrorCode;
  readonly usage: Usage;
  readonly costUsd: number | null;
  readonly parts?: readonly Part[];
  readonly seconds: number;
}

type CallMention = Pick<ModelCallEntity, 'createdAt' | 'prompt' | 'model' | 'mode'>;

const CLEAR_TEXTS = 'UPDATE model_calls SET request = NULL, reply = NULL WHERE request IS NOT NULL';

const mentions = (person: Person, sql: SqlParameters): string =>
  person.mentionSql('concat(request, reply)', sql);

/** The log of what was sent to a model. */
@Injectable()
export class ModelCallsRepository {
  page(tx: Transaction, { prompt, outcome, ...query }: ModelCallQueryDto): Promise<Page<ModelCallEntity>> {
    const ok = Equal('ok' as const);
    return newestFirst(tx.repository(ModelCallEntity), query, {
      ...(prompt && { prompt }),
      ...(outcome && { outcome: outcome === 'ok' ? ok : Not(ok) }),
    });
  }

  findWithTexts(tx: Transaction, id: string): Promise<ModelCallEntity | null> {
    return tx
      .repository(ModelCallEntity)
      .createQueryBuilder('call')
      .addSelect(['call.request', 'call.reply'])
      .where({ id })
      .getOne();
  }

  /** Logs a call before it is sent, so that nothing leaves unrecorded. Returns the call's id. */
  async begin(tx: Transaction, { body, ...call }: CallStart): Promise<string> {
    const id = newId();
    await tx
      .repository(ModelCallEntity)
      .insert({ ...call, id, actorId: tx.actor.id, request: JSON.stringify(body) });
    return id;
  }

  /** Removes a call that will not be sent after all. */
  async cancel(tx: Transaction, id: string): Promise<void> {
    await tx.repository(ModelCallEntity).delete({ id });
  }

  async finish(tx: Transaction, id: string, result: CallResult, credits: number): Promise<void> {
    const { outcome, usage, costUsd, parts, seconds } = result;
    // If the request was erased while the model worked, the reply is not stored either.
    await tx.query(
      `UPDATE model_calls SET outcome = $2, reply = CASE WHEN request IS NOT NULL THEN $3 END, input_tokens = $4,
         cached_tokens = $5, output_tokens = $6, duration_ms = $7, cost_usd = $8, credits = $9
       WHERE id = $1`,
      [
        id,
        outcome,
        parts ? JSON.stringify(parts) : null,
        inputTokensOf(usage),
        usage.cacheRead,
        usage.output,
        Math.round(seconds * 1000),
        costUsd,
        credits,
      ],
    );
  }

  findMentioning(tx: Transaction, person: Person): Promise<CallMention[]> {
    const sql = new SqlParameters();
    return tx.query(
      `SELECT created_at AS "createdAt", prompt, model, mode FROM model_calls
       WHERE request IS NOT NULL AND ${mentions(person, sql)} ORDER BY id`,
      sql.values,
    );
  }

  clearTextsMentioning(tx: Transaction, person: Person): Promise<number> {
    const sql = new SqlParameters();
    return tx.execute(`${CLEAR_TEXTS} AND ${mentions(person, sql)}`, sql.values);
  }

  clearTextsBefore(tx: Transaction, before: Date): Promise<number> {
    return tx.execute(`${CLEAR_TEXTS} AND created_at < $1`, [before]);
  }

  async deleteBefore(tx: Transaction, before: Date): Promise<number> {
    return (await tx.repository(ModelCallEntity).delete({ createdAt: LessThan(before) })).affected ?? 0;
  }
}
