import { SqlMigration } from '../migration.js';

const CONVERSATIONS = `
  CREATE TABLE chats (
    id uuid PRIMARY KEY,
    tenant_id uuid NOT NULL,
    owner_id uuid NOT NULL,
    title text,
    summary json,
    placeholders json,
    last_position integer NOT NULL DEFAULT 0,
    last_event_id integer NOT NULL DEFAULT 0,
    created_at timestamptz NOT NULL DEFAULT now(),
    updated_at timestamptz NOT NULL DEFAULT now()
  );
  CREATE INDEX ON chats (tenant_id, owner_id, updated_at);
  CALL protect_tenant_table('chats');

  -- json, not jsonb: a model may write characters that jsonb cannot hold.
  CREATE TABLE chat_messages (
    id uuid PRIMARY KEY,
    tenant_id uuid NOT NULL,
    chat_id uuid NOT NULL REFERENCES chats ON DELETE CASCADE,
    owner_id uuid NOT NULL,
    position integer NOT NULL,
    text text NOT NULL,
    language text NOT NULL,
    ai_mode text NOT NULL,
    status text NOT NULL DEFAULT 'running'
      CHECK (status IN ('running', 'done', 'stopped', 'failed', 'interrupted', 'erased')),
    parts json NOT NULL DEFAULT '[]',
    reading json,
    source text,
    notice text,
    credits_used integer NOT NULL DEFAULT 0,
    stop_requested boolean NOT NULL DEFAULT false,
    alive_at timestamptz NOT NULL DEFAULT now(),
    created_at timestamptz NOT NULL DEFAULT now(),
    UNIQUE (chat_id, position)
  );
  CREATE INDEX ON chat_messages (tenant_id, created_at);
  CREATE INDEX chat_messages_running ON chat_messages (tenant_id, owner_id) WHERE status = 'running';
  CALL protect_tenant_table('chat_messages');

  CREATE FUNCTION tenants_with_silent_answers(silence interval) RETURNS SETOF uuid LANGUAGE sql STABLE
  BEGIN ATOMIC
    SELECT DISTINCT tenant_id FROM chat_messages WHERE status = 'running' AND alive_at < now() - silence;
  END;
  CALL protect_function('tenants_with_silent_answers(interval)');

  CREATE TABLE chat_events (
    tenant_id uuid NOT NULL,
    message_id uuid NOT NULL REFERENCES chat_messages ON DELETE CASCADE,
    id integer NOT NULL,
    data text NOT NULL,
    PRIMARY KEY (message_id, id)
  );
  CALL protect_tenant_table('chat_events');

  CREATE TABLE chat_proposals (
    id uuid PRIMARY KEY,
    tenant_id uuid NOT NULL,
    message_id uuid NOT NULL REFERENCES chat_messages ON DELETE CASCADE,
    owner_id uuid NOT NULL,
    tool text NOT NULL,
    status text NOT NULL DEFAULT 'pending' CHECK (status IN ('pending', 'applied', 'rejected', 'failed')),
    card json NOT NULL,
    sealed_change bytea,
    failure json,
    expires_at timestamptz NOT NULL,
    created_at timestamptz NOT NULL DEFAULT now()
  );
  CREATE INDEX ON chat_proposals (message_id);
  CALL protect_tenant_table('chat_proposals');

  CREATE TABLE chat_queries (
    id uuid PRIMARY KEY,
    tenant_id uuid NOT NULL,
    asker_id uuid NOT NULL,
    question text NOT NULL,
    title text NOT NULL,
    source text NOT NULL,
    plan json NOT NULL,
    row_count integer NOT NULL,
    created_at timestamptz NOT NULL DEFAULT now()
  );
  CREATE INDEX ON chat_queries (tenant_id, id);
  CALL protect_tenant_table('chat_queries');

  -- A vote carries the words that were voted on, and so outlives its conversation.
  CREATE TABLE chat_votes (
    id uuid PRIMARY KEY,
    tenant_id uuid NOT NULL,
    message_id uuid UNIQUE REFERENCES chat_messages ON DELETE SET NULL,
    voter_id uuid NOT NULL,
    value text NOT NULL CHECK (value IN ('up', 'down')),
    comment text,
    question text NOT NULL,
    answer text NOT NULL,
    source text,
    created_at timestamptz NOT NULL DEFAULT now()
  );
  CREATE INDEX ON chat_votes (tenant_id, id);
  CALL protect_tenant_table('chat_votes');`;

const SANDBOX = `
  CREATE TABLE sandbox_tokens (
    token_hash bytea PRIMARY KEY,
    tenant_id uuid NOT NULL,
    expires_at timestamptz NOT NULL
  );
  CREATE INDEX ON sandbox_tokens (tenant_id, expires_at);
  CALL protect_tenant_table('sandbox_tokens');

  CREATE SCHEMA sandbox;

  -- Any SELECT can change a setting, so this view trusts none but a token that cannot be guessed.
  CREATE VIEW sandbox.citizens WITH (security_barrier) AS
    SELECT id, external_id, national_id_hash IS NOT NULL AS has_national_id, given_name, family_name, birth_date,
      gender, mother_name, father_name, birth_place, province, district, neighbourhood, address, postal_code,
      phone, email, occupation, status, version, created_at, updated_at
    FROM citizens
    WHERE deleted_at IS NULL AND tenant_id = (
      SELECT tenant_id FROM sandbox_tokens
      WHERE token_hash = sha256(convert_to(current_setting('kutuk.sandbox_token', true), 'UTF8')) AND expires_at > now()
    );

  -- A cursor takes one statement that gives rows. Returns the estimated cost; nothing has run yet.
  CREATE FUNCTION sandbox.open_result(token text, query text) RETURNS float8 LANGUAGE plpgsql AS $$
  DECLARE
    result refcursor := 'result';
    explanation refcursor;
    plan json;
  BEGIN
    PERFORM set_config('kutuk.sandbox_token', token, true);
    OPEN result NO SCROLL FOR EXECUTE query;
    OPEN explanation FOR EXECUTE 'EXPLAIN (FORMAT JSON) ' || query;
    FETCH explanation INTO plan;
    RETURN plan -> 0 -> 'Plan' ->> 'Total Cost';
  END $$;

  CREATE FUNCTION sandbox.fold(value text) RETURNS text LANGUAGE sql IMMUTABLE RETURN public.fold(value);

  DO $$
  BEGIN
    CREATE COLLATION sandbox.turkish (provider = icu, locale = 'tr');
  EXCEPTION WHEN feature_not_supported THEN
    CREATE COLLATION sandbox.turkish FROM "C";
  END $$;

  -- PUBLIC would otherwise give the sandbox's role our functions, and temporary tables.
  REVOKE ALL ON SCHEMA public FROM PUBLIC;
  DO $$
  DECLARE
    grantee text := (SELECT sandbox_role FROM installation);
  BEGIN
    CALL grant_to_app(format('TEMPORARY ON DATABASE %I', current_database()));
    EXECUTE format('REVOKE TEMPORARY ON DATABASE %I FROM PUBLIC', current_database());
    EXECUTE format('GRANT USAGE ON SCHEMA sandbox TO %I', grantee);
    EXECUTE format('GRANT SELECT ON sandbox.citizens TO %I', grantee);
  END $$;`;

export class Chat1797724811000 extends SqlMigration {
  protected readonly sql = CONVERSATIONS + SANDBOX;
}
