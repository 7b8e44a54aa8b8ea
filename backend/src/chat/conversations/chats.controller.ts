import { Body, Controller, Delete, Get, Patch, Post, Query } from '@nestjs/common';
import { Allow, Ctx } from '../../platform/access/access.decorators.js';
import type { Context } from '../../platform/access/context.js';
import { type Page, type PageQuery, pageQuerySchema } from '../../platform/http/paging.js';
import { Id, NoReply, Reply } from '../../platform/http/route.decorators.js';
import { AnswersService } from '../answers/answers.service.js';
import {
  type Chat,
  type ChatEdit,
  chatEditSchema,
  chatPageSchema,
  chatSchema,
  type Message,
  messagePageSchema,
} from './chat.schemas.js';
import { ChatsService } from './chats.service.js';

@Controller('chats')
export class ChatsController {
  constructor(
    private readonly answers: AnswersService,
    private readonly chats: ChatsService,
  ) {}

  @Post()
  @Allow('assistant:use')
  @Reply(chatSchema, 201)
  createChat(@Ctx() ctx: Context): Promise<Chat> {
    return this.chats.create(ctx);
  }

  @Get()
  @Allow('assistant:use')
  @Reply(chatPageSchema)
  listChats(@Ctx() ctx: Context, @Query({ schema: pageQuerySchema }) query: PageQuery): Promise<Page<Chat>> {
    return this.chats.list(ctx, query);
  }

  @Get(':id')
  @Allow('assistant:use')
  @Reply(chatSchema)
  getChat(@Ctx() ctx: Context, @Id() id: string): Promise<Chat> {
    return this.chats.get(ctx, id);
  }

  @Patch(':id')
  @Allow('assistant:use')
  @Reply(chatSchema)
  renameChat(
    @Ctx() ctx: Context,
    @Id() id: string,
    @Body({ schema: chatEditSchema }) { title }: ChatEdit,
  ): Promise<Chat> {
    return this.chats.rename(ctx, id, title);
  }

  @Delete(':id')
  @Allow('assistant:use')
  @NoReply()
  async deleteChat(@Ctx() ctx: Context, @Id() id: string): Promise<void> {
    await this.answers.stop(ctx, id);
    await this.chats.delete(ctx, id);
  }

  @Get(':id/messages')
  @Allow('assistant:use')
  @Reply(messagePageSchema)
  listChatMessages(
    @Ctx() ctx: Context,
    @Id() id: string,
    @Query({ schema: pageQuerySchema }) query: PageQuery,
  ): Promise<Page<Message>> {
    return this.chats.messages(ctx, id, query);
  }
}
