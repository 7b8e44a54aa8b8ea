import { Injectable } from '@nestjs/common';
import { AuditService } from '../audit/index.js';
import { type Context, inTenant } from '../platform/access/context.js';
import { type Role, ROLE_PERMISSIONS } from '../platform/access/permissions.js';
import { isUniqueViolation } from '../platform/database/database-errors.js';
import { DatabaseService } from '../platform/database/database.service.js';
import { newId } from '../platform/database/tenant-scoped.entity.js';
import type { Transaction } from '../platform/database/transaction.js';
import { found, Problem } from '../platform/http/problem.js';
import { USER_CREATED } from './auth-events.js';
import { hashPassword } from './passwords.js';
import { UserEntity } from './user.entity.js';

export function actingAs(ctx: Context, user: Pick<UserEntity, 'id' | 'tenantId' | 'role'>): Context {
  const actor = { kind: 'user', id: user.id, permissions: ROLE_PERMISSIONS[user.role] } as const;
  return { ...inTenant(ctx, user.tenantId), actor };
}

export async function lockUser(tx: Transaction, id: string): Promise<UserEntity> {
  return found(
    await tx.repository(UserEntity).findOne({ where: { id }, lock: { mode: 'for_no_key_update' } }),
  );
}

@Injectable()
export class UsersService {
  constructor(
    private readonly audit: AuditService,
    private readonly database: DatabaseService,
  ) {}

  async create(
    tx: Transaction,
    user: { name: string; email: string; role: Role; password?: string },
  ): Promise<UserEntity> {
    const { name, email, role, password } = user;
    const id = newId();
    const passwordHash = password === undefined ? null : await hashPassword(password);
    try {
      await tx.repository(UserEntity).insert({ id, name, email, role, passwordHash, language: tx.language });
    } catch (error) {
      if (!isUniqueViolation(error)) throw error;
      throw new Problem(409, 'email_in_use', {
        tr: 'Bu e-posta adresiyle bir hesap zaten var. Her hesap için ayrı bir adres kullanın.',
        en: 'An account with this e-mail address exists already. Each account needs its own address.',
      });
    }
    await this.audit.record(tx, USER_CREATED, { subjectId: id, facts: { role } });
    return tx.repository(UserEntity).findOneByOrFail({ id });
  }

  /** Looks in every tenant. */
  async findByEmail(ctx: Context, email: string): Promise<UserEntity | null> {
    const [row] = await this.database.query<{ tenantId: string | null }>(
      ctx,
      'SELECT tenant_of_email($1) AS "tenantId"',
      [email],
    );
    return this.database.transaction(inTenant(ctx, row?.tenantId ?? ctx.tenantId), (tx) =>
      tx.repository(UserEntity).findOneBy({ email }),
    );
  }
}
