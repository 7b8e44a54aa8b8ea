import { SqlMigration } from '../migration.js';

export class Reports1797724809000 extends SqlMigration {
  protected readonly sql = `
    CREATE TABLE reports (
      id uuid PRIMARY KEY,
      tenant_id uuid NOT NULL,
      author_id uuid,
      name text NOT NULL,
      definition jsonb NOT NULL,
      version integer NOT NULL DEFAULT 1,
      created_at timestamptz NOT NULL DEFAULT now(),
      updated_at timestamptz NOT NULL DEFAULT now()
    );
    CREATE INDEX ON reports (tenant_id, id);
    CALL protect_tenant_table('reports');
  `;
}
