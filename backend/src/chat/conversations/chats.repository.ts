import { Injectable } from '@nestjs/common';
import { newId } from '../../platform/database/tenant-scoped.entity.js';
import type { Transaction } from '../../platform/database/transaction.js';
import {
  isInteger,
  isTuple,
  mapPage,
  type Page,
  type PageQuery,
  readCursor,
  toPage,
} from '../../platform/http/paging.js';
import { isId } from '../../platform/ids.js';
import type { Summary } from '../answers/answer.js';
import type { ChatDto } from './dto/chat.dto.js';
import { ChatEntity } from './entities/chat.entity.js';

const COLUMNS = 'id, title, created_at AS "createdAt", updated_at AS "updatedAt"';
/** A cursor holds the time in microseconds, because a `Date` would round it to milliseconds. */
const MICROSECONDS = '(extract(epoch FROM updated_at) * 1000000)::bigint';

@Injectable()
export class ChatsRepository {
  insert(tx: Transaction): Promise<ChatDto> {
    return tx.queryOne(`INSERT INTO chats (id, owner_id) VALUES ($1, $2) RETURNING ${COLUMNS}`, [
      newId(),
      tx.actor.id,
    ]);
  }

  async findOwn(tx: Transaction, id: string): Promise<ChatDto | undefined> {
    const sql = `SELECT ${COLUMNS} FROM chats WHERE id = $1 AND owner_id = $2`;
    return (await tx.query<ChatDto>(sql, [id, tx.actor.id]))[0];
  }

  /** The user's conversations, the most recently used first. */
  async pageOwn(tx: Transaction, { limit, cursor }: PageQuery): Promise<Page<ChatDto>> {
    const [before, beforeId] = readCursor(cursor, isTuple(isInteger, isId)) ?? [];
    const rows = await tx.query<ChatDto & { used: number }>(
      `SELECT ${COLUMNS}, ${MICROSECONDS} AS used FROM chats
       WHERE owner_id = $1 AND ($2::bigint IS NULL OR (${MICROSECONDS}, id) < ($2, $3))
       ORDER BY updated_at DESC, id DESC LIMIT $4`,
      [tx.actor.id, before, beforeId, limit + 1],
    );
    const total = await tx.repository(ChatEntity).countBy({ ownerId: tx.actor.id! });
    return mapPage(
      toPage(rows, total, limit, ({ used, id }) => [used, id]),
      ({ used, ...chat }) => chat,
    );
  }

  async rename(tx: Transaction, id: string, title: string): Promise<void> {
    await tx.repository(ChatEntity).update({ id }, { title });
  }

  async delete(tx: Transaction, id: string): Promise<void> {
    await tx.repository(ChatEntity).delete({ id });
  }

  /** Saves nothing if the number of erased messages has changed, as the summary could bring one back. */
  async saveSummary(tx: Transaction, id: string, summary: Summary, erasedCount: number): Promise<void> {
    await tx.query(
      `UPDATE chats SET summary = $2
       WHERE id = $1 AND (SELECT count(*) FROM chat_messages WHERE chat_id = $1 AND status = 'erased') = $3`,
      [id, JSON.stringify(summary), erasedCount],
    );
  }
}
