import { SqlMigration } from '../migration.js';

export class OwnFields1797825000000 extends SqlMigration {
  protected readonly sql = `
    CREATE TABLE own_fields (
      id uuid PRIMARY KEY,
      tenant_id uuid NOT NULL,
      key text NOT NULL,
      label text NOT NULL,
      type text NOT NULL CHECK (type IN ('text', 'number', 'date', 'boolean', 'choice', 'choices')),
      slot text NOT NULL CHECK (slot ~ '^f[0-9]+$'),
      choices jsonb NOT NULL,
      former_slots jsonb NOT NULL,
      sensitive boolean NOT NULL,
      position integer NOT NULL,
      retired_at timestamptz,
      created_at timestamptz NOT NULL DEFAULT now(),
      UNIQUE (tenant_id, key),
      UNIQUE (tenant_id, slot)
    );
    CALL protect_tenant_table('own_fields');

    ALTER TABLE citizens ADD COLUMN custom jsonb;
    CREATE OR REPLACE VIEW live_citizens AS
      SELECT * FROM citizens WHERE tenant_id = current_tenant() AND deleted_at IS NULL;
  `;
}
