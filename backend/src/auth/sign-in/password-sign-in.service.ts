import { Injectable } from '@nestjs/common';
import { AuditService } from '../../audit/index.js';
import { type Context, inTenant } from '../../platform/access/context.js';
import { TwoStepService } from '../account/two-step.service.js';
import { SIGN_IN_FAILED } from '../auth.events.js';
import { invalidCredentials, invalidTotp, totpRequired } from '../auth.messages.js';
import type { UserEntity } from '../entities/user.entity.js';
import { passwordMatches } from '../passwords.js';
import { actingAs, UsersService } from '../users.service.js';
import type { CredentialsDto } from './dto/sign-in.dto.js';
import { GuessLimiterService } from './guess-limiter.service.js';

@Injectable()
export class PasswordSignInService {
  constructor(
    private readonly audit: AuditService,
    private readonly guesses: GuessLimiterService,
    private readonly twoStep: TwoStepService,
    private readonly users: UsersService,
  ) {}

  async identify(ctx: Context, { email, password, totp }: CredentialsDto): Promise<UserEntity> {
    const user = await this.users.findByEmail(ctx, email);
    const hash = user?.active ? user.passwordHash : null;
    const knowsPassword = await this.guesses.attempt(ctx, email, () => passwordMatches(hash, password));
    if (!user || !knowsPassword) {
      await this.recordFailure(ctx, user, 'password');
      throw invalidCredentials();
    }
    if (!user.totpEnabled) return user;
    if (!totp) {
      throw totpRequired();
    }
    if (
      await this.guesses.attempt(ctx, email, () => this.twoStep.spendCode(actingAs(ctx, user), user.id, totp))
    )
      return user;
    await this.recordFailure(ctx, user, 'totp');
    throw invalidTotp(401);
  }

  /** A failure for an unknown address is recorded too, in the installation's trail, so that it takes as long. */
  private recordFailure(ctx: Context, user: UserEntity | null, step: string): Promise<void> {
    return this.audit.record(inTenant(ctx, user?.tenantId ?? ctx.tenantId), SIGN_IN_FAILED, {
      subjectId: user?.id,
      facts: { step },
    });
  }
}
