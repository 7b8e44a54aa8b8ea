import { SqlMigration } from '../migration.js';

/** Anomalies themselves are derived from the records, and are not stored. */
export class Anomalies1797724807000 extends SqlMigration {
  protected readonly sql = `
    CREATE TABLE anomaly_dismissals (
      id uuid PRIMARY KEY,
      tenant_id uuid NOT NULL,
      citizen_id uuid NOT NULL,
      type text NOT NULL,
      fingerprint bytea NOT NULL,
      reason text NOT NULL,
      dismissed_by uuid,
      created_at timestamptz NOT NULL DEFAULT now(),
      UNIQUE (tenant_id, citizen_id, type),
      FOREIGN KEY (tenant_id, citizen_id) REFERENCES citizens ON DELETE CASCADE
    );
    CALL protect_tenant_table('anomaly_dismissals');

    CREATE TABLE bulk_fixes (
      id uuid PRIMARY KEY,
      tenant_id uuid NOT NULL,
      kind text NOT NULL,
      status text NOT NULL CHECK (status IN ('running', 'done', 'failed', 'undoing', 'undone')),
      changed integer NOT NULL DEFAULT 0,
      restored integer NOT NULL DEFAULT 0,
      last_citizen_id uuid,
      started_by uuid,
      created_at timestamptz NOT NULL DEFAULT now()
    );
    CREATE INDEX ON bulk_fixes (tenant_id, id);
    CALL protect_tenant_table('bulk_fixes');

    CREATE TABLE quality_days (
      tenant_id uuid NOT NULL,
      day date NOT NULL,
      score double precision NOT NULL,
      records integer NOT NULL,
      affected integer NOT NULL,
      PRIMARY KEY (tenant_id, day)
    );
    CALL protect_tenant_table('quality_days');
  `;
}
