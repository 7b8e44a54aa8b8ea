import { Injectable } from '@nestjs/common';
import { type Context, systemContext } from '../../platform/access/context.js';
import { secretsMatch } from '../../platform/crypto/tokens.js';
import { DatabaseService } from '../../platform/database/database.service.js';
import type { Transaction } from '../../platform/database/transaction.js';
import { Installation } from '../../platform/installation.js';
import { Refusal } from '../../platform/refusal.js';
import { TenantsRepository } from '../../platform/tenancy/tenants.repository.js';
import { invalidSetupLink } from '../auth.messages.js';
import type { NewAccountDto } from '../dto/new-account.dto.js';
import type { UserEntity } from '../entities/user.entity.js';
import { normaliseEmail } from '../normalise-email.js';
import { UsersRepository } from '../users.repository.js';
import { UsersService } from '../users.service.js';

const SETUP_LOCK = 'setup';

/** Creates the first account, from the settings or through a link that works until there is one. */
@Injectable()
export class SetupService {
  constructor(
    private readonly database: DatabaseService,
    private readonly installation: Installation,
    private readonly tenants: TenantsRepository,
    private readonly users: UsersService,
    private readonly usersRepository: UsersRepository,
  ) {}

  get link(): string {
    return `${this.installation.publicUrl}/setup#token=${this.token}`;
  }

  isNeeded(ctx: Context = systemContext()): Promise<boolean> {
    return this.database.transaction(
      ctx,
      async (tx) =>
        !(await this.usersRepository.hasAny(tx)) && (await this.tenants.countMunicipalities(tx)) === 0,
    );
  }

  /** This also gives an operator to an installation that began with one account, so that it can host several. */
  async runFromSettings(): Promise<void> {
    const { OPERATOR_EMAIL, OPERATOR_PASSWORD: password } = this.installation.settings;
    if (!OPERATOR_EMAIL || !password) return;
    const [name, email] = [OPERATOR_EMAIL.split('@')[0]!, normaliseEmail(OPERATOR_EMAIL)];
    await this.database.transaction(systemContext(), async (tx) => {
      await tx.lock(SETUP_LOCK);
      if (await this.usersRepository.hasAny(tx)) return;
      if (await this.usersRepository.findTenantOfEmail(email))
        throw new Refusal(
          'OPERATOR_EMAIL is the address of a municipality’s user. The operator needs another.',
        );
      await this.users.create(tx, { name, email, password, role: 'operator' });
    });
  }

  createOperator(ctx: Context, token: string, account: NewAccountDto): Promise<UserEntity> {
    return this.redeemLink(ctx, token, (tx) => this.users.create(tx, { ...account, role: 'operator' }));
  }

  /** Runs `create` if the link still works. Making the first operator or the first municipality uses it up. */
  async redeemLink<T>(ctx: Context, token: string, create: (tx: Transaction) => Promise<T>): Promise<T> {
    if (!secretsMatch(token, this.token)) throw invalidSetupLink();
    return this.database.transaction(ctx, async (tx) => {
      await tx.lock(SETUP_LOCK);
      if (!(await this.isNeeded(tx))) throw invalidSetupLink();
      return create(tx);
    });
  }

  private get token(): string {
    return this.installation.masterKey.derive('setup').toString('base64url');
  }
}
