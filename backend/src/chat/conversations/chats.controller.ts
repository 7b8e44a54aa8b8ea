import { Body, Controller, Delete, Get, Patch, Post, Query } from '@nestjs/common';
import { ApiOperation } from '@nestjs/swagger';
import { AuditedRead, hasItems } from '../../audit/index.js';
import { Allow, Ctx } from '../../platform/access/access.decorators.js';
import type { Context } from '../../platform/access/context.js';
import { PageQueryDto } from '../../platform/http/page.dto.js';
import { Id, NoReply, Reply } from '../../platform/http/route.decorators.js';
import { AnswersService } from '../answers/answers.service.js';
import { CHATS_VIEWED } from '../chat.events.js';
import { ChatsService } from './chats.service.js';
import { ChatMessagePageDto } from './dto/chat-message.dto.js';
import { ChatDto, ChatPageDto } from './dto/chat.dto.js';
import { RenameChatDto } from './dto/rename-chat.dto.js';

@Controller('chats')
export class ChatsController {
  constructor(
    private readonly answers: AnswersService,
    private readonly chats: ChatsService,
  ) {}

  @Post()
  @ApiOperation({ summary: 'Start a conversation' })
  @Allow('assistant:use')
  @Reply(ChatDto, 201)
  createChat(@Ctx() ctx: Context): Promise<ChatDto> {
    return this.chats.create(ctx);
  }

  @Get()
  @ApiOperation({ summary: 'List your conversations, the most recently used first' })
  @Allow('assistant:use')
  @AuditedRead(CHATS_VIEWED, hasItems)
  @Reply(ChatPageDto)
  listChats(@Ctx() ctx: Context, @Query() query: PageQueryDto): Promise<ChatPageDto> {
    return this.chats.list(ctx, query);
  }

  @Get(':id')
  @ApiOperation({ summary: 'Read a conversation’s title and dates' })
  @Allow('assistant:use')
  @AuditedRead(CHATS_VIEWED)
  @Reply(ChatDto)
  getChat(@Ctx() ctx: Context, @Id() id: string): Promise<ChatDto> {
    return this.chats.get(ctx, id);
  }

  @Patch(':id')
  @ApiOperation({ summary: 'Rename a conversation' })
  @Allow('assistant:use')
  @Reply(ChatDto)
  renameChat(@Ctx() ctx: Context, @Id() id: string, @Body() { title }: RenameChatDto): Promise<ChatDto> {
    return this.chats.rename(ctx, id, title);
  }

  @Delete(':id')
  @ApiOperation({ summary: 'Delete a conversation, and stop its answer if one is running' })
  @Allow('assistant:use')
  @NoReply()
  deleteChat(@Ctx() ctx: Context, @Id() id: string): Promise<void> {
    return this.answers.stopAndDeleteChat(ctx, id);
  }

  @Get(':id/messages')
  @ApiOperation({ summary: 'List a conversation’s questions and answers, newest first' })
  @Allow('assistant:use')
  @AuditedRead(CHATS_VIEWED, hasItems)
  @Reply(ChatMessagePageDto)
  listChatMessages(
    @Ctx() ctx: Context,
    @Id() id: string,
    @Query() query: PageQueryDto,
  ): Promise<ChatMessagePageDto> {
    return this.chats.listMessages(ctx, id, query);
  }
}
