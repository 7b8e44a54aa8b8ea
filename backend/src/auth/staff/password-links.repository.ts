import { Injectable } from '@nestjs/common';
import type pg from 'pg';
import { MoreThan } from 'typeorm';
import { newId } from '../../platform/database/tenant-scoped.entity.js';
import type { Transaction } from '../../platform/database/transaction.js';
import { PasswordLinkEntity } from './entities/password-link.entity.js';

/** Ends every invitation and reset link in every tenant. It is for a restore, which connects as the owner. */
export async function deleteEveryLink(owner: pg.Client): Promise<void> {
  await owner.query('DELETE FROM account_links');
}

@Injectable()
export class PasswordLinksRepository {
  findUnexpired(tx: Transaction, secretHash: Buffer): Promise<PasswordLinkEntity | null> {
    return tx.repository(PasswordLinkEntity).findOneBy({ secretHash, expiresAt: MoreThan(new Date()) });
  }

  async insert(
    tx: Transaction,
    link: Pick<PasswordLinkEntity, 'userId' | 'secretHash' | 'expiresAt'>,
  ): Promise<void> {
    await tx.repository(PasswordLinkEntity).insert({ id: newId(), ...link, createdBy: tx.actor.id });
  }

  /** Returns whether the link still existed. */
  async delete(tx: Transaction, secretHash: Buffer): Promise<boolean> {
    return (await tx.repository(PasswordLinkEntity).delete({ secretHash })).affected === 1;
  }

  async deleteForUser(tx: Transaction, userId: string): Promise<void> {
    await tx.repository(PasswordLinkEntity).delete({ userId });
  }

  async deleteCreatedBy(tx: Transaction, createdBy: string): Promise<void> {
    await tx.repository(PasswordLinkEntity).delete({ createdBy });
  }
}
