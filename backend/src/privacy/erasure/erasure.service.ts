import { Injectable } from '@nestjs/common';
import { AuditService } from '../../audit/index.js';
import { PersonalDataService, TalliesService } from '../../citizens/index.js';
import { type Context, detached } from '../../platform/access/context.js';
import { CacheService } from '../../platform/cache/cache.service.js';
import { DatabaseService } from '../../platform/database/database.service.js';
import type { Transaction } from '../../platform/database/transaction.js';
import { Problem } from '../../platform/http/problem.js';
import { PeopleService, recordOf } from '../people.service.js';
import { ERASED } from '../privacy-events.js';
import { type Disposal, DisposalsService } from '../retention/disposals.service.js';
import { lockForErasure } from './erasure-lock.js';
import { AUDIT_DETAILS, BIN, HISTORY, NOTES } from './register-traces.js';

async function requireNoHold(tx: Transaction, ids: readonly string[]): Promise<void> {
  const records = await tx.query<{ isHeld: boolean }>(
    'SELECT legal_hold IS NOT NULL AS "isHeld" FROM citizens WHERE id = ANY($1) ORDER BY id FOR UPDATE',
    [ids],
  );
  if (!records.some(({ isHeld }) => isHeld)) return;
  throw new Problem(409, 'legal_hold', {
    tr: 'Bu kişi hukuki saklama altında olduğu için verileri silinemez. Önce saklamayı kaldırın.',
    en: 'This person is under legal hold, so their data cannot be erased. Lift the hold first.',
  });
}

/** Removes a person from every feature in one transaction. It cannot be undone. */
@Injectable()
export class ErasureService {
  constructor(
    private readonly audit: AuditService,
    private readonly cache: CacheService,
    private readonly database: DatabaseService,
    private readonly disposals: DisposalsService,
    private readonly people: PeopleService,
    private readonly personalData: PersonalDataService,
    private readonly tallies: TalliesService,
  ) {
    for (const holder of [BIN, HISTORY, NOTES, AUDIT_DETAILS]) personalData.register(holder);
  }

  erase(ctx: Context, id: string): Promise<Disposal> {
    return this.database.transaction(ctx, async (tx) => {
      await tx.query(`SET LOCAL lock_timeout = '10s'`);
      await lockForErasure(tx);
      // Locked before it is read, so that no edit or merge adds a trace which the search does not know.
      await requireNoHold(tx, [(await recordOf(tx, id)).id]);
      const record = await recordOf(tx, id);
      const person = await this.people.of(tx, record);
      await requireNoHold(tx, person.ids);

      const counts: Record<string, number> = {};
      for (const holder of this.personalData.holders)
        counts[holder.name] = (await holder.erase?.(tx, person)) ?? 0;
      counts[BIN.name] = await tx.execute('DELETE FROM citizens WHERE id = ANY($1)', [person.ids]);
      await this.tallies.compact(tx);
      await this.audit.record(tx, ERASED, { subjectId: record.id, facts: { records: person.ids.length } });

      tx.afterCommit(() => this.cache.forgetTenant(ctx));
      // The planner's statistics hold sampled values.
      tx.afterCommit(() => this.database.query(detached(ctx), 'SELECT refresh_citizen_statistics()'));
      return this.disposals.record(tx, { cause: 'erasure', citizenId: record.id, olderThan: null, counts });
    });
  }
}
