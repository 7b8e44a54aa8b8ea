import { Injectable } from '@nestjs/common';
import { IsNull, MoreThan } from 'typeorm';
import { newestFirst } from '../../platform/database/newest-first.js';
import { newId } from '../../platform/database/tenant-scoped.entity.js';
import type { Transaction } from '../../platform/database/transaction.js';
import type { Page } from '../../platform/http/paging.js';
import type { ApiKeyQueryDto } from './dto/api-key-request.dto.js';
import { ApiKeyEntity } from './entities/api-key.entity.js';

@Injectable()
export class ApiKeysRepository {
  /** The keys that are not revoked, including those that have expired. */
  page(tx: Transaction, { createdBy, ...query }: ApiKeyQueryDto): Promise<Page<ApiKeyEntity>> {
    return newestFirst(tx.repository(ApiKeyEntity), query, {
      revokedAt: IsNull(),
      ...(createdBy && { createdBy }),
    });
  }

  findValid(tx: Transaction, secretHash: Buffer): Promise<ApiKeyEntity | null> {
    return tx
      .repository(ApiKeyEntity)
      .findOneBy({ secretHash, revokedAt: IsNull(), expiresAt: MoreThan(new Date()) });
  }

  async insert(
    tx: Transaction,
    key: Pick<ApiKeyEntity, 'name' | 'scopes' | 'secretHash' | 'expiresAt'>,
  ): Promise<ApiKeyEntity> {
    const id = newId();
    await tx.repository(ApiKeyEntity).insert({ id, ...key, createdBy: tx.actor.id });
    return tx.repository(ApiKeyEntity).findOneByOrFail({ id });
  }

  /** The key, unless it was revoked. */
  lock(tx: Transaction, id: string): Promise<ApiKeyEntity | null> {
    return tx
      .repository(ApiKeyEntity)
      .findOne({ where: { id, revokedAt: IsNull() }, lock: { mode: 'for_no_key_update' } });
  }

  async setLimit(tx: Transaction, id: string, accessLimit: ApiKeyEntity['accessLimit']): Promise<void> {
    await tx.repository(ApiKeyEntity).update({ id }, { accessLimit });
  }

  async recordUse(tx: Transaction, id: string): Promise<void> {
    await tx.repository(ApiKeyEntity).update({ id }, { lastUsedAt: new Date() });
  }

  /** Returns false if there is no such key, or it was revoked already. */
  async revoke(tx: Transaction, id: string): Promise<boolean> {
    const { affected } = await tx
      .repository(ApiKeyEntity)
      .update({ id, revokedAt: IsNull() }, { revokedAt: new Date() });
    return affected === 1;
  }

  /** Returns the ids of the keys that this call revoked. */
  async revokeCreatedBy(tx: Transaction, userId: string): Promise<string[]> {
    const revoked = await tx.query<{ id: string }>(
      'UPDATE api_keys SET revoked_at = now() WHERE created_by = $1 AND revoked_at IS NULL RETURNING id',
      [userId],
    );
    return revoked.map(({ id }) => id);
  }
}
