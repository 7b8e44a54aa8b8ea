import { setTimeout } from 'node:timers/promises';
import { Injectable, type OnModuleDestroy } from '@nestjs/common';
import type { Context } from '../../platform/access/context.js';
import { RateLimiterService } from '../../platform/cache/rate-limiter.service.js';
import { DatabaseService } from '../../platform/database/database.service.js';
import { toProblem } from '../../platform/http/problem.filter.js';
import { Installation } from '../../platform/installation.js';
import { log } from '../../platform/logging/log.js';
import type { NewMessage } from '../conversations/chat.schemas.js';
import { ChatsService } from '../conversations/chats.service.js';
import { ModelAnswererService } from '../model/model-answerer.service.js';
import { SummariesService } from '../model/summaries.service.js';
import { RuleAnswererService } from '../rules/rule-answerer.service.js';
import { AnswerReaderService } from './answer-reader.service.js';
import { AnswersRepository, INTERRUPTION } from './answers.repository.js';
import type { Ending, StoredEvent } from './answer.schemas.js';
import type { Asked, Outcome } from './asked.js';
import { EventWriterService } from './event-writer.service.js';
import type { AbortReason, LiveAnswer } from './live-answer.js';

/** Longer than a query may run, since a stop waits for the tool that is at work. */
const STOP_PATIENCE_MS = 8000;
const CLOSE_RETRIES_MS = [250, 1000, 3000];

function endingOf({ status, creditsUsed }: Outcome, abortReason: AbortReason | undefined): Ending {
  if (abortReason === 'stopped') return 'stopped';
  // An answer that has been paid for was whole before the interruption came.
  return abortReason && creditsUsed === 0 ? 'interrupted' : status;
}

/** Runs each answer apart from the request that asked for it, so that it goes on when the browser leaves. */
@Injectable()
export class AnswersService implements OnModuleDestroy {
  constructor(
    private readonly chats: ChatsService,
    private readonly database: DatabaseService,
    private readonly installation: Installation,
    private readonly limiter: RateLimiterService,
    private readonly model: ModelAnswererService,
    private readonly reader: AnswerReaderService,
    private readonly rules: RuleAnswererService,
    private readonly store: AnswersRepository,
    private readonly summaries: SummariesService,
    private readonly writer: EventWriterService,
  ) {}

  /** Resolves with the message's id once the question is saved. */
  async begin(ctx: Context, chatId: string, message: NewMessage): Promise<string> {
    const max = this.installation.settings.RATE_LIMIT_CHAT_MESSAGES;
    await this.limiter.consume({ key: `chat:${ctx.actor.id}`, max, windowSeconds: 60 });
    const asked = await this.store.open(ctx, chatId, message);
    void this.run(asked, this.writer.open(ctx, asked.messageId, asked.lastEventId));
    return asked.messageId;
  }

  /** Resolves once the conversation has no answer under way, on whichever server, and its credits are settled. */
  async stop(ctx: Context, chatId: string): Promise<void> {
    const messageId = await this.chats.latestMessageId(ctx, chatId);
    if (!messageId) return;
    const live = this.writer.find(ctx, messageId);
    if (live) {
      live.abort('stopped');
      return live.ended();
    }
    const sql = `UPDATE chat_messages SET stop_requested = true WHERE id = $1 AND status = 'running'`;
    await this.database.query(ctx, sql, [messageId]);
    const hasEnded = await this.reader.endsWithin(ctx, messageId, STOP_PATIENCE_MS);
    if (!hasEnded) await this.store.close(ctx, messageId, INTERRUPTION);
  }

  async onModuleDestroy(): Promise<void> {
    const running = this.writer.all();
    for (const live of running) live.abort('interrupted');
    await Promise.all(running.map((live) => live.ended()));
  }

  private async run(asked: Asked, live: LiveAnswer): Promise<void> {
    const outcome = await this.answer(asked, live);
    await live.drained();
    const status = endingOf(outcome, live.abortReason);
    const closing = await this.close(asked, { ...outcome, status });
    this.writer.forget(live);
    live.end(closing);
    if (status === 'done' && outcome.source === 'model') await this.summaries.catchUp(asked);
  }

  /** The model where it can be had, and else the rules. Never throws. */
  private async answer(asked: Asked, live: LiveAnswer): Promise<Outcome> {
    let source: Outcome['source'] = 'model';
    try {
      const result = await this.model.answer(asked, live);
      if ('status' in result) return result;
      source = 'rules';
      const reading = await this.rules.answer(asked, live);
      return { status: 'done', source, creditsUsed: 0, notice: result.notice, reading };
    } catch (error) {
      const { status, code, text } = toProblem(error);
      if (status >= 500) log.error({ error, messageId: asked.messageId }, 'an answer failed');
      live.emit({ type: 'error', code, message: text[asked.ctx.language] });
      return { status: 'failed', source, creditsUsed: 0 };
    }
  }

  /** If the database stays out of reach, the sweep ends the answer later. */
  private async close({ ctx, messageId }: Asked, outcome: Outcome): Promise<StoredEvent[]> {
    for (const pause of CLOSE_RETRIES_MS) {
      try {
        return await this.store.close(ctx, messageId, outcome);
      } catch (error) {
        log.warn({ error, messageId }, 'an answer could not be ended');
        await setTimeout(pause);
      }
    }
    return [];
  }
}
