import { Injectable } from '@nestjs/common';
import { actorNames, AuditService } from '../../audit/index.js';
import { type Context, inTenant } from '../../platform/access/context.js';
import { DatabaseService } from '../../platform/database/database.service.js';
import type { Transaction } from '../../platform/database/transaction.js';
import type { Page } from '../../platform/http/paging.js';
import { found, notFound } from '../../platform/http/problem.js';
import { ownTenant } from '../../platform/tenancy/tenant.entity.js';
import { invalidField } from '../../platform/validation/invalid-request.js';
import { API_KEY_CREATED, API_KEY_LIMITED, API_KEY_REVOKED } from '../auth.events.js';
import { AUDIT_NEEDS_NO_LIMIT, tenantSuspended, unauthenticated } from '../auth.messages.js';
import type { LimitRequestDto } from '../limits/dto/limit.dto.js';
import { limitFacts } from '../limits/limit-facts.js';
import { changedLimit, limitOf, presentLimit } from '../limits/stored-limit.js';
import { issueTenantToken, readTenantToken } from '../tenant-token.js';
import { UsersService } from '../users.service.js';
import { ApiKeysRepository } from './api-keys.repository.js';
import type { ApiKeyQueryDto, CreateApiKeyDto } from './dto/api-key-request.dto.js';
import type { ApiKeyDto, IssuedApiKeyDto } from './dto/api-key.dto.js';
import type { ApiKeyEntity } from './entities/api-key.entity.js';

export const API_KEY_PREFIX = 'kutuk_';
const LAST_USE_PRECISION_MS = 60_000;

@Injectable()
export class ApiKeysService {
  constructor(
    private readonly audit: AuditService,
    private readonly database: DatabaseService,
    private readonly keys: ApiKeysRepository,
    private readonly users: UsersService,
  ) {}

  list(ctx: Context, query: ApiKeyQueryDto): Promise<Page<ApiKeyDto>> {
    return this.database.transaction(ctx, async (tx) => {
      const page = await this.keys.page(tx, query);
      return { ...page, items: await this.present(tx, page.items) };
    });
  }

  create(ctx: Context, { name, scopes, expiresInDays, ...limit }: CreateApiKeyDto): Promise<IssuedApiKeyDto> {
    return this.database.transaction(ctx, async (tx) => {
      await this.users.requireStillAdmin(tx);
      const { token, secretHash } = issueTenantToken(tx.tenantId);
      const expiresAt = new Date(Date.now() + expiresInDays * 86_400_000);
      const key = await this.keys.insert(tx, { name, scopes: [...new Set(scopes)], secretHash, expiresAt });
      await this.audit.record(tx, API_KEY_CREATED, { subjectId: key.id, facts: { scopes, expiresInDays } });
      const [shown] = await this.present(tx, [await this.saveLimit(tx, key, limit)]);
      return { ...shown!, key: API_KEY_PREFIX + token };
    });
  }

  update(ctx: Context, id: string, limit: LimitRequestDto): Promise<ApiKeyDto> {
    return this.database.transaction(ctx, async (tx) => {
      const key = found(await this.keys.lock(tx, id));
      const [shown] = await this.present(tx, [await this.saveLimit(tx, key, limit)]);
      return shown!;
    });
  }

  /** Sets a limit again after a restore, if the backup has the key. */
  async repeatLimit(tx: Transaction, id: string, limit: LimitRequestDto): Promise<void> {
    const key = await this.keys.lock(tx, id);
    if (key) await this.saveLimit(tx, key, limit);
  }

  revoke(ctx: Context, id: string): Promise<void> {
    return this.database.transaction(ctx, async (tx) => {
      if (!(await this.revokeIfValid(tx, id))) throw notFound();
    });
  }

  /** Returns false if there is no such key, or it was revoked already. */
  async revokeIfValid(tx: Transaction, id: string): Promise<boolean> {
    const isRevoked = await this.keys.revoke(tx, id);
    if (isRevoked) await this.audit.record(tx, API_KEY_REVOKED, { subjectId: id });
    return isRevoked;
  }

  async revokeCreatedBy(tx: Transaction, userId: string): Promise<void> {
    for (const id of await this.keys.revokeCreatedBy(tx, userId)) {
      await this.audit.record(tx, API_KEY_REVOKED, { subjectId: id });
    }
  }

  async authenticate(anonymous: Context, bearer: string): Promise<Context> {
    const token = readTenantToken(bearer.slice(API_KEY_PREFIX.length));
    if (!token) throw unauthenticated();
    return this.database.transaction(inTenant(anonymous, token.tenantId), async (tx) => {
      const key = await this.keys.findValid(tx, token.secretHash);
      if (!key) throw unauthenticated();
      if ((await ownTenant(tx)).status !== 'active') throw tenantSuspended();
      if (Date.now() - Number(key.lastUsedAt) > LAST_USE_PRECISION_MS) await this.keys.recordUse(tx, key.id);
      return {
        ...inTenant(anonymous, key.tenantId),
        actor: { kind: 'apiKey', id: key.id, permissions: key.scopes, limit: limitOf(key.accessLimit) },
      };
    });
  }

  private async saveLimit(
    tx: Transaction,
    key: ApiKeyEntity,
    request: LimitRequestDto,
  ): Promise<ApiKeyEntity> {
    const accessLimit = changedLimit(key.accessLimit, request);
    if (accessLimit === key.accessLimit) return key;
    if (key.scopes.includes('audit:read')) throw invalidField('scopes', AUDIT_NEEDS_NO_LIMIT);
    await this.keys.setLimit(tx, key.id, accessLimit);
    await this.audit.record(tx, API_KEY_LIMITED, { subjectId: key.id, facts: limitFacts(accessLimit) });
    return { ...key, accessLimit };
  }

  private async present(tx: Transaction, keys: ApiKeyEntity[]): Promise<ApiKeyDto[]> {
    const names = await actorNames(
      tx,
      keys.map((key) => key.createdBy),
    );
    return keys.map(({ id, name, scopes, expiresAt, lastUsedAt, createdAt, createdBy, accessLimit }) => ({
      id,
      name,
      scopes,
      expiresAt,
      lastUsedAt,
      createdAt,
      createdBy: createdBy === null ? null : { id: createdBy, name: names.get(createdBy)! },
      ...presentLimit(accessLimit),
    }));
  }
}
