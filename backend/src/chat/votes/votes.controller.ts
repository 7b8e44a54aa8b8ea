import { Body, Controller, Delete, Get, Put, Query } from '@nestjs/common';
import { ApiOperation } from '@nestjs/swagger';
import { AuditedRead, hasItems } from '../../audit/index.js';
import { Allow, Ctx } from '../../platform/access/access.decorators.js';
import type { Context } from '../../platform/access/context.js';
import { Id, NoReply, Reply } from '../../platform/http/route.decorators.js';
import { CHATS_VIEWED } from '../chat.events.js';
import { CastVoteDto } from './dto/cast-vote.dto.js';
import { VotePageDto, VoteQueryDto } from './dto/vote.dto.js';
import { VotesService } from './votes.service.js';

@Controller()
export class VotesController {
  constructor(private readonly votes: VotesService) {}

  @Put('messages/:id/vote')
  @ApiOperation({ summary: 'Vote on an answer' })
  @Allow('assistant:use')
  @NoReply()
  castVote(@Ctx() ctx: Context, @Id() id: string, @Body() vote: CastVoteDto): Promise<void> {
    return this.votes.cast(ctx, id, vote);
  }

  @Delete('messages/:id/vote')
  @ApiOperation({ summary: 'Withdraw your vote on an answer' })
  @Allow('assistant:use')
  @NoReply()
  withdrawVote(@Ctx() ctx: Context, @Id() id: string): Promise<void> {
    return this.votes.withdraw(ctx, id);
  }

  @Get('votes')
  @ApiOperation({ summary: 'List the votes on answers, newest first' })
  @Allow('audit:read')
  @AuditedRead(CHATS_VIEWED, hasItems)
  @Reply(VotePageDto)
  listVotes(@Ctx() ctx: Context, @Query() query: VoteQueryDto): Promise<VotePageDto> {
    return this.votes.list(ctx, query);
  }
}
