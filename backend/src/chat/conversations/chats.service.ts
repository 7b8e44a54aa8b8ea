import { maskNumbers } from '@kutuk/locale/mask-numbers';
import { Injectable } from '@nestjs/common';
import { AuditService } from '../../audit/index.js';
import type { Context } from '../../platform/access/context.js';
import { DatabaseService } from '../../platform/database/database.service.js';
import { isInt32, type Page, type PageQuery, readCursor } from '../../platform/http/paging.js';
import { found } from '../../platform/http/problem.js';
import { CHAT_DELETED, CHAT_RENAMED } from '../chat.events.js';
import { ProposalsService } from '../proposals/proposals.service.js';
import { ChatsRepository } from './chats.repository.js';
import type { ChatMessageDto } from './dto/chat-message.dto.js';
import type { ChatDto } from './dto/chat.dto.js';
import { MessagesRepository } from './messages.repository.js';

/** A user's own conversations. Anyone else, even an admin, gets a 404 for them. */
@Injectable()
export class ChatsService {
  constructor(
    private readonly audit: AuditService,
    private readonly chats: ChatsRepository,
    private readonly database: DatabaseService,
    private readonly messages: MessagesRepository,
    private readonly proposals: ProposalsService,
  ) {}

  create(ctx: Context): Promise<ChatDto> {
    return this.database.transaction(ctx, (tx) => this.chats.insert(tx));
  }

  async get(ctx: Context, id: string): Promise<ChatDto> {
    return found(await this.database.transaction(ctx, (tx) => this.chats.findOwn(tx, id)));
  }

  list(ctx: Context, query: PageQuery): Promise<Page<ChatDto>> {
    return this.database.transaction(ctx, (tx) => this.chats.pageOwn(tx, query));
  }

  rename(ctx: Context, id: string, title: string): Promise<ChatDto> {
    return this.database.transaction(ctx, async (tx) => {
      await this.get(tx, id);
      await this.chats.rename(tx, id, maskNumbers(title));
      await this.audit.record(tx, CHAT_RENAMED, { facts: { chatId: id } });
      return this.get(tx, id);
    });
  }

  delete(ctx: Context, id: string): Promise<void> {
    return this.database.transaction(ctx, async (tx) => {
      await this.get(tx, id);
      await this.chats.delete(tx, id);
      await this.audit.record(tx, CHAT_DELETED, { facts: { chatId: id } });
    });
  }

  /** Lists the messages newest first, with the present status of each proposal. */
  listMessages(ctx: Context, id: string, { limit, cursor }: PageQuery): Promise<Page<ChatMessageDto>> {
    const before = readCursor(cursor, isInt32);
    return this.database.transaction(ctx, async (tx) => {
      await this.get(tx, id);
      const page = await this.messages.page(tx, id, limit, before);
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
      return this.messages.latestId(tx, id);
    });
  }
}
