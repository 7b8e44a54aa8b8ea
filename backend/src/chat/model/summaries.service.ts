import { Injectable } from '@nestjs/common';
import { GatewayService } from '../../ai/index.js';
import { DatabaseService } from '../../platform/database/database.service.js';
import { log } from '../../platform/logging/log.js';
import type { Asked, Summary } from '../answers/asked.js';
import { ProposalsService } from '../proposals/proposals.service.js';
import { answerOf, type EarlierMessage, HISTORY_BUDGET, newestWithin, summaryOf } from './history.js';
import { SUMMARY_PROMPT } from './summary.prompt.js';

/** With the budget in characters, this bounds what each question reads and sends. */
const MAX_MESSAGES = 30;
const ERASED = `SELECT count(*) FROM chat_messages WHERE chat_id = $1 AND status = 'erased'`;

/** Keeps a conversation's history within its budget, by summarising the older half whenever it is full. */
@Injectable()
export class SummariesService {
  constructor(
    private readonly database: DatabaseService,
    private readonly gateway: GatewayService,
    private readonly proposals: ProposalsService,
  ) {}

  /** The newest of the ended messages that no summary covers, oldest first. */
  unsummarised({ ctx, chatId, summary }: Asked): Promise<EarlierMessage[]> {
    return this.database.transaction(ctx, async (tx) => {
      const messages = await tx.query<EarlierMessage>(
        `SELECT position, text, parts, ai_mode AS "aiMode" FROM chat_messages
         WHERE chat_id = $1 AND position > $2 AND status NOT IN ('running', 'erased') ORDER BY position DESC LIMIT $3`,
        [chatId, summary?.upTo ?? 0, MAX_MESSAGES],
      );
      await this.proposals.refreshIn(
        tx,
        messages.flatMap(({ parts }) => parts),
      );
      return messages.reverse();
    });
  }

  /** Runs after an answer, so that nobody waits for it. Without a summary, the oldest messages are just left out. */
  async catchUp(asked: Asked): Promise<void> {
    if (asked.position === 1) return;
    try {
      const messages = await this.unsummarised(asked);
      if (messages.length < MAX_MESSAGES && newestWithin(messages, HISTORY_BUDGET).length === messages.length)
        return;
      const kept = newestWithin(messages.slice(-MAX_MESSAGES / 2), HISTORY_BUDGET / 2);
      await this.summarise(asked, messages.slice(0, messages.length - kept.length));
    } catch (error) {
      log.warn({ error, chatId: asked.chatId }, 'a conversation could not be summarised');
    }
  }

  private async summarise({ ctx, chatId, summary, aiMode }: Asked, older: EarlierMessage[]): Promise<void> {
    const [{ erased } = { erased: 0 }] = await this.database.query<{ erased: number }>(
      ctx,
      `SELECT (${ERASED}) AS erased`,
      [chatId],
    );
    const answer = await this.gateway.ask(ctx, SUMMARY_PROMPT, {
      summarySoFar: summaryOf(summary),
      messages: older.map((message) => ({ question: message.text, answer: answerOf(message) })),
    });
    if (!answer.ok) return;
    const next: Summary = { text: answer.output, upTo: older.at(-1)!.position, aiMode };
    // A message that was erased meanwhile must not come back in the summary.
    const sql = `UPDATE chats SET summary = $2 WHERE id = $1 AND (${ERASED}) = $3`;
    await this.database.query(ctx, sql, [chatId, JSON.stringify(next), erased]);
  }
}
