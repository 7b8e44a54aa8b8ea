import { Body, Controller, Delete, Get, Put, Query } from '@nestjs/common';
import { Allow, Ctx } from '../../platform/access/access.decorators.js';
import type { Context } from '../../platform/access/context.js';
import type { Page } from '../../platform/http/paging.js';
import { Id, NoReply, Reply } from '../../platform/http/route.decorators.js';
import {
  type NewVote,
  newVoteSchema,
  type Vote,
  votePageSchema,
  type VoteQuery,
  voteQuerySchema,
} from './vote.schemas.js';
import { VotesService } from './votes.service.js';

@Controller()
export class VotesController {
  constructor(private readonly votes: VotesService) {}

  @Put('messages/:id/vote')
  @Allow('assistant:use')
  @NoReply()
  castVote(
    @Ctx() ctx: Context,
    @Id() id: string,
    @Body({ schema: newVoteSchema }) vote: NewVote,
  ): Promise<void> {
    return this.votes.cast(ctx, id, vote);
  }

  @Delete('messages/:id/vote')
  @Allow('assistant:use')
  @NoReply()
  withdrawVote(@Ctx() ctx: Context, @Id() id: string): Promise<void> {
    return this.votes.withdraw(ctx, id);
  }

  @Get('votes')
  @Allow('audit:read')
  @Reply(votePageSchema)
  listVotes(@Ctx() ctx: Context, @Query({ schema: voteQuerySchema }) query: VoteQuery): Promise<Page<Vote>> {
    return this.votes.list(ctx, query);
  }
}
