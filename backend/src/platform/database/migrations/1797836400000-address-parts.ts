import { SqlMigration } from '../migration.js';

/** The backfill that follows the migrations fills the columns. */
export class AddressParts1797836400000 extends SqlMigration {
  protected readonly sql = `
    ALTER TABLE citizens
      ADD COLUMN street text,
      ADD COLUMN street_key text COLLATE "C",
      ADD COLUMN door text COLLATE "C",
      ADD COLUMN block text COLLATE "C",
      ADD COLUMN flat text COLLATE "C",
      ADD COLUMN lacks_flat boolean,
      ADD COLUMN address_neighbourhood_key text COLLATE "C";
    CREATE OR REPLACE VIEW live_citizens AS
      SELECT * FROM citizens WHERE tenant_id = current_tenant() AND deleted_at IS NULL;

    DROP INDEX citizens_underived;
    CREATE INDEX citizens_underived ON citizens (tenant_id, id) WHERE derivation IS DISTINCT FROM 2;
  `;
}
