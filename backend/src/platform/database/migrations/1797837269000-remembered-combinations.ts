import { SqlMigration } from '../migration.js';

export class RememberedCombinations1797837269000 extends SqlMigration {
  protected readonly sql = `
    ALTER TABLE remembered_mappings ADD COLUMN combinations jsonb;
  `;
}
