import { maskNumbers } from '@kutuk/locale/mask-numbers';
import { Injectable } from '@nestjs/common';
import { actorNames, AuditService } from '../../audit/index.js';
import type { Context } from '../../platform/access/context.js';
import { DatabaseService } from '../../platform/database/database.service.js';
import type { Transaction } from '../../platform/database/transaction.js';
import { mapPage, type Page } from '../../platform/http/paging.js';
import { found } from '../../platform/http/problem.js';
import type { AnswerPart } from '../answers/dto/chat-event.dto.js';
import { textOf } from '../answers/parts.js';
import { ANSWER_VOTED } from '../chat.events.js';
import { type AnsweredMessage, MessagesRepository } from '../conversations/messages.repository.js';
import type { CastVoteDto } from './dto/cast-vote.dto.js';
import type { VoteDto, VoteQueryDto } from './dto/vote.dto.js';
import { VotesRepository } from './votes.repository.js';

/** What an admin needs to judge an answer, as Markdown: its words and its SQL, and none of its rows. */
function answerText(parts: readonly AnswerPart[]): string {
  const statements = parts.flatMap((part) => (part.type === 'tool_result' && part.sql) || []);
  return [textOf(parts), ...statements.map((sql) => sql.replace(/^/gm, '    '))]
    .join('\n\n')
    .replaceAll('\0', '')
    .trimEnd();
}

@Injectable()
export class VotesService {
  constructor(
    private readonly audit: AuditService,
    private readonly database: DatabaseService,
    private readonly messages: MessagesRepository,
    private readonly votes: VotesRepository,
  ) {}

  /** Replaces the user's earlier vote on this answer. */
  cast(ctx: Context, messageId: string, { value, comment }: CastVoteDto): Promise<void> {
    return this.database.transaction(ctx, async (tx) => {
      const { text, parts, source } = await this.remove(tx, messageId, value);
      await this.votes.insert(tx, {
        messageId,
        value,
        comment: comment ? maskNumbers(comment) : null,
        question: text,
        answer: answerText(parts),
        source,
      });
    });
  }

  async withdraw(ctx: Context, messageId: string): Promise<void> {
    await this.database.transaction(ctx, (tx) => this.remove(tx, messageId, null));
  }

  list(ctx: Context, query: VoteQueryDto): Promise<Page<VoteDto>> {
    return this.database.transaction(ctx, async (tx) => {
      const page = await this.votes.page(tx, query);
      const names = await actorNames(
        tx,
        page.items.map(({ voterId }) => voterId),
      );
      return mapPage(page, ({ tenantId, messageId, voterId, ...vote }) => ({
        ...vote,
        voterName: names.get(voterId) ?? null,
      }));
    });
  }

  private async remove(
    tx: Transaction,
    messageId: string,
    newValue: string | null,
  ): Promise<AnsweredMessage> {
    const message = found(await this.messages.lockOwnAnswered(tx, messageId));
    await this.votes.deleteOfMessage(tx, messageId);
    await this.audit.record(tx, ANSWER_VOTED, { facts: { messageId, value: newValue } });
    return message;
  }
}
