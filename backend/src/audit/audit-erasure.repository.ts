import { Injectable } from '@nestjs/common';
import type { Transaction } from '../platform/database/transaction.js';

/** Removes the details of events. The events stay, and the chain covers only a salted digest of the details. */
@Injectable()
export class AuditErasureRepository {
  async deleteOfEvent(tx: Transaction, eventId: string): Promise<void> {
    await tx.query('DELETE FROM audit_details WHERE event_id = $1', [eventId]);
  }

  deleteAbout(tx: Transaction, subjectIds: readonly string[]): Promise<number> {
    return tx.execute(
      'DELETE FROM audit_details d USING audit_events e WHERE e.id = d.event_id AND e.subject_id = ANY($1)',
      [subjectIds],
    );
  }

  deleteOlderThan(tx: Transaction, before: Date, exceptSubjectIds: readonly string[]): Promise<number> {
    return tx.execute(
      `DELETE FROM audit_details d USING audit_events e
       WHERE e.id = d.event_id AND e.created_at < $1 AND (e.subject_id IS NULL OR e.subject_id <> ALL($2))`,
      [before, exceptSubjectIds],
    );
  }
}
