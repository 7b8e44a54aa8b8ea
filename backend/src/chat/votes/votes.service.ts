import { Injectable } from '@nestjs/common';
import { actorNames, AuditService } from '../../audit/index.js';
import type { Context } from '../../platform/access/context.js';
import { DatabaseService } from '../../platform/database/database.service.js';
import { newestFirst } from '../../platform/database/newest-first.js';
import { newId } from '../../platform/database/tenant-scoped.entity.js';
import type { Transaction } from '../../platform/database/transaction.js';
import { mapPage, type Page } from '../../platform/http/paging.js';
import { found } from '../../platform/http/problem.js';
import type { Part } from '../answers/answer.schemas.js';
import { textOf } from '../answers/parts.js';
import { ANSWER_VOTED } from '../chat-events.js';
import type { Message } from '../conversations/chat.schemas.js';
import { maskNumbers } from '@kutuk/locale/mask-numbers';
import { VoteEntity } from './vote.entity.js';
import type { NewVote, Vote, VoteQuery } from './vote.schemas.js';

type Voted = Pick<Message, 'text' | 'parts' | 'source'>;

/** What an admin needs to judge an answer, as Markdown: its words and its SQL, and none of its rows. */
function wordsOf(parts: readonly Part[]): string {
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
  ) {}

  /** Takes the place of the user's earlier vote on this answer. */
  cast(ctx: Context, messageId: string, { value, comment }: NewVote): Promise<void> {
    return this.database.transaction(ctx, async (tx) => {
      const { text, parts, source } = await this.remove(tx, messageId, value);
      await tx.repository(VoteEntity).insert({
        id: newId(),
        messageId,
        voterId: ctx.actor.id!,
        value,
        comment: comment ? maskNumbers(comment) : null,
        question: text,
        answer: wordsOf(parts),
        source,
      });
    });
  }

  async withdraw(ctx: Context, messageId: string): Promise<void> {
    await this.database.transaction(ctx, (tx) => this.remove(tx, messageId, null));
  }

  list(ctx: Context, { value, ...query }: VoteQuery): Promise<Page<Vote>> {
    return this.database.transaction(ctx, async (tx) => {
      const page = await newestFirst(tx.repository(VoteEntity), query, value ? { value } : {});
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

  private async remove(tx: Transaction, messageId: string, newValue: string | null): Promise<Voted> {
    const [message] = await tx.query<Voted>(
      `SELECT text, parts, source FROM chat_messages
       WHERE id = $1 AND owner_id = $2 AND status NOT IN ('running', 'erased') FOR NO KEY UPDATE`,
      [messageId, tx.actor.id],
    );
    const voted = found(message);
    await tx.repository(VoteEntity).delete({ messageId });
    await this.audit.record(tx, ANSWER_VOTED, { facts: { messageId, value: newValue } });
    return voted;
  }
}
