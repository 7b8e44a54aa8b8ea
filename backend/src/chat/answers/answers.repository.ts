import { Injectable } from '@nestjs/common';
import type { Language, Localized } from '@kutuk/locale/language';
import { tidy } from '@kutuk/locale/text';
import type { Context } from '../../platform/access/context.js';
import { DatabaseService } from '../../platform/database/database.service.js';
import { newId } from '../../platform/database/tenant-scoped.entity.js';
import type { Transaction } from '../../platform/database/transaction.js';
import { found, Problem } from '../../platform/http/problem.js';
import { Installation } from '../../platform/installation.js';
import { MAX_TITLE_LENGTH, type NewMessage } from '../conversations/chat.schemas.js';
import { maskNumbers } from '@kutuk/locale/mask-numbers';
import type { ChatEvent, StoredEvent } from './answer.schemas.js';
import type { Asked, Outcome } from './asked.js';
import { partsOf } from './parts.js';

const RETRY_AFTER_SECONDS = 3;

const INTERRUPTED: Localized = {
  tr: 'Yanıt tamamlanamadan kesildi. Kredi düşülmedi; soruyu yeniden sorabilirsiniz.',
  en: 'The answer was interrupted before its end. No credit was used; you can ask again.',
};

export const INTERRUPTION: Outcome = { status: 'interrupted', source: 'model', creditsUsed: 0 };

function titleOf(text: string): string {
  const letters = [...tidy(text)];
  return letters.length > MAX_TITLE_LENGTH
    ? `${letters.slice(0, MAX_TITLE_LENGTH - 1).join('')}…`
    : letters.join('');
}

const busy = (code: string, text: Localized): Problem =>
  new Problem(429, code, text, { retryAfterSeconds: RETRY_AFTER_SECONDS });

type OpenedChat = Pick<Asked, 'position' | 'aiMode' | 'summary' | 'placeholders'> & { lastEventId: number };

/** The first and the last write of an answer. Whoever changes both locks the conversation before its message. */
@Injectable()
export class AnswersRepository {
  constructor(
    private readonly database: DatabaseService,
    private readonly installation: Installation,
  ) {}

  /** Saves the question, unless the user has too many answers under way on all servers together. */
  open(
    ctx: Context,
    chatId: string,
    { text, openCitizenId }: NewMessage,
  ): Promise<Asked & { lastEventId: number }> {
    const [messageId, storedText] = [newId(), maskNumbers(text)];
    return this.database.transaction(ctx, async (tx) => {
      await tx.lock(`answers:${ctx.actor.id}`);
      const [row] = await tx.query<OpenedChat>(
        `UPDATE chats SET last_position = last_position + 1, title = coalesce(title, $3), updated_at = now()
         WHERE id = $1 AND owner_id = $2
         RETURNING last_position AS position, last_event_id AS "lastEventId", summary, placeholders,
           (SELECT ai_mode FROM tenants WHERE tenants.id = tenant_id) AS "aiMode"`,
        [chatId, ctx.actor.id, titleOf(storedText)],
      );
      const chat = found(row);
      // The SELECT does not see the INSERT. Only the latest answer can be resumed, so earlier events go.
      const running = await tx.query<{ chatId: string }>(
        `WITH saved AS (
           INSERT INTO chat_messages (id, chat_id, owner_id, position, text, language, ai_mode)
           VALUES ($1, $2, $3, $4, $5, $6, $7)
         ), cleared AS (
           DELETE FROM chat_events WHERE message_id = (SELECT id FROM chat_messages WHERE chat_id = $2 AND position = $4 - 1)
         )
         SELECT chat_id AS "chatId" FROM chat_messages WHERE owner_id = $3 AND status = 'running'`,
        [messageId, chatId, ctx.actor.id, chat.position, storedText, ctx.language, chat.aiMode],
      );
      this.requireRoom(running, chatId);
      return { ...chat, ctx, chatId, messageId, text, openCitizenId };
    });
  }

  /** Ends a running answer with what its events say, and returns the closing events; none if it has ended already. */
  close(ctx: Context, messageId: string, outcome: Outcome): Promise<StoredEvent[]> {
    return this.database.transaction(ctx, async (tx) => {
      const running = await lockRunning(tx, messageId);
      if (!running) return [];
      const sql = 'SELECT data FROM chat_events WHERE message_id = $1 ORDER BY id';
      const events = (await tx.query<StoredEvent>(sql, [messageId])).map(
        ({ data }) => JSON.parse(data) as ChatEvent,
      );
      const { status, source, creditsUsed, notice, reading, placeholders } = outcome;
      const closing: ChatEvent[] = [{ type: 'done', messageId, status, source, creditsUsed, notice }];
      if (status === 'interrupted')
        closing.unshift({ type: 'error', code: status, message: INTERRUPTED[running.language] });
      const stored = closing.map((event, index) => ({
        id: running.lastEventId + events.length + index + 1,
        data: JSON.stringify(event),
      }));
      await tx.query(
        `WITH events AS (
           INSERT INTO chat_events (message_id, id, data) SELECT $1, * FROM unnest($2::integer[], $3::text[])
         ), chat AS (
           UPDATE chats SET last_event_id = $4, placeholders = coalesce($5, placeholders) WHERE id = $6
         )
         UPDATE chat_messages SET status = $7, source = $8, credits_used = $9, notice = $10, parts = $11, reading = $12
         WHERE id = $1`,
        [
          messageId,
          stored.map(({ id }) => id),
          stored.map(({ data }) => data),
          stored.at(-1)!.id,
          placeholders && JSON.stringify(placeholders),
          running.chatId,
          status,
          source,
          creditsUsed,
          notice,
          JSON.stringify(partsOf([...events, ...closing])),
          reading && JSON.stringify(reading),
        ],
      );
      return stored;
    });
  }

  private requireRoom(running: readonly { chatId: string }[], chatId: string): void {
    const most = this.installation.settings.RATE_LIMIT_ANSWERS;
    if (running.some((answer) => answer.chatId === chatId)) {
      throw busy('answer_in_progress', {
        tr: 'Bu sohbette bir yanıt sürüyor. Bitmesini bekleyin ya da durdurun.',
        en: 'An answer is under way in this conversation. Wait for it, or stop it.',
      });
    }
    if (running.length < most) return;
    throw busy('too_many_answers', {
      tr: `Aynı anda en fazla ${most} yanıt alabilirsiniz. Birinin bitmesini bekleyin.`,
      en: `You can have at most ${most} answers under way. Wait for one to end.`,
    });
  }
}

interface Running {
  chatId: string;
  lastEventId: number;
  language: Language;
}

async function lockRunning(tx: Transaction, messageId: string): Promise<Running | undefined> {
  const [running] = await tx.query<Running>(
    `WITH chat AS (
       SELECT id, last_event_id FROM chats WHERE id = (SELECT chat_id FROM chat_messages WHERE id = $1) FOR NO KEY UPDATE
     )
     SELECT chat_id AS "chatId", last_event_id AS "lastEventId", language
     FROM chat JOIN chat_messages m ON m.chat_id = chat.id WHERE m.id = $1 AND status = 'running' FOR NO KEY UPDATE OF m`,
    [messageId],
  );
  return running;
}
