import { Injectable } from '@nestjs/common';
import { newestFirst } from '../../platform/database/newest-first.js';
import { newId } from '../../platform/database/tenant-scoped.entity.js';
import type { Transaction } from '../../platform/database/transaction.js';
import type { Page } from '../../platform/http/paging.js';
import type { VoteQueryDto } from './dto/vote.dto.js';
import { VoteEntity } from './entities/vote.entity.js';

type VoteColumns = Omit<VoteEntity, 'id' | 'tenantId' | 'createdAt' | 'voterId'>;

@Injectable()
export class VotesRepository {
  page(tx: Transaction, { value, ...query }: VoteQueryDto): Promise<Page<VoteEntity>> {
    return newestFirst(tx.repository(VoteEntity), query, value ? { value } : {});
  }

  async insert(tx: Transaction, vote: VoteColumns): Promise<void> {
    await tx.repository(VoteEntity).insert({ ...vote, id: newId(), voterId: tx.actor.id! });
  }

  async deleteOfMessage(tx: Transaction, messageId: string): Promise<void> {
    await tx.repository(VoteEntity).delete({ messageId });
  }
}
