import { Injectable } from '@nestjs/common';
import type { Transaction } from '../../platform/database/transaction.js';
import type { AccessFile } from './access-file.js';

@Injectable()
export class AccessFilesRepository {
  notesOf(tx: Transaction, ids: readonly string[]): Promise<AccessFile['notes']> {
    return tx.query(
      'SELECT text, created_at AS "createdAt", deleted_at AS "deletedAt" FROM notes WHERE citizen_id = ANY($1) ORDER BY id',
      [ids],
    );
  }

  eventsAbout(
    tx: Transaction,
    ids: readonly string[],
  ): Promise<Omit<AccessFile['events'][number], 'label'>[]> {
    return tx.query(
      `SELECT e.type, d.details ->> 'purpose' AS purpose, e.created_at AS "createdAt"
       FROM audit_events e LEFT JOIN audit_details d ON d.event_id = e.id WHERE e.subject_id = ANY($1) ORDER BY e.id DESC`,
      [ids],
    );
  }
}
