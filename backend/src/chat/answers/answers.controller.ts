import { applyDecorators, Body, Controller, Get, Post, Res } from '@nestjs/common';
import { ApiHeader, ApiOperation, ApiProduces } from '@nestjs/swagger';
import type { Response } from 'express';
import { AuditedRead } from '../../audit/index.js';
import { Allow, Ctx } from '../../platform/access/access.decorators.js';
import type { Context } from '../../platform/access/context.js';
import { Id, NoReply, Reply } from '../../platform/http/route.decorators.js';
import { CHATS_VIEWED } from '../chat.events.js';
import { AnswersService } from './answers.service.js';
import { ChatEventDto } from './dto/chat-event.dto.js';
import { SendChatMessageDto } from './dto/send-message.dto.js';
import { sendEvents } from './event-stream.js';

const EventsReply = (): MethodDecorator =>
  applyDecorators(ApiProduces('text/event-stream'), Reply(ChatEventDto));

@Controller('chats/:id')
export class AnswersController {
  constructor(private readonly answers: AnswersService) {}

  @Post('messages')
  @ApiOperation({ summary: 'Ask a question, and stream its answer' })
  @Allow('assistant:use')
  @EventsReply()
  async sendChatMessage(
    @Ctx() ctx: Context,
    @Id() id: string,
    @Body() message: SendChatMessageDto,
    @Res() response: Response,
  ): Promise<void> {
    await sendEvents(response, await this.answers.ask(ctx, id, message));
  }

  @Get('stream')
  @ApiOperation({ summary: 'Resume the stream of a conversation’s latest answer' })
  @Allow('assistant:use')
  @AuditedRead(CHATS_VIEWED)
  @ApiHeader({ name: 'Last-Event-ID', required: false })
  @EventsReply()
  async resumeChatAnswer(@Ctx() ctx: Context, @Id() id: string, @Res() response: Response): Promise<void> {
    await sendEvents(response, await this.answers.resume(ctx, id, response.req.get('last-event-id')));
  }

  @Post('stop')
  @ApiOperation({ summary: 'Stop a conversation’s running answer' })
  @Allow('assistant:use')
  @NoReply()
  stopChatAnswer(@Ctx() ctx: Context, @Id() id: string): Promise<void> {
    return this.answers.stop(ctx, id);
  }
}
