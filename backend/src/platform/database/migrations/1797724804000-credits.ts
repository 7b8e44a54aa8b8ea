import { SqlMigration } from '../migration.js';

export class Credits1797724804000 extends SqlMigration {
  protected readonly sql = `
    CREATE TABLE credit_ledger (
      id uuid PRIMARY KEY,
      tenant_id uuid NOT NULL,
      kind text NOT NULL,
      amount integer NOT NULL,
      created_at timestamptz NOT NULL DEFAULT now()
    );
    CALL protect_tenant_table('credit_ledger', 'SELECT, INSERT');
  `;
}
