import { Injectable } from '@nestjs/common';
import { AuditService } from '../../audit/index.js';
import type { Context } from '../../platform/access/context.js';
import { readSecret } from '../../platform/config/secrets.js';
import { Installation } from '../../platform/installation.js';
import { MASTER_KEY_SAVED } from '../auth.events.js';
import { SetupService } from '../setup/setup.service.js';
import type { MasterKeyDto } from './dto/master-key.dto.js';

/** Hands out the master key during setup. Once an account exists, the key can be read only on the server. */
@Injectable()
export class MasterKeyService {
  constructor(
    private readonly audit: AuditService,
    private readonly installation: Installation,
    private readonly setup: SetupService,
  ) {}

  async handOut(ctx: Context, token: string): Promise<MasterKeyDto> {
    const { MASTER_KEY, DATA_DIR } = this.installation.settings;
    const { fingerprint } = this.installation.masterKey;
    const key = MASTER_KEY ? undefined : readSecret(DATA_DIR, 'master-key');
    await this.setup.redeemLink(ctx, token, (tx) =>
      this.audit.record(tx, MASTER_KEY_SAVED, { facts: { fingerprint } }),
    );
    return { key: key ?? null, fingerprint };
  }
}
