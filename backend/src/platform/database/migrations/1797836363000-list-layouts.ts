import { SqlMigration } from '../migration.js';

export class ListLayouts1797836363000 extends SqlMigration {
  protected readonly sql = 'ALTER TABLE users ADD COLUMN list_layout jsonb';
}
