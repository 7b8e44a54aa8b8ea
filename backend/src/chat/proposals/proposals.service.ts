import { Injectable } from '@nestjs/common';
import { In } from 'typeorm';
import { AuditService } from '../../audit/index.js';
import type { Language } from '@kutuk/locale/language';
import { type Context, requirePermission } from '../../platform/access/context.js';
import type { Permission } from '../../platform/access/permissions.js';
import { KeyringService } from '../../platform/crypto/keyring.service.js';
import { DatabaseService } from '../../platform/database/database.service.js';
import { newId } from '../../platform/database/tenant-scoped.entity.js';
import type { Transaction } from '../../platform/database/transaction.js';
import { found, Problem } from '../../platform/http/problem.js';
import type { Part } from '../answers/answer.schemas.js';
import { requireRunning } from '../answers/require-running.js';
import { PROPOSAL_APPROVED, PROPOSAL_REJECTED } from '../chat-events.js';
import { maskNumbersIn } from '@kutuk/locale/mask-numbers';
import { ProposalEntity } from './proposal.entity.js';
import type { Card, Proposal } from './proposal.schemas.js';

const LIFETIME_MS = 30 * 60_000;

export interface Applier<Change> {
  readonly permission: Permission;
  /** Must refuse if what it changes is no longer as the card showed it. Returns the id of a record that it made. */
  apply(tx: Transaction, change: Change): Promise<string | void>;
}

export const changedSince = (): Problem =>
  new Problem(409, 'stale_version', {
    tr: 'Öneri hazırlandıktan sonra kayıt değişti ya da silindi. Hiçbir şey uygulanmadı; asistandan yeniden isteyin.',
    en: 'The record was changed or deleted after this was proposed. Nothing was applied; ask the assistant again.',
  });

function present(row: ProposalEntity, language: Language): Proposal {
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
  ) {}

  register<Change>(tool: string, applier: Applier<Change>): void {
    this.appliers.set(tool, applier);
  }

  async propose(
    tx: Transaction,
    messageId: string,
    tool: string,
    card: Card,
    change: unknown,
  ): Promise<Proposal> {
    await requireRunning(tx, messageId);
    const row = tx.repository(ProposalEntity).create({
      id: newId(),
      messageId,
      ownerId: tx.actor.id!,
      tool,
      status: 'pending',
      card: maskNumbersIn(card),
      sealedChange: (await this.keyring.cipher(tx)).seal(JSON.stringify(change)),
      expiresAt: new Date(Date.now() + LIFETIME_MS),
    });
    await tx.repository(ProposalEntity).insert(row);
    return present(row, tx.language);
  }

  get(ctx: Context, id: string): Promise<Proposal> {
    return this.database.transaction(ctx, async (tx) => {
      const row = await tx.repository(ProposalEntity).findOneBy({ id, ownerId: ctx.actor.id! });
      return present(found(row), ctx.language);
    });
  }

  async approve(ctx: Context, id: string): Promise<Proposal> {
    const failure = await this.database.transaction(ctx, async (tx) => {
      const row = await this.lockPending(tx, id);
      const problem = await this.tryToApply(tx, row);
      const status = problem ? 'failed' : 'applied';
      await tx
        .repository(ProposalEntity)
        .update({ id }, { status, card: row.card, failure: problem?.text ?? null, sealedChange: null });
      if (!problem) await this.audit.record(tx, PROPOSAL_APPROVED, auditedAs(row));
      return problem;
    });
    if (failure) throw failure;
    return this.get(ctx, id);
  }

  reject(ctx: Context, id: string): Promise<Proposal> {
    return this.database.transaction(ctx, async (tx) => {
      const row = await this.lockPending(tx, id);
      await tx.repository(ProposalEntity).update({ id }, { status: 'rejected', sealedChange: null });
      await this.audit.record(tx, PROPOSAL_REJECTED, auditedAs(row));
      return this.get(tx, id);
    });
  }

  /** An answer keeps a proposal as it was made. This brings those among the parts up to date. */
  async refreshIn(tx: Transaction, parts: readonly Part[]): Promise<void> {
    const approvals = parts.filter((part) => part.type === 'approval_required');
    if (approvals.length === 0) return;
    const rows = await tx
      .repository(ProposalEntity)
      .findBy({ id: In(approvals.map(({ proposal }) => proposal.id)) });
    for (const part of approvals) {
      const row = rows.find(({ id }) => id === part.proposal.id);
      if (row) part.proposal = present(row, tx.language);
    }
  }

  /** Returns the refusal, if there is one, having undone whatever came before it. */
  private async tryToApply(tx: Transaction, row: ProposalEntity): Promise<Problem | undefined> {
    const applier = found(this.appliers.get(row.tool));
    requirePermission(tx, applier.permission);
    const change: unknown = JSON.parse((await this.keyring.cipher(tx)).openText(row.sealedChange!));
    await tx.query('SAVEPOINT proposal');
    try {
      const createdId = await applier.apply(tx, change);
      if (createdId) row.card.citizenIds.push(createdId);
      return undefined;
    } catch (error) {
      if (!(error instanceof Problem)) throw error;
      await tx.query('ROLLBACK TO SAVEPOINT proposal');
      return error.code === 'stale_version' || error.status === 404 ? changedSince() : error;
    }
  }

  private async lockPending(tx: Transaction, id: string): Promise<ProposalEntity> {
    const where = { id, ownerId: tx.actor.id! };
    const row = found(
      await tx.repository(ProposalEntity).findOne({ where, lock: { mode: 'pessimistic_write' } }),
    );
    const { status } = present(row, tx.language);
    if (status === 'pending') return row;
    if (status === 'expired') {
      throw new Problem(409, 'proposal_expired', {
        tr: 'Bu önerinin süresi doldu. Asistandan yeniden isteyin.',
        en: 'This proposal has expired. Ask the assistant again.',
      });
    }
    throw new Problem(409, 'proposal_decided', {
      tr: 'Bu öneri daha önce sonuçlandı.',
      en: 'This proposal has been decided already.',
    });
  }
}

function auditedAs({ id, tool, card }: ProposalEntity): {
  subjectId?: string;
  facts: Record<string, string>;
} {
  return { subjectId: card.citizenIds[0], facts: { proposalId: id, tool } };
}
