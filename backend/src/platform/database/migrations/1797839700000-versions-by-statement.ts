import { SqlMigration } from '../migration.js';

/** Keeps the earlier versions of a statement's records in one `INSERT`, which is quicker than one for each record. */
export class VersionsByStatement1797839700000 extends SqlMigration {
  protected readonly sql = `
    DROP TRIGGER keep_version ON citizens;
    DROP FUNCTION keep_citizen_version();

    -- A plan that was cached for one record would compare thousands in a nested loop.
    CREATE FUNCTION keep_citizen_versions() RETURNS trigger LANGUAGE plpgsql SET enable_nestloop = off SET jit = off AS $$
    BEGIN
      INSERT INTO citizen_versions (tenant_id, citizen_id, version, change_id, snapshot)
      SELECT o.tenant_id, o.id, o.version, o.change_id,
        CASE WHEN o.legal_hold IS NULL THEN jsonb_strip_nulls(to_jsonb(o)) ELSE jsonb_strip_nulls(to_jsonb(o)) - 'legal_hold' END
      FROM old_rows o JOIN new_rows n ON n.tenant_id = o.tenant_id AND n.id = o.id AND n.version <> o.version;
      RETURN NULL;
    END $$;
    CREATE TRIGGER keep_versions AFTER UPDATE ON citizens REFERENCING OLD TABLE AS old_rows NEW TABLE AS new_rows
      FOR EACH STATEMENT EXECUTE FUNCTION keep_citizen_versions();
  `;
}
