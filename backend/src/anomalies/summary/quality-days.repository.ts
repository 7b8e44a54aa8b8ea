import type { Day } from '@kutuk/locale/calendar';
import { Injectable } from '@nestjs/common';
import type { Transaction } from '../../platform/database/transaction.js';
import type { QualityDayDto } from './dto/summary.dto.js';
import { QualityDayEntity } from './entities/quality-day.entity.js';

@Injectable()
export class QualityDaysRepository {
  /** The measurements after a day, oldest first. */
  after(tx: Transaction, day: Day): Promise<QualityDayDto[]> {
    return tx.query('SELECT day, score, records, affected FROM quality_days WHERE day > $1 ORDER BY day', [
      day,
    ]);
  }

  /** Every read of the summary calls this, so a measurement that has not changed writes nothing. */
  async upsert(tx: Transaction, { day, score, records, affected }: QualityDayDto): Promise<void> {
    await tx.query(
      `INSERT INTO quality_days AS q (day, score, records, affected) VALUES ($1, $2, $3, $4)
       ON CONFLICT (tenant_id, day) DO UPDATE SET score = $2, records = $3, affected = $4
       WHERE (q.score, q.records, q.affected) <> ($2, $3, $4)`,
      [day, score, records, affected],
    );
  }

  async delete(tx: Transaction, day: Day): Promise<void> {
    await tx.repository(QualityDayEntity).delete({ day });
  }
}
