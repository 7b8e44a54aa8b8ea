import { SqlMigration } from '../migration.js';

export class Tenancy1797724800000 extends SqlMigration {
  protected readonly sql = `
    CREATE FUNCTION current_tenant() RETURNS uuid LANGUAGE sql STABLE PARALLEL SAFE
      RETURN nullif(current_setting('kutuk.tenant', true), '')::uuid;

    CREATE FUNCTION acts_for_installation() RETURNS boolean LANGUAGE sql STABLE PARALLEL SAFE
      RETURN current_tenant() = '00000000-0000-0000-0000-000000000000';

    CREATE PROCEDURE grant_to_app(privileges text) LANGUAGE plpgsql AS $$
    BEGIN
      EXECUTE format('GRANT %s TO %I', privileges, (SELECT app_role FROM installation));
    END $$;

    CREATE PROCEDURE protect_tenant_table(name text, privileges text DEFAULT 'SELECT, INSERT, UPDATE, DELETE')
    LANGUAGE plpgsql AS $$
    BEGIN
      EXECUTE format('ALTER TABLE %I ALTER tenant_id SET DEFAULT current_tenant(), ENABLE ROW LEVEL SECURITY', name);
      EXECUTE format('CREATE POLICY own_tenant ON %I USING (tenant_id = current_tenant())', name);
      CALL grant_to_app(format('%s ON %I', privileges, name));
    END $$;

    -- A function that runs as its owner is for the application alone, never for the sandbox.
    CREATE PROCEDURE protect_function(signature text) LANGUAGE plpgsql AS $$
    BEGIN
      EXECUTE format('ALTER FUNCTION %s SECURITY DEFINER SET search_path = public, pg_temp', signature);
      EXECUTE format('REVOKE ALL ON FUNCTION %s FROM PUBLIC', signature);
      CALL grant_to_app('EXECUTE ON FUNCTION ' || signature);
    END $$;

    CALL grant_to_app('USAGE ON SCHEMA public');

    CREATE TABLE tenants (
      id uuid PRIMARY KEY,
      name text NOT NULL,
      status text NOT NULL DEFAULT 'active' CHECK (status IN ('active', 'suspended', 'deleting')),
      ai_mode text NOT NULL CHECK (ai_mode IN ('off', 'private', 'full')),
      requires_totp boolean NOT NULL DEFAULT false,
      created_at timestamptz NOT NULL DEFAULT now()
    );
    ALTER TABLE tenants ENABLE ROW LEVEL SECURITY;
    CREATE POLICY own_tenant ON tenants USING (id = current_tenant() OR acts_for_installation());
    CALL grant_to_app('SELECT, INSERT, UPDATE ON tenants');

    CREATE TABLE tenant_keys (
      tenant_id uuid NOT NULL,
      purpose text NOT NULL CHECK (purpose IN ('data', 'lookup', 'audit')),
      version integer NOT NULL,
      wrapped bytea NOT NULL,
      PRIMARY KEY (tenant_id, purpose, version)
    );
    CALL protect_tenant_table('tenant_keys', 'SELECT, INSERT');

    CREATE TABLE jobs (
      id uuid PRIMARY KEY,
      tenant_id uuid NOT NULL,
      name text NOT NULL,
      payload jsonb NOT NULL,
      context jsonb NOT NULL,
      attempts integer NOT NULL DEFAULT 0,
      failed_at timestamptz,
      failure text,
      created_at timestamptz NOT NULL DEFAULT now()
    );
    CALL protect_tenant_table('jobs');
    CREATE POLICY installation ON jobs USING (acts_for_installation());

    -- Runs as the owner because some tables are append-only for the application.
    CREATE FUNCTION delete_tenant(target uuid) RETURNS void LANGUAGE plpgsql AS $$
    DECLARE
      tenant_table regclass;
    BEGIN
      DELETE FROM tenants WHERE id = target AND status = 'deleting' AND acts_for_installation();
      IF NOT FOUND THEN RETURN; END IF;
      FOR tenant_table IN
        SELECT c.oid FROM pg_class c JOIN pg_attribute a ON a.attrelid = c.oid AND a.attname = 'tenant_id'
        WHERE c.relkind = 'r' AND c.relnamespace = 'public'::regnamespace
        -- Later tables refer to earlier ones. Tallies go last, as deleting citizens adds to them.
        ORDER BY c.relname = 'register_tallies', c.oid DESC
      LOOP
        EXECUTE format('DELETE FROM %s WHERE tenant_id = $1', tenant_table) USING target;
      END LOOP;
    END $$;
    CALL protect_function('delete_tenant(uuid)');
  `;
}
