import { Module } from '@nestjs/common';
import { APP_GUARD } from '@nestjs/core';
import { AuditModule } from '../audit/audit.module.js';
import { AccessGuard } from './access.guard.js';
import { AccountController } from './account/account.controller.js';
import { Account } from './account/account.js';
import { TwoStep } from './account/two-step.js';
import { ApiKeysController } from './api-keys/api-keys.controller.js';
import { ApiKeys } from './api-keys/api-keys.js';
import { SetupController } from './setup/setup.controller.js';
import { Setup } from './setup/setup.js';
import { AuthController } from './sign-in/auth.controller.js';
import { GuessLimiter } from './sign-in/guess-limiter.js';
import { PasswordSignIn } from './sign-in/password-sign-in.js';
import { Sessions } from './sign-in/sessions.js';
import { SignedTokens } from './sign-in/signed-tokens.js';
import { SingleSignOnController } from './sign-in/single-sign-on.controller.js';
import { SingleSignOn } from './sign-in/single-sign-on.js';
import { LinkMailer } from './staff/link-mailer.js';
import { PasswordLinks } from './staff/password-links.js';
import { StaffController } from './staff/staff.controller.js';
import { Staff } from './staff/staff.js';
import { Users } from './users.js';

@Module({
  imports: [AuditModule],
  controllers: [
    AccountController,
    ApiKeysController,
    AuthController,
    SetupController,
    SingleSignOnController,
    StaffController,
  ],
  providers: [
    { provide: APP_GUARD, useClass: AccessGuard },
    Account,
    ApiKeys,
    GuessLimiter,
    LinkMailer,
    PasswordLinks,
    PasswordSignIn,
    Sessions,
    Setup,
    SignedTokens,
    SingleSignOn,
    Staff,
    TwoStep,
    Users,
  ],
  exports: [Account, Users],
})
export class AuthModule {}
