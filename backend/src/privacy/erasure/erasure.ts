import { Injectable } from '@nestjs/common';
import { Audit } from '../../audit/audit.js';
import { PersonalData } from '../../citizens/personal-data/personal-data.js';
import { Tallies } from '../../citizens/statistics/tallies.js';
import { type Context, detached } from '../../platform/access/context.js';
import { Cache } from '../../platform/cache/cache.js';
import { Database } from '../../platform/database/database.js';
import type { Transaction } from '../../platform/database/transaction.js';
import { Problem } from '../../platform/http/problem.js';
import { People, recordOf } from '../people.js';
import { ERASED } from '../privacy-events.js';
import { type Disposal, Disposals } from '../retention/disposals.js';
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
export class Erasure {
  constructor(
    private readonly audit: Audit,
    private readonly cache: Cache,
    private readonly database: Database,
    private readonly disposals: Disposals,
    private readonly people: People,
    private readonly personalData: PersonalData,
    private readonly tallies: Tallies,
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
