import type { Language } from '@kutuk/locale/language';
import { Injectable } from '@nestjs/common';
import type { Transaction } from '../../platform/database/transaction.js';
import { ChatMessageEntity } from '../conversations/entities/chat-message.entity.js';
import type { AnswerOutcome, SavedQuestion, StoredEvent } from './answer.js';
import type { AnswerPart } from './dto/chat-event.dto.js';

type OpenedChat = Pick<SavedQuestion, 'position' | 'aiMode' | 'summary' | 'placeholders'> & {
  lastEventId: number;
};
type NewQuestion = Pick<ChatMessageEntity, 'id' | 'chatId' | 'position' | 'text' | 'aiMode'>;

interface RunningAnswer {
  chatId: string;
  lastEventId: number;
  language: Language;
}

interface FinishedAnswer extends AnswerOutcome {
  readonly chatId: string;
  readonly messageId: string;
  readonly parts: readonly AnswerPart[];
  readonly closingEvents: readonly StoredEvent[];
}

/** Starts, tracks and ends answers. To avoid deadlocks, always lock a conversation before its message. */
@Injectable()
export class AnswersRepository {
  /** Locks the user's conversation for a new message, and gives it the title if it has none. */
  async takeNextPosition(tx: Transaction, chatId: string, title: string): Promise<OpenedChat | undefined> {
    const [chat] = await tx.query<OpenedChat>(
      `UPDATE chats SET last_position = last_position + 1, title = coalesce(title, $3), updated_at = now()
       WHERE id = $1 AND owner_id = $2
       RETURNING last_position AS position, last_event_id AS "lastEventId", summary, placeholders,
         (SELECT ai_mode FROM tenants WHERE tenants.id = tenant_id) AS "aiMode"`,
      [chatId, tx.actor.id, title],
    );
    return chat;
  }

  /**
   * Saves a question, and deletes the previous answer's events, since only the latest answer can be resumed.
   * Returns the conversations in which the user already had an answer running.
   */
  async insertQuestion(
    tx: Transaction,
    { id, chatId, position, text, aiMode }: NewQuestion,
  ): Promise<string[]> {
    // The SELECT does not see the row that the same statement inserts.
    const running = await tx.query<{ chatId: string }>(
      `WITH saved AS (
         INSERT INTO chat_messages (id, chat_id, owner_id, position, text, language, ai_mode)
         VALUES ($1, $2, $3, $4, $5, $6, $7)
       ), cleared AS (
         DELETE FROM chat_events WHERE message_id = (SELECT id FROM chat_messages WHERE chat_id = $2 AND position = $4 - 1)
       )
       SELECT chat_id AS "chatId" FROM chat_messages WHERE owner_id = $3 AND status = 'running'`,
      [id, chatId, tx.actor.id, position, text, tx.language, aiMode],
    );
    return running.map((answer) => answer.chatId);
  }

  async lockRunning(tx: Transaction, messageId: string): Promise<RunningAnswer | undefined> {
    const [running] = await tx.query<RunningAnswer>(
      `WITH chat AS (
         SELECT id, last_event_id FROM chats WHERE id = (SELECT chat_id FROM chat_messages WHERE id = $1) FOR NO KEY UPDATE
       )
       SELECT chat_id AS "chatId", last_event_id AS "lastEventId", language
       FROM chat JOIN chat_messages m ON m.chat_id = chat.id WHERE m.id = $1 AND status = 'running' FOR NO KEY UPDATE OF m`,
      [messageId],
    );
    return running;
  }

  async finish(tx: Transaction, answer: FinishedAnswer): Promise<void> {
    const { closingEvents, placeholders, reading } = answer;
    await tx.query(
      `WITH events AS (
         INSERT INTO chat_events (message_id, id, data) SELECT $1, * FROM unnest($2::integer[], $3::text[])
       ), chat AS (
         UPDATE chats SET last_event_id = $4, placeholders = coalesce($5, placeholders) WHERE id = $6
       )
       UPDATE chat_messages SET status = $7, source = $8, credits_used = $9, notice = $10, parts = $11, reading = $12,
         sent_text = $13
       WHERE id = $1`,
      [
        answer.messageId,
        closingEvents.map(({ id }) => id),
        closingEvents.map(({ data }) => data),
        closingEvents.at(-1)!.id,
        placeholders && JSON.stringify(placeholders),
        answer.chatId,
        answer.status,
        answer.source,
        answer.creditsUsed,
        answer.notice,
        JSON.stringify(answer.parts),
        reading && JSON.stringify(reading),
        answer.sentText,
      ],
    );
  }

  isRunning(tx: Transaction, id: string): Promise<boolean> {
    return tx.repository(ChatMessageEntity).existsBy({ id, status: 'running' });
  }

  async requestStop(tx: Transaction, id: string): Promise<void> {
    await tx.repository(ChatMessageEntity).update({ id, status: 'running' }, { stopRequested: true });
  }

  /** Looks across all tenants for running answers that have had no heartbeat for this long. */
  async tenantsWithSilentAnswers(tx: Transaction, silenceMs: number): Promise<string[]> {
    const sql = 'SELECT id FROM tenants_with_silent_answers($1) AS id';
    return (await tx.query<{ id: string }>(sql, [`${silenceMs} milliseconds`])).map(({ id }) => id);
  }

  async silentAnswerIds(tx: Transaction, silenceMs: number): Promise<string[]> {
    const sql = `SELECT id FROM chat_messages WHERE status = 'running' AND alive_at < now() - $1::interval`;
    return (await tx.query<{ id: string }>(sql, [`${silenceMs} milliseconds`])).map(({ id }) => id);
  }
}
