import { Injectable } from '@nestjs/common';
import { AuditService } from '../../audit/index.js';
import { MASTER_KEY_SAVED } from '../../auth/index.js';
import { examine, presentFindings } from '../../doctor/index.js';
import type { Context } from '../../platform/access/context.js';
import { withConnection } from '../../platform/database/connections.js';
import { Installation } from '../../platform/installation.js';
import type { FindingsDto } from './dto/finding.dto.js';

/** The checks of `kutuk doctor`, as this process sees them. */
@Injectable()
export class ChecksService {
  constructor(
    private readonly audit: AuditService,
    private readonly installation: Installation,
  ) {}

  async run(ctx: Context, { localOnly = false } = {}): Promise<FindingsDto> {
    const { settings, databaseUrls } = this.installation;
    const results = await withConnection(databaseUrls.owner, (owner) =>
      examine(settings, owner, { localOnly }),
    );
    return presentFindings(results, ctx.language);
  }

  confirmKeySaved(ctx: Context): Promise<void> {
    const { fingerprint } = this.installation.masterKey;
    return this.audit.record(ctx, MASTER_KEY_SAVED, { facts: { fingerprint } });
  }
}
