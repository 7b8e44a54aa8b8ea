import { SqlMigration } from '../migration.js';

export class Accounts1797724801000 extends SqlMigration {
  protected readonly sql = `
    CREATE TABLE users (
      id uuid PRIMARY KEY,
      tenant_id uuid NOT NULL REFERENCES tenants DEFERRABLE INITIALLY DEFERRED,
      email text NOT NULL UNIQUE,
      name text NOT NULL,
      role text NOT NULL CHECK (role IN ('operator', 'admin', 'editor', 'viewer')),
      language text NOT NULL DEFAULT 'tr',
      active boolean NOT NULL DEFAULT true,
      password_hash text,
      totp_secret bytea,
      totp_enabled boolean NOT NULL DEFAULT false,
      totp_last_step integer NOT NULL DEFAULT 0,
      recovery_code_hashes text[] NOT NULL DEFAULT '{}',
      sso_subject text,
      last_sign_in_at timestamptz,
      created_at timestamptz NOT NULL DEFAULT now(),
      CHECK ((role = 'operator') = (tenant_id = '00000000-0000-0000-0000-000000000000'))
    );
    CREATE INDEX ON users (tenant_id);
    CALL protect_tenant_table('users');

    -- Signing in is the one step that must look across tenants.
    CREATE FUNCTION tenant_of_email(address text) RETURNS uuid LANGUAGE sql STABLE
      RETURN (SELECT tenant_id FROM users WHERE email = address);
    CALL protect_function('tenant_of_email(text)');

    CREATE TABLE sessions (
      id uuid PRIMARY KEY,
      tenant_id uuid NOT NULL,
      user_id uuid NOT NULL REFERENCES users ON DELETE CASCADE,
      generation integer NOT NULL DEFAULT 0,
      address text,
      user_agent text,
      refreshed_at timestamptz NOT NULL DEFAULT now(),
      expires_at timestamptz NOT NULL,
      created_at timestamptz NOT NULL DEFAULT now()
    );
    CREATE INDEX ON sessions (user_id);
    CALL protect_tenant_table('sessions');

    -- Every request asks this, so it binds the tenant itself: one round trip, and a plan that is kept.
    CREATE FUNCTION signed_in_user(tenant uuid, session uuid) RETURNS json LANGUAGE plpgsql AS $$
    BEGIN
      PERFORM set_config('kutuk.tenant', tenant::text, true);
      RETURN (
        SELECT json_build_object('id', u.id, 'tenantId', u.tenant_id, 'role', u.role, 'language', u.language,
          'isSuspended', t.status <> 'active', 'mustEnrol', t.requires_totp AND NOT u.totp_enabled)
        FROM sessions s JOIN users u ON u.id = s.user_id JOIN tenants t ON t.id = s.tenant_id
        WHERE s.id = session AND s.expires_at > now() AND u.active
      );
    END $$;

    CREATE TABLE account_links (
      id uuid PRIMARY KEY,
      tenant_id uuid NOT NULL,
      user_id uuid NOT NULL UNIQUE REFERENCES users ON DELETE CASCADE,
      secret_hash bytea NOT NULL UNIQUE,
      expires_at timestamptz NOT NULL,
      created_at timestamptz NOT NULL DEFAULT now()
    );
    CALL protect_tenant_table('account_links');

    CREATE TABLE api_keys (
      id uuid PRIMARY KEY,
      tenant_id uuid NOT NULL,
      name text NOT NULL,
      scopes text[] NOT NULL,
      secret_hash bytea NOT NULL UNIQUE,
      expires_at timestamptz NOT NULL,
      revoked_at timestamptz,
      last_used_at timestamptz,
      created_at timestamptz NOT NULL DEFAULT now()
    );
    CALL protect_tenant_table('api_keys');

    CREATE VIEW actors WITH (security_invoker) AS
      SELECT id, name FROM users UNION ALL SELECT id, name FROM api_keys;
    CALL grant_to_app('SELECT ON actors');
  `;
}
