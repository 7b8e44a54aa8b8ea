import { Module } from '@nestjs/common';
import { APP_GUARD } from '@nestjs/core';
import { TypeOrmModule } from '@nestjs/typeorm';
import { AuditModule } from '../audit/index.js';
import { AccessGuard } from './access.guard.js';
import { AccountController } from './account/account.controller.js';
import { AccountService } from './account/account.service.js';
import { TwoStepService } from './account/two-step.service.js';
import { ApiKeysController } from './api-keys/api-keys.controller.js';
import { ApiKeysRepository } from './api-keys/api-keys.repository.js';
import { ApiKeysService } from './api-keys/api-keys.service.js';
import { ApiKeyEntity } from './api-keys/entities/api-key.entity.js';
import { UserEntity } from './entities/user.entity.js';
import { MasterKeyController } from './master-key/master-key.controller.js';
import { MasterKeyService } from './master-key/master-key.service.js';
import { OperatorsService } from './setup/operators.service.js';
import { SetupController } from './setup/setup.controller.js';
import { SetupService } from './setup/setup.service.js';
import { AuthController } from './sign-in/auth.controller.js';
import { SessionEntity } from './sign-in/entities/session.entity.js';
import { GuessLimiterService } from './sign-in/guess-limiter.service.js';
import { PasswordSignInService } from './sign-in/password-sign-in.service.js';
import { SessionsRepository } from './sign-in/sessions.repository.js';
import { SessionsService } from './sign-in/sessions.service.js';
import { SignedTokensService } from './sign-in/signed-tokens.service.js';
import { SingleSignOnController } from './sign-in/single-sign-on.controller.js';
import { SingleSignOnService } from './sign-in/single-sign-on.service.js';
import { PasswordLinkEntity } from './staff/entities/password-link.entity.js';
import { LinkMailerService } from './staff/link-mailer.service.js';
import { PasswordLinksRepository } from './staff/password-links.repository.js';
import { PasswordLinksService } from './staff/password-links.service.js';
import { StaffController } from './staff/staff.controller.js';
import { StaffService } from './staff/staff.service.js';
import { UsersRepository } from './users.repository.js';
import { UsersService } from './users.service.js';

@Module({
  imports: [
    TypeOrmModule.forFeature([ApiKeyEntity, PasswordLinkEntity, SessionEntity, UserEntity]),
    AuditModule,
  ],
  controllers: [
    AccountController,
    ApiKeysController,
    AuthController,
    MasterKeyController,
    SetupController,
    SingleSignOnController,
    StaffController,
  ],
  providers: [
    { provide: APP_GUARD, useClass: AccessGuard },
    AccountService,
    ApiKeysRepository,
    ApiKeysService,
    GuessLimiterService,
    LinkMailerService,
    MasterKeyService,
    OperatorsService,
    PasswordLinksRepository,
    PasswordLinksService,
    PasswordSignInService,
    SessionsRepository,
    SessionsService,
    SetupService,
    SignedTokensService,
    SingleSignOnService,
    StaffService,
    TwoStepService,
    UsersRepository,
    UsersService,
  ],
  exports: [
    AccountService,
    ApiKeysService,
    OperatorsService,
    SetupService,
    StaffService,
    UsersRepository,
    UsersService,
  ],
})
export class AuthModule {}
