import { Injectable } from '@nestjs/common';
import { AuditService } from '../../audit/index.js';
import { type Context, inTenant } from '../../platform/access/context.js';
import { DatabaseService } from '../../platform/database/database.service.js';
import type { Transaction } from '../../platform/database/transaction.js';
import { RESTORE_REVIEWED, RESTORED } from '../operations.events.js';
import type { RestoreNoticeDto } from './dto/restore-notice.dto.js';
import type { RestorePayload } from './finish-restore.job.js';
import { JournalReplayService } from './journal-replay.service.js';
import { RestoresRepository } from './restores.repository.js';

/** What follows the loading of a backup: the journal is applied, and each municipality is told. */
@Injectable()
export class RestoresService {
  constructor(
    private readonly audit: AuditService,
    private readonly database: DatabaseService,
    private readonly replay: JournalReplayService,
    private readonly restores: RestoresRepository,
  ) {}

  async finish(ctx: Context, restore: RestorePayload): Promise<void> {
    for (const tenantId of await this.database.transaction(ctx, (tx) => this.restores.listTenantIds(tx)))
      await this.database.transaction(inTenant(ctx, tenantId), (tx) => this.finishTenant(tx, restore));
  }

  async notice(ctx: Context): Promise<RestoreNoticeDto> {
    const restore = await this.database.transaction(ctx, (tx) => this.restores.findUnreviewed(tx));
    return { restore: restore?.facts };
  }

  markReviewed(ctx: Context): Promise<void> {
    return this.database.transaction(ctx, async (tx) => {
      const restore = await this.restores.findUnreviewed(tx);
      if (restore) await this.audit.record(tx, RESTORE_REVIEWED, { subjectId: restore.id });
    });
  }

  private async finishTenant(tx: Transaction, restore: RestorePayload): Promise<void> {
    const { restoreId, backupAt, journal, checkFrom, entries } = restore;
    if (await this.restores.isRecorded(tx, restoreId)) return;
    const unerasedIds: string[] = [];
    for (const entry of entries.filter(({ tenantId }) => tenantId === tx.tenantId))
      if (!(await this.replay.repeat(tx, entry))) unerasedIds.push(entry.subjectId);
    const facts = { backupAt, journal, checkFrom, unerasedIds };
    await this.audit.record(tx, RESTORED, { subjectId: restoreId, facts });
  }
}
