import { SqlMigration } from '../migration.js';

export class ScansOfChanges1797839437000 extends SqlMigration {
  protected readonly sql = `
    ALTER TABLE duplicate_scans ADD COLUMN changes_only boolean NOT NULL DEFAULT false, ADD COLUMN import_id uuid;
  `;
}
