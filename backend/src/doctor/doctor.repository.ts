import type pg from 'pg';
import { INSTALLATION_TENANT } from '../platform/access/context.js';

/** What the checks read. It runs as the owner, and also on a schema that has not been upgraded yet. */
export class DoctorRepository {
  constructor(private readonly owner: pg.Client) {}

  describeServer(): Promise<{ version: string; bytes: number }> {
    return this.one(
      `SELECT split_part(current_setting('server_version'), ' ', 1) AS version,
         pg_database_size(current_database()) AS bytes`,
    );
  }

  async now(): Promise<Date> {
    return (await this.one<{ now: Date }>('SELECT clock_timestamp() AS now')).now;
  }

  async backendId(): Promise<number> {
    return (await this.one<{ id: number }>('SELECT pg_backend_pid() AS id')).id;
  }

  /** Null if no instance is connected. An owner who may not see when a connection began gets Infinity. */
  async secondsSinceStart(appRole: string): Promise<number | null> {
    const { seconds } = await this.one<{ seconds: number | null }>(
      `SELECT max(coalesce(date_part('epoch', now() - backend_start), 'Infinity')) AS seconds
       FROM pg_stat_activity WHERE datname = current_database() AND usename = $1`,
      [appRole],
    );
    return seconds;
  }

  async countFailedJobs(): Promise<number> {
    return (await this.one<{ count: number }>('SELECT count(failed_at) FROM jobs')).count;
  }

  async isKeySaved(fingerprint: string): Promise<boolean> {
    const { rows } = await this.owner.query(
      `SELECT FROM audit_events WHERE tenant_id = $1 AND type = 'master_key.saved' AND facts ->> 'fingerprint' = $2`,
      [INSTALLATION_TENANT, fingerprint],
    );
    return rows.length > 0;
  }

  /** When the first instance started, and when the newest audit event was recorded. */
  lifetime(): Promise<{ firstStartAt: Date | null; lastEventAt: Date | null }> {
    return this.one(
      `SELECT min(t.created_at) AS "firstStartAt", max(e.created_at) AS "lastEventAt" FROM tenants t
       LEFT JOIN LATERAL (SELECT created_at FROM audit_events WHERE tenant_id = t.id ORDER BY id DESC LIMIT 1) e ON true`,
    );
  }

  private async one<Row extends object>(sql: string, parameters: unknown[] = []): Promise<Row> {
    return (await this.owner.query<Row>(sql, parameters)).rows[0]!;
  }
}
