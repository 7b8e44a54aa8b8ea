import { Injectable } from '@nestjs/common';
import { z } from 'zod';
import { AuditService } from '../../audit/index.js';
import { CitizensRepository } from '../../citizens/index.js';
import type { Context } from '../../platform/access/context.js';
import { DatabaseService } from '../../platform/database/database.service.js';
import { recordOf } from '../people.service.js';
import { HOLD_LIFTED, HOLD_PLACED } from '../privacy-events.js';

export const legalHoldSchema = z.object({ reason: z.string().nullable() }).meta({ id: 'LegalHold' });
export type LegalHold = z.output<typeof legalHoldSchema>;

/** A hold covers a person: their record, and those that were merged into it. */
@Injectable()
export class LegalHoldsService {
  constructor(
    private readonly audit: AuditService,
    private readonly database: DatabaseService,
    private readonly store: CitizensRepository,
  ) {}

  get(ctx: Context, id: string): Promise<LegalHold> {
    return this.database.transaction(ctx, async (tx) => {
      const ids = await this.store.lineage(tx, (await recordOf(tx, id)).id);
      return tx.queryOne<LegalHold>('SELECT max(legal_hold) AS reason FROM citizens WHERE id = ANY($1)', [
        ids,
      ]);
    });
  }

  /** A null reason lifts the hold. */
  set(ctx: Context, id: string, reason: string | null): Promise<LegalHold> {
    return this.database.transaction(ctx, async (tx) => {
      const record = await recordOf(tx, id);
      await tx.query('UPDATE citizens SET legal_hold = $2 WHERE id = ANY($1)', [
        await this.store.lineage(tx, record.id),
        reason,
      ]);
      const details = reason === null ? undefined : { reason };
      await this.audit.record(tx, details ? HOLD_PLACED : HOLD_LIFTED, { subjectId: record.id, details });
      return { reason };
    });
  }
}
