import { SqlMigration } from '../migration.js';

const TOKEN_TENANT = `(
  SELECT tenant_id FROM sandbox_tokens
  WHERE token_hash = sha256(convert_to(current_setting('kutuk.sandbox_token', true), 'UTF8')) AND expires_at > now()
)`;

const BOTH_TABLES = 'OLD TABLE AS old_rows NEW TABLE AS new_rows';

const unlessHouseholdsOnly = (trigger: string, tables: string, run: string): string => `
  CREATE OR REPLACE TRIGGER ${trigger} AFTER UPDATE ON citizens REFERENCING ${tables} FOR EACH STATEMENT
    WHEN (current_setting('kutuk.households_only', true) IS DISTINCT FROM 'on') EXECUTE FUNCTION ${run}();`;

export class Households1797836726000 extends SqlMigration {
  protected readonly sql = `
    -- A household is the records that share an id. Its size is counted when it is asked for, so it is never stale.
    ALTER TABLE citizens ADD COLUMN household_id uuid;
    CREATE OR REPLACE VIEW live_citizens AS
      SELECT * FROM citizens WHERE tenant_id = current_tenant() AND deleted_at IS NULL;
    CREATE INDEX citizens_by_household ON citizens (tenant_id, household_id, status)
      WHERE household_id IS NOT NULL AND deleted_at IS NULL;

    -- Tallies, duplicates and anomalies do not depend on households, so a bulk edit of those alone skips them.
    ${unlessHouseholdsOnly('tally_update', BOTH_TABLES, 'tally_citizen_update')}
    ${unlessHouseholdsOnly('recheck_changed', BOTH_TABLES, 'recheck_changed_citizens')}
    ${unlessHouseholdsOnly('note_update_for_anomalies', 'NEW TABLE AS changed', 'note_for_anomalies')}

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
        neighbourhood_key, household_id,
        CASE WHEN household_id IS NOT NULL THEN (
          SELECT count(*)::int FROM citizens m
          WHERE m.tenant_id = c.tenant_id AND m.household_id = c.household_id AND m.status = 'active' AND m.deleted_at IS NULL
        ) END AS household_size
      FROM citizens c WHERE deleted_at IS NULL AND tenant_id = ${TOKEN_TENANT};
  `;
}
