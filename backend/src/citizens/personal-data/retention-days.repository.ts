import type { Transaction } from '../../platform/database/transaction.js';
import type { RetentionCategory } from './personal-data-holder.js';

const DEFAULT_RETENTION_DAYS: Readonly<Record<RetentionCategory, number>> = {
  bin: 90,
  chats: 180,
  uploads: 7,
  logs: 730,
};

/** The tenant's own periods, and the defaults where it has set none. */
export async function retentionDays(tx: Transaction): Promise<Record<RetentionCategory, number>> {
  const rows = await tx.query<{ category: string; days: number }>(
    'SELECT category, days FROM retention_periods',
  );
  return {
    ...DEFAULT_RETENTION_DAYS,
    ...Object.fromEntries(rows.map(({ category, days }) => [category, days])),
  };
}
