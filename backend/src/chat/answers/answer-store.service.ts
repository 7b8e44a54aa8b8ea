import type { Localized } from '@kutuk/locale/language';
import { maskNumbers } from '@kutuk/locale/mask-numbers';
import { tidy } from '@kutuk/locale/text';
import { Injectable } from '@nestjs/common';
import type { Context } from '../../platform/access/context.js';
import { DatabaseService } from '../../platform/database/database.service.js';
import { newId } from '../../platform/database/tenant-scoped.entity.js';
import type { Transaction } from '../../platform/database/transaction.js';
import { found, Problem } from '../../platform/http/problem.js';
import { Installation } from '../../platform/installation.js';
import { holdOffErasure } from '../../privacy/index.js';
import { CHAT_ERRORS } from '../chat.messages.js';
import { MAX_TITLE_LENGTH } from '../conversations/dto/rename-chat.dto.js';
import type { AnswerOutcome, SavedQuestion, StoredEvent } from './answer.js';
import { AnswersRepository } from './answers.repository.js';
import { ChatEventsRepository } from './chat-events.repository.js';
import type { ChatEvent } from './dto/chat-event.dto.js';
import type { SendChatMessageDto } from './dto/send-message.dto.js';
import { partsOf } from './parts.js';

const RETRY_AFTER_SECONDS = 3;

function titleOf(text: string): string {
  const letters = [...tidy(text)];
  return letters.length > MAX_TITLE_LENGTH
    ? `${letters.slice(0, MAX_TITLE_LENGTH - 1).join('')}…`
    : letters.join('');
}

const busy = (code: string, text: Localized): Problem =>
  new Problem(429, code, text, { retryAfterSeconds: RETRY_AFTER_SECONDS });

/** Saves the start and the end of each answer. `EventWriterService` saves the events between them. */
@Injectable()
export class AnswerStoreService {
  constructor(
    private readonly answers: AnswersRepository,
    private readonly database: DatabaseService,
    private readonly events: ChatEventsRepository,
    private readonly installation: Installation,
  ) {}

  /** Saves the question, unless the user has too many answers running on all servers together. */
  open(
    ctx: Context,
    chatId: string,
    { text, openCitizenId }: SendChatMessageDto,
  ): Promise<SavedQuestion & { lastEventId: number }> {
    const [messageId, storedText] = [newId(), maskNumbers(text)];
    return this.database.transaction(ctx, async (tx) => {
      await tx.lock(`answers:${ctx.actor.id}`);
      const chat = found(await this.answers.takeNextPosition(tx, chatId, titleOf(storedText)));
      const { position, aiMode } = chat;
      const running = await this.answers.insertQuestion(tx, {
        id: messageId,
        chatId,
        position,
        text: storedText,
        aiMode,
      });
      this.requireWithinLimits(running, chatId);
      return { ...chat, ctx, chatId, messageId, text, openCitizenId };
    });
  }

  /** Ends a running answer, and builds its parts from its events. Returns the closing events, or none if it had ended. */
  close(ctx: Context, messageId: string, outcome: AnswerOutcome): Promise<StoredEvent[]> {
    return this.database.transaction(ctx, async (tx) => {
      const running = await this.answers.lockRunning(tx, messageId);
      if (!running) return [];
      const events = await this.events.allOf(tx, messageId);
      const { status, source, creditsUsed, notice, sentText } = outcome;
      const closing: ChatEvent[] = [
        { type: 'done', messageId, status, source, creditsUsed, notice, sentText },
      ];
      if (status === 'interrupted')
        closing.unshift({ type: 'error', code: status, message: CHAT_ERRORS.interrupted[running.language] });
      const closingEvents = closing.map((event, index) => ({
        id: running.lastEventId + events.length + index + 1,
        data: JSON.stringify(event),
      }));
      const parts = partsOf([...events, ...closing]);
      await this.answers.finish(tx, { ...outcome, chatId: running.chatId, messageId, parts, closingEvents });
      return closingEvents;
    });
  }

  /** Call this before a tool stores anything. An answer that an erasure has ended may still run for a moment. */
  async requireRunning(tx: Transaction, messageId: string): Promise<void> {
    await holdOffErasure(tx);
    if (await this.answers.isRunning(tx, messageId)) return;
    throw new Problem(409, 'answer_ended', CHAT_ERRORS.answerEnded);
  }

  private requireWithinLimits(runningChatIds: readonly string[], chatId: string): void {
    const max = this.installation.settings.RATE_LIMIT_ANSWERS;
    if (runningChatIds.includes(chatId)) throw busy('answer_in_progress', CHAT_ERRORS.answerInProgress);
    if (runningChatIds.length >= max) throw busy('too_many_answers', CHAT_ERRORS.tooManyAnswers(max));
  }
}
