import type { Language } from '@kutuk/locale/language';
import { Injectable } from '@nestjs/common';
import type { Transaction } from '../../platform/database/transaction.js';
import { BriefingEntity } from './entities/briefing.entity.js';

/** A tenant has one briefing for each language. These methods use the language of the transaction. */
@Injectable()
export class BriefingsRepository {
  get(tx: Transaction): Promise<BriefingEntity> {
    return tx.repository(BriefingEntity).findOneByOrFail({ language: tx.language });
  }

  findClaimed(tx: Transaction): Promise<BriefingEntity | null> {
    return tx.repository(BriefingEntity).findOneBy({ language: tx.language, isWriting: true });
  }

  /** Creates the row on the first reading. */
  async markRead(tx: Transaction): Promise<void> {
    await tx.query(
      'INSERT INTO briefings (language) VALUES ($1) ON CONFLICT (tenant_id, language) DO UPDATE SET read_at = now()',
      [tx.language],
    );
  }

  /**
   * Marks the briefing as being written, if it is due within this time, and tells whether it was.
   * The claim ends after five minutes, so that a job that is lost does not block the next one.
   */
  async claim(tx: Transaction, withinSeconds: number): Promise<boolean> {
    const claimed = await tx.execute(
      `UPDATE briefings SET is_writing = true, due_at = now() + interval '5 minutes'
       WHERE language = $1 AND due_at <= now() + make_interval(secs => CASE WHEN is_writing THEN 0 ELSE $2 END)`,
      [tx.language, withinSeconds],
    );
    return claimed > 0;
  }

  /** The languages whose present text was read in the last day, and is due within this time. */
  async languagesToRenew(tx: Transaction, withinSeconds: number): Promise<Language[]> {
    const rows = await tx.query<{ language: Language }>(
      `SELECT language FROM briefings WHERE read_at > greatest(generated_at, now() - interval '1 day')
         AND due_at <= now() + make_interval(secs => $1)`,
      [withinSeconds],
    );
    return rows.map(({ language }) => language);
  }

  async update(tx: Transaction, columns: Partial<BriefingEntity>): Promise<void> {
    await tx.repository(BriefingEntity).update({ tenantId: tx.tenantId, language: tx.language }, columns);
  }
}
