import { SqlMigration } from '../migration.js';

export class Privacy1797724812000 extends SqlMigration {
  protected readonly sql = `
    -- citizen_id has no foreign key: the request outlives an erasure, as proof that it was answered.
    CREATE TABLE privacy_requests (
      id uuid PRIMARY KEY,
      tenant_id uuid NOT NULL,
      kind text NOT NULL,
      citizen_id uuid,
      applicant text,
      description text,
      received_on date NOT NULL,
      due_on date NOT NULL,
      outcome text CHECK (outcome IN ('fulfilled', 'partly', 'refused')),
      reasons text,
      closed_at timestamptz,
      created_at timestamptz NOT NULL DEFAULT now()
    );
    CREATE INDEX ON privacy_requests (tenant_id, due_on, id);
    CALL protect_tenant_table('privacy_requests');

    CREATE TABLE retention_periods (
      tenant_id uuid NOT NULL,
      category text NOT NULL,
      days integer NOT NULL CHECK (days > 0),
      PRIMARY KEY (tenant_id, category)
    );
    CALL protect_tenant_table('retention_periods');

    CREATE TABLE disposals (
      id uuid PRIMARY KEY,
      tenant_id uuid NOT NULL,
      cause text NOT NULL,
      citizen_id uuid,
      older_than timestamptz,
      counts jsonb NOT NULL,
      created_at timestamptz NOT NULL DEFAULT now()
    );
    CREATE INDEX ON disposals (tenant_id, id);
    CALL protect_tenant_table('disposals', 'SELECT, INSERT');
  `;
}
