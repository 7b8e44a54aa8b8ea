import { Injectable } from '@nestjs/common';
import { In, MoreThan, Not } from 'typeorm';
import type { Transaction } from '../../platform/database/transaction.js';
import { type Page, toPage } from '../../platform/http/paging.js';
import type { AnswerPart } from '../answers/dto/chat-event.dto.js';
import type { ChatMessageDto } from './dto/chat-message.dto.js';
import { ChatMessageEntity } from './entities/chat-message.entity.js';

export type EarlierMessage = Pick<
  ChatMessageEntity,
  'position' | 'text' | 'parts' | 'aiMode' | 'source' | 'reading'
>;
export type AnsweredMessage = Pick<ChatMessageEntity, 'text' | 'parts' | 'source'>;

const ANSWERED = Not(In(['running', 'erased'] as const));
/** How many messages back a follow-up question can refer. */
const FOLLOW_UP_DEPTH = 5;

/** Reads the messages of conversations. `AnswersRepository` writes them. */
@Injectable()
export class MessagesRepository {
  /** A conversation's messages with their votes, newest first. */
  async page(tx: Transaction, chatId: string, limit: number, before?: number): Promise<Page<ChatMessageDto>> {
    const rows = await tx.query<ChatMessageDto>(
      `SELECT id, position, text, sent_text AS "sentText", parts, status, source, notice, credits_used AS "creditsUsed",
         created_at AS "createdAt", (SELECT value FROM chat_votes WHERE message_id = m.id) AS vote
       FROM chat_messages m WHERE chat_id = $1 AND ($2::integer IS NULL OR position < $2)
       ORDER BY position DESC LIMIT $3`,
      [chatId, before, limit + 1],
    );
    const total = await tx.repository(ChatMessageEntity).countBy({ chatId });
    return toPage(rows, total, limit, ({ position }) => position);
  }

  async latestId(tx: Transaction, chatId: string): Promise<string | undefined> {
    const latest = await tx
      .repository(ChatMessageEntity)
      .findOne({ select: { id: true }, where: { chatId }, order: { position: 'DESC' } });
    return latest?.id;
  }

  async partsAt(tx: Transaction, chatId: string, position: number): Promise<AnswerPart[]> {
    const message = await tx
      .repository(ChatMessageEntity)
      .findOne({ select: { id: true, parts: true }, where: { chatId, position } });
    return message?.parts ?? [];
  }

  /** The answered messages after a position, newest first. */
  answeredAfter(tx: Transaction, chatId: string, position: number, limit: number): Promise<EarlierMessage[]> {
    return tx.repository(ChatMessageEntity).find({
      select: {
        id: true,
        position: true,
        text: true,
        parts: true,
        aiMode: true,
        source: true,
        reading: true,
      },
      where: { chatId, position: MoreThan(position), status: ANSWERED },
      order: { position: 'DESC' },
      take: limit,
    });
  }

  /** How the last few questions were understood, newest first. */
  latestReadings(tx: Transaction, chatId: string): Promise<Pick<ChatMessageEntity, 'source' | 'reading'>[]> {
    return tx.repository(ChatMessageEntity).find({
      select: { id: true, source: true, reading: true },
      where: { chatId, status: 'done' },
      order: { position: 'DESC' },
      take: FOLLOW_UP_DEPTH,
    });
  }

  countErased(tx: Transaction, chatId: string): Promise<number> {
    return tx.repository(ChatMessageEntity).countBy({ chatId, status: 'erased' });
  }

  lockOwnAnswered(tx: Transaction, id: string): Promise<AnsweredMessage | null> {
    return tx.repository(ChatMessageEntity).findOne({
      select: { id: true, text: true, parts: true, source: true },
      where: { id, ownerId: tx.actor.id!, status: ANSWERED },
      lock: { mode: 'for_no_key_update' },
    });
  }
}
