import { Injectable } from '@nestjs/common';
import type { Person } from '../../citizens/index.js';
import { SqlParameters } from '../../platform/database/sql-parameters.js';
import type { Transaction } from '../../platform/database/transaction.js';

export interface EventWithDetails {
  id: string;
  details: unknown;
  facts: unknown;
  /** The present row of the resident whom the event is about, if it is about one. */
  subject: ({ id: string } & Record<string, unknown>) | null;
}

@Injectable()
export class AuditHolderRepository {
  /** Events about anything but the person, whose details may mention them. */
  findCandidates(tx: Transaction, person: Person): Promise<EventWithDetails[]> {
    const sql = new SqlParameters();
    const select = `SELECT e.id, d.details, e.facts, (SELECT to_jsonb(c) FROM citizens c WHERE c.id = e.subject_id) AS subject
      FROM audit_details d JOIN audit_events e ON e.id = d.event_id
      WHERE (e.subject_id IS NULL OR e.subject_id <> ALL(${sql.add(person.ids)}))`;
    // In another resident's edit, a single word of the name is that resident's own.
    const isNoEdit = `e.type NOT IN ('citizen.created', 'citizen.updated')`;
    return tx.query(
      person.candidatesSql(select, 'd.details::text || e.facts::text', sql, isNoEdit),
      sql.values,
    );
  }

  /** The records under legal hold, and those that were merged into them. */
  async heldIds(tx: Transaction): Promise<string[]> {
    const rows = await tx.query<{ id: string }>(
      `WITH RECURSIVE held AS (
         SELECT id FROM citizens WHERE legal_hold IS NOT NULL
         UNION SELECT c.id FROM citizens c JOIN held ON c.merged_into = held.id
       ) SELECT id FROM held`,
    );
    return rows.map(({ id }) => id);
  }
}
