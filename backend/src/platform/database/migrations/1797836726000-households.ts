import { SqlMigration } from '../migration.js';

export class Households1797836726000 extends SqlMigration {
  protected readonly sql = `
    -- A household is the records that share an id. Its size is counted when it is asked for, so it is never stale.
    ALTER TABLE citizens ADD COLUMN household_id uuid;
    CREATE OR REPLACE VIEW live_citizens AS
      SELECT * FROM citizens WHERE tenant_id = current_tenant() AND deleted_at IS NULL;
    CREATE INDEX citizens_by_household ON citizens (tenant_id, household_id, status)
      WHERE household_id IS NOT NULL AND deleted_at IS NULL;
  `;
}
