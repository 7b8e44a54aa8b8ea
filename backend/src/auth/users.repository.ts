import { Injectable } from '@nestjs/common';
import { IsNull, Not } from 'typeorm';
import { DatabaseService } from '../platform/database/database.service.js';
import { newestFirst } from '../platform/database/newest-first.js';
import { newId } from '../platform/database/tenant-scoped.entity.js';
import type { Transaction } from '../platform/database/transaction.js';
import type { Page, PageQuery } from '../platform/http/paging.js';
import { found } from '../platform/http/problem.js';
import { UserEntity } from './entities/user.entity.js';

const ACTIVE_ADMIN = { role: 'admin', active: true } as const;

export interface SignedInUser extends Pick<
  UserEntity,
  'id' | 'tenantId' | 'role' | 'language' | 'accessLimit'
> {
  isSuspended: boolean;
  mustEnrol: boolean;
}

@Injectable()
export class UsersRepository {
  constructor(private readonly database: DatabaseService) {}

  /** The user of a session that is still valid. Every request asks this, so it needs no transaction. */
  findSignedIn(tenantId: string, sessionId: string): Promise<SignedInUser | null> {
    return this.database.call('signed_in_user', [tenantId, sessionId]);
  }

  /** This looks across tenants, so it needs no transaction. */
  findTenantOfEmail(email: string): Promise<string | null> {
    return this.database.call('tenant_of_email', [email]);
  }

  findByEmail(tx: Transaction, email: string): Promise<UserEntity | null> {
    return tx.repository(UserEntity).findOneBy({ email });
  }

  find(tx: Transaction, id: string): Promise<UserEntity | null> {
    return tx.repository(UserEntity).findOneBy({ id });
  }

  async get(tx: Transaction, id: string): Promise<UserEntity> {
    return found(await this.find(tx, id));
  }

  async lock(tx: Transaction, id: string): Promise<UserEntity> {
    return found(
      await tx.repository(UserEntity).findOne({ where: { id }, lock: { mode: 'for_no_key_update' } }),
    );
  }

  list(tx: Transaction): Promise<UserEntity[]> {
    return tx.repository(UserEntity).find();
  }

  page(tx: Transaction, query: PageQuery): Promise<Page<UserEntity>> {
    return newestFirst(tx.repository(UserEntity), query);
  }

  hasAny(tx: Transaction): Promise<boolean> {
    return tx.repository(UserEntity).exists();
  }

  exists(tx: Transaction, id: string): Promise<boolean> {
    return tx.repository(UserEntity).existsBy({ id });
  }

  isActiveAdmin(tx: Transaction, id: string): Promise<boolean> {
    return tx.repository(UserEntity).existsBy({ ...ACTIVE_ADMIN, id });
  }

  /** An admin who has not accepted their invitation could not let anyone back in, and so does not count. */
  hasOtherAdmin(tx: Transaction, exceptId: string): Promise<boolean> {
    const other = { ...ACTIVE_ADMIN, id: Not(exceptId) };
    return tx.repository(UserEntity).existsBy([
      { ...other, passwordHash: Not(IsNull()) },
      { ...other, lastSignInAt: Not(IsNull()) },
    ]);
  }

  /** The number of active users, and the time of the latest sign-in. */
  activity(tx: Transaction): Promise<{ users: number; lastSignInAt: Date | null }> {
    return tx.queryOne(
      'SELECT count(*) FILTER (WHERE active) AS users, max(last_sign_in_at) AS "lastSignInAt" FROM users',
    );
  }

  /** Returns the new user's id. */
  async insert(
    tx: Transaction,
    user: Pick<UserEntity, 'name' | 'email' | 'role' | 'passwordHash' | 'language'>,
  ): Promise<string> {
    const id = newId();
    await tx.repository(UserEntity).insert({ id, ...user });
    return id;
  }

  async update(tx: Transaction, id: string, columns: Partial<UserEntity>): Promise<void> {
    await tx.repository(UserEntity).update({ id }, columns);
  }

  /** Returns false if the user was deactivated, or their password was changed, since `user` was read. */
  async recordSignIn(tx: Transaction, user: UserEntity, at: Date): Promise<boolean> {
    const unchanged = { id: user.id, active: true, passwordHash: user.passwordHash ?? IsNull() };
    return (await tx.repository(UserEntity).update(unchanged, { lastSignInAt: at })).affected === 1;
  }
}
