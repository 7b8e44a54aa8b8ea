import { randomBytes } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import { LRUCache } from 'lru-cache';
import type { Context } from '../access/context.js';
import { DatabaseService } from '../database/database.service.js';
import type { Transaction } from '../database/transaction.js';
import { Installation } from '../installation.js';
import { TenantCipher } from './tenant-cipher.js';
import { KEY_PURPOSES, TenantKeyEntity } from './tenant-key.entity.js';

/** Creates a tenant's keys, and keeps them decrypted in memory for a minute at a time. */
@Injectable()
export class KeyringService {
  private readonly ciphers = new LRUCache<string, TenantCipher>({ max: 5000, ttl: 60_000 });

  constructor(
    private readonly database: DatabaseService,
    private readonly installation: Installation,
  ) {}

  async createKeys(tx: Transaction): Promise<void> {
    const keys = KEY_PURPOSES.map((purpose) => ({
      tenantId: tx.tenantId,
      purpose,
      version: 1,
      wrapped: this.installation.masterKey.wrap(randomBytes(32)),
    }));
    await tx.repository(TenantKeyEntity).insert(keys);
  }

  async cipher(ctx: Context): Promise<TenantCipher> {
    const cached = this.ciphers.get(ctx.tenantId);
    if (cached) return cached;
    const stored = await this.database.transaction(ctx, (tx) => tx.repository(TenantKeyEntity).find());
    const keysFor = (purpose: TenantKeyEntity['purpose']): Record<number, Buffer> =>
      Object.fromEntries(
        stored
          .filter((key) => key.purpose === purpose)
          .map((key) => [key.version, this.installation.masterKey.unwrap(key.wrapped)]),
      );
    const [lookup, audit] = [keysFor('lookup')[1], keysFor('audit')[1]];
    if (!lookup || !audit) throw new Error('The tenant has no keys');
    const cipher = new TenantCipher({ data: keysFor('data'), lookup, audit });
    this.ciphers.set(ctx.tenantId, cipher);
    return cipher;
  }
}
