import { SqlMigration } from '../migration.js';

export class PendingBulkMerges1797824701000 extends SqlMigration {
  protected readonly sql = `
    CREATE TABLE pending_bulk_merges (
      id uuid PRIMARY KEY,
      tenant_id uuid NOT NULL,
      requested integer NOT NULL,
      planned jsonb NOT NULL,
      attempted integer NOT NULL DEFAULT 0,
      created_at timestamptz NOT NULL DEFAULT now()
    );
    CALL protect_tenant_table('pending_bulk_merges');
  `;
}
