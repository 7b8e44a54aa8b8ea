import { Injectable } from '@nestjs/common';
import { z } from 'zod';
import { AuditService } from '../../audit/index.js';
import { type Context, inTenant } from '../../platform/access/context.js';
import { Problem } from '../../platform/http/problem.js';
import { TwoStepService } from '../account/two-step.service.js';
import { SIGN_IN_FAILED } from '../auth-events.js';
import { invalidTotp } from '../auth-problems.js';
import { normaliseEmail } from '../auth.schemas.js';
import { passwordMatches } from '../passwords.js';
import type { UserEntity } from '../user.entity.js';
import { actingAs, UsersService } from '../users.service.js';
import { GuessLimiterService } from './guess-limiter.service.js';

export const credentialsSchema = z.object({
  email: z.string().max(254).overwrite(normaliseEmail),
  password: z.string().max(1000),
  totp: z.string().max(40).optional().describe('A code from the app, or a recovery code'),
});
export type Credentials = z.output<typeof credentialsSchema>;

@Injectable()
export class PasswordSignInService {
  constructor(
    private readonly audit: AuditService,
    private readonly guesses: GuessLimiterService,
    private readonly twoStep: TwoStepService,
    private readonly users: UsersService,
  ) {}

  async identify(ctx: Context, { email, password, totp }: Credentials): Promise<UserEntity> {
    const user = await this.users.findByEmail(ctx, email);
    const hash = user?.active ? user.passwordHash : null;
    const knowsPassword = await this.guesses.judge(ctx, email, () => passwordMatches(hash, password));
    if (!user || !knowsPassword) {
      await this.recordFailure(ctx, user, 'password');
      throw new Problem(401, 'invalid_credentials', {
        tr: 'E-posta adresi veya parola yanlış.',
        en: 'The e-mail address or the password is wrong.',
      });
    }
    if (!user.totpEnabled) return user;
    if (!totp) {
      throw new Problem(401, 'totp_required', {
        tr: 'Doğrulama uygulamanızdaki kodu girin.',
        en: 'Enter the code from your authenticator app.',
      });
    }
    if (
      await this.guesses.judge(ctx, email, () => this.twoStep.spendCode(actingAs(ctx, user), user.id, totp))
    )
      return user;
    await this.recordFailure(ctx, user, 'totp');
    throw invalidTotp(401);
  }

  /** A failure for no account goes to the installation's trail, so that both kinds take the same time. */
  private recordFailure(ctx: Context, user: UserEntity | null, step: string): Promise<void> {
    return this.audit.record(inTenant(ctx, user?.tenantId ?? ctx.tenantId), SIGN_IN_FAILED, {
      subjectId: user?.id,
      facts: { step },
    });
  }
}
