import { Injectable } from '@nestjs/common';
import { GatewayService } from '../../ai/index.js';
import type { Catalogue } from '../../catalogue/index.js';
import { DatabaseService } from '../../platform/database/database.service.js';
import { log } from '../../platform/logging/log.js';
import type { SavedQuestion, Summary } from '../answers/answer.js';
import { ChatsRepository } from '../conversations/chats.repository.js';
import { type EarlierMessage, MessagesRepository } from '../conversations/messages.repository.js';
import { ProposalsService } from '../proposals/proposals.service.js';
import { AssistantFieldsService } from '../queries/assistant-fields.service.js';
import {
  answerOf,
  HISTORY_BUDGET,
  newestWithin,
  questionOf,
  summaryOf,
  withoutGuardedValues,
} from './history.js';
import { SUMMARY_PROMPT } from './summary.prompt.js';

/** With the budget in characters, this bounds what each question reads and sends. */
const MAX_MESSAGES = 30;

/** Keeps a conversation's history within its budget, by summarising the older half whenever it is full. */
@Injectable()
export class SummariesService {
  constructor(
    private readonly chats: ChatsRepository,
    private readonly database: DatabaseService,
    private readonly fields: AssistantFieldsService,
    private readonly gateway: GatewayService,
    private readonly messages: MessagesRepository,
    private readonly proposals: ProposalsService,
  ) {}

  /** The newest of the ended messages that no summary covers, oldest first, less what no model may see. */
  unsummarised(
    { ctx, chatId, summary, aiMode }: SavedQuestion,
    catalogue: Catalogue,
  ): Promise<EarlierMessage[]> {
    return this.database.transaction(ctx, async (tx) => {
      const messages = await this.messages.answeredAfter(tx, chatId, summary?.upTo ?? 0, MAX_MESSAGES);
      await this.proposals.refreshIn(
        tx,
        messages.flatMap(({ parts }) => parts),
      );
      return messages.reverse().map((message) => withoutGuardedValues(message, catalogue, aiMode));
    });
  }

  /** Runs after an answer, so that nobody waits for it. If it fails, the oldest messages are left out of the history. */
  async summariseIfFull(asked: SavedQuestion): Promise<void> {
    if (asked.position === 1) return;
    try {
      const messages = await this.unsummarised(asked, await this.fields.catalogue(asked.ctx));
      if (messages.length < MAX_MESSAGES && newestWithin(messages, HISTORY_BUDGET).length === messages.length)
        return;
      const kept = newestWithin(messages.slice(-MAX_MESSAGES / 2), HISTORY_BUDGET / 2);
      await this.summarise(asked, messages.slice(0, messages.length - kept.length));
    } catch (error) {
      log.warn({ error, chatId: asked.chatId }, 'a conversation could not be summarised');
    }
  }

  private async summarise(
    { ctx, chatId, summary, aiMode }: SavedQuestion,
    older: EarlierMessage[],
  ): Promise<void> {
    const erasedCount = await this.database.transaction(ctx, (tx) => this.messages.countErased(tx, chatId));
    const answer = await this.gateway.ask(ctx, SUMMARY_PROMPT, {
      summarySoFar: summaryOf(summary),
      messages: older.map((message, index) => ({
        question: questionOf(message.text, older[index - 1]),
        answer: answerOf(message),
      })),
    });
    if (!answer.ok) return;
    const next: Summary = { text: answer.output, upTo: older.at(-1)!.position, aiMode };
    await this.database.transaction(ctx, (tx) => this.chats.saveSummary(tx, chatId, next, erasedCount));
  }
}
