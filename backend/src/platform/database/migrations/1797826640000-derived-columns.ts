import { SqlMigration } from '../migration.js';

const TOKEN_TENANT = `(
  SELECT tenant_id FROM sandbox_tokens
  WHERE token_hash = sha256(convert_to(current_setting('kutuk.sandbox_token', true), 'UTF8')) AND expires_at > now()
)`;

/** The columns are filled in code, by a backfill that follows the migrations and can be interrupted. */
export class DerivedColumns1797826640000 extends SqlMigration {
  protected readonly sql = `
    ALTER TABLE citizens
      ADD COLUMN neighbourhood_key text COLLATE "C",
      ADD COLUMN birth_place_key text COLLATE "C",
      ADD COLUMN address_key text COLLATE "C",
      ADD COLUMN derivation smallint;
    CREATE OR REPLACE VIEW live_citizens AS
      SELECT * FROM citizens WHERE tenant_id = current_tenant() AND deleted_at IS NULL;

    -- Each index slows an import, so the two places share one. It is small enough to read whole for a birthplace.
    CREATE INDEX citizens_by_neighbourhood ON citizens (tenant_id, neighbourhood_key, birth_place_key)
      WHERE deleted_at IS NULL;
    CREATE INDEX citizens_underived ON citizens (tenant_id, id) WHERE derivation IS DISTINCT FROM 1;

    CREATE COLLATION turkish FROM sandbox.turkish;

    CREATE OR REPLACE VIEW sandbox.citizens WITH (security_barrier) AS
      SELECT id, external_id, national_id_hash IS NOT NULL AS has_national_id, given_name, family_name, birth_date,
        gender, mother_name, father_name, birth_place, province, district, neighbourhood, address, postal_code,
        phone, email, occupation, status, version, created_at, updated_at,
        custom - ARRAY(
          SELECT slot FROM own_fields WHERE tenant_id = ${TOKEN_TENANT} AND (sensitive OR retired_at IS NOT NULL)
          UNION ALL
          SELECT former ->> 'slot' FROM own_fields, jsonb_array_elements(former_slots) former
          WHERE tenant_id = ${TOKEN_TENANT}
        ) AS custom,
        neighbourhood_key
      FROM citizens WHERE deleted_at IS NULL AND tenant_id = ${TOKEN_TENANT};
  `;
}
