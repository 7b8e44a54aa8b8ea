import type pg from 'pg';
import { INSTALLATION_TENANT } from '../../platform/access/context.js';
import { JOURNALED_EVENTS, type JournalEntry } from './journal-entry.js';

/** These statements run as the owner, and work on the schema of every release. */
export class JournalRepository {
  constructor(private readonly owner: pg.Client) {}

  /** Waits for other writers, so that an older list never replaces a newer one. It lasts as long as the connection. */
  async lock(): Promise<void> {
    await this.owner.query(
      `SET lock_timeout = '5s'; SELECT pg_advisory_lock(hashtextextended('kutuk:journal', 0))`,
    );
  }

  async findWrappedAuditKey(): Promise<Buffer | undefined> {
    const { rows } = await this.owner.query<{ wrapped: Buffer }>(
      `SELECT wrapped FROM tenant_keys WHERE (tenant_id, purpose, version) = ($1, 'audit', 1)`,
      [INSTALLATION_TENANT],
    );
    return rows[0]?.wrapped;
  }

  /** The names of the municipalities that are not being deleted, by id. */
  async listMunicipalities(): Promise<Map<string, string>> {
    const { rows } = await this.owner.query<{ id: string; name: string }>(
      `SELECT id, name FROM tenants WHERE status <> 'deleting'`,
    );
    return new Map(rows.map(({ id, name }) => [id, name]));
  }

  async listEntries(): Promise<JournalEntry[]> {
    const { rows } = await this.owner.query<Omit<JournalEntry, 'at'> & { at: Date }>(
      `SELECT id, tenant_id AS "tenantId", type, coalesce(subject_id, tenant_id) AS "subjectId", facts,
         created_at AS at
       FROM audit_events WHERE tenant_id = ANY (ARRAY(SELECT id FROM tenants)) AND type = ANY ($1) ORDER BY id`,
      [Object.keys(JOURNALED_EVENTS)],
    );
    return rows.map((row) => ({ ...row, at: row.at.toISOString() }));
  }
}
