import { Injectable } from '@nestjs/common';
import { type Context, INSTALLATION_TENANT, inTenant, systemContext } from '../../platform/access/context.js';
import type { Role } from '../../platform/access/permissions.js';
import { DatabaseService } from '../../platform/database/database.service.js';
import { TenantsRepository } from '../../platform/tenancy/tenants.repository.js';
import { operatorNeeded } from '../auth.messages.js';
import { UsersRepository } from '../users.repository.js';

/** Decides who runs the installation: its operator or, while it has none, the admins of its only municipality. */
@Injectable()
export class OperatorsService {
  constructor(
    private readonly database: DatabaseService,
    private readonly tenants: TenantsRepository,
    private readonly users: UsersRepository,
  ) {}

  /** Whether a user of this role may use the installation's routes in place of an operator. */
  async standsIn(role: Role): Promise<boolean> {
    if (role !== 'admin') return false;
    return this.database.transaction(
      systemContext(),
      async (tx) => !(await this.users.hasAny(tx)) && (await this.tenants.countMunicipalities(tx)) === 1,
    );
  }

  /**
   * Refuses an admin who only stands in. Whoever adds a municipality chooses its first password, and so could read its
   * residents. Suspending or deleting their own would leave nobody who can sign in.
   */
  async requireOperator(ctx: Context): Promise<void> {
    const isOperator = await this.database.transaction(inTenant(ctx, INSTALLATION_TENANT), (tx) =>
      this.users.exists(tx, ctx.actor.id!),
    );
    if (!isOperator) throw operatorNeeded();
  }
}
