import { Injectable } from '@nestjs/common';
import { verbatim } from '../../ai/index.js';
import { DatabaseService } from '../../platform/database/database.service.js';
import type { Transaction } from '../../platform/database/transaction.js';
import { Problem } from '../../platform/http/problem.js';
import { CHAT_ERRORS } from '../chat.messages.js';
import type { ProposalCardDto } from '../proposals/dto/proposal.dto.js';
import { type Applier, ProposalsService } from '../proposals/proposals.service.js';
import type { Tool, ToolCall } from './tool.js';
import { ToolboxService } from './toolbox.service.js';

export interface Prepared<Change> {
  readonly card: ProposalCardDto;
  /** What `apply` is given. It must be plain JSON, and include the version of the row that it changes. */
  readonly change: Change;
}

export interface Proposer<Input, Change> extends Pick<Applier<Change>, 'apply'> {
  /** Reads and checks, and changes nothing. */
  prepare(tx: Transaction, input: Input, call: ToolCall): Promise<Prepared<Change>> | Prepared<Change>;
}

export function requireChanges(changes: ProposalCardDto['changes']): ProposalCardDto['changes'] {
  if (changes.length > 0) return changes;
  throw new Problem(422, 'nothing_to_change', CHAT_ERRORS.nothingToChange);
}

/** The only way for a tool to write: a call stores a proposal, and `apply` runs when the user approves it. */
@Injectable()
export class ProposingToolsService {
  constructor(
    private readonly database: DatabaseService,
    private readonly proposals: ProposalsService,
    private readonly toolbox: ToolboxService,
  ) {}

  handle<Input, Change>(tool: Tool<Input>, proposer: Proposer<Input, Change>): void {
    this.proposals.register<Change>(tool.name, {
      permission: tool.permission,
      apply: (tx, change) => proposer.apply(tx, change),
    });
    this.toolbox.handle(tool, async (input, call) => {
      const proposal = await this.database.transaction(call.ctx, async (tx) => {
        const { card, change } = await proposer.prepare(tx, input, call);
        return this.proposals.propose(tx, call.messageId, tool.name, card, change);
      });
      return {
        proposal,
        forModel: verbatim('Proposed. Nothing changes unless the user approves the card that they now see.'),
      };
    });
  }
}
