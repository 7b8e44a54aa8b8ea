import { Controller, Get, Post } from '@nestjs/common';
import { ApiOperation } from '@nestjs/swagger';
import { AuditedRead } from '../../audit/index.js';
import { Allow, Ctx } from '../../platform/access/access.decorators.js';
import type { Context } from '../../platform/access/context.js';
import { Id, Reply } from '../../platform/http/route.decorators.js';
import { CHATS_VIEWED } from '../chat.events.js';
import { ProposalDto } from './dto/proposal.dto.js';
import { ProposalsService } from './proposals.service.js';

@Controller('proposals/:id')
export class ProposalsController {
  constructor(private readonly proposals: ProposalsService) {}

  @Get()
  @ApiOperation({ summary: 'Read a change that the assistant has proposed' })
  @Allow('assistant:use')
  @AuditedRead(CHATS_VIEWED)
  @Reply(ProposalDto)
  getProposal(@Ctx() ctx: Context, @Id() id: string): Promise<ProposalDto> {
    return this.proposals.get(ctx, id);
  }

  @Post('approve')
  @ApiOperation({ summary: 'Approve a proposal, and apply its change' })
  @Allow('assistant:use')
  @Reply(ProposalDto)
  approveProposal(@Ctx() ctx: Context, @Id() id: string): Promise<ProposalDto> {
    return this.proposals.approve(ctx, id);
  }

  @Post('reject')
  @ApiOperation({ summary: 'Reject a proposal' })
  @Allow('assistant:use')
  @Reply(ProposalDto)
  rejectProposal(@Ctx() ctx: Context, @Id() id: string): Promise<ProposalDto> {
    return this.proposals.reject(ctx, id);
  }
}
