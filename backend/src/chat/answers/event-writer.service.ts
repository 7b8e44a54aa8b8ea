import { setTimeout } from 'node:timers/promises';
import { Injectable, type OnApplicationShutdown } from '@nestjs/common';
import { type Context, systemContext } from '../../platform/access/context.js';
import { DatabaseService } from '../../platform/database/database.service.js';
import { log } from '../../platform/logging/log.js';
import { LiveAnswer } from './live-answer.js';

/**
 * An answer that shows no sign of life for this long is taken for one whose server has died.
 * It outlasts the lease on reserved credits, so the refund is there by the time the reader is told.
 */
export const MAX_SILENCE_MS = 12_000;
const SIGN_OF_LIFE_MS = 1000;
const RETRY_MS = 250;

interface TenantAnswers {
  readonly answers: Map<string, LiveAnswer>;
  isWriting: boolean;
  isSignOfLifeDue: boolean;
}

/**
 * Stores the events of this process's answers. A tenant has one write under way at a time, which
 * takes along all that has gathered since the last, so many answers cost little more than one.
 */
@Injectable()
export class EventWriterService implements OnApplicationShutdown {
  private readonly tenants = new Map<string, TenantAnswers>();
  private readonly timer = setInterval(() => this.showLife(), SIGN_OF_LIFE_MS).unref();

  constructor(private readonly database: DatabaseService) {}

  open(ctx: Context, messageId: string, lastEventId: number): LiveAnswer {
    const tenant = this.tenants.get(ctx.tenantId) ?? {
      answers: new Map<string, LiveAnswer>(),
      isWriting: false,
      isSignOfLifeDue: false,
    };
    const answer = new LiveAnswer(
      ctx,
      messageId,
      lastEventId,
      () => void this.keepWriting(ctx.tenantId, tenant),
    );
    tenant.answers.set(messageId, answer);
    this.tenants.set(ctx.tenantId, tenant);
    return answer;
  }

  find({ tenantId }: Context, messageId: string): LiveAnswer | undefined {
    return this.tenants.get(tenantId)?.answers.get(messageId);
  }

  all(): LiveAnswer[] {
    return [...this.tenants.values()].flatMap(({ answers }) => [...answers.values()]);
  }

  forget({ ctx, messageId }: LiveAnswer): void {
    const answers = this.tenants.get(ctx.tenantId)?.answers;
    answers?.delete(messageId);
    if (answers?.size === 0) this.tenants.delete(ctx.tenantId);
  }

  onApplicationShutdown(): void {
    clearInterval(this.timer);
  }

  private showLife(): void {
    for (const [tenantId, tenant] of this.tenants) {
      tenant.isSignOfLifeDue = true;
      void this.keepWriting(tenantId, tenant);
    }
  }

  private async keepWriting(tenantId: string, tenant: TenantAnswers): Promise<void> {
    if (tenant.isWriting) return;
    tenant.isWriting = true;
    let lastSuccess = Date.now();
    for (;;) {
      const due = [...tenant.answers.values()].filter(
        ({ pending }) => tenant.isSignOfLifeDue || pending.length > 0,
      );
      if (due.length === 0) break;
      tenant.isSignOfLifeDue = false;
      try {
        await this.write(tenantId, due);
        lastSuccess = Date.now();
      } catch (error) {
        if (Date.now() - lastSuccess > MAX_SILENCE_MS) {
          log.error({ error, tenantId }, 'answers could not be stored');
          for (const answer of due) answer.abort('lost');
        }
        await setTimeout(RETRY_MS);
      }
    }
    tenant.isWriting = false;
  }

  /** Safe to repeat. Its reply also brings word from other processes: a stop, or an answer that was ended. */
  private async write(tenantId: string, answers: readonly LiveAnswer[]): Promise<void> {
    const counts = answers.map(({ pending }) => pending.length);
    const events = answers.flatMap(({ messageId, pending }) =>
      pending.map((event) => ({ ...event, messageId })),
    );
    const running = await this.database.query<{ id: string; stop: boolean }>(
      systemContext(tenantId),
      `WITH running AS (
         UPDATE chat_messages SET alive_at = now() WHERE id = ANY($1) AND status = 'running'
         RETURNING id, stop_requested AS stop
       ), stored AS (
         INSERT INTO chat_events (message_id, id, data)
         SELECT * FROM unnest($2::uuid[], $3::integer[], $4::text[]) AS event (message_id, id, data)
         WHERE message_id IN (SELECT id FROM running) ON CONFLICT DO NOTHING
       )
       SELECT * FROM running`,
      [
        answers.map(({ messageId }) => messageId),
        events.map(({ messageId }) => messageId),
        events.map(({ id }) => id),
        events.map(({ data }) => data),
      ],
    );
    const stops = new Map(running.map(({ id, stop }) => [id, stop]));
    for (const [index, answer] of answers.entries()) {
      const stop = stops.get(answer.messageId);
      if (stop === undefined) answer.abort('lost');
      else answer.markStored(counts[index]!);
      if (stop) answer.abort('stopped');
    }
  }
}
