import { SqlMigration } from '../migration.js';

export class Lists1797836466000 extends SqlMigration {
  protected readonly sql = `
    CREATE TABLE lists (
      id uuid PRIMARY KEY,
      tenant_id uuid NOT NULL,
      name text NOT NULL,
      created_by uuid,
      created_at timestamptz NOT NULL DEFAULT now(),
      deleted_at timestamptz,
      UNIQUE (tenant_id, id)
    );
    CALL protect_tenant_table('lists');

    -- The key is deferrable so that a merge can swap two residents' rows in one statement.
    CREATE TABLE list_members (
      tenant_id uuid NOT NULL,
      list_id uuid NOT NULL,
      citizen_id uuid NOT NULL,
      added_at timestamptz NOT NULL DEFAULT now(),
      added_by uuid,
      done_at timestamptz,
      done_by uuid,
      removed_at timestamptz,
      merge_ids uuid[] NOT NULL DEFAULT '{}',
      PRIMARY KEY (tenant_id, list_id, citizen_id) DEFERRABLE,
      FOREIGN KEY (tenant_id, list_id) REFERENCES lists (tenant_id, id) ON DELETE CASCADE,
      FOREIGN KEY (tenant_id, citizen_id) REFERENCES citizens ON DELETE CASCADE
    );
    CREATE INDEX ON list_members (tenant_id, citizen_id);
    CALL protect_tenant_table('list_members');
  `;
}
