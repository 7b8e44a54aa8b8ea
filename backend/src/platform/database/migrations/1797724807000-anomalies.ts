import { SqlMigration } from '../migration.js';

/** One row for a whole statement, so that an import pays next to nothing. A tenant that is being deleted gets none. */
const noteTrigger = (event: string, rows: 'NEW' | 'OLD'): string => `
    CREATE TRIGGER note_${event}_for_anomalies AFTER ${event} ON citizens REFERENCING ${rows} TABLE AS changed
      FOR EACH STATEMENT EXECUTE FUNCTION note_for_anomalies();`;

export class Anomalies1797724807000 extends SqlMigration {
  protected readonly sql = `
    -- The records that had an anomaly when they were last judged, dismissed or not.
    CREATE TABLE flagged_records (
      tenant_id uuid NOT NULL,
      citizen_id uuid NOT NULL,
      bits integer NOT NULL,
      unreadable_cells integer NOT NULL,
      -- The holders of one identity number all name the first of them here.
      first_holder uuid,
      PRIMARY KEY (tenant_id, citizen_id)
    );
    CREATE INDEX ON flagged_records (tenant_id, first_holder, citizen_id) WHERE first_holder IS NOT NULL;
    CALL protect_tenant_table('flagged_records');

    -- A digest of the rules by which they were judged, the day included.
    CREATE TABLE flagging_rules (tenant_id uuid PRIMARY KEY, digest text NOT NULL);
    CALL protect_tenant_table('flagging_rules');

    CREATE TABLE unjudged_changes (tenant_id uuid NOT NULL, records integer NOT NULL, citizen_ids uuid[] NOT NULL);
    ALTER TABLE unjudged_changes ALTER citizen_ids SET STORAGE EXTERNAL;
    CREATE INDEX ON unjudged_changes (tenant_id);
    CALL protect_tenant_table('unjudged_changes');

    CREATE FUNCTION note_for_anomalies() RETURNS trigger LANGUAGE plpgsql AS $$
    BEGIN
      INSERT INTO unjudged_changes (tenant_id, records, citizen_ids)
      SELECT * FROM (SELECT tenant_id, count(*), array_agg(id) FROM changed GROUP BY tenant_id) noted
      WHERE EXISTS (SELECT FROM tenants WHERE id = noted.tenant_id);
      RETURN NULL;
    END $$;
    ${noteTrigger('insert', 'NEW')}
    ${noteTrigger('update', 'NEW')}
    ${noteTrigger('delete', 'OLD')}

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
