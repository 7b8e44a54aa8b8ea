import { Injectable } from '@nestjs/common';
import { IsNull, MoreThan } from 'typeorm';
import { AuditService } from '../../audit/index.js';
import { type Context, inTenant } from '../../platform/access/context.js';
import { DatabaseService } from '../../platform/database/database.service.js';
import { newestFirst } from '../../platform/database/newest-first.js';
import { newId } from '../../platform/database/tenant-scoped.entity.js';
import { mapPage, type Page, type PageQuery } from '../../platform/http/paging.js';
import { notFound } from '../../platform/http/problem.js';
import { ownTenant } from '../../platform/tenancy/tenant.entity.js';
import { API_KEY_CREATED, API_KEY_REVOKED } from '../auth-events.js';
import { tenantSuspended, unauthenticated } from '../auth-problems.js';
import { issueTenantToken, readTenantToken } from '../tenant-token.js';
import { ApiKeyEntity } from './api-key.entity.js';
import { type ApiKey, apiKeySchema, type IssuedApiKey, type NewApiKey } from './api-key.schemas.js';

export const API_KEY_PREFIX = 'kutuk_';
const LAST_USE_PRECISION_MS = 60_000;

@Injectable()
export class ApiKeysService {
  constructor(
    private readonly audit: AuditService,
    private readonly database: DatabaseService,
  ) {}

  list(ctx: Context, query: PageQuery): Promise<Page<ApiKey>> {
    return this.database.transaction(ctx, async (tx) =>
      mapPage(await newestFirst(tx.repository(ApiKeyEntity), query, { revokedAt: IsNull() }), (row) =>
        apiKeySchema.parse(row),
      ),
    );
  }

  create(ctx: Context, { name, scopes, expiresInDays }: NewApiKey): Promise<IssuedApiKey> {
    return this.database.transaction(ctx, async (tx) => {
      const { token, secretHash } = issueTenantToken(tx.tenantId);
      const expiresAt = new Date(Date.now() + expiresInDays * 86_400_000);
      const key = {
        id: newId(),
        name,
        scopes: [...new Set(scopes)],
        expiresAt,
        lastUsedAt: null,
        createdAt: new Date(),
      };
      await tx.repository(ApiKeyEntity).insert({ ...key, secretHash });
      await this.audit.record(tx, API_KEY_CREATED, { subjectId: key.id, facts: { scopes, expiresInDays } });
      return { ...key, key: API_KEY_PREFIX + token };
    });
  }

  revoke(ctx: Context, id: string): Promise<void> {
    return this.database.transaction(ctx, async (tx) => {
      const { affected } = await tx
        .repository(ApiKeyEntity)
        .update({ id, revokedAt: IsNull() }, { revokedAt: new Date() });
      if (!affected) throw notFound();
      await this.audit.record(tx, API_KEY_REVOKED, { subjectId: id });
    });
  }

  async authenticate(anonymous: Context, bearer: string): Promise<Context> {
    const token = readTenantToken(bearer.slice(API_KEY_PREFIX.length));
    if (!token) throw unauthenticated();
    return this.database.transaction(inTenant(anonymous, token.tenantId), async (tx) => {
      const now = new Date();
      const keys = tx.repository(ApiKeyEntity);
      const key = await keys.findOneBy({
        secretHash: token.secretHash,
        revokedAt: IsNull(),
        expiresAt: MoreThan(now),
      });
      if (!key) throw unauthenticated();
      if ((await ownTenant(tx)).status !== 'active') throw tenantSuspended();
      if (+now - Number(key.lastUsedAt) > LAST_USE_PRECISION_MS)
        await keys.update({ id: key.id }, { lastUsedAt: now });
      return {
        ...inTenant(anonymous, key.tenantId),
        actor: { kind: 'apiKey', id: key.id, permissions: key.scopes },
      };
    });
  }
}
