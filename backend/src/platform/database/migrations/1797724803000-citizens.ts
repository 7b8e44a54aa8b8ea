import { SqlMigration } from '../migration.js';

const ACCENTED = 'İIıÇçĞğÖöŞşÜüÂâÎîÛûÁáÀàÄäÃãÅåÉéÈèÊêËëÍíÌìÏïÓóÒòÔôÕõÚúÙùÑñĆćČčŠšŽž';
const UNACCENTED = 'iiiccggoossuuaaiiuuaaaaaaaaaaeeeeeeeeiiiiiioooooooouuuunnccccsszz';

export class Citizens1797724803000 extends SqlMigration {
  protected readonly sql = `
    CREATE EXTENSION IF NOT EXISTS fuzzystrmatch;

    CREATE FUNCTION fold(value text) RETURNS text LANGUAGE sql IMMUTABLE PARALLEL SAFE
      RETURN lower(translate(value, '${ACCENTED}', '${UNACCENTED}'));

    -- Each word carries a tag of its tenant, so a search reads no other tenant's part of the index.
    CREATE FUNCTION name_words(tenant uuid, name_key text) RETURNS tsvector LANGUAGE sql IMMUTABLE PARALLEL SAFE
      RETURN array_to_tsvector(string_to_array(
        right(tenant::text, 6) || replace(name_key, ' ', ' ' || right(tenant::text, 6)), ' '));

    CREATE TABLE citizens (
      tenant_id uuid NOT NULL,
      id uuid NOT NULL,
      created_at timestamptz NOT NULL DEFAULT now(),
      updated_at timestamptz NOT NULL DEFAULT now(),
      deleted_at timestamptz,
      version integer NOT NULL DEFAULT 1,
      birth_date date,
      gender text CHECK (gender IN ('female', 'male')),
      status text NOT NULL DEFAULT 'active' CHECK (status IN ('active', 'moved', 'deceased')),
      name_key text COLLATE "C" NOT NULL,
      family_sort text COLLATE "C" NOT NULL,
      given_sort text COLLATE "C" NOT NULL,
      province text COLLATE "C",
      district text COLLATE "C",
      national_id_valid boolean,
      national_id_hash bytea,
      national_id_sealed bytea,
      external_id text COLLATE "C",
      given_name text,
      family_name text,
      mother_name text,
      father_name text,
      birth_place text,
      neighbourhood text,
      address text,
      postal_code text,
      phone text COLLATE "C",
      email text,
      occupation text,
      extra jsonb,
      unreadable jsonb,
      source_import_id uuid,
      source_line integer,
      change_kind text NOT NULL,
      change_id uuid,
      changed_by uuid,
      merged_into uuid,
      legal_hold text,
      PRIMARY KEY (tenant_id, id)
    ) WITH (autovacuum_vacuum_insert_scale_factor = 0.05, autovacuum_vacuum_scale_factor = 0.05);
    CREATE INDEX citizens_by_family_name ON citizens (tenant_id, family_sort, given_sort, id) WHERE deleted_at IS NULL;
    CREATE INDEX citizens_by_given_name ON citizens (tenant_id, given_sort, family_sort, id) WHERE deleted_at IS NULL;
    CREATE INDEX citizens_by_birth_date ON citizens (tenant_id, coalesce(birth_date, 'infinity'), id)
      WHERE deleted_at IS NULL;
    CREATE INDEX citizens_by_place ON citizens (tenant_id, province, district, gender, status) WHERE deleted_at IS NULL;
    CREATE INDEX citizens_by_name_words ON citizens USING gin (name_words(tenant_id, name_key))
      WITH (gin_pending_list_limit = 1024) WHERE deleted_at IS NULL;
    CREATE INDEX citizens_by_national_id ON citizens (tenant_id, national_id_hash) WHERE national_id_hash IS NOT NULL;
    CREATE INDEX citizens_by_phone ON citizens (tenant_id, phone) WHERE phone IS NOT NULL;
    CREATE INDEX citizens_by_external_id ON citizens (tenant_id, external_id) WHERE external_id IS NOT NULL;
    CREATE INDEX citizens_in_bin ON citizens (tenant_id, deleted_at, id) WHERE deleted_at IS NOT NULL;
    CREATE INDEX citizens_merged ON citizens (tenant_id, merged_into) WHERE merged_into IS NOT NULL;
    CALL protect_tenant_table('citizens');

    -- Row-level security keeps the planner from the name index. This view applies the tenant itself.
    CREATE VIEW live_citizens AS SELECT * FROM citizens WHERE tenant_id = current_tenant() AND deleted_at IS NULL;
    CALL grant_to_app('SELECT ON live_citizens');

    CREATE FUNCTION refresh_citizen_statistics() RETURNS void LANGUAGE plpgsql AS $$
    BEGIN
      PERFORM gin_clean_pending_list('citizens_by_name_words');
      ANALYZE (SKIP_LOCKED) citizens, register_tallies;
    END $$;
    CALL protect_function('refresh_citizen_statistics()');

    CREATE TABLE citizen_versions (
      tenant_id uuid NOT NULL,
      citizen_id uuid NOT NULL,
      version integer NOT NULL,
      change_id uuid,
      snapshot jsonb NOT NULL,
      PRIMARY KEY (tenant_id, citizen_id, version),
      FOREIGN KEY (tenant_id, citizen_id) REFERENCES citizens ON DELETE CASCADE
    );
    CREATE INDEX ON citizen_versions (tenant_id, change_id) WHERE change_id IS NOT NULL;
    CALL protect_tenant_table('citizen_versions');

    CREATE FUNCTION keep_citizen_version() RETURNS trigger LANGUAGE plpgsql AS $$
    BEGIN
      INSERT INTO citizen_versions (tenant_id, citizen_id, version, change_id, snapshot)
      VALUES (OLD.tenant_id, OLD.id, OLD.version, OLD.change_id, jsonb_strip_nulls(to_jsonb(OLD)) - 'legal_hold');
      RETURN NEW;
    END $$;
    CREATE TRIGGER keep_version BEFORE UPDATE ON citizens
      FOR EACH ROW WHEN (OLD.version <> NEW.version) EXECUTE FUNCTION keep_citizen_version();

    CREATE TABLE notes (
      id uuid PRIMARY KEY,
      tenant_id uuid NOT NULL,
      citizen_id uuid NOT NULL,
      author_id uuid,
      text text NOT NULL,
      version integer NOT NULL DEFAULT 1,
      created_at timestamptz NOT NULL DEFAULT now(),
      updated_at timestamptz NOT NULL DEFAULT now(),
      deleted_at timestamptz,
      FOREIGN KEY (tenant_id, citizen_id) REFERENCES citizens ON DELETE CASCADE
    );
    CREATE INDEX ON notes (tenant_id, citizen_id);
    CALL protect_tenant_table('notes');
  `;
}
