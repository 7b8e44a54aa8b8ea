import { SqlMigration } from '../migration.js';

const IN_AREA = 'in_area(province, district, neighbourhood_key)';
const PLACE = 'INCLUDE (province, district, neighbourhood_key, status)';

/** As a subquery, the check runs once and not for each row. `IS NOT NULL` leaves the planner's estimates alone. */
const PLAN_HOLDS = '(SELECT require_area(planned_area())) IS NOT NULL';
const IS_UNLIMITED = '(SELECT current_limit()) IS NULL';

const TOKEN_TENANT = `(
  SELECT tenant_id FROM sandbox_tokens
  WHERE token_hash = sha256(convert_to(current_setting('kutuk.sandbox_token', true), 'UTF8')) AND expires_at > now()
    AND area = planned_area()
)`;

const CITIZEN_ID_TABLES = [
  'anomaly_dismissals',
  'citizen_versions',
  'disposals',
  'duplicate_rechecks',
  'flagged_records',
  'import_kept_records',
  'import_rows',
  'list_members',
  'notes',
  'privacy_requests',
];

const followParent = (table: string, column: string, parent: string): string => `
  CREATE POLICY same_limit ON ${table} AS RESTRICTIVE
  USING (${IS_UNLIMITED} OR EXISTS (SELECT FROM ${parent} WHERE ${parent}.id = ${table}.${column})) WITH CHECK (true);`;

const wholeRegisterOnly = (table: string, unless = 'false'): string => `
  CREATE POLICY in_area ON ${table} AS RESTRICTIVE USING ((SELECT current_area()) = '' OR ${unless}) WITH CHECK (true);`;

