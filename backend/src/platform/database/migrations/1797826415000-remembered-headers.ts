import { SqlMigration } from '../migration.js';

export class RememberedHeaders1797826415000 extends SqlMigration {
  protected readonly sql = `
    CREATE TABLE remembered_headers (
      tenant_id uuid NOT NULL,
      header_hash text NOT NULL,
      field_key text NOT NULL,
      change_id uuid NOT NULL,
      PRIMARY KEY (tenant_id, header_hash)
    );
    CALL protect_tenant_table('remembered_headers');
  `;
}
