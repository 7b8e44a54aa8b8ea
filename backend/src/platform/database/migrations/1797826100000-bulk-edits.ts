import { SqlMigration } from '../migration.js';

export class BulkEdits1797826100000 extends SqlMigration {
  protected readonly sql = `
    ALTER TABLE bulk_fixes RENAME TO bulk_edits;
    ALTER TABLE bulk_edits RENAME CONSTRAINT bulk_fixes_pkey TO bulk_edits_pkey;
    ALTER TABLE bulk_edits RENAME CONSTRAINT bulk_fixes_status_check TO bulk_edits_status_check;
    ALTER INDEX bulk_fixes_tenant_id_id_idx RENAME TO bulk_edits_tenant_id_id_idx;

    -- A fix that was running starts over, and finds only the records that it has not reached.
    ALTER TABLE bulk_edits
      DROP COLUMN last_citizen_id,
      ADD COLUMN fields text[] NOT NULL DEFAULT '{}',
      ADD COLUMN request jsonb,
      ADD COLUMN citizen_ids uuid[],
      ADD COLUMN undo_notes jsonb,
      ADD COLUMN total integer,
      ADD COLUMN processed integer NOT NULL DEFAULT 0,
      ADD COLUMN failure jsonb;
  `;
}
