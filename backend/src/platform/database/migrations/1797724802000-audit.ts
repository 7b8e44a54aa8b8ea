import { SqlMigration } from '../migration.js';

export class Audit1797724802000 extends SqlMigration {
  protected readonly sql = `
    -- "json" keeps the text as it was signed; "jsonb" would reorder it.
    CREATE TABLE audit_events (
      tenant_id uuid NOT NULL,
      id uuid NOT NULL,
      type text NOT NULL,
      actor_kind text NOT NULL,
      actor_id uuid,
      subject_id uuid,
      address text,
      request_id text NOT NULL,
      facts json NOT NULL,
      details_digest bytea,
      signature bytea NOT NULL,
      created_at timestamptz(3) NOT NULL,
      PRIMARY KEY (tenant_id, id)
    );
    CREATE INDEX ON audit_events (tenant_id, subject_id) WHERE subject_id IS NOT NULL;
    CREATE INDEX ON audit_events (tenant_id, type, id);
    CALL protect_tenant_table('audit_events', 'SELECT, INSERT');

    -- The personal part of an event, which erasure and retention may remove.
    CREATE TABLE audit_details (
      tenant_id uuid NOT NULL,
      event_id uuid NOT NULL,
      salt bytea NOT NULL,
      details json NOT NULL,
      PRIMARY KEY (tenant_id, event_id)
    );
    CALL protect_tenant_table('audit_details', 'SELECT, INSERT, DELETE');

    CREATE TABLE audit_unchained (
      tenant_id uuid NOT NULL,
      event_id uuid NOT NULL,
      signature bytea NOT NULL,
      PRIMARY KEY (tenant_id, event_id)
    );
    CALL protect_tenant_table('audit_unchained', 'SELECT, INSERT, DELETE');

    CREATE TABLE audit_links (
      tenant_id uuid NOT NULL,
      position bigint NOT NULL,
      event_id uuid NOT NULL,
      hash bytea NOT NULL,
      PRIMARY KEY (tenant_id, position),
      UNIQUE (tenant_id, event_id)
    );
    CALL protect_tenant_table('audit_links', 'SELECT, INSERT');

    CREATE TABLE audit_heads (
      tenant_id uuid PRIMARY KEY,
      position bigint NOT NULL,
      hash bytea NOT NULL,
      signature bytea NOT NULL
    );
    CALL protect_tenant_table('audit_heads', 'SELECT, INSERT, UPDATE');
  `;
}
