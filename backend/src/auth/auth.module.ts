import { Module } from '@nestjs/common';
import { TypeOrmModule } from '@nestjs/typeorm';
import { ApiKeyEntity } from './api-keys/api-key.entity.js';
import { SessionEntity } from './sign-in/session.entity.js';
import { UserEntity } from './user.entity.js';
import { APP_GUARD } from '@nestjs/core';
import { AuditModule } from '../audit/index.js';
import { AccessGuard } from './access.guard.js';
import { AccountController } from './account/account.controller.js';
import { AccountService } from './account/account.service.js';
import { TwoStepService } from './account/two-step.service.js';
import { ApiKeysController } from './api-keys/api-keys.controller.js';
import { ApiKeysService } from './api-keys/api-keys.service.js';
import { SetupController } from './setup/setup.controller.js';
import { SetupService } from './setup/setup.service.js';
import { AuthController } from './sign-in/auth.controller.js';
import { GuessLimiterService } from './sign-in/guess-limiter.service.js';
import { PasswordSignInService } from './sign-in/password-sign-in.service.js';
import { SessionsService } from './sign-in/sessions.service.js';
import { SignedTokensService } from './sign-in/signed-tokens.service.js';
import { SingleSignOnController } from './sign-in/single-sign-on.controller.js';
import { SingleSignOnService } from './sign-in/single-sign-on.service.js';
import { LinkMailerService } from './staff/link-mailer.service.js';
import { PasswordLinksService } from './staff/password-links.service.js';
import { StaffController } from './staff/staff.controller.js';
import { StaffService } from './staff/staff.service.js';
import { UsersService } from './users.service.js';

@Module({
  imports: [TypeOrmModule.forFeature([ApiKeyEntity, SessionEntity, UserEntity]), AuditModule],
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
    AccountService,
    ApiKeysService,
    GuessLimiterService,
    LinkMailerService,
    PasswordLinksService,
    PasswordSignInService,
    SessionsService,
    SetupService,
    SignedTokensService,
    SingleSignOnService,
    StaffService,
    TwoStepService,
    UsersService,
  ],
  exports: [AccountService, UsersService],
})
export class AuthModule {}
