import { SqlMigration } from '../migration.js';

export class Checks1797841414000 extends SqlMigration {
  protected readonly sql = `
    ALTER TABLE imports ADD purpose text NOT NULL DEFAULT 'import' CHECK (purpose IN ('import', 'check'));

    CREATE TABLE checks (
      id uuid PRIMARY KEY REFERENCES imports ON DELETE CASCADE,
      tenant_id uuid NOT NULL,
      created_at timestamptz NOT NULL DEFAULT now(),
      table_sealed bytea NOT NULL
    );
    CALL protect_tenant_table('checks');

    -- A key locks the row that it names. So that a long check locks nothing, one key is deferred and none names a resident.
    CREATE TABLE check_rows (
      tenant_id uuid NOT NULL,
      check_id uuid NOT NULL REFERENCES checks ON DELETE CASCADE DEFERRABLE INITIALLY DEFERRED,
      line integer NOT NULL,
      verdict text NOT NULL CHECK (verdict IN ('found', 'possible', 'not_found', 'ignored')),
      reason text,
      citizen_id uuid,
      first_line integer,
      is_settled boolean NOT NULL DEFAULT false,
      sealed bytea,
      PRIMARY KEY (check_id, line)
    );
    CREATE INDEX ON check_rows (tenant_id, citizen_id) WHERE citizen_id IS NOT NULL;
    CALL protect_tenant_table('check_rows');
    CALL follow_resident('check_rows');

    -- A limited actor sees a check only if they see its file.
    CREATE POLICY same_limit ON checks AS RESTRICTIVE
      USING ((SELECT current_limit()) IS NULL OR id IN (SELECT id FROM imports)) WITH CHECK (true);
    CREATE POLICY same_limit ON check_rows AS RESTRICTIVE
      USING ((SELECT current_limit()) IS NULL OR check_id IN (SELECT id FROM imports)) WITH CHECK (true);
  `;
}