export class Limits1797839733000 extends SqlMigration {
  protected readonly sql = `
    ALTER TABLE users ADD COLUMN access_limit jsonb, ADD CHECK (access_limit IS NULL OR role IN ('editor', 'viewer'));
    ALTER TABLE api_keys ADD COLUMN access_limit jsonb;

    CREATE OR REPLACE VIEW actors WITH (security_invoker) AS
    SELECT id, name, (access_limit ->> 'id')::uuid AS limit_id FROM users
    UNION ALL SELECT id, name, (access_limit ->> 'id')::uuid FROM api_keys;

    CREATE OR REPLACE FUNCTION signed_in_user(tenant uuid, session uuid) RETURNS json LANGUAGE plpgsql AS $$
    BEGIN
      PERFORM set_config('kutuk.tenant', tenant::text, true);
      RETURN (
        SELECT json_build_object('id', u.id, 'tenantId', u.tenant_id, 'role', u.role, 'language', u.language,
          'accessLimit', u.access_limit,
          'isSuspended', t.status <> 'active', 'mustEnrol', t.requires_totp AND NOT u.totp_enabled)
        FROM sessions s JOIN users u ON u.id = s.user_id JOIN tenants t ON t.id = s.tenant_id
        WHERE s.id = session AND s.expires_at > now() AND u.active
      );
    END $$;

    CREATE FUNCTION current_limit() RETURNS uuid LANGUAGE sql STABLE PARALLEL SAFE
    RETURN nullif(current_setting('kutuk.limit', true), '')::uuid;

    CREATE FUNCTION withholds_sensitive() RETURNS boolean LANGUAGE sql STABLE PARALLEL SAFE
    RETURN coalesce(current_setting('kutuk.withholds_sensitive', true), '') = 'on';

    -- A JSON list of [province, district] and [province, district, neighbourhood_key]. It is empty for no limit.
    CREATE FUNCTION current_area() RETURNS text LANGUAGE sql STABLE PARALLEL SAFE
    RETURN coalesce(current_setting('kutuk.area', true), '');

    CREATE FUNCTION planned_area() RETURNS text LANGUAGE plpgsql IMMUTABLE PARALLEL SAFE AS $$
    -- Declared immutable on purpose, so that the planner reads the area once and plans with it as a constant.
    -- Without an area the condition then vanishes. Whatever uses this must also call require_area.
    BEGIN
      RETURN coalesce(current_setting('kutuk.area', true), '');
    END $$;

    CREATE FUNCTION require_area(planned text) RETURNS boolean LANGUAGE plpgsql STABLE PARALLEL SAFE AS $$
    BEGIN
      IF planned = coalesce(current_setting('kutuk.area', true), '') THEN RETURN true; END IF;
      RAISE 'This statement was planned for another area. Statements on residents must not be prepared.';
    END $$;

    -- Of the area's places with this many parts, one part of each, or with no index their parts on separate lines.
    CREATE FUNCTION area_places(area text, parts integer, index integer DEFAULT NULL) RETURNS text[]
    LANGUAGE plpgsql IMMUTABLE PARALLEL SAFE AS $$
    BEGIN
      RETURN (
        SELECT array_agg(DISTINCT coalesce(place ->> index, concat_ws(chr(10), place ->> 0, place ->> 1, place ->> 2)))
        FROM jsonb_array_elements(nullif(area, '')::jsonb) place WHERE jsonb_array_length(place) = parts
      );
    END $$;

    -- The comparisons of single columns let the planner estimate and use an index. Those of whole places decide.
    CREATE FUNCTION in_area(province text, district text, neighbourhood_key text) RETURNS boolean
    LANGUAGE sql STABLE PARALLEL SAFE
    RETURN CASE WHEN planned_area() = '' THEN true ELSE
      area_places(planned_area(), 2) IS NOT NULL
        AND district COLLATE "C" = ANY(area_places(planned_area(), 2, 1))
        AND province COLLATE "C" = ANY(area_places(planned_area(), 2, 0))
        AND coalesce((province || chr(10) || district) COLLATE "C" = ANY(area_places(planned_area(), 2)), false)
      OR area_places(planned_area(), 3) IS NOT NULL
        AND neighbourhood_key COLLATE "C" = ANY(area_places(planned_area(), 3, 2))
        AND coalesce((province || chr(10) || district || chr(10) || neighbourhood_key) COLLATE "C"
          = ANY(area_places(planned_area(), 3)), false)
    END;

    CREATE POLICY in_area ON citizens AS RESTRICTIVE USING (${IN_AREA} AND ${PLAN_HOLDS});
    CREATE OR REPLACE VIEW live_citizens AS SELECT * FROM citizens
    WHERE tenant_id = current_tenant() AND deleted_at IS NULL AND ${IN_AREA} AND require_area(planned_area());

    -- A household's size counts all of its members, also those outside the area. This view names nobody.
    CREATE VIEW household_members AS SELECT tenant_id, household_id, status FROM citizens
    WHERE tenant_id = current_tenant() AND deleted_at IS NULL AND household_id IS NOT NULL;
    CALL grant_to_app('SELECT ON household_members');

    -- The list and the search read these indexes alone, so they must be able to tell the area, and who is active.
    DROP INDEX citizens_by_family_name, citizens_by_given_name;
    CREATE INDEX citizens_by_family_name ON citizens (tenant_id, family_sort, given_sort, id) ${PLACE} WHERE deleted_at IS NULL;
    CREATE INDEX citizens_by_given_name ON citizens (tenant_id, given_sort, family_sort, id) ${PLACE} WHERE deleted_at IS NULL;

    CREATE PROCEDURE follow_resident(name text, resident_column text DEFAULT 'citizen_id') LANGUAGE plpgsql AS $$
    -- Hides a table's rows about residents outside the area. Inserts are free, as triggers make them with kept plans.
    BEGIN
      EXECUTE format($policy$
        CREATE POLICY %1$I ON %2$I AS RESTRICTIVE USING (
          (planned_area() = '' OR %3$I IS NULL OR EXISTS (SELECT FROM citizens c WHERE c.id = %2$I.%3$I))
          AND ${PLAN_HOLDS}
        ) WITH CHECK (true)$policy$, 'follows_' || resident_column, name, resident_column);
    END $$;
    ${CITIZEN_ID_TABLES.map((table) => `CALL follow_resident('${table}');`).join('\n')}
    CALL follow_resident('duplicate_pairs', 'a_id');
    CALL follow_resident('duplicate_pairs', 'b_id');
    CALL follow_resident('duplicate_dismissals', 'a_id');
    CALL follow_resident('duplicate_dismissals', 'b_id');
    CALL follow_resident('merges', 'keep_id');
    CALL follow_resident('merges', 'remove_id');
    -- It deletes rows about residents who are gone, which those policies would hide from it.
    CALL protect_function('forget_deleted_citizens()');

    ${wholeRegisterOnly('register_tallies', `dimension IN ('version', 'list_version')`)}
    ${['briefings', 'quality_days', 'unjudged_changes'].map((table) => wholeRegisterOnly(table)).join('')}

    CREATE PROCEDURE keep_within_limit(name text) LANGUAGE plpgsql AS $$
    -- For stored texts and results: a limited actor sees only the rows that they made under their present limit.
    BEGIN
      EXECUTE format('ALTER TABLE %I ADD COLUMN limit_id uuid DEFAULT current_limit()', name);
      EXECUTE format('CREATE POLICY same_limit ON %I AS RESTRICTIVE
        USING (${IS_UNLIMITED} OR limit_id = (SELECT current_limit()))', name);
    END $$;
    CALL keep_within_limit('bulk_edits');
    CALL keep_within_limit('chat_queries');
    CALL keep_within_limit('chats');
    CALL keep_within_limit('imports');
    CALL keep_within_limit('model_calls');
    ${followParent('chat_messages', 'chat_id', 'chats')}
    ${['chat_events', 'chat_proposals', 'chat_votes'].map((table) => followParent(table, 'message_id', 'chat_messages')).join('')}
    CREATE POLICY same_limit ON audit_details AS RESTRICTIVE USING (${IS_UNLIMITED}) WITH CHECK (true);

    -- Reports are shared, but a colleague's filter may name someone from outside the area.
    ALTER TABLE reports ADD COLUMN limit_id uuid DEFAULT current_limit();
    ${wholeRegisterOnly(
      'reports',
      `limit_id = (SELECT current_limit()) OR NOT definition @? '$.** ? (exists(@.value) &&
        @.field like_regex "^(name|(given|family|mother|father)Name|externalId|address|street|phone|email)$")'`,
    )}

    -- A token holds only for the area that it was issued in, so a model's SQL gains nothing by setting another.
    ALTER TABLE sandbox_tokens ADD COLUMN area text NOT NULL DEFAULT current_area();
    CREATE OR REPLACE VIEW sandbox.citizens WITH (security_barrier) AS
    SELECT id, external_id, national_id_hash IS NOT NULL AS has_national_id, given_name, family_name, birth_date, gender,
      mother_name, father_name, birth_place, province, district, neighbourhood, address, postal_code, phone, email,
      occupation, status, version, created_at, updated_at,
      custom - ARRAY(
        SELECT slot FROM own_fields WHERE tenant_id = ${TOKEN_TENANT} AND (sensitive OR retired_at IS NOT NULL)
        UNION ALL
        SELECT former ->> 'slot' FROM own_fields, jsonb_array_elements(former_slots) former WHERE tenant_id = ${TOKEN_TENANT}
      ) AS custom,
      neighbourhood_key, household_id,
      CASE WHEN household_id IS NOT NULL THEN (
        SELECT count(*)::int FROM citizens m
        WHERE m.tenant_id = c.tenant_id AND m.household_id = c.household_id AND m.status = 'active' AND m.deleted_at IS NULL
      ) END AS household_size
    FROM citizens c WHERE deleted_at IS NULL AND tenant_id = ${TOKEN_TENANT} AND ${IN_AREA};
  `;
}
