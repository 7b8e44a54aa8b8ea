import { Injectable } from '@nestjs/common';
import { z } from 'zod';
import { AuditService } from '../../audit/index.js';
import type { Context } from '../../platform/access/context.js';
import { DatabaseService } from '../../platform/database/database.service.js';
import { newId } from '../../platform/database/tenant-scoped.entity.js';
import type { Transaction } from '../../platform/database/transaction.js';
import { mapPage, type Page, type PageQuery, readCursor, toPage } from '../../platform/http/paging.js';
import { found } from '../../platform/http/problem.js';
import { idSchema } from '../../platform/http/route.decorators.js';
import { CHAT_DELETED, CHAT_RENAMED } from '../chat-events.js';
import { maskNumbers } from '@kutuk/locale/mask-numbers';
import { ProposalsService } from '../proposals/proposals.service.js';
import type { Chat, Message } from './chat.schemas.js';

const COLUMNS = 'id, title, created_at AS "createdAt", updated_at AS "updatedAt"';
const MICROSECONDS = '(extract(epoch FROM updated_at) * 1000000)::bigint';

/** A person's own conversations. To anyone else, an admin included, they do not exist. */
@Injectable()
export class ChatsService {
  constructor(
    private readonly audit: AuditService,
    private readonly database: DatabaseService,
    private readonly proposals: ProposalsService,
  ) {}

  create(ctx: Context): Promise<Chat> {
    return this.database.transaction(ctx, (tx) =>
      tx.queryOne<Chat>(`INSERT INTO chats (id, owner_id) VALUES ($1, $2) RETURNING ${COLUMNS}`, [
        newId(),
        ctx.actor.id,
      ]),
    );
  }

  async get(ctx: Context, id: string): Promise<Chat> {
    const sql = `SELECT ${COLUMNS} FROM chats WHERE id = $1 AND owner_id = $2`;
    return found((await this.database.query<Chat>(ctx, sql, [id, ctx.actor.id]))[0]);
  }

  /** The most recently used first. */
  list(ctx: Context, { limit, cursor }: PageQuery): Promise<Page<Chat>> {
    const [before, beforeId] = readCursor(cursor, z.tuple([z.int(), idSchema])) ?? [];
    return this.database.transaction(ctx, async (tx) => {
      const rows = await tx.query<Chat & { used: number }>(
        `SELECT ${COLUMNS}, ${MICROSECONDS} AS used FROM chats
         WHERE owner_id = $1 AND ($2::bigint IS NULL OR (${MICROSECONDS}, id) < ($2, $3))
         ORDER BY updated_at DESC, id DESC LIMIT $4`,
        [ctx.actor.id, before, beforeId, limit + 1],
      );
      const total = await count(tx, 'chats WHERE owner_id = $1', ctx.actor.id);
      return mapPage(
        toPage(rows, total, limit, ({ used, id }) => [used, id]),
        ({ used, ...chat }) => chat,
      );
    });
  }

  rename(ctx: Context, id: string, title: string): Promise<Chat> {
    return this.database.transaction(ctx, async (tx) => {
      await this.get(tx, id);
      await tx.query('UPDATE chats SET title = $2 WHERE id = $1', [id, maskNumbers(title)]);
      await this.audit.record(tx, CHAT_RENAMED, { facts: { chatId: id } });
      return this.get(tx, id);
    });
  }

  delete(ctx: Context, id: string): Promise<void> {
    return this.database.transaction(ctx, async (tx) => {
      await this.get(tx, id);
      await tx.query('DELETE FROM chats WHERE id = $1', [id]);
      await this.audit.record(tx, CHAT_DELETED, { facts: { chatId: id } });
    });
  }

  /** The newest first, with each proposal as it stands now. */
  messages(ctx: Context, id: string, { limit, cursor }: PageQuery): Promise<Page<Message>> {
    const before = readCursor(cursor, z.int32());
    return this.database.transaction(ctx, async (tx) => {
      await this.get(tx, id);
      const rows = await tx.query<Message>(
        `SELECT id, position, text, parts, status, source, notice, credits_used AS "creditsUsed",
           created_at AS "createdAt", (SELECT value FROM chat_votes WHERE message_id = m.id) AS vote
         FROM chat_messages m WHERE chat_id = $1 AND ($2::integer IS NULL OR position < $2)
         ORDER BY position DESC LIMIT $3`,
        [id, before, limit + 1],
      );
      const total = await count(tx, 'chat_messages WHERE chat_id = $1', id);
      const page = toPage(rows, total, limit, ({ position }) => position);
      await this.proposals.refreshIn(
        tx,
        page.items.flatMap(({ parts }) => parts),
      );
      return page;
    });
  }

  latestMessageId(ctx: Context, id: string): Promise<string | undefined> {
    return this.database.transaction(ctx, async (tx) => {
      await this.get(tx, id);
      const sql = 'SELECT id FROM chat_messages WHERE chat_id = $1 ORDER BY position DESC LIMIT 1';
      return (await tx.query<{ id: string }>(sql, [id]))[0]?.id;
    });
  }
}

async function count(tx: Transaction, from: string, value: unknown): Promise<number> {
  return (await tx.queryOne<{ total: number }>(`SELECT count(*) AS total FROM ${from}`, [value])).total;
}
