import { Injectable } from '@nestjs/common';
import { AuditService } from '../../audit/index.js';
import { CitizensRepository, PeopleRepository, PeopleService } from '../../citizens/index.js';
import type { Context } from '../../platform/access/context.js';
import { DatabaseService } from '../../platform/database/database.service.js';
import type { Transaction } from '../../platform/database/transaction.js';
import { HOLD_LIFTED, HOLD_PLACED } from '../privacy.events.js';
import { RESTORED_HOLD_REASON } from '../privacy.messages.js';
import type { LegalHoldDto } from './dto/legal-hold.dto.js';
import { holdOffErasure } from './erasure.repository.js';

/** A hold covers a person: their record, and those that were merged into it. */
@Injectable()
export class LegalHoldsService {
  constructor(
    private readonly audit: AuditService,
    private readonly citizens: CitizensRepository,
    private readonly database: DatabaseService,
    private readonly people: PeopleService,
    private readonly records: PeopleRepository,
  ) {}

  get(ctx: Context, id: string): Promise<LegalHoldDto> {
    return this.database.transaction(ctx, async (tx) => {
      const ids = await this.citizens.lineage(tx, (await this.people.recordOf(tx, id)).id);
      return { reason: await this.records.holdReason(tx, ids) };
    });
  }

  /** A null reason lifts the hold. */
  set(ctx: Context, id: string, reason: string | null): Promise<LegalHoldDto> {
    return this.database.transaction(ctx, async (tx) => {
      // An erasure that is under way has already decided which texts it may change.
      await holdOffErasure(tx);
      const record = await this.people.recordOf(tx, id);
      await this.records.setHold(tx, await this.citizens.lineage(tx, record.id), reason);
      const details = reason === null ? undefined : { reason };
      await this.audit.record(tx, details ? HOLD_PLACED : HOLD_LIFTED, { subjectId: record.id, details });
      return { reason };
    });
  }

  /** Places or lifts a hold again after a restore. The journal has no reason, so a fixed text stands in. */
  async repeat(tx: Transaction, id: string, isHeld: boolean): Promise<void> {
    const [record] = await this.records.findMany(tx, [id]);
    // Where the backup has the record merged into another, the hold may be that other person's.
    if (!record || (record.mergedInto && !isHeld)) return;
    const wasHeld = (await this.get(tx, id)).reason !== null;
    if (wasHeld !== isHeld) await this.set(tx, id, isHeld ? RESTORED_HOLD_REASON[tx.language] : null);
  }
}
