import { SqlMigration } from '../migration.js';

export class Imports1797724806000 extends SqlMigration {
  protected readonly sql = `
    CREATE TABLE imports (
      id uuid PRIMARY KEY,
      tenant_id uuid NOT NULL,
      created_at timestamptz NOT NULL DEFAULT now(),
      created_by uuid,
      file_name text,
      file_size integer NOT NULL,
      status text NOT NULL
        CHECK (status IN ('analysing', 'ready', 'running', 'done', 'failed', 'cancelled', 'undone')),
      revision integer NOT NULL DEFAULT 1,
      options jsonb NOT NULL DEFAULT '{}',
      preview_sealed bytea,
      mapping jsonb NOT NULL DEFAULT '{}',
      notices jsonb NOT NULL DEFAULT '[]',
      forecast jsonb,
      on_existing text CHECK (on_existing IN ('skip', 'update', 'fill', 'add')),
      progress jsonb,
      counts jsonb,
      error jsonb,
      started_at timestamptz,
      finished_at timestamptz,
      is_undoing boolean NOT NULL DEFAULT false,
      undo_counts jsonb,
      undone_at timestamptz
    );
    CREATE INDEX ON imports (tenant_id, id);
    CALL protect_tenant_table('imports');

    -- Blocks arrive before their import exists, so they have no key to it. Ciphertext does not compress.
    CREATE TABLE upload_blocks (
      tenant_id uuid NOT NULL,
      import_id uuid NOT NULL,
      position integer NOT NULL,
      sealed bytea NOT NULL,
      created_at timestamptz NOT NULL DEFAULT now(),
      PRIMARY KEY (tenant_id, import_id, position)
    );
    ALTER TABLE upload_blocks ALTER sealed SET STORAGE EXTERNAL;
    CALL protect_tenant_table('upload_blocks');

    -- Codes and ids only. Checking keys for a million skipped rows would cost more than reading them.
    CREATE TABLE import_rows (
      tenant_id uuid NOT NULL,
      import_id uuid NOT NULL,
      line integer NOT NULL,
      outcome text NOT NULL CHECK (outcome IN ('created', 'updated', 'skipped', 'rejected', 'ignored')),
      reason text,
      first_line integer,
      flags text[],
      citizen_id uuid,
      PRIMARY KEY (tenant_id, import_id, line)
    );
    CALL protect_tenant_table('import_rows');

    CREATE TABLE import_kept_records (
      tenant_id uuid NOT NULL,
      import_id uuid NOT NULL,
      citizen_id uuid NOT NULL,
      reason text NOT NULL CHECK (reason IN ('edited', 'merged', 'deleted', 'annotated', 'legal_hold')),
      PRIMARY KEY (tenant_id, import_id, citizen_id)
    );
    CALL protect_tenant_table('import_kept_records');

    CREATE TABLE remembered_mappings (
      tenant_id uuid NOT NULL,
      signature text NOT NULL,
      import_id uuid NOT NULL,
      mapping jsonb NOT NULL,
      extra_columns jsonb NOT NULL,
      PRIMARY KEY (tenant_id, signature)
    );
    CALL protect_tenant_table('remembered_mappings');

    CREATE AGGREGATE jsonb_merge(jsonb) (SFUNC = jsonb_concat, STYPE = jsonb);
  `;
}
