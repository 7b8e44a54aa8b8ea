import { SqlMigration } from '../migration.js';

const TOKEN_TENANT = `(
  SELECT tenant_id FROM sandbox_tokens
  WHERE token_hash = sha256(convert_to(current_setting('kutuk.sandbox_token', true), 'UTF8')) AND expires_at > now()
)`;

export class SandboxOwnValues1797826621000 extends SqlMigration {
  protected readonly sql = `
    -- The view itself removes the values of sensitive and retired fields and of former types, so no query can read them.
    CREATE OR REPLACE VIEW sandbox.citizens WITH (security_barrier) AS
      SELECT id, external_id, national_id_hash IS NOT NULL AS has_national_id, given_name, family_name, birth_date,
        gender, mother_name, father_name, birth_place, province, district, neighbourhood, address, postal_code,
        phone, email, occupation, status, version, created_at, updated_at,
        custom - ARRAY(
          SELECT slot FROM own_fields WHERE tenant_id = ${TOKEN_TENANT} AND (sensitive OR retired_at IS NOT NULL)
          UNION ALL
          SELECT former ->> 'slot' FROM own_fields, jsonb_array_elements(former_slots) former
          WHERE tenant_id = ${TOKEN_TENANT}
        ) AS custom
      FROM citizens WHERE deleted_at IS NULL AND tenant_id = ${TOKEN_TENANT};
  `;
}
