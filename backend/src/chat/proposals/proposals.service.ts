import type { Language } from '@kutuk/locale/language';
import { maskNumbersIn } from '@kutuk/locale/mask-numbers';
import { Injectable } from '@nestjs/common';
import { AuditService } from '../../audit/index.js';
import { type Context, requirePermission } from '../../platform/access/context.js';
import type { Permission } from '../../platform/access/permissions.js';
import { KeyringService } from '../../platform/crypto/keyring.service.js';
import { DatabaseService } from '../../platform/database/database.service.js';
import type { Transaction } from '../../platform/database/transaction.js';
import { found, Problem } from '../../platform/http/problem.js';
import { AnswerStoreService } from '../answers/answer-store.service.js';
import type { AnswerPart } from '../answers/dto/chat-event.dto.js';
import { PROPOSAL_APPROVED, PROPOSAL_REJECTED } from '../chat.events.js';
import { CHAT_ERRORS } from '../chat.messages.js';
import type { ProposalCardDto, ProposalDto } from './dto/proposal.dto.js';
import type { ProposalEntity } from './entities/proposal.entity.js';
import { ProposalsRepository } from './proposals.repository.js';

const LIFETIME_MS = 30 * 60_000;

export interface Applier<Change> {
  readonly permission: Permission;
  /** Must throw if the data has changed since the card was made. Returns the id of a record that it created. */
  apply(tx: Transaction, change: Change): Promise<string | void>;
}

export const staleProposal = (): Problem => new Problem(409, 'stale_version', CHAT_ERRORS.proposalStale);

function present(row: ProposalEntity, language: Language): ProposalDto {
  const hasExpired = row.status === 'pending' && row.expiresAt <= new Date();
  return {
    id: row.id,
    tool: row.tool,
    ...row.card,
    status: hasExpired ? 'expired' : row.status,
    failure: row.failure?.[language] ?? null,
    expiresAt: row.expiresAt.toISOString(),
  };
}

/** Changes that a model has asked for. Only an approval by the user who was asking applies one. */
@Injectable()
export class ProposalsService {
  private readonly appliers = new Map<string, Applier<unknown>>();

  constructor(
    private readonly audit: AuditService,
    private readonly database: DatabaseService,
    private readonly keyring: KeyringService,
    private readonly proposals: ProposalsRepository,
    private readonly store: AnswerStoreService,
  ) {}

  register<Change>(tool: string, applier: Applier<Change>): void {
    this.appliers.set(tool, applier);
  }

  async propose(
    tx: Transaction,
    messageId: string,
    tool: string,
    card: ProposalCardDto,
    change: unknown,
  ): Promise<ProposalDto> {
    await this.store.requireRunning(tx, messageId);
    const row = await this.proposals.insert(tx, {
      messageId,
      tool,
      card: maskNumbersIn(card),
      sealedChange: (await this.keyring.cipher(tx)).seal(JSON.stringify(change)),
      expiresAt: new Date(Date.now() + LIFETIME_MS),
    });
    return present(row, tx.language);
  }

  get(ctx: Context, id: string): Promise<ProposalDto> {
    return this.database.transaction(ctx, async (tx) => {
      const row = await this.proposals.findOwn(tx, id);
      return present(found(row), ctx.language);
    });
  }

  async approve(ctx: Context, id: string): Promise<ProposalDto> {
    const failure = await this.database.transaction(ctx, async (tx) => {
      const row = await this.lockPending(tx, id);
      const problem = await this.tryToApply(tx, row);
      const status = problem ? 'failed' : 'applied';
      await this.proposals.decide(tx, id, { status, card: row.card, failure: problem?.text ?? null });
      if (!problem) await this.audit.record(tx, PROPOSAL_APPROVED, auditedAs(row));
      return problem;
    });
    if (failure) throw failure;
    return this.get(ctx, id);
  }

  reject(ctx: Context, id: string): Promise<ProposalDto> {
    return this.database.transaction(ctx, async (tx) => {
      const row = await this.lockPending(tx, id);
      await this.proposals.decide(tx, id, { status: 'rejected' });
      await this.audit.record(tx, PROPOSAL_REJECTED, auditedAs(row));
      return this.get(tx, id);
    });
  }

  /** Updates the proposals in an answer's parts, which store each proposal as it was when it was made. */
  async refreshIn(tx: Transaction, parts: readonly AnswerPart[]): Promise<void> {
    const approvals = parts.filter((part) => part.type === 'approval_required');
    if (approvals.length === 0) return;
    const rows = await this.proposals.findByIds(
      tx,
      approvals.map(({ proposal }) => proposal.id),
    );
    for (const part of approvals) {
      const row = rows.find(({ id }) => id === part.proposal.id);
      if (row) part.proposal = present(row, tx.language);
    }
  }

  /** Applies the change. If it is refused, this rolls back whatever it wrote and returns the error. */
  private async tryToApply(tx: Transaction, row: ProposalEntity): Promise<Problem | undefined> {
    const applier = found(this.appliers.get(row.tool));
    requirePermission(tx, applier.permission);
    const change: unknown = JSON.parse((await this.keyring.cipher(tx)).openText(row.sealedChange!));
    try {
      const createdId = await tx.savepoint(() => applier.apply(tx, change));
      if (createdId) row.card.citizenIds.push(createdId);
      return undefined;
    } catch (error) {
      if (!(error instanceof Problem)) throw error;
      return error.code === 'stale_version' || error.status === 404 ? staleProposal() : error;
    }
  }

  private async lockPending(tx: Transaction, id: string): Promise<ProposalEntity> {
    const row = found(await this.proposals.lockOwn(tx, id));
    const { status } = present(row, tx.language);
    if (status === 'pending') return row;
    if (status === 'expired') throw new Problem(409, 'proposal_expired', CHAT_ERRORS.proposalExpired);
    throw new Problem(409, 'proposal_decided', CHAT_ERRORS.proposalDecided);
  }
}

function auditedAs({ id, tool, card }: ProposalEntity): {
  subjectId?: string;
  facts: Record<string, string>;
} {
  return { subjectId: card.citizenIds[0], facts: { proposalId: id, tool } };
}
