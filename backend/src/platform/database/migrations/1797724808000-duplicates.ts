import { SqlMigration } from '../migration.js';

export class Duplicates1797724808000 extends SqlMigration {
  protected readonly sql = `
    CREATE TABLE duplicate_scans (
      id uuid PRIMARY KEY,
      tenant_id uuid NOT NULL,
      status text NOT NULL DEFAULT 'running' CHECK (status IN ('running', 'done', 'failed')),
      progress double precision NOT NULL DEFAULT 0,
      records integer,
      created_at timestamptz NOT NULL DEFAULT now(),
      finished_at timestamptz
    );
    CREATE INDEX ON duplicate_scans (tenant_id, id);
    CALL protect_tenant_table('duplicate_scans');

    CREATE TABLE duplicate_knowledge (tenant_id uuid PRIMARY KEY, knowledge json NOT NULL);
    CALL protect_tenant_table('duplicate_knowledge');

    -- A pair keeps its id from scan to scan, so a scan does not pull it from under its reviewer.
    CREATE FUNCTION pair_id(a uuid, b uuid) RETURNS uuid LANGUAGE sql IMMUTABLE PARALLEL SAFE
      RETURN encode(substr(sha256(uuid_send(least(a, b)) || uuid_send(greatest(a, b))), 1, 16), 'hex')::uuid;

    CREATE TABLE duplicate_pairs (
      id uuid PRIMARY KEY,
      tenant_id uuid NOT NULL,
      a_id uuid NOT NULL,
      b_id uuid NOT NULL,
      weight double precision NOT NULL,
      verdict text NOT NULL CHECK (verdict IN ('likely', 'possible')),
      caution text,
      evidence json NOT NULL
    );
    CREATE INDEX ON duplicate_pairs (tenant_id, weight, id) INCLUDE (verdict);
    CREATE INDEX ON duplicate_pairs (a_id);
    CREATE INDEX ON duplicate_pairs (b_id);
    CALL protect_tenant_table('duplicate_pairs');

    CREATE TABLE duplicate_dismissals (
      id uuid PRIMARY KEY,
      tenant_id uuid NOT NULL,
      a_id uuid NOT NULL,
      b_id uuid NOT NULL,
      dismissed_by uuid,
      -- Set on the copy that a merge hands to the kept record, which its undo removes.
      merge_id uuid,
      created_at timestamptz NOT NULL DEFAULT date_trunc('milliseconds', now())
    );
    CREATE INDEX ON duplicate_dismissals (tenant_id, a_id);
    CREATE INDEX ON duplicate_dismissals (tenant_id, b_id);
    CALL protect_tenant_table('duplicate_dismissals');

    CREATE TABLE merges (
      id uuid PRIMARY KEY,
      tenant_id uuid NOT NULL,
      keep_id uuid NOT NULL,
      remove_id uuid NOT NULL,
      note_ids uuid[] NOT NULL,
      batch_id uuid,
      merged_by uuid,
      created_at timestamptz NOT NULL DEFAULT now(),
      undone_at timestamptz
    );
    CREATE INDEX ON merges (tenant_id, keep_id);
    CREATE INDEX ON merges (tenant_id, remove_id);
    CALL protect_tenant_table('merges');

    -- Records whose pairs are out of date. Whatever changes a record, a trigger notes it here.
    CREATE TABLE duplicate_rechecks (
      tenant_id uuid NOT NULL,
      citizen_id uuid NOT NULL,
      -- Kept while a scan runs, because its results will be older than this change.
      done boolean NOT NULL DEFAULT false
    );
    CREATE INDEX ON duplicate_rechecks (tenant_id, done);
    CALL protect_tenant_table('duplicate_rechecks');

    CREATE FUNCTION recheck_changed_citizens() RETURNS trigger LANGUAGE plpgsql AS $$
    BEGIN
      INSERT INTO duplicate_rechecks (tenant_id, citizen_id)
      SELECT tenant_id, id FROM (
        SELECT tenant_id, id, version FROM new_rows EXCEPT SELECT tenant_id, id, version FROM old_rows
      ) changed;
      RETURN NULL;
    END $$;
    CREATE TRIGGER recheck_changed AFTER UPDATE ON citizens REFERENCING OLD TABLE AS old_rows NEW TABLE AS new_rows
      FOR EACH STATEMENT EXECUTE FUNCTION recheck_changed_citizens();

    -- An import is followed by a scan, so only records that were typed in are noted.
    CREATE FUNCTION recheck_new_citizen() RETURNS trigger LANGUAGE plpgsql AS $$
    BEGIN
      INSERT INTO duplicate_rechecks (tenant_id, citizen_id) VALUES (NEW.tenant_id, NEW.id);
      RETURN NULL;
    END $$;
    CREATE TRIGGER recheck_new AFTER INSERT ON citizens
      FOR EACH ROW WHEN (NEW.change_kind = 'create') EXECUTE FUNCTION recheck_new_citizen();

    -- In place of seven foreign keys, each of which would run once a record when a large import is undone.
    CREATE FUNCTION forget_deleted_citizens() RETURNS trigger LANGUAGE plpgsql AS $$
    DECLARE
      reference text[];
    BEGIN
      FOREACH reference SLICE 1 IN ARRAY ARRAY[
        ['duplicate_pairs', 'a_id'], ['duplicate_pairs', 'b_id'],
        ['duplicate_dismissals', 'a_id'], ['duplicate_dismissals', 'b_id'],
        ['merges', 'keep_id'], ['merges', 'remove_id'], ['duplicate_rechecks', 'citizen_id']
      ] LOOP
        EXECUTE format('DELETE FROM %I t USING old_rows o WHERE t.tenant_id = o.tenant_id AND t.%I = o.id',
          reference[1], reference[2]);
      END LOOP;
      RETURN NULL;
    END $$;
    CREATE TRIGGER forget_deleted AFTER DELETE ON citizens REFERENCING OLD TABLE AS old_rows
      FOR EACH STATEMENT EXECUTE FUNCTION forget_deleted_citizens();
  `;
}
