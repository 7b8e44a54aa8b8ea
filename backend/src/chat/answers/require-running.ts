import type { Transaction } from '../../platform/database/transaction.js';
import { Problem } from '../../platform/http/problem.js';
import { holdOffErasure } from '../../privacy/index.js';

/** An answer that an erasure has ended may still be at work for a moment, and must store nothing more. */
export async function requireRunning(tx: Transaction, messageId: string): Promise<void> {
  await holdOffErasure(tx);
  const sql = `SELECT FROM chat_messages WHERE id = $1 AND status = 'running'`;
  if ((await tx.query(sql, [messageId])).length > 0) return;
  throw new Problem(409, 'answer_ended', { tr: 'Bu yanıt sona erdi.', en: 'This answer has ended.' });
}
