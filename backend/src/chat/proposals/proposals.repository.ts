import { Injectable } from '@nestjs/common';
import { In } from 'typeorm';
import { newId } from '../../platform/database/tenant-scoped.entity.js';
import type { Transaction } from '../../platform/database/transaction.js';
import { ProposalEntity } from './entities/proposal.entity.js';

type NewProposal = Pick<ProposalEntity, 'messageId' | 'tool' | 'card' | 'sealedChange' | 'expiresAt'>;
type Decision = Pick<ProposalEntity, 'status'> & Partial<Pick<ProposalEntity, 'card' | 'failure'>>;

@Injectable()
export class ProposalsRepository {
  async insert(tx: Transaction, proposal: NewProposal): Promise<ProposalEntity> {
    const row = tx
      .repository(ProposalEntity)
      .create({ ...proposal, id: newId(), ownerId: tx.actor.id!, status: 'pending' });
    await tx.repository(ProposalEntity).insert(row);
    return row;
  }

  findOwn(tx: Transaction, id: string): Promise<ProposalEntity | null> {
    return tx.repository(ProposalEntity).findOneBy({ id, ownerId: tx.actor.id! });
  }

  lockOwn(tx: Transaction, id: string): Promise<ProposalEntity | null> {
    return tx
      .repository(ProposalEntity)
      .findOne({ where: { id, ownerId: tx.actor.id! }, lock: { mode: 'pessimistic_write' } });
  }

  findByIds(tx: Transaction, ids: readonly string[]): Promise<ProposalEntity[]> {
    return tx.repository(ProposalEntity).findBy({ id: In(ids) });
  }

  /** Records the decision, and drops the encrypted change, which is no longer needed. */
  async decide(tx: Transaction, id: string, decision: Decision): Promise<void> {
    await tx.repository(ProposalEntity).update({ id }, { ...decision, sealedChange: null });
  }
}
