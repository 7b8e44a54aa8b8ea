import { SqlMigration } from '../migration.js';

export class Operations1797724813000 extends SqlMigration {
  protected readonly sql = `
    -- This table is not part of a backup, so a restored copy has an id, and so keys in Redis, of its own.
    ALTER TABLE installation ADD id uuid NOT NULL DEFAULT gen_random_uuid(), ADD last_backup_at timestamptz;
    CALL grant_to_app('SELECT (last_backup_at) ON installation');

    CREATE INDEX ON jobs (tenant_id, name, id);
  `;
}
