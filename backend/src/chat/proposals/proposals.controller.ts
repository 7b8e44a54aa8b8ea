import { Controller, Get, Post } from '@nestjs/common';
import { Allow, Ctx } from '../../platform/access/access.decorators.js';
import type { Context } from '../../platform/access/context.js';
import { Id, Reply } from '../../platform/http/route.decorators.js';
import { type Proposal, proposalSchema } from './proposal.schemas.js';
import { ProposalsService } from './proposals.service.js';

@Controller('proposals/:id')
export class ProposalsController {
  constructor(private readonly proposals: ProposalsService) {}

  @Get()
  @Allow('assistant:use')
  @Reply(proposalSchema)
  getProposal(@Ctx() ctx: Context, @Id() id: string): Promise<Proposal> {
    return this.proposals.get(ctx, id);
  }

  @Post('approve')
  @Allow('assistant:use')
  @Reply(proposalSchema)
  approveProposal(@Ctx() ctx: Context, @Id() id: string): Promise<Proposal> {
    return this.proposals.approve(ctx, id);
  }

  @Post('reject')
  @Allow('assistant:use')
  @Reply(proposalSchema)
  rejectProposal(@Ctx() ctx: Context, @Id() id: string): Promise<Proposal> {
    return this.proposals.reject(ctx, id);
  }
}
