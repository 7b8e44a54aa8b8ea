import { Injectable } from '@nestjs/common';
import { type Context, systemContext } from '../../platform/access/context.js';
import { secretsMatch } from '../../platform/crypto/tokens.js';
import { DatabaseService } from '../../platform/database/database.service.js';
import { Installation } from '../../platform/installation.js';
import { invalidSetupLink } from '../auth.messages.js';
import type { NewAccountDto } from '../dto/new-account.dto.js';
import type { UserEntity } from '../entities/user.entity.js';
import { normaliseEmail } from '../normalise-email.js';
import { UsersRepository } from '../users.repository.js';
import { UsersService } from '../users.service.js';

/** Creates the first operator, from the settings or through a link that works until there is one. */
@Injectable()
export class SetupService {
  constructor(
    private readonly database: DatabaseService,
    private readonly installation: Installation,
    private readonly users: UsersService,
    private readonly usersRepository: UsersRepository,
  ) {}

  get link(): string {
    return `${this.installation.publicUrl}/setup#token=${this.token}`;
  }

  isNeeded(ctx: Context = systemContext()): Promise<boolean> {
    return this.database.transaction(ctx, async (tx) => !(await this.usersRepository.hasAny(tx)));
  }

  async runFromSettings(): Promise<void> {
    const { OPERATOR_EMAIL: email, OPERATOR_PASSWORD: password } = this.installation.settings;
    if (!email || !password) return;
    await this.createFirstOperator(systemContext(), {
      name: email.split('@')[0]!,
      email: normaliseEmail(email),
      password,
    });
  }

  async runFromLink(ctx: Context, token: string, account: NewAccountDto): Promise<UserEntity> {
    const operator = secretsMatch(token, this.token) && (await this.createFirstOperator(ctx, account));
    if (operator) return operator;
    throw invalidSetupLink();
  }

  private get token(): string {
    return this.installation.masterKey.derive('setup').toString('base64url');
  }

  private createFirstOperator(ctx: Context, account: NewAccountDto): Promise<UserEntity | undefined> {
    return this.database.transaction(ctx, async (tx) => {
      await tx.lock('setup');
      return (await this.isNeeded(tx)) ? this.users.create(tx, { ...account, role: 'operator' }) : undefined;
    });
  }
}
