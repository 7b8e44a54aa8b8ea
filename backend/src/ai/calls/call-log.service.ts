import { Injectable } from '@nestjs/common';
import { LessThan } from 'typeorm';
import { type Person, PersonalDataService } from '../../citizens/index.js';
import type { Localized } from '@kutuk/locale/language';
import { SqlParameters } from '../../platform/database/sql-parameters.js';
import { newId } from '../../platform/database/tenant-scoped.entity.js';
import type { Transaction } from '../../platform/database/transaction.js';
import { PromptRegistryService } from '../prompts/prompt-registry.service.js';
import { costOf } from '../providers/prices.js';
import type { ErrorCode, Part, Usage } from '../providers/provider.js';
import { ModelCallEntity } from './model-call.entity.js';

type CallStart = Pick<ModelCallEntity, 'prompt' | 'version' | 'mode' | 'provider' | 'model'> & {
  body: object;
};

export interface CallResult {
  readonly outcome: 'ok' | ErrorCode;
  readonly model: string;
  readonly usage: Usage;
  readonly parts?: readonly Part[];
  readonly seconds: number;
}

const FORGET_TEXTS = 'UPDATE model_calls SET request = NULL, reply = NULL WHERE request IS NOT NULL';

const mentions = (person: Person, sql: SqlParameters): string =>
  person.mentionSql('concat(request, reply)', sql);

const WORDS = {
  sentAt: { tr: 'Gönderim zamanı', en: 'Sent' },
  purpose: { tr: 'Amaç', en: 'Purpose' },
  model: { tr: 'Model', en: 'Model' },
  values: { tr: 'Kişisel veriler', en: 'Personal values' },
  private: { tr: 'Tanınanlar gizlenerek gönderildi', en: 'Hidden where they were recognised' },
  full: {
    tr: 'Kimlik numarası dışında açık gönderildi',
    en: 'Sent as they are, but for the identity number',
  },
} satisfies Record<string, Localized>;

/** The texts are left out, as they are about others too. */
async function describe(
  tx: Transaction,
  person: Person,
  prompts: PromptRegistryService,
): Promise<Record<string, unknown>[]> {
  const sql = new SqlParameters();
  const calls = await tx.query<Pick<ModelCallEntity, 'createdAt' | 'prompt' | 'model' | 'mode'>>(
    `SELECT created_at AS "createdAt", prompt, model, mode FROM model_calls
     WHERE request IS NOT NULL AND ${mentions(person, sql)} ORDER BY id`,
    sql.values,
  );
  const say = (word: keyof typeof WORDS): string => WORDS[word][tx.language];
  return calls.map(({ createdAt, prompt, model, mode }) => ({
    [say('sentAt')]: createdAt,
    [say('purpose')]: prompts.labelOf(prompt, tx.language),
    [say('model')]: model,
    [say('values')]: say(mode),
  }));
}

/** Writes each call down before it is sent, so that nothing leaves unrecorded. */
@Injectable()
export class CallLogService {
  constructor(personalData: PersonalDataService, prompts: PromptRegistryService) {
    personalData.register({
      name: 'modelCallTexts',
      title: { tr: 'Yapay zekâ modeline gönderilenler', en: 'What was sent to a model' },
      describe: (tx, person) => describe(tx, person, prompts),
      erase: (tx, person) => {
        const sql = new SqlParameters();
        return tx.execute(`${FORGET_TEXTS} AND ${mentions(person, sql)}`, sql.values);
      },
      // The texts repeat the chats, and must not outlive them.
      retention: {
        category: 'chats',
        dispose: (tx, before) => tx.execute(`${FORGET_TEXTS} AND created_at < $1`, [before]),
      },
    });
    personalData.register({
      name: 'modelCalls',
      title: { tr: 'Model çağrılarının listesi', en: 'The list of model calls' },
      retention: {
        category: 'logs',
        dispose: async (tx, before) =>
          (await tx.repository(ModelCallEntity).delete({ createdAt: LessThan(before) })).affected ?? 0,
      },
    });
  }

  async begin(tx: Transaction, { prompt, version, mode, provider, model, body }: CallStart): Promise<string> {
    const id = newId();
    await tx.query(
      `INSERT INTO model_calls (id, actor_id, prompt, version, mode, provider, model, request)
       VALUES ($1, $2, $3, $4, $5, $6, $7, $8)`,
      [id, tx.actor.id, prompt, version, mode, provider, model, JSON.stringify(body)],
    );
    return id;
  }

  /** For a call that will not be sent after all. */
  async cancel(tx: Transaction, id: string): Promise<void> {
    await tx.query('DELETE FROM model_calls WHERE id = $1', [id]);
  }

  async finish(tx: Transaction, id: string, result: CallResult, credits: number): Promise<void> {
    const { outcome, model, usage, parts, seconds } = result;
    // A request that was erased while the model worked takes its reply with it.
    await tx.query(
      `UPDATE model_calls SET outcome = $2, reply = CASE WHEN request IS NOT NULL THEN $3 END, input_tokens = $4,
         cached_tokens = $5, output_tokens = $6, duration_ms = $7, cost_usd = $8, credits = $9
       WHERE id = $1`,
      [
        id,
        outcome,
        parts ? JSON.stringify(parts) : null,
        usage.input + usage.cacheRead + usage.cacheWrite,
        usage.cacheRead,
        usage.output,
        Math.round(seconds * 1000),
        costOf(model, usage),
        credits,
      ],
    );
  }
}
