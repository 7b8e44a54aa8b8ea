import { applyDecorators, Body, Controller, Get, Post, Res } from '@nestjs/common';
import { ApiHeader, ApiProduces } from '@nestjs/swagger';
import type { Response } from 'express';
import { z } from 'zod';
import { Allow, Ctx } from '../../platform/access/access.decorators.js';
import type { Context } from '../../platform/access/context.js';
import { Id, NoReply, Reply } from '../../platform/http/route.decorators.js';
import { invalidField } from '../../platform/validation/invalid-request.js';
import { type NewMessage, newMessageSchema } from '../conversations/chat.schemas.js';
import { ChatsService } from '../conversations/chats.service.js';
import { AnswerReaderService } from './answer-reader.service.js';
import { chatEventSchema } from './answer.schemas.js';
import { AnswersService } from './answers.service.js';
import { sendEvents } from './event-stream.js';

const EventsReply = (): MethodDecorator =>
  applyDecorators(ApiProduces('text/event-stream'), Reply(chatEventSchema));

function lastEventIdOf(response: Response): number {
  const { data } = z.coerce
    .number()
    .pipe(z.int32().min(0))
    .safeParse(response.req.get('last-event-id') ?? 0);
  if (data !== undefined) return data;
  throw invalidField('Last-Event-ID', {
    tr: 'Bir olayın numarası olmalıdır',
    en: 'Must be the id of an event',
  });
}

@Controller('chats/:id')
export class AnswersController {
  constructor(
    private readonly answers: AnswersService,
    private readonly chats: ChatsService,
    private readonly reader: AnswerReaderService,
  ) {}

  @Post('messages')
  @Allow('assistant:use')
  @EventsReply()
  async sendChatMessage(
    @Ctx() ctx: Context,
    @Id() id: string,
    @Body({ schema: newMessageSchema }) message: NewMessage,
    @Res() response: Response,
  ): Promise<void> {
    const messageId = await this.answers.begin(ctx, id, message);
    await sendEvents(response, (signal) => this.reader.follow(ctx, messageId, 0, signal));
  }

  @Get('stream')
  @Allow('assistant:use')
  @ApiHeader({ name: 'Last-Event-ID', required: false })
  @EventsReply()
  async resumeChatAnswer(@Ctx() ctx: Context, @Id() id: string, @Res() response: Response): Promise<void> {
    const messageId = await this.chats.latestMessageId(ctx, id);
    const lastId = lastEventIdOf(response);
    if (!messageId) return void response.status(204).end();
    await sendEvents(response, (signal) => this.reader.follow(ctx, messageId, lastId, signal));
  }

  @Post('stop')
  @Allow('assistant:use')
  @NoReply()
  stopChatAnswer(@Ctx() ctx: Context, @Id() id: string): Promise<void> {
    return this.answers.stop(ctx, id);
  }
}
