import { randomBytes } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import { Secret, TOTP } from 'otpauth';
import QRCode from 'qrcode';
import { AuditService } from '../../audit/index.js';
import type { Context, UserContext } from '../../platform/access/context.js';
import { KeyringService } from '../../platform/crypto/keyring.service.js';
import { DatabaseService } from '../../platform/database/database.service.js';
import type { Transaction } from '../../platform/database/transaction.js';
import { TOTP_DISABLED, TOTP_ENABLED } from '../auth.events.js';
import { invalidTotp, totpAlreadyEnabled } from '../auth.messages.js';
import type { UserEntity } from '../entities/user.entity.js';
import { GuessLimiterService } from '../sign-in/guess-limiter.service.js';
import { UsersRepository } from '../users.repository.js';
import type { RecoveryCodesDto, TotpEnrolmentDto } from './dto/two-step.dto.js';

const RECOVERY_CODES = 10;

function newRecoveryCode(): string {
  return randomBytes(8)
    .toString('hex')
    .replace(/.{4}(?!$)/g, '$&-');
}

function compact(code: string): string {
  return code.replace(/[\s-]/g, '').toLowerCase();
}

function requireNotEnrolled(user: UserEntity): void {
  if (user.totpEnabled) throw totpAlreadyEnabled();
}

/** Time-based codes from an authenticator app, and recovery codes for when the app is lost. */
@Injectable()
export class TwoStepService {
  constructor(
    private readonly audit: AuditService,
    private readonly database: DatabaseService,
    private readonly guesses: GuessLimiterService,
    private readonly keyring: KeyringService,
    private readonly users: UsersRepository,
  ) {}

  /** Makes a secret. Two-step sign-in stays off until `confirm` is given a code from it. */
  begin(ctx: UserContext): Promise<TotpEnrolmentDto> {
    return this.database.transaction(ctx, async (tx) => {
      const user = await this.users.lock(tx, ctx.userId);
      requireNotEnrolled(user);
      const secret = new Secret();
      const totpSecret = (await this.keyring.cipher(tx)).seal(secret.base32);
      await this.users.update(tx, user.id, { totpSecret, totpLastStep: 0 });
      const uri = new TOTP({ issuer: 'Kütük', label: user.email, secret }).toString();
      return { secret: secret.base32, uri, qrCode: await QRCode.toDataURL(uri) };
    });
  }

  confirm(ctx: UserContext, code: string): Promise<RecoveryCodesDto> {
    return this.database.transaction(ctx, async (tx) => {
      requireNotEnrolled(await this.users.lock(tx, ctx.userId));
      if (!(await this.spendCode(tx, ctx.userId, code))) throw invalidTotp(400);
      const recoveryCodes = Array.from({ length: RECOVERY_CODES }, newRecoveryCode);
      const recoveryCodeHashes = await Promise.all(recoveryCodes.map((one) => this.hashOf(tx, one)));
      await this.users.update(tx, ctx.userId, { totpEnabled: true, recoveryCodeHashes });
      await this.audit.record(tx, TOTP_ENABLED, { subjectId: ctx.userId });
      return { recoveryCodes };
    });
  }

  disable(ctx: UserContext, code: string): Promise<void> {
    return this.database.transaction(ctx, async (tx) => {
      const { id, email } = await this.users.lock(tx, ctx.userId);
      if (!(await this.guesses.attempt(tx, email, () => this.spendCode(tx, id, code))))
        throw invalidTotp(400);
      await this.clear(tx, id);
    });
  }

  async clear(tx: Transaction, userId: string): Promise<void> {
    await this.users.update(tx, userId, { totpEnabled: false, totpSecret: null, recoveryCodeHashes: [] });
    await this.audit.record(tx, TOTP_DISABLED, { subjectId: userId });
  }

  /** Returns whether the code is right and unused, and if so marks it as used. */
  spendCode(ctx: Context, userId: string, code: string): Promise<boolean> {
    return this.database.transaction(ctx, async (tx) => {
      const user = await this.users.lock(tx, userId);
      if (!user.totpSecret) return false;
      const hash = await this.hashOf(tx, code);
      if (user.recoveryCodeHashes.includes(hash)) {
        const recoveryCodeHashes = user.recoveryCodeHashes.filter((other) => other !== hash);
        await this.users.update(tx, userId, { recoveryCodeHashes });
        return true;
      }
      if (!/^\d{6}$/.test(compact(code))) return false;
      const totp = new TOTP({ secret: (await this.keyring.cipher(tx)).openText(user.totpSecret) });
      const timestamp = Date.now();
      const drift = totp.validate({ token: compact(code), timestamp, window: 1 });
      const step = totp.counter({ timestamp }) + (drift ?? -Infinity);
      if (step <= user.totpLastStep) return false;
      await this.users.update(tx, userId, { totpLastStep: step });
      return true;
    });
  }

  private async hashOf(ctx: Context, recoveryCode: string): Promise<string> {
    return (await this.keyring.cipher(ctx)).lookupHash(`recovery:${compact(recoveryCode)}`).toString('hex');
  }
}
