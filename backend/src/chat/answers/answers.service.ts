import { setTimeout } from 'node:timers/promises';
import { Injectable, type OnModuleDestroy } from '@nestjs/common';
import type { Context } from '../../platform/access/context.js';
import { RateLimiterService } from '../../platform/cache/rate-limiter.service.js';
import { DatabaseService } from '../../platform/database/database.service.js';
import { toProblem } from '../../platform/http/problem.filter.js';
import { Installation } from '../../platform/installation.js';
import { log } from '../../platform/logging/log.js';
import { ChatsService } from '../conversations/chats.service.js';
import { ModelAnswererService } from '../model/model-answerer.service.js';
import { SummariesService } from '../model/summaries.service.js';
import { RuleAnswererService } from '../rules/rule-answerer.service.js';
import { type AnswerOutcome, INTERRUPTION, type SavedQuestion, type StoredEvent } from './answer.js';
import { AnswerReaderService } from './answer-reader.service.js';
import { AnswerStoreService } from './answer-store.service.js';
import { AnswersRepository } from './answers.repository.js';
import type { Ending } from './dto/chat-event.dto.js';
import type { SendChatMessageDto } from './dto/send-message.dto.js';
import { type EventSource, parseLastEventId } from './event-stream.js';
import { EventWriterService } from './event-writer.service.js';
import type { AbortReason, LiveAnswer } from './live-answer.js';

/** This is longer than a query may run, because a stop has to wait for the running tool. */
const STOP_TIMEOUT_MS = 8000;
const CLOSE_RETRIES_MS = [250, 1000, 3000];

function endingOf({ status, creditsUsed }: AnswerOutcome, abortReason: AbortReason | undefined): Ending {
  if (abortReason === 'stopped') return 'stopped';
  // If the answer was charged for, it had finished before the interruption, and so keeps its status.
  return abortReason && creditsUsed === 0 ? 'interrupted' : status;
}

/** Runs each answer independently of its request, so that it continues when the browser disconnects. */
@Injectable()
export class AnswersService implements OnModuleDestroy {
  constructor(
    private readonly answers: AnswersRepository,
    private readonly chats: ChatsService,
    private readonly database: DatabaseService,
    private readonly installation: Installation,
    private readonly limiter: RateLimiterService,
    private readonly model: ModelAnswererService,
    private readonly reader: AnswerReaderService,
    private readonly rules: RuleAnswererService,
    private readonly store: AnswerStoreService,
    private readonly summaries: SummariesService,
    private readonly writer: EventWriterService,
  ) {}

  /** Saves the question, starts its answer, and returns the answer's events. */
  async ask(ctx: Context, chatId: string, message: SendChatMessageDto): Promise<EventSource> {
    const max = this.installation.settings.RATE_LIMIT_CHAT_MESSAGES;
    await this.limiter.consume({ key: `chat:${ctx.actor.id}`, max, windowSeconds: 60 });
    const asked = await this.store.open(ctx, chatId, message);
    void this.run(asked, this.writer.open(ctx, asked.messageId, asked.lastEventId));
    return (signal) => this.reader.follow(ctx, asked.messageId, 0, signal);
  }

  /** Returns the latest answer's events after `lastEventId`, or nothing if no question has been asked. */
  async resume(ctx: Context, chatId: string, lastEventId?: string): Promise<EventSource | undefined> {
    const messageId = await this.chats.latestMessageId(ctx, chatId);
    const lastId = parseLastEventId(lastEventId);
    return messageId ? (signal) => this.reader.follow(ctx, messageId, lastId, signal) : undefined;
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
    await this.database.transaction(ctx, (tx) => this.answers.requestStop(tx, messageId));
    const hasEnded = await this.reader.endsWithin(ctx, messageId, STOP_TIMEOUT_MS);
    if (!hasEnded) await this.store.close(ctx, messageId, INTERRUPTION);
  }

  async stopAndDeleteChat(ctx: Context, chatId: string): Promise<void> {
    await this.stop(ctx, chatId);
    await this.chats.delete(ctx, chatId);
  }

  async onModuleDestroy(): Promise<void> {
    const running = this.writer.all();
    for (const live of running) live.abort('interrupted');
    await Promise.all(running.map((live) => live.ended()));
  }

  private async run(asked: SavedQuestion, live: LiveAnswer): Promise<void> {
    const outcome = await this.answer(asked, live);
    await live.drained();
    const status = endingOf(outcome, live.abortReason);
    const closing = await this.close(asked, { ...outcome, status });
    this.writer.forget(live);
    live.end(closing);
    if (status === 'done' && outcome.source === 'model') await this.summaries.summariseIfFull(asked);
  }

  /** Answers with the model if it is available, and otherwise with the rules. It never throws. */
  private async answer(asked: SavedQuestion, live: LiveAnswer): Promise<AnswerOutcome> {
    let source: AnswerOutcome['source'] = 'model';
    try {
      const result = await this.model.answer(asked, live);
      if ('status' in result) return result;
      source = 'rules';
      const reading = await this.rules.answer(asked, live);
      return { status: 'done', source, creditsUsed: 0, ...result, reading };
    } catch (error) {
      const { status, code, text } = toProblem(error);
      if (status >= 500) log.error({ error, messageId: asked.messageId }, 'an answer failed');
      live.emit({ type: 'error', code, message: text[asked.ctx.language] });
      return { status: 'failed', source, creditsUsed: 0 };
    }
  }

  /** If every attempt fails, `AnswerSweepProcessor` ends the answer later. */
  private async close({ ctx, messageId }: SavedQuestion, outcome: AnswerOutcome): Promise<StoredEvent[]> {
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
