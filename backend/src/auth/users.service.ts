import { Injectable } from '@nestjs/common';
import { AuditService } from '../audit/index.js';
import { type Context, inTenant, systemContext } from '../platform/access/context.js';
import { type Role, ROLE_PERMISSIONS } from '../platform/access/permissions.js';
import { isUniqueViolation } from '../platform/database/database-errors.js';
import { DatabaseService } from '../platform/database/database.service.js';
import type { Transaction } from '../platform/database/transaction.js';
import { forbidden } from '../platform/http/problem.js';
import { USER_CREATED } from './auth.events.js';
import { emailInUse } from './auth.messages.js';
import type { UserEntity } from './entities/user.entity.js';
import { limitOf } from './limits/stored-limit.js';
import { hashPassword } from './passwords.js';
import { UsersRepository } from './users.repository.js';

/** The lock that every change of role and every deactivation takes. */
export const STAFF_LOCK = 'staff';

export function actingAs(
  ctx: Context,
  user: Pick<UserEntity, 'id' | 'tenantId' | 'role' | 'accessLimit'>,
): Context {
  const actor = {
    kind: 'user',
    id: user.id,
    permissions: ROLE_PERMISSIONS[user.role],
    limit: limitOf(user.accessLimit),
  } as const;
  return { ...inTenant(ctx, user.tenantId), actor };
}

@Injectable()
export class UsersService {
  constructor(
    private readonly audit: AuditService,
    private readonly database: DatabaseService,
    private readonly users: UsersRepository,
  ) {}

  async create(
    tx: Transaction,
    user: { name: string; email: string; role: Role; password?: string },
  ): Promise<UserEntity> {
    const { name, email, role, password } = user;
    const passwordHash = password === undefined ? null : await hashPassword(password);
    const id = await this.users
      .insert(tx, { name, email, role, passwordHash, language: tx.language })
      .catch((error: unknown) => {
        throw isUniqueViolation(error) ? emailInUse() : error;
      });
    await this.audit.record(tx, USER_CREATED, { subjectId: id, facts: { role } });
    return this.users.get(tx, id);
  }

  /** Looks in every tenant. */
  async findByEmail(ctx: Context, email: string): Promise<UserEntity | null> {
    const tenantId = (await this.users.findTenantOfEmail(email)) ?? ctx.tenantId;
    // An unknown address is looked up too, so that the time taken does not show which addresses have an account.
    return this.database.transaction(inTenant(ctx, tenantId), (tx) => this.users.findByEmail(tx, email));
  }

  async operatorEmails(): Promise<string[]> {
    const operators = await this.database.transaction(systemContext(), (tx) => this.users.list(tx));
    return operators.map(({ email }) => email);
  }

  /**
   * Holds off changes of role and deactivations until the transaction ends, and checks that the actor is still an
   * admin. Otherwise a link or a key made during its creator's deactivation would escape being revoked.
   */
  async requireStillAdmin(tx: Transaction): Promise<void> {
    await tx.lock(STAFF_LOCK);
    if (!(await this.users.isActiveAdmin(tx, tx.actor.id!))) throw forbidden();
  }
}
