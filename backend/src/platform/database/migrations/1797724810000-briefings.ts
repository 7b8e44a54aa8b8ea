import { SqlMigration } from '../migration.js';

export class Briefings1797724810000 extends SqlMigration {
  protected readonly sql = `
    CREATE TABLE briefings (
      tenant_id uuid NOT NULL,
      language text NOT NULL,
      text text,
      facts text,
      register_version text,
      generated_at timestamptz,
      fallback text,
      is_writing boolean NOT NULL DEFAULT false,
      due_at timestamptz NOT NULL DEFAULT 'epoch',
      read_at timestamptz NOT NULL DEFAULT now(),
      PRIMARY KEY (tenant_id, language)
    );
    CALL protect_tenant_table('briefings');
  `;
}
