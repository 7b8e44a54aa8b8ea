import { setTimeout } from 'node:timers/promises';
import { Injectable, type OnApplicationShutdown } from '@nestjs/common';
import { type Context, systemContext } from '../../platform/access/context.js';
import { DatabaseService } from '../../platform/database/database.service.js';
import { log } from '../../platform/logging/log.js';
import { ChatEventsRepository } from './chat-events.repository.js';
import { LiveAnswer } from './live-answer.js';

/**
 * An answer with no heartbeat for this long is assumed to have lost its server. This is longer than the lease
 * on reserved credits, so the credits have been refunded by the time that the user is told.
 */
export const MAX_SILENCE_MS = 12_000;
const HEARTBEAT_MS = 1000;
const RETRY_MS = 250;

interface TenantAnswers {
  readonly answers: Map<string, LiveAnswer>;
  isWriting: boolean;
  isHeartbeatDue: boolean;
}

/**
 * Stores the events of this process's answers. Each tenant has one write running at a time, which carries all
 * the events since the previous write, so many answers cost little more than one.
 */
@Injectable()
export class EventWriterService implements OnApplicationShutdown {
  private readonly tenants = new Map<string, TenantAnswers>();
  private readonly timer = setInterval(() => this.sendHeartbeats(), HEARTBEAT_MS).unref();

  constructor(
    private readonly database: DatabaseService,
    private readonly events: ChatEventsRepository,
  ) {}

  open(ctx: Context, messageId: string, lastEventId: number): LiveAnswer {
    const tenant = this.tenants.get(ctx.tenantId) ?? {
      answers: new Map<string, LiveAnswer>(),
      isWriting: false,
      isHeartbeatDue: false,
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

  private sendHeartbeats(): void {
    for (const [tenantId, tenant] of this.tenants) {
      tenant.isHeartbeatDue = true;
      void this.keepWriting(tenantId, tenant);
    }
  }

  private async keepWriting(tenantId: string, tenant: TenantAnswers): Promise<void> {
    if (tenant.isWriting) return;
    tenant.isWriting = true;
    let lastSuccess = Date.now();
    for (;;) {
      const due = [...tenant.answers.values()].filter(
        ({ pending }) => tenant.isHeartbeatDue || pending.length > 0,
      );
      if (due.length === 0) break;
      tenant.isHeartbeatDue = false;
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

  /** Stores the pending events, and aborts any answer that another process has stopped or ended, or whose asker's limit has changed. */
  private async write(tenantId: string, answers: readonly LiveAnswer[]): Promise<void> {
    const counts = answers.map(({ pending }) => pending.length);
    const events = answers.flatMap(({ messageId, pending }) =>
      pending.map((event) => ({ ...event, messageId })),
    );
    const messageIds = answers.map(({ messageId }) => messageId);
    const running = await this.database.transaction(systemContext(tenantId), (tx) =>
      this.events.append(tx, messageIds, events),
    );
    const states = new Map(running.map((state) => [state.id, state]));
    for (const [index, answer] of answers.entries()) {
      const state = states.get(answer.messageId);
      if (state === undefined) answer.abort('lost');
      else answer.markStored(counts[index]!);
      const isLimitNew = state && state.limitId !== (answer.ctx.actor.limit?.id ?? null);
      if (state?.stop || isLimitNew) answer.abort('stopped');
    }
  }
}
