-- The schema after all migrations, ordered by name. It is for reading, and nothing runs it.
-- Do not edit it: add a migration, and run `npm run schema`.

-- Schemas

GRANT USAGE ON SCHEMA public TO kutuk_app;

CREATE SCHEMA sandbox;
GRANT USAGE ON SCHEMA sandbox TO kutuk_sandbox;

-- Extensions

CREATE EXTENSION fuzzystrmatch;

-- Sequences

CREATE SEQUENCE migrations_id_seq;

-- Tables

CREATE TABLE account_links (
  id uuid NOT NULL,
  tenant_id uuid NOT NULL DEFAULT current_tenant(),
  user_id uuid NOT NULL,
  secret_hash bytea NOT NULL,
  expires_at timestamp with time zone NOT NULL,
  created_at timestamp with time zone NOT NULL DEFAULT now(),
  created_by uuid,
  CONSTRAINT account_links_pkey PRIMARY KEY (id),
  CONSTRAINT account_links_created_by_fkey FOREIGN KEY (created_by) REFERENCES users(id) ON DELETE SET NULL,
  CONSTRAINT account_links_secret_hash_key UNIQUE (secret_hash),
  CONSTRAINT account_links_user_id_fkey FOREIGN KEY (user_id) REFERENCES users(id) ON DELETE CASCADE,
  CONSTRAINT account_links_user_id_key UNIQUE (user_id)
);
ALTER TABLE account_links ENABLE ROW LEVEL SECURITY;
CREATE POLICY own_tenant ON account_links USING ((tenant_id = current_tenant()));
GRANT DELETE, INSERT, SELECT, UPDATE ON account_links TO kutuk_app;

CREATE TABLE anomaly_dismissals (
  id uuid NOT NULL,
  tenant_id uuid NOT NULL DEFAULT current_tenant(),
  citizen_id uuid NOT NULL,
  type text NOT NULL,
  fingerprint bytea NOT NULL,
  reason text NOT NULL,
  dismissed_by uuid,
  created_at timestamp with time zone NOT NULL DEFAULT now(),
  CONSTRAINT anomaly_dismissals_pkey PRIMARY KEY (id),
  CONSTRAINT anomaly_dismissals_tenant_id_citizen_id_fkey FOREIGN KEY (tenant_id, citizen_id) REFERENCES citizens(tenant_id, id) ON DELETE CASCADE,
  CONSTRAINT anomaly_dismissals_tenant_id_citizen_id_type_key UNIQUE (tenant_id, citizen_id, type)
);
ALTER TABLE anomaly_dismissals ENABLE ROW LEVEL SECURITY;
CREATE POLICY follows_citizen_id ON anomaly_dismissals AS RESTRICTIVE USING ((((planned_area() = ''::text) OR (citizen_id IS NULL) OR (EXISTS ( SELECT
   FROM citizens c
  WHERE (c.id = anomaly_dismissals.citizen_id)))) AND (( SELECT require_area(planned_area()) AS require_area) IS NOT NULL))) WITH CHECK (true);
CREATE POLICY own_tenant ON anomaly_dismissals USING ((tenant_id = current_tenant()));
GRANT DELETE, INSERT, SELECT, UPDATE ON anomaly_dismissals TO kutuk_app;

CREATE TABLE api_keys (
  id uuid NOT NULL,
  tenant_id uuid NOT NULL DEFAULT current_tenant(),
  name text NOT NULL,
  scopes text[] NOT NULL,
  secret_hash bytea NOT NULL,
  expires_at timestamp with time zone NOT NULL,
  revoked_at timestamp with time zone,
  last_used_at timestamp with time zone,
  created_at timestamp with time zone NOT NULL DEFAULT now(),
  created_by uuid,
  access_limit jsonb,
  CONSTRAINT api_keys_pkey PRIMARY KEY (id),
  CONSTRAINT api_keys_created_by_fkey FOREIGN KEY (created_by) REFERENCES users(id) ON DELETE SET NULL,
  CONSTRAINT api_keys_secret_hash_key UNIQUE (secret_hash)
);
ALTER TABLE api_keys ENABLE ROW LEVEL SECURITY;
CREATE POLICY own_tenant ON api_keys USING ((tenant_id = current_tenant()));
GRANT DELETE, INSERT, SELECT, UPDATE ON api_keys TO kutuk_app;

CREATE TABLE audit_details (
  tenant_id uuid NOT NULL DEFAULT current_tenant(),
  event_id uuid NOT NULL,
  salt bytea NOT NULL,
  details json NOT NULL,
  CONSTRAINT audit_details_pkey PRIMARY KEY (tenant_id, event_id)
);
ALTER TABLE audit_details ENABLE ROW LEVEL SECURITY;
CREATE POLICY own_tenant ON audit_details USING ((tenant_id = current_tenant()));
CREATE POLICY same_limit ON audit_details AS RESTRICTIVE USING ((( SELECT current_limit() AS current_limit) IS NULL)) WITH CHECK (true);
GRANT DELETE, INSERT, SELECT ON audit_details TO kutuk_app;

CREATE TABLE audit_events (
  tenant_id uuid NOT NULL DEFAULT current_tenant(),
  id uuid NOT NULL,
  type text NOT NULL,
  actor_kind text NOT NULL,
  actor_id uuid,
  subject_id uuid,
  address text,
  request_id text NOT NULL,
  facts json NOT NULL,
  details_digest bytea,
  signature bytea NOT NULL,
  created_at timestamp(3) with time zone NOT NULL,
  CONSTRAINT audit_events_pkey PRIMARY KEY (tenant_id, id)
);
CREATE INDEX audit_events_tenant_id_subject_id_idx ON audit_events USING btree (tenant_id, subject_id) WHERE subject_id IS NOT NULL;
CREATE INDEX audit_events_tenant_id_type_id_idx ON audit_events USING btree (tenant_id, type, id);
ALTER TABLE audit_events ENABLE ROW LEVEL SECURITY;
CREATE POLICY own_tenant ON audit_events USING ((tenant_id = current_tenant()));
GRANT INSERT, SELECT ON audit_events TO kutuk_app;

CREATE TABLE audit_heads (
  tenant_id uuid NOT NULL DEFAULT current_tenant(),
  "position" bigint NOT NULL,
  hash bytea NOT NULL,
  signature bytea NOT NULL,
  CONSTRAINT audit_heads_pkey PRIMARY KEY (tenant_id)
);
ALTER TABLE audit_heads ENABLE ROW LEVEL SECURITY;
CREATE POLICY own_tenant ON audit_heads USING ((tenant_id = current_tenant()));
GRANT INSERT, SELECT, UPDATE ON audit_heads TO kutuk_app;

CREATE TABLE audit_links (
  tenant_id uuid NOT NULL DEFAULT current_tenant(),
  "position" bigint NOT NULL,
  event_id uuid NOT NULL,
  hash bytea NOT NULL,
  CONSTRAINT audit_links_pkey PRIMARY KEY (tenant_id, "position"),
  CONSTRAINT audit_links_tenant_id_event_id_key UNIQUE (tenant_id, event_id)
);
ALTER TABLE audit_links ENABLE ROW LEVEL SECURITY;
CREATE POLICY own_tenant ON audit_links USING ((tenant_id = current_tenant()));
GRANT INSERT, SELECT ON audit_links TO kutuk_app;

CREATE TABLE audit_unchained (
  tenant_id uuid NOT NULL DEFAULT current_tenant(),
  event_id uuid NOT NULL,
  signature bytea NOT NULL,
  CONSTRAINT audit_unchained_pkey PRIMARY KEY (tenant_id, event_id)
);
ALTER TABLE audit_unchained ENABLE ROW LEVEL SECURITY;
CREATE POLICY own_tenant ON audit_unchained USING ((tenant_id = current_tenant()));
GRANT DELETE, INSERT, SELECT ON audit_unchained TO kutuk_app;

CREATE TABLE briefings (
  tenant_id uuid NOT NULL DEFAULT current_tenant(),
  language text NOT NULL,
  text text,
  facts text,
  register_version text,
  generated_at timestamp with time zone,
  fallback text,
  is_writing boolean NOT NULL DEFAULT false,
  due_at timestamp with time zone NOT NULL DEFAULT '1970-01-01 00:00:00+00'::timestamp with time zone,
  read_at timestamp with time zone NOT NULL DEFAULT now(),
  CONSTRAINT briefings_pkey PRIMARY KEY (tenant_id, language)
);
ALTER TABLE briefings ENABLE ROW LEVEL SECURITY;
CREATE POLICY in_area ON briefings AS RESTRICTIVE USING (((( SELECT current_area() AS current_area) = ''::text) OR false)) WITH CHECK (true);
CREATE POLICY own_tenant ON briefings USING ((tenant_id = current_tenant()));
GRANT DELETE, INSERT, SELECT, UPDATE ON briefings TO kutuk_app;

CREATE TABLE bulk_edits (
  id uuid NOT NULL,
  tenant_id uuid NOT NULL DEFAULT current_tenant(),
  kind text NOT NULL,
  status text NOT NULL,
  changed integer NOT NULL DEFAULT 0,
  restored integer NOT NULL DEFAULT 0,
  started_by uuid,
  created_at timestamp with time zone NOT NULL DEFAULT now(),
  fields text[] NOT NULL DEFAULT '{}'::text[],
  request jsonb,
  citizen_ids uuid[],
  undo_notes jsonb,
  total integer,
  processed integer NOT NULL DEFAULT 0,
  failure jsonb,
  limit_id uuid DEFAULT current_limit(),
  CONSTRAINT bulk_edits_pkey PRIMARY KEY (id),
  CONSTRAINT bulk_edits_status_check CHECK (status = ANY (ARRAY['running'::text, 'done'::text, 'failed'::text, 'undoing'::text, 'undone'::text]))
);
CREATE INDEX bulk_edits_tenant_id_id_idx ON bulk_edits USING btree (tenant_id, id);
ALTER TABLE bulk_edits ENABLE ROW LEVEL SECURITY;
CREATE POLICY own_tenant ON bulk_edits USING ((tenant_id = current_tenant()));
CREATE POLICY same_limit ON bulk_edits AS RESTRICTIVE USING (((( SELECT current_limit() AS current_limit) IS NULL) OR (limit_id = ( SELECT current_limit() AS current_limit))));
GRANT DELETE, INSERT, SELECT, UPDATE ON bulk_edits TO kutuk_app;

CREATE TABLE chat_events (
  tenant_id uuid NOT NULL DEFAULT current_tenant(),
  message_id uuid NOT NULL,
  id integer NOT NULL,
  data text NOT NULL,
  CONSTRAINT chat_events_pkey PRIMARY KEY (message_id, id),
  CONSTRAINT chat_events_message_id_fkey FOREIGN KEY (message_id) REFERENCES chat_messages(id) ON DELETE CASCADE
);
ALTER TABLE chat_events ENABLE ROW LEVEL SECURITY;
CREATE POLICY own_tenant ON chat_events USING ((tenant_id = current_tenant()));
CREATE POLICY same_limit ON chat_events AS RESTRICTIVE USING (((( SELECT current_limit() AS current_limit) IS NULL) OR (EXISTS ( SELECT
   FROM chat_messages
  WHERE (chat_messages.id = chat_events.message_id))))) WITH CHECK (true);
GRANT DELETE, INSERT, SELECT, UPDATE ON chat_events TO kutuk_app;

CREATE TABLE chat_messages (
  id uuid NOT NULL,
  tenant_id uuid NOT NULL DEFAULT current_tenant(),
  chat_id uuid NOT NULL,
  owner_id uuid NOT NULL,
  "position" integer NOT NULL,
  text text NOT NULL,
  language text NOT NULL,
  ai_mode text NOT NULL,
  status text NOT NULL DEFAULT 'running'::text,
  parts json NOT NULL DEFAULT '[]'::json,
  reading json,
  source text,
  notice text,
  credits_used integer NOT NULL DEFAULT 0,
  stop_requested boolean NOT NULL DEFAULT false,
  alive_at timestamp with time zone NOT NULL DEFAULT now(),
  created_at timestamp with time zone NOT NULL DEFAULT now(),
  sent_text text,
  CONSTRAINT chat_messages_pkey PRIMARY KEY (id),
  CONSTRAINT chat_messages_chat_id_fkey FOREIGN KEY (chat_id) REFERENCES chats(id) ON DELETE CASCADE,
  CONSTRAINT chat_messages_chat_id_position_key UNIQUE (chat_id, "position"),
  CONSTRAINT chat_messages_status_check CHECK (status = ANY (ARRAY['running'::text, 'done'::text, 'stopped'::text, 'failed'::text, 'interrupted'::text, 'erased'::text]))
);
CREATE INDEX chat_messages_running ON chat_messages USING btree (tenant_id, owner_id) WHERE status = 'running'::text;
CREATE INDEX chat_messages_tenant_id_created_at_idx ON chat_messages USING btree (tenant_id, created_at);
ALTER TABLE chat_messages ENABLE ROW LEVEL SECURITY;
CREATE POLICY own_tenant ON chat_messages USING ((tenant_id = current_tenant()));
CREATE POLICY same_limit ON chat_messages AS RESTRICTIVE USING (((( SELECT current_limit() AS current_limit) IS NULL) OR (EXISTS ( SELECT
   FROM chats
  WHERE (chats.id = chat_messages.chat_id))))) WITH CHECK (true);
GRANT DELETE, INSERT, SELECT, UPDATE ON chat_messages TO kutuk_app;

CREATE TABLE chat_proposals (
  id uuid NOT NULL,
  tenant_id uuid NOT NULL DEFAULT current_tenant(),
  message_id uuid NOT NULL,
  owner_id uuid NOT NULL,
  tool text NOT NULL,
  status text NOT NULL DEFAULT 'pending'::text,
  card json NOT NULL,
  sealed_change bytea,
  failure json,
  expires_at timestamp with time zone NOT NULL,
  created_at timestamp with time zone NOT NULL DEFAULT now(),
  CONSTRAINT chat_proposals_pkey PRIMARY KEY (id),
  CONSTRAINT chat_proposals_message_id_fkey FOREIGN KEY (message_id) REFERENCES chat_messages(id) ON DELETE CASCADE,
  CONSTRAINT chat_proposals_status_check CHECK (status = ANY (ARRAY['pending'::text, 'applied'::text, 'rejected'::text, 'failed'::text]))
);
CREATE INDEX chat_proposals_message_id_idx ON chat_proposals USING btree (message_id);
ALTER TABLE chat_proposals ENABLE ROW LEVEL SECURITY;
CREATE POLICY own_tenant ON chat_proposals USING ((tenant_id = current_tenant()));
CREATE POLICY same_limit ON chat_proposals AS RESTRICTIVE USING (((( SELECT current_limit() AS current_limit) IS NULL) OR (EXISTS ( SELECT
   FROM chat_messages
  WHERE (chat_messages.id = chat_proposals.message_id))))) WITH CHECK (true);
GRANT DELETE, INSERT, SELECT, UPDATE ON chat_proposals TO kutuk_app;

CREATE TABLE chat_queries (
  id uuid NOT NULL,
  tenant_id uuid NOT NULL DEFAULT current_tenant(),
  asker_id uuid NOT NULL,
  question text NOT NULL,
  title text NOT NULL,
  source text NOT NULL,
  plan json NOT NULL,
  row_count integer NOT NULL,
  created_at timestamp with time zone NOT NULL DEFAULT now(),
  limit_id uuid DEFAULT current_limit(),
  CONSTRAINT chat_queries_pkey PRIMARY KEY (id)
);
CREATE INDEX chat_queries_tenant_id_id_idx ON chat_queries USING btree (tenant_id, id);
ALTER TABLE chat_queries ENABLE ROW LEVEL SECURITY;
CREATE POLICY own_tenant ON chat_queries USING ((tenant_id = current_tenant()));
CREATE POLICY same_limit ON chat_queries AS RESTRICTIVE USING (((( SELECT current_limit() AS current_limit) IS NULL) OR (limit_id = ( SELECT current_limit() AS current_limit))));
GRANT DELETE, INSERT, SELECT, UPDATE ON chat_queries TO kutuk_app;

CREATE TABLE chat_votes (
  id uuid NOT NULL,
  tenant_id uuid NOT NULL DEFAULT current_tenant(),
  message_id uuid,
  voter_id uuid NOT NULL,
  value text NOT NULL,
  comment text,
  question text NOT NULL,
  answer text NOT NULL,
  source text,
  created_at timestamp with time zone NOT NULL DEFAULT now(),
  CONSTRAINT chat_votes_pkey PRIMARY KEY (id),
  CONSTRAINT chat_votes_message_id_fkey FOREIGN KEY (message_id) REFERENCES chat_messages(id) ON DELETE SET NULL,
  CONSTRAINT chat_votes_message_id_key UNIQUE (message_id),
  CONSTRAINT chat_votes_value_check CHECK (value = ANY (ARRAY['up'::text, 'down'::text]))
);
CREATE INDEX chat_votes_tenant_id_id_idx ON chat_votes USING btree (tenant_id, id);
ALTER TABLE chat_votes ENABLE ROW LEVEL SECURITY;
CREATE POLICY own_tenant ON chat_votes USING ((tenant_id = current_tenant()));
CREATE POLICY same_limit ON chat_votes AS RESTRICTIVE USING (((( SELECT current_limit() AS current_limit) IS NULL) OR (EXISTS ( SELECT
   FROM chat_messages
  WHERE (chat_messages.id = chat_votes.message_id))))) WITH CHECK (true);
GRANT DELETE, INSERT, SELECT, UPDATE ON chat_votes TO kutuk_app;

CREATE TABLE chats (
  id uuid NOT NULL,
  tenant_id uuid NOT NULL DEFAULT current_tenant(),
  owner_id uuid NOT NULL,
  title text,
  summary json,
  placeholders json,
  last_position integer NOT NULL DEFAULT 0,
  last_event_id integer NOT NULL DEFAULT 0,
  created_at timestamp with time zone NOT NULL DEFAULT now(),
  updated_at timestamp with time zone NOT NULL DEFAULT now(),
  limit_id uuid DEFAULT current_limit(),
  CONSTRAINT chats_pkey PRIMARY KEY (id)
);
CREATE INDEX chats_tenant_id_owner_id_updated_at_idx ON chats USING btree (tenant_id, owner_id, updated_at);
ALTER TABLE chats ENABLE ROW LEVEL SECURITY;
CREATE POLICY own_tenant ON chats USING ((tenant_id = current_tenant()));
CREATE POLICY same_limit ON chats AS RESTRICTIVE USING (((( SELECT current_limit() AS current_limit) IS NULL) OR (limit_id = ( SELECT current_limit() AS current_limit))));
GRANT DELETE, INSERT, SELECT, UPDATE ON chats TO kutuk_app;

CREATE TABLE check_rows (
  tenant_id uuid NOT NULL DEFAULT current_tenant(),
  check_id uuid NOT NULL,
  line integer NOT NULL,
  verdict text NOT NULL,
  reason text,
  citizen_id uuid,
  first_line integer,
  is_settled boolean NOT NULL DEFAULT false,
  sealed bytea,
  CONSTRAINT check_rows_pkey PRIMARY KEY (check_id, line),
  CONSTRAINT check_rows_check_id_fkey FOREIGN KEY (check_id) REFERENCES checks(id) ON DELETE CASCADE DEFERRABLE INITIALLY DEFERRED,
  CONSTRAINT check_rows_verdict_check CHECK (verdict = ANY (ARRAY['found'::text, 'possible'::text, 'not_found'::text, 'ignored'::text]))
);
CREATE INDEX check_rows_tenant_id_citizen_id_idx ON check_rows USING btree (tenant_id, citizen_id) WHERE citizen_id IS NOT NULL;
ALTER TABLE check_rows ENABLE ROW LEVEL SECURITY;
CREATE POLICY follows_citizen_id ON check_rows AS RESTRICTIVE USING ((((planned_area() = ''::text) OR (citizen_id IS NULL) OR (EXISTS ( SELECT
   FROM citizens c
  WHERE (c.id = check_rows.citizen_id)))) AND (( SELECT require_area(planned_area()) AS require_area) IS NOT NULL))) WITH CHECK (true);
CREATE POLICY own_tenant ON check_rows USING ((tenant_id = current_tenant()));
CREATE POLICY same_limit ON check_rows AS RESTRICTIVE USING (((( SELECT current_limit() AS current_limit) IS NULL) OR (check_id IN ( SELECT imports.id
   FROM imports)))) WITH CHECK (true);
GRANT DELETE, INSERT, SELECT, UPDATE ON check_rows TO kutuk_app;

CREATE TABLE checks (
  id uuid NOT NULL,
  tenant_id uuid NOT NULL DEFAULT current_tenant(),
  created_at timestamp with time zone NOT NULL DEFAULT now(),
  table_sealed bytea NOT NULL,
  CONSTRAINT checks_pkey PRIMARY KEY (id),
  CONSTRAINT checks_id_fkey FOREIGN KEY (id) REFERENCES imports(id) ON DELETE CASCADE
);
ALTER TABLE checks ENABLE ROW LEVEL SECURITY;
CREATE POLICY own_tenant ON checks USING ((tenant_id = current_tenant()));
CREATE POLICY same_limit ON checks AS RESTRICTIVE USING (((( SELECT current_limit() AS current_limit) IS NULL) OR (id IN ( SELECT imports.id
   FROM imports)))) WITH CHECK (true);
GRANT DELETE, INSERT, SELECT, UPDATE ON checks TO kutuk_app;

CREATE TABLE citizen_versions (
  tenant_id uuid NOT NULL DEFAULT current_tenant(),
  citizen_id uuid NOT NULL,
  version integer NOT NULL,
  change_id uuid,
  snapshot jsonb NOT NULL,
  CONSTRAINT citizen_versions_pkey PRIMARY KEY (tenant_id, citizen_id, version),
  CONSTRAINT citizen_versions_tenant_id_citizen_id_fkey FOREIGN KEY (tenant_id, citizen_id) REFERENCES citizens(tenant_id, id) ON DELETE CASCADE
);
CREATE INDEX citizen_versions_tenant_id_change_id_idx ON citizen_versions USING btree (tenant_id, change_id) WHERE change_id IS NOT NULL;
ALTER TABLE citizen_versions ENABLE ROW LEVEL SECURITY;
CREATE POLICY follows_citizen_id ON citizen_versions AS RESTRICTIVE USING ((((planned_area() = ''::text) OR (citizen_id IS NULL) OR (EXISTS ( SELECT
   FROM citizens c
  WHERE (c.id = citizen_versions.citizen_id)))) AND (( SELECT require_area(planned_area()) AS require_area) IS NOT NULL))) WITH CHECK (true);
CREATE POLICY own_tenant ON citizen_versions USING ((tenant_id = current_tenant()));
GRANT DELETE, INSERT, SELECT, UPDATE ON citizen_versions TO kutuk_app;

CREATE TABLE citizens (
  tenant_id uuid NOT NULL DEFAULT current_tenant(),
  id uuid NOT NULL,
  created_at timestamp with time zone NOT NULL DEFAULT now(),
  updated_at timestamp with time zone NOT NULL DEFAULT now(),
  deleted_at timestamp with time zone,
  version integer NOT NULL DEFAULT 1,
  birth_date date,
  gender text,
  status text NOT NULL DEFAULT 'active'::text,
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
  custom jsonb,
  neighbourhood_key text COLLATE "C",
  birth_place_key text COLLATE "C",
  address_key text COLLATE "C",
  derivation smallint,
  street text,
  street_key text COLLATE "C",
  door text COLLATE "C",
  block text COLLATE "C",
  flat text COLLATE "C",
  lacks_flat boolean,
  address_neighbourhood_key text COLLATE "C",
  household_id uuid,
  CONSTRAINT citizens_pkey PRIMARY KEY (tenant_id, id),
  CONSTRAINT citizens_gender_check CHECK (gender = ANY (ARRAY['female'::text, 'male'::text])),
  CONSTRAINT citizens_status_check CHECK (status = ANY (ARRAY['active'::text, 'moved'::text, 'deceased'::text]))
) WITH (autovacuum_vacuum_insert_scale_factor=0.05, autovacuum_vacuum_scale_factor=0.05);
CREATE INDEX citizens_by_birth_date ON citizens USING btree (tenant_id, COALESCE(birth_date, 'infinity'::date), id) WHERE deleted_at IS NULL;
CREATE INDEX citizens_by_external_id ON citizens USING btree (tenant_id, external_id) WHERE external_id IS NOT NULL;
CREATE INDEX citizens_by_family_name ON citizens USING btree (tenant_id, family_sort, given_sort, id) INCLUDE (province, district, neighbourhood_key, status) WHERE deleted_at IS NULL;
CREATE INDEX citizens_by_given_name ON citizens USING btree (tenant_id, given_sort, family_sort, id) INCLUDE (province, district, neighbourhood_key, status) WHERE deleted_at IS NULL;
CREATE INDEX citizens_by_household ON citizens USING btree (tenant_id, household_id, status) WHERE household_id IS NOT NULL AND deleted_at IS NULL;
CREATE INDEX citizens_by_name_words ON citizens USING gin (name_words(tenant_id, name_key)) WITH (gin_pending_list_limit='1024') WHERE deleted_at IS NULL;
CREATE INDEX citizens_by_national_id ON citizens USING btree (tenant_id, national_id_hash) WHERE national_id_hash IS NOT NULL;
CREATE INDEX citizens_by_neighbourhood ON citizens USING btree (tenant_id, neighbourhood_key, birth_place_key) WHERE deleted_at IS NULL;
CREATE INDEX citizens_by_phone ON citizens USING btree (tenant_id, phone) WHERE phone IS NOT NULL;
CREATE INDEX citizens_by_place ON citizens USING btree (tenant_id, province, district, gender, status) WHERE deleted_at IS NULL;
CREATE INDEX citizens_in_bin ON citizens USING btree (tenant_id, deleted_at, id) WHERE deleted_at IS NOT NULL;
CREATE INDEX citizens_merged ON citizens USING btree (tenant_id, merged_into) WHERE merged_into IS NOT NULL;
CREATE INDEX citizens_underived ON citizens USING btree (tenant_id, id) WHERE derivation IS DISTINCT FROM 2;
CREATE TRIGGER forget_deleted AFTER DELETE ON citizens REFERENCING OLD TABLE AS old_rows FOR EACH STATEMENT EXECUTE FUNCTION forget_deleted_citizens();
CREATE TRIGGER keep_versions AFTER UPDATE ON citizens REFERENCING OLD TABLE AS old_rows NEW TABLE AS new_rows FOR EACH STATEMENT EXECUTE FUNCTION keep_citizen_versions();
CREATE TRIGGER note_delete_for_anomalies AFTER DELETE ON citizens REFERENCING OLD TABLE AS changed FOR EACH STATEMENT EXECUTE FUNCTION note_for_anomalies();
CREATE TRIGGER note_insert_for_anomalies AFTER INSERT ON citizens REFERENCING NEW TABLE AS changed FOR EACH STATEMENT EXECUTE FUNCTION note_for_anomalies();
CREATE TRIGGER note_update_for_anomalies AFTER UPDATE ON citizens REFERENCING NEW TABLE AS changed FOR EACH STATEMENT WHEN (current_setting('kutuk.households_only'::text, true) IS DISTINCT FROM 'on'::text) EXECUTE FUNCTION note_for_anomalies();
CREATE TRIGGER recheck_changed AFTER UPDATE ON citizens REFERENCING OLD TABLE AS old_rows NEW TABLE AS new_rows FOR EACH STATEMENT WHEN (current_setting('kutuk.households_only'::text, true) IS DISTINCT FROM 'on'::text) EXECUTE FUNCTION recheck_changed_citizens();
CREATE TRIGGER recheck_new AFTER INSERT ON citizens FOR EACH ROW WHEN (new.change_kind = 'create'::text) EXECUTE FUNCTION recheck_new_citizen();
CREATE TRIGGER tally_delete AFTER DELETE ON citizens REFERENCING OLD TABLE AS old_rows FOR EACH STATEMENT WHEN (true) EXECUTE FUNCTION tally_citizen_delete();
CREATE TRIGGER tally_insert AFTER INSERT ON citizens REFERENCING NEW TABLE AS new_rows FOR EACH STATEMENT WHEN (current_setting('kutuk.tally_later'::text, true) IS DISTINCT FROM 'on'::text) EXECUTE FUNCTION tally_citizen_insert();
CREATE TRIGGER tally_update AFTER UPDATE ON citizens REFERENCING OLD TABLE AS old_rows NEW TABLE AS new_rows FOR EACH STATEMENT WHEN (current_setting('kutuk.households_only'::text, true) IS DISTINCT FROM 'on'::text) EXECUTE FUNCTION tally_citizen_update();
ALTER TABLE citizens ENABLE ROW LEVEL SECURITY;
CREATE POLICY in_area ON citizens AS RESTRICTIVE USING ((in_area(province, district, neighbourhood_key) AND (( SELECT require_area(planned_area()) AS require_area) IS NOT NULL)));
CREATE POLICY own_tenant ON citizens USING ((tenant_id = current_tenant()));
GRANT DELETE, INSERT, SELECT, UPDATE ON citizens TO kutuk_app;

CREATE TABLE credit_accounts (
  tenant_id uuid NOT NULL DEFAULT current_tenant(),
  balance bigint NOT NULL DEFAULT 0,
  daily_cap integer,
  plan_name text,
  monthly_allowance integer NOT NULL DEFAULT 0,
  allowance_month text,
  allowance_granted integer NOT NULL DEFAULT 0,
  allowance_since timestamp with time zone,
  CONSTRAINT credit_accounts_pkey PRIMARY KEY (tenant_id),
  CONSTRAINT credit_accounts_balance_check CHECK (balance >= 0)
);
ALTER TABLE credit_accounts ENABLE ROW LEVEL SECURITY;
CREATE POLICY own_tenant ON credit_accounts USING ((tenant_id = current_tenant()));
GRANT INSERT, SELECT, UPDATE ON credit_accounts TO kutuk_app;

CREATE TABLE credit_ledger (
  id uuid NOT NULL,
  tenant_id uuid NOT NULL DEFAULT current_tenant(),
  kind text NOT NULL,
  amount integer NOT NULL,
  actor_id uuid,
  note text,
  reservation_id uuid,
  feature text,
  day date,
  created_at timestamp with time zone NOT NULL DEFAULT clock_timestamp(),
  CONSTRAINT credit_ledger_pkey PRIMARY KEY (id),
  CONSTRAINT credit_ledger_kind_check CHECK (kind = ANY (ARRAY['opening'::text, 'top_up'::text, 'allowance'::text, 'lapse'::text, 'reserve'::text, 'settle'::text, 'refund'::text]))
);
CREATE INDEX credit_ledger_tenant_id_day_actor_id_idx ON credit_ledger USING btree (tenant_id, day, actor_id);
CREATE INDEX credit_ledger_tenant_id_id_idx ON credit_ledger USING btree (tenant_id, id);
ALTER TABLE credit_ledger ENABLE ROW LEVEL SECURITY;
CREATE POLICY own_tenant ON credit_ledger USING ((tenant_id = current_tenant()));
GRANT INSERT, SELECT ON credit_ledger TO kutuk_app;

CREATE TABLE credit_reservations (
  id uuid NOT NULL,
  tenant_id uuid NOT NULL DEFAULT current_tenant(),
  leased_until timestamp with time zone NOT NULL,
  CONSTRAINT credit_reservations_pkey PRIMARY KEY (id)
);
ALTER TABLE credit_reservations ENABLE ROW LEVEL SECURITY;
CREATE POLICY installation ON credit_reservations USING (acts_for_installation());
CREATE POLICY own_tenant ON credit_reservations USING ((tenant_id = current_tenant()));
GRANT DELETE, INSERT, SELECT, UPDATE ON credit_reservations TO kutuk_app;

CREATE TABLE disposals (
  id uuid NOT NULL,
  tenant_id uuid NOT NULL DEFAULT current_tenant(),
  cause text NOT NULL,
  citizen_id uuid,
  older_than timestamp with time zone,
  counts jsonb NOT NULL,
  created_at timestamp with time zone NOT NULL DEFAULT now(),
  CONSTRAINT disposals_pkey PRIMARY KEY (id)
);
CREATE INDEX disposals_tenant_id_id_idx ON disposals USING btree (tenant_id, id);
ALTER TABLE disposals ENABLE ROW LEVEL SECURITY;
CREATE POLICY follows_citizen_id ON disposals AS RESTRICTIVE USING ((((planned_area() = ''::text) OR (citizen_id IS NULL) OR (EXISTS ( SELECT
   FROM citizens c
  WHERE (c.id = disposals.citizen_id)))) AND (( SELECT require_area(planned_area()) AS require_area) IS NOT NULL))) WITH CHECK (true);
CREATE POLICY own_tenant ON disposals USING ((tenant_id = current_tenant()));
GRANT INSERT, SELECT ON disposals TO kutuk_app;

CREATE TABLE duplicate_dismissals (
  id uuid NOT NULL,
  tenant_id uuid NOT NULL DEFAULT current_tenant(),
  a_id uuid NOT NULL,
  b_id uuid NOT NULL,
  dismissed_by uuid,
  merge_id uuid,
  created_at timestamp with time zone NOT NULL DEFAULT date_trunc('milliseconds'::text, now()),
  CONSTRAINT duplicate_dismissals_pkey PRIMARY KEY (id)
);
CREATE INDEX duplicate_dismissals_tenant_id_a_id_idx ON duplicate_dismissals USING btree (tenant_id, a_id);
CREATE INDEX duplicate_dismissals_tenant_id_b_id_idx ON duplicate_dismissals USING btree (tenant_id, b_id);
ALTER TABLE duplicate_dismissals ENABLE ROW LEVEL SECURITY;
CREATE POLICY follows_a_id ON duplicate_dismissals AS RESTRICTIVE USING ((((planned_area() = ''::text) OR (a_id IS NULL) OR (EXISTS ( SELECT
   FROM citizens c
  WHERE (c.id = duplicate_dismissals.a_id)))) AND (( SELECT require_area(planned_area()) AS require_area) IS NOT NULL))) WITH CHECK (true);
CREATE POLICY follows_b_id ON duplicate_dismissals AS RESTRICTIVE USING ((((planned_area() = ''::text) OR (b_id IS NULL) OR (EXISTS ( SELECT
   FROM citizens c
  WHERE (c.id = duplicate_dismissals.b_id)))) AND (( SELECT require_area(planned_area()) AS require_area) IS NOT NULL))) WITH CHECK (true);
CREATE POLICY own_tenant ON duplicate_dismissals USING ((tenant_id = current_tenant()));
GRANT DELETE, INSERT, SELECT, UPDATE ON duplicate_dismissals TO kutuk_app;

CREATE TABLE duplicate_knowledge (
  tenant_id uuid NOT NULL DEFAULT current_tenant(),
  knowledge json NOT NULL,
  CONSTRAINT duplicate_knowledge_pkey PRIMARY KEY (tenant_id)
);
ALTER TABLE duplicate_knowledge ENABLE ROW LEVEL SECURITY;
CREATE POLICY own_tenant ON duplicate_knowledge USING ((tenant_id = current_tenant()));
GRANT DELETE, INSERT, SELECT, UPDATE ON duplicate_knowledge TO kutuk_app;

CREATE TABLE duplicate_pairs (
  id uuid NOT NULL,
  tenant_id uuid NOT NULL DEFAULT current_tenant(),
  a_id uuid NOT NULL,
  b_id uuid NOT NULL,
  weight double precision NOT NULL,
  verdict text NOT NULL,
  caution text,
  evidence json NOT NULL,
  CONSTRAINT duplicate_pairs_pkey PRIMARY KEY (id),
  CONSTRAINT duplicate_pairs_verdict_check CHECK (verdict = ANY (ARRAY['likely'::text, 'possible'::text]))
);
CREATE INDEX duplicate_pairs_a_id_idx ON duplicate_pairs USING btree (a_id);
CREATE INDEX duplicate_pairs_b_id_idx ON duplicate_pairs USING btree (b_id);
CREATE INDEX duplicate_pairs_tenant_id_weight_id_verdict_idx ON duplicate_pairs USING btree (tenant_id, weight, id) INCLUDE (verdict);
ALTER TABLE duplicate_pairs ENABLE ROW LEVEL SECURITY;
CREATE POLICY follows_a_id ON duplicate_pairs AS RESTRICTIVE USING ((((planned_area() = ''::text) OR (a_id IS NULL) OR (EXISTS ( SELECT
   FROM citizens c
  WHERE (c.id = duplicate_pairs.a_id)))) AND (( SELECT require_area(planned_area()) AS require_area) IS NOT NULL))) WITH CHECK (true);
CREATE POLICY follows_b_id ON duplicate_pairs AS RESTRICTIVE USING ((((planned_area() = ''::text) OR (b_id IS NULL) OR (EXISTS ( SELECT
   FROM citizens c
  WHERE (c.id = duplicate_pairs.b_id)))) AND (( SELECT require_area(planned_area()) AS require_area) IS NOT NULL))) WITH CHECK (true);
CREATE POLICY own_tenant ON duplicate_pairs USING ((tenant_id = current_tenant()));
GRANT DELETE, INSERT, SELECT, UPDATE ON duplicate_pairs TO kutuk_app;

CREATE TABLE duplicate_rechecks (
  tenant_id uuid NOT NULL DEFAULT current_tenant(),
  citizen_id uuid NOT NULL,
  done boolean NOT NULL DEFAULT false
);
CREATE INDEX duplicate_rechecks_tenant_id_done_idx ON duplicate_rechecks USING btree (tenant_id, done);
ALTER TABLE duplicate_rechecks ENABLE ROW LEVEL SECURITY;
CREATE POLICY follows_citizen_id ON duplicate_rechecks AS RESTRICTIVE USING ((((planned_area() = ''::text) OR (citizen_id IS NULL) OR (EXISTS ( SELECT
   FROM citizens c
  WHERE (c.id = duplicate_rechecks.citizen_id)))) AND (( SELECT require_area(planned_area()) AS require_area) IS NOT NULL))) WITH CHECK (true);
CREATE POLICY own_tenant ON duplicate_rechecks USING ((tenant_id = current_tenant()));
GRANT DELETE, INSERT, SELECT, UPDATE ON duplicate_rechecks TO kutuk_app;

CREATE TABLE duplicate_scans (
  id uuid NOT NULL,
  tenant_id uuid NOT NULL DEFAULT current_tenant(),
  status text NOT NULL DEFAULT 'running'::text,
  progress double precision NOT NULL DEFAULT 0,
  records integer,
  created_at timestamp with time zone NOT NULL DEFAULT now(),
  finished_at timestamp with time zone,
  changes_only boolean NOT NULL DEFAULT false,
  import_id uuid,
  CONSTRAINT duplicate_scans_pkey PRIMARY KEY (id),
  CONSTRAINT duplicate_scans_status_check CHECK (status = ANY (ARRAY['running'::text, 'done'::text, 'failed'::text]))
);
CREATE INDEX duplicate_scans_tenant_id_id_idx ON duplicate_scans USING btree (tenant_id, id);
ALTER TABLE duplicate_scans ENABLE ROW LEVEL SECURITY;
CREATE POLICY own_tenant ON duplicate_scans USING ((tenant_id = current_tenant()));
GRANT DELETE, INSERT, SELECT, UPDATE ON duplicate_scans TO kutuk_app;

CREATE TABLE flagged_records (
  tenant_id uuid NOT NULL DEFAULT current_tenant(),
  citizen_id uuid NOT NULL,
  bits integer NOT NULL,
  unreadable_cells integer NOT NULL,
  first_holder uuid,
  CONSTRAINT flagged_records_pkey PRIMARY KEY (tenant_id, citizen_id)
);
CREATE INDEX flagged_records_tenant_id_first_holder_citizen_id_idx ON flagged_records USING btree (tenant_id, first_holder, citizen_id) WHERE first_holder IS NOT NULL;
ALTER TABLE flagged_records ENABLE ROW LEVEL SECURITY;
CREATE POLICY follows_citizen_id ON flagged_records AS RESTRICTIVE USING ((((planned_area() = ''::text) OR (citizen_id IS NULL) OR (EXISTS ( SELECT
   FROM citizens c
  WHERE (c.id = flagged_records.citizen_id)))) AND (( SELECT require_area(planned_area()) AS require_area) IS NOT NULL))) WITH CHECK (true);
CREATE POLICY own_tenant ON flagged_records USING ((tenant_id = current_tenant()));
GRANT DELETE, INSERT, SELECT, UPDATE ON flagged_records TO kutuk_app;

CREATE TABLE flagging_rules (
  tenant_id uuid NOT NULL DEFAULT current_tenant(),
  digest text NOT NULL,
  CONSTRAINT flagging_rules_pkey PRIMARY KEY (tenant_id)
);
ALTER TABLE flagging_rules ENABLE ROW LEVEL SECURITY;
CREATE POLICY own_tenant ON flagging_rules USING ((tenant_id = current_tenant()));
GRANT DELETE, INSERT, SELECT, UPDATE ON flagging_rules TO kutuk_app;

CREATE TABLE import_kept_records (
  tenant_id uuid NOT NULL DEFAULT current_tenant(),
  import_id uuid NOT NULL,
  citizen_id uuid NOT NULL,
  reason text NOT NULL,
  CONSTRAINT import_kept_records_pkey PRIMARY KEY (tenant_id, import_id, citizen_id),
  CONSTRAINT import_kept_records_reason_check CHECK (reason = ANY (ARRAY['edited'::text, 'merged'::text, 'deleted'::text, 'annotated'::text, 'legal_hold'::text]))
);
ALTER TABLE import_kept_records ENABLE ROW LEVEL SECURITY;
CREATE POLICY follows_citizen_id ON import_kept_records AS RESTRICTIVE USING ((((planned_area() = ''::text) OR (citizen_id IS NULL) OR (EXISTS ( SELECT
   FROM citizens c
  WHERE (c.id = import_kept_records.citizen_id)))) AND (( SELECT require_area(planned_area()) AS require_area) IS NOT NULL))) WITH CHECK (true);
CREATE POLICY own_tenant ON import_kept_records USING ((tenant_id = current_tenant()));
GRANT DELETE, INSERT, SELECT, UPDATE ON import_kept_records TO kutuk_app;

CREATE TABLE import_rows (
  tenant_id uuid NOT NULL DEFAULT current_tenant(),
  import_id uuid NOT NULL,
  line integer NOT NULL,
  outcome text NOT NULL,
  reason text,
  first_line integer,
  flags text[],
  citizen_id uuid,
  CONSTRAINT import_rows_pkey PRIMARY KEY (tenant_id, import_id, line),
  CONSTRAINT import_rows_outcome_check CHECK (outcome = ANY (ARRAY['created'::text, 'updated'::text, 'skipped'::text, 'rejected'::text, 'ignored'::text]))
);
ALTER TABLE import_rows ENABLE ROW LEVEL SECURITY;
CREATE POLICY follows_citizen_id ON import_rows AS RESTRICTIVE USING ((((planned_area() = ''::text) OR (citizen_id IS NULL) OR (EXISTS ( SELECT
   FROM citizens c
  WHERE (c.id = import_rows.citizen_id)))) AND (( SELECT require_area(planned_area()) AS require_area) IS NOT NULL))) WITH CHECK (true);
CREATE POLICY own_tenant ON import_rows USING ((tenant_id = current_tenant()));
GRANT DELETE, INSERT, SELECT, UPDATE ON import_rows TO kutuk_app;

CREATE TABLE imports (
  id uuid NOT NULL,
  tenant_id uuid NOT NULL DEFAULT current_tenant(),
  created_at timestamp with time zone NOT NULL DEFAULT now(),
  created_by uuid,
  file_name text,
  file_size integer NOT NULL,
  status text NOT NULL,
  revision integer NOT NULL DEFAULT 1,
  options jsonb NOT NULL DEFAULT '{}'::jsonb,
  preview_sealed bytea,
  mapping jsonb NOT NULL DEFAULT '{}'::jsonb,
  notices jsonb NOT NULL DEFAULT '[]'::jsonb,
  forecast jsonb,
  on_existing text,
  progress jsonb,
  counts jsonb,
  error jsonb,
  started_at timestamp with time zone,
  finished_at timestamp with time zone,
  is_undoing boolean NOT NULL DEFAULT false,
  undo_counts jsonb,
  undone_at timestamp with time zone,
  limit_id uuid DEFAULT current_limit(),
  purpose text NOT NULL DEFAULT 'import'::text,
  CONSTRAINT imports_pkey PRIMARY KEY (id),
  CONSTRAINT imports_on_existing_check CHECK (on_existing = ANY (ARRAY['skip'::text, 'update'::text, 'fill'::text, 'add'::text])),
  CONSTRAINT imports_purpose_check CHECK (purpose = ANY (ARRAY['import'::text, 'check'::text])),
  CONSTRAINT imports_status_check CHECK (status = ANY (ARRAY['analysing'::text, 'ready'::text, 'running'::text, 'done'::text, 'failed'::text, 'cancelled'::text, 'undone'::text]))
);
CREATE INDEX imports_tenant_id_id_idx ON imports USING btree (tenant_id, id);
ALTER TABLE imports ENABLE ROW LEVEL SECURITY;
CREATE POLICY own_tenant ON imports USING ((tenant_id = current_tenant()));
CREATE POLICY same_limit ON imports AS RESTRICTIVE USING (((( SELECT current_limit() AS current_limit) IS NULL) OR (limit_id = ( SELECT current_limit() AS current_limit))));
GRANT DELETE, INSERT, SELECT, UPDATE ON imports TO kutuk_app;

CREATE TABLE installation (
  app_role text NOT NULL,
  sandbox_role text NOT NULL,
  key_fingerprint text NOT NULL,
  id uuid NOT NULL DEFAULT gen_random_uuid(),
  last_backup_at timestamp with time zone,
  backup_failure text,
  jobs_ran_at timestamp with time zone
);
GRANT SELECT (last_backup_at) ON installation TO kutuk_app;
GRANT SELECT (jobs_ran_at), UPDATE (jobs_ran_at) ON installation TO kutuk_app;

CREATE TABLE jobs (
  id uuid NOT NULL,
  tenant_id uuid NOT NULL DEFAULT current_tenant(),
  name text NOT NULL,
  payload jsonb NOT NULL,
  context jsonb NOT NULL,
  attempts integer NOT NULL DEFAULT 0,
  failed_at timestamp with time zone,
  failure text,
  created_at timestamp with time zone NOT NULL DEFAULT now(),
  CONSTRAINT jobs_pkey PRIMARY KEY (id)
);
CREATE INDEX jobs_tenant_id_name_id_idx ON jobs USING btree (tenant_id, name, id);
ALTER TABLE jobs ENABLE ROW LEVEL SECURITY;
CREATE POLICY installation ON jobs USING (acts_for_installation());
CREATE POLICY own_tenant ON jobs USING ((tenant_id = current_tenant()));
GRANT DELETE, INSERT, SELECT, UPDATE ON jobs TO kutuk_app;

CREATE TABLE list_members (
  tenant_id uuid NOT NULL DEFAULT current_tenant(),
  list_id uuid NOT NULL,
  citizen_id uuid NOT NULL,
  added_at timestamp with time zone NOT NULL DEFAULT now(),
  added_by uuid,
  done_at timestamp with time zone,
  done_by uuid,
  removed_at timestamp with time zone,
  merge_ids uuid[] NOT NULL DEFAULT '{}'::uuid[],
  CONSTRAINT list_members_pkey PRIMARY KEY (tenant_id, list_id, citizen_id) DEFERRABLE,
  CONSTRAINT list_members_tenant_id_citizen_id_fkey FOREIGN KEY (tenant_id, citizen_id) REFERENCES citizens(tenant_id, id) ON DELETE CASCADE,
  CONSTRAINT list_members_tenant_id_list_id_fkey FOREIGN KEY (tenant_id, list_id) REFERENCES lists(tenant_id, id) ON DELETE CASCADE
);
CREATE INDEX list_members_tenant_id_citizen_id_idx ON list_members USING btree (tenant_id, citizen_id);
ALTER TABLE list_members ENABLE ROW LEVEL SECURITY;
CREATE POLICY follows_citizen_id ON list_members AS RESTRICTIVE USING ((((planned_area() = ''::text) OR (citizen_id IS NULL) OR (EXISTS ( SELECT
   FROM citizens c
  WHERE (c.id = list_members.citizen_id)))) AND (( SELECT require_area(planned_area()) AS require_area) IS NOT NULL))) WITH CHECK (true);
CREATE POLICY own_tenant ON list_members USING ((tenant_id = current_tenant()));
GRANT DELETE, INSERT, SELECT, UPDATE ON list_members TO kutuk_app;

CREATE TABLE lists (
  id uuid NOT NULL,
  tenant_id uuid NOT NULL DEFAULT current_tenant(),
  name text NOT NULL,
  created_by uuid,
  created_at timestamp with time zone NOT NULL DEFAULT now(),
  deleted_at timestamp with time zone,
  CONSTRAINT lists_pkey PRIMARY KEY (id),
  CONSTRAINT lists_tenant_id_id_key UNIQUE (tenant_id, id)
);
ALTER TABLE lists ENABLE ROW LEVEL SECURITY;
CREATE POLICY own_tenant ON lists USING ((tenant_id = current_tenant()));
GRANT DELETE, INSERT, SELECT, UPDATE ON lists TO kutuk_app;

CREATE TABLE merges (
  id uuid NOT NULL,
  tenant_id uuid NOT NULL DEFAULT current_tenant(),
  keep_id uuid NOT NULL,
  remove_id uuid NOT NULL,
  note_ids uuid[] NOT NULL,
  batch_id uuid,
  merged_by uuid,
  created_at timestamp with time zone NOT NULL DEFAULT now(),
  undone_at timestamp with time zone,
  CONSTRAINT merges_pkey PRIMARY KEY (id)
);
CREATE INDEX merges_tenant_id_keep_id_idx ON merges USING btree (tenant_id, keep_id);
CREATE INDEX merges_tenant_id_remove_id_idx ON merges USING btree (tenant_id, remove_id);
ALTER TABLE merges ENABLE ROW LEVEL SECURITY;
CREATE POLICY follows_keep_id ON merges AS RESTRICTIVE USING ((((planned_area() = ''::text) OR (keep_id IS NULL) OR (EXISTS ( SELECT
   FROM citizens c
  WHERE (c.id = merges.keep_id)))) AND (( SELECT require_area(planned_area()) AS require_area) IS NOT NULL))) WITH CHECK (true);
CREATE POLICY follows_remove_id ON merges AS RESTRICTIVE USING ((((planned_area() = ''::text) OR (remove_id IS NULL) OR (EXISTS ( SELECT
   FROM citizens c
  WHERE (c.id = merges.remove_id)))) AND (( SELECT require_area(planned_area()) AS require_area) IS NOT NULL))) WITH CHECK (true);
CREATE POLICY own_tenant ON merges USING ((tenant_id = current_tenant()));
GRANT DELETE, INSERT, SELECT, UPDATE ON merges TO kutuk_app;

CREATE TABLE migrations (
  id integer NOT NULL DEFAULT nextval('migrations_id_seq'::regclass),
  "timestamp" bigint NOT NULL,
  name character varying NOT NULL,
  CONSTRAINT "PK_8c82d7f526340ab734260ea46be" PRIMARY KEY (id)
);

CREATE TABLE model_calls (
  tenant_id uuid NOT NULL DEFAULT current_tenant(),
  id uuid NOT NULL,
  actor_id uuid,
  prompt text NOT NULL,
  version integer NOT NULL,
  mode text NOT NULL,
  provider text NOT NULL,
  model text NOT NULL,
  request text,
  reply text,
  outcome text NOT NULL DEFAULT 'unfinished'::text,
  input_tokens integer NOT NULL DEFAULT 0,
  cached_tokens integer NOT NULL DEFAULT 0,
  output_tokens integer NOT NULL DEFAULT 0,
  duration_ms integer,
  cost_usd double precision,
  credits integer NOT NULL DEFAULT 0,
  created_at timestamp with time zone NOT NULL DEFAULT now(),
  limit_id uuid DEFAULT current_limit(),
  CONSTRAINT model_calls_pkey PRIMARY KEY (tenant_id, id)
);
ALTER TABLE model_calls ENABLE ROW LEVEL SECURITY;
CREATE POLICY own_tenant ON model_calls USING ((tenant_id = current_tenant()));
CREATE POLICY same_limit ON model_calls AS RESTRICTIVE USING (((( SELECT current_limit() AS current_limit) IS NULL) OR (limit_id = ( SELECT current_limit() AS current_limit))));
GRANT DELETE, INSERT, SELECT, UPDATE ON model_calls TO kutuk_app;

CREATE TABLE notes (
  id uuid NOT NULL,
  tenant_id uuid NOT NULL DEFAULT current_tenant(),
  citizen_id uuid NOT NULL,
  author_id uuid,
  text text NOT NULL,
  version integer NOT NULL DEFAULT 1,
  created_at timestamp with time zone NOT NULL DEFAULT now(),
  updated_at timestamp with time zone NOT NULL DEFAULT now(),
  deleted_at timestamp with time zone,
  CONSTRAINT notes_pkey PRIMARY KEY (id),
  CONSTRAINT notes_tenant_id_citizen_id_fkey FOREIGN KEY (tenant_id, citizen_id) REFERENCES citizens(tenant_id, id) ON DELETE CASCADE
);
CREATE INDEX notes_tenant_id_citizen_id_idx ON notes USING btree (tenant_id, citizen_id);
ALTER TABLE notes ENABLE ROW LEVEL SECURITY;
CREATE POLICY follows_citizen_id ON notes AS RESTRICTIVE USING ((((planned_area() = ''::text) OR (citizen_id IS NULL) OR (EXISTS ( SELECT
   FROM citizens c
  WHERE (c.id = notes.citizen_id)))) AND (( SELECT require_area(planned_area()) AS require_area) IS NOT NULL))) WITH CHECK (true);
CREATE POLICY own_tenant ON notes USING ((tenant_id = current_tenant()));
GRANT DELETE, INSERT, SELECT, UPDATE ON notes TO kutuk_app;

CREATE TABLE own_fields (
  id uuid NOT NULL,
  tenant_id uuid NOT NULL DEFAULT current_tenant(),
  key text NOT NULL,
  label text NOT NULL,
  type text NOT NULL,
  slot text NOT NULL,
  choices jsonb NOT NULL,
  former_slots jsonb NOT NULL,
  sensitive boolean NOT NULL,
  "position" integer NOT NULL,
  retired_at timestamp with time zone,
  created_at timestamp with time zone NOT NULL DEFAULT now(),
  CONSTRAINT own_fields_pkey PRIMARY KEY (id),
  CONSTRAINT own_fields_slot_check CHECK (slot ~ '^f[0-9]+$'::text),
  CONSTRAINT own_fields_tenant_id_key_key UNIQUE (tenant_id, key),
  CONSTRAINT own_fields_tenant_id_slot_key UNIQUE (tenant_id, slot),
  CONSTRAINT own_fields_type_check CHECK (type = ANY (ARRAY['text'::text, 'number'::text, 'date'::text, 'boolean'::text, 'choice'::text, 'choices'::text]))
);
ALTER TABLE own_fields ENABLE ROW LEVEL SECURITY;
CREATE POLICY own_tenant ON own_fields USING ((tenant_id = current_tenant()));
GRANT DELETE, INSERT, SELECT, UPDATE ON own_fields TO kutuk_app;

CREATE TABLE pending_bulk_merges (
  id uuid NOT NULL,
  tenant_id uuid NOT NULL DEFAULT current_tenant(),
  requested integer NOT NULL,
  planned jsonb NOT NULL,
  attempted integer NOT NULL DEFAULT 0,
  created_at timestamp with time zone NOT NULL DEFAULT now(),
  CONSTRAINT pending_bulk_merges_pkey PRIMARY KEY (id)
);
ALTER TABLE pending_bulk_merges ENABLE ROW LEVEL SECURITY;
CREATE POLICY own_tenant ON pending_bulk_merges USING ((tenant_id = current_tenant()));
GRANT DELETE, INSERT, SELECT, UPDATE ON pending_bulk_merges TO kutuk_app;

CREATE TABLE privacy_requests (
  id uuid NOT NULL,
  tenant_id uuid NOT NULL DEFAULT current_tenant(),
  kind text NOT NULL,
  citizen_id uuid,
  applicant text,
  description text,
  received_on date NOT NULL,
  due_on date NOT NULL,
  outcome text,
  reasons text,
  closed_at timestamp with time zone,
  created_at timestamp with time zone NOT NULL DEFAULT now(),
  CONSTRAINT privacy_requests_pkey PRIMARY KEY (id),
  CONSTRAINT privacy_requests_outcome_check CHECK (outcome = ANY (ARRAY['fulfilled'::text, 'partly'::text, 'refused'::text]))
);
CREATE INDEX privacy_requests_tenant_id_due_on_id_idx ON privacy_requests USING btree (tenant_id, due_on, id);
ALTER TABLE privacy_requests ENABLE ROW LEVEL SECURITY;
CREATE POLICY follows_citizen_id ON privacy_requests AS RESTRICTIVE USING ((((planned_area() = ''::text) OR (citizen_id IS NULL) OR (EXISTS ( SELECT
   FROM citizens c
  WHERE (c.id = privacy_requests.citizen_id)))) AND (( SELECT require_area(planned_area()) AS require_area) IS NOT NULL))) WITH CHECK (true);
CREATE POLICY own_tenant ON privacy_requests USING ((tenant_id = current_tenant()));
GRANT DELETE, INSERT, SELECT, UPDATE ON privacy_requests TO kutuk_app;

CREATE TABLE quality_days (
  tenant_id uuid NOT NULL DEFAULT current_tenant(),
  day date NOT NULL,
  score double precision NOT NULL,
  records integer NOT NULL,
  affected integer NOT NULL,
  CONSTRAINT quality_days_pkey PRIMARY KEY (tenant_id, day)
);
ALTER TABLE quality_days ENABLE ROW LEVEL SECURITY;
CREATE POLICY in_area ON quality_days AS RESTRICTIVE USING (((( SELECT current_area() AS current_area) = ''::text) OR false)) WITH CHECK (true);
CREATE POLICY own_tenant ON quality_days USING ((tenant_id = current_tenant()));
GRANT DELETE, INSERT, SELECT, UPDATE ON quality_days TO kutuk_app;

CREATE TABLE register_tallies (
  tenant_id uuid NOT NULL DEFAULT current_tenant(),
  dimension text COLLATE "C" NOT NULL,
  key text COLLATE "C" NOT NULL,
  subkey text COLLATE "C" NOT NULL,
  n bigint NOT NULL,
  compacted boolean NOT NULL DEFAULT false
);
CREATE INDEX register_tallies_tenant_id_dimension_key_subkey_idx ON register_tallies USING btree (tenant_id, dimension, key, subkey);
CREATE INDEX register_tallies_tenant_id_idx ON register_tallies USING btree (tenant_id) WHERE NOT compacted;
ALTER TABLE register_tallies ENABLE ROW LEVEL SECURITY;
CREATE POLICY in_area ON register_tallies AS RESTRICTIVE USING (((( SELECT current_area() AS current_area) = ''::text) OR (dimension = ANY (ARRAY['version'::text, 'list_version'::text])))) WITH CHECK (true);
CREATE POLICY own_tenant ON register_tallies USING ((tenant_id = current_tenant()));
GRANT DELETE, INSERT, SELECT, UPDATE ON register_tallies TO kutuk_app;

CREATE TABLE remembered_headers (
  tenant_id uuid NOT NULL DEFAULT current_tenant(),
  header_hash text NOT NULL,
  field_key text NOT NULL,
  change_id uuid NOT NULL,
  CONSTRAINT remembered_headers_pkey PRIMARY KEY (tenant_id, header_hash)
);
ALTER TABLE remembered_headers ENABLE ROW LEVEL SECURITY;
CREATE POLICY own_tenant ON remembered_headers USING ((tenant_id = current_tenant()));
GRANT DELETE, INSERT, SELECT, UPDATE ON remembered_headers TO kutuk_app;

CREATE TABLE remembered_mappings (
  tenant_id uuid NOT NULL DEFAULT current_tenant(),
  signature text NOT NULL,
  import_id uuid NOT NULL,
  mapping jsonb NOT NULL,
  extra_columns jsonb NOT NULL,
  combinations jsonb,
  CONSTRAINT remembered_mappings_pkey PRIMARY KEY (tenant_id, signature)
);
ALTER TABLE remembered_mappings ENABLE ROW LEVEL SECURITY;
CREATE POLICY own_tenant ON remembered_mappings USING ((tenant_id = current_tenant()));
GRANT DELETE, INSERT, SELECT, UPDATE ON remembered_mappings TO kutuk_app;

CREATE TABLE reports (
  id uuid NOT NULL,
  tenant_id uuid NOT NULL DEFAULT current_tenant(),
  author_id uuid,
  name text NOT NULL,
  definition jsonb NOT NULL,
  version integer NOT NULL DEFAULT 1,
  created_at timestamp with time zone NOT NULL DEFAULT now(),
  updated_at timestamp with time zone NOT NULL DEFAULT now(),
  limit_id uuid DEFAULT current_limit(),
  CONSTRAINT reports_pkey PRIMARY KEY (id)
);
CREATE INDEX reports_tenant_id_id_idx ON reports USING btree (tenant_id, id);
ALTER TABLE reports ENABLE ROW LEVEL SECURITY;
CREATE POLICY in_area ON reports AS RESTRICTIVE USING (((( SELECT current_area() AS current_area) = ''::text) OR (limit_id = ( SELECT current_limit() AS current_limit)) OR (NOT (definition @? '$.**?(exists (@."value") && @."field" like_regex "^(name|(given|family|mother|father)Name|externalId|address|street|phone|email)$")'::jsonpath)))) WITH CHECK (true);
CREATE POLICY own_tenant ON reports USING ((tenant_id = current_tenant()));
GRANT DELETE, INSERT, SELECT, UPDATE ON reports TO kutuk_app;

CREATE TABLE retention_periods (
  tenant_id uuid NOT NULL DEFAULT current_tenant(),
  category text NOT NULL,
  days integer NOT NULL,
  CONSTRAINT retention_periods_pkey PRIMARY KEY (tenant_id, category),
  CONSTRAINT retention_periods_days_check CHECK (days > 0)
);
ALTER TABLE retention_periods ENABLE ROW LEVEL SECURITY;
CREATE POLICY own_tenant ON retention_periods USING ((tenant_id = current_tenant()));
GRANT DELETE, INSERT, SELECT, UPDATE ON retention_periods TO kutuk_app;

CREATE TABLE sandbox_tokens (
  token_hash bytea NOT NULL,
  tenant_id uuid NOT NULL DEFAULT current_tenant(),
  expires_at timestamp with time zone NOT NULL,
  area text NOT NULL DEFAULT current_area(),
  CONSTRAINT sandbox_tokens_pkey PRIMARY KEY (token_hash)
);
CREATE INDEX sandbox_tokens_tenant_id_expires_at_idx ON sandbox_tokens USING btree (tenant_id, expires_at);
ALTER TABLE sandbox_tokens ENABLE ROW LEVEL SECURITY;
CREATE POLICY own_tenant ON sandbox_tokens USING ((tenant_id = current_tenant()));
GRANT DELETE, INSERT, SELECT, UPDATE ON sandbox_tokens TO kutuk_app;

CREATE TABLE sessions (
  id uuid NOT NULL,
  tenant_id uuid NOT NULL DEFAULT current_tenant(),
  user_id uuid NOT NULL,
  generation integer NOT NULL DEFAULT 0,
  address text,
  user_agent text,
  refreshed_at timestamp with time zone NOT NULL DEFAULT now(),
  expires_at timestamp with time zone NOT NULL,
  created_at timestamp with time zone NOT NULL DEFAULT now(),
  CONSTRAINT sessions_pkey PRIMARY KEY (id),
  CONSTRAINT sessions_user_id_fkey FOREIGN KEY (user_id) REFERENCES users(id) ON DELETE CASCADE
);
CREATE INDEX sessions_user_id_idx ON sessions USING btree (user_id);
ALTER TABLE sessions ENABLE ROW LEVEL SECURITY;
CREATE POLICY own_tenant ON sessions USING ((tenant_id = current_tenant()));
GRANT DELETE, INSERT, SELECT, UPDATE ON sessions TO kutuk_app;

CREATE TABLE tenant_keys (
  tenant_id uuid NOT NULL DEFAULT current_tenant(),
  purpose text NOT NULL,
  version integer NOT NULL,
  wrapped bytea NOT NULL,
  CONSTRAINT tenant_keys_pkey PRIMARY KEY (tenant_id, purpose, version),
  CONSTRAINT tenant_keys_purpose_check CHECK (purpose = ANY (ARRAY['data'::text, 'lookup'::text, 'audit'::text]))
);
ALTER TABLE tenant_keys ENABLE ROW LEVEL SECURITY;
CREATE POLICY own_tenant ON tenant_keys USING ((tenant_id = current_tenant()));
GRANT INSERT, SELECT ON tenant_keys TO kutuk_app;

CREATE TABLE tenants (
  id uuid NOT NULL,
  name text NOT NULL,
  status text NOT NULL DEFAULT 'active'::text,
  ai_mode text NOT NULL,
  requires_totp boolean NOT NULL DEFAULT false,
  created_at timestamp with time zone NOT NULL DEFAULT now(),
  CONSTRAINT tenants_pkey PRIMARY KEY (id),
  CONSTRAINT tenants_ai_mode_check CHECK (ai_mode = ANY (ARRAY['off'::text, 'private'::text, 'full'::text])),
  CONSTRAINT tenants_status_check CHECK (status = ANY (ARRAY['active'::text, 'suspended'::text, 'deleting'::text]))
);
ALTER TABLE tenants ENABLE ROW LEVEL SECURITY;
CREATE POLICY own_tenant ON tenants USING (((id = current_tenant()) OR acts_for_installation()));
GRANT INSERT, SELECT, UPDATE ON tenants TO kutuk_app;

CREATE TABLE unjudged_changes (
  tenant_id uuid NOT NULL DEFAULT current_tenant(),
  records integer NOT NULL,
  citizen_ids uuid[] NOT NULL
);
CREATE INDEX unjudged_changes_tenant_id_idx ON unjudged_changes USING btree (tenant_id);
ALTER TABLE unjudged_changes ENABLE ROW LEVEL SECURITY;
CREATE POLICY in_area ON unjudged_changes AS RESTRICTIVE USING (((( SELECT current_area() AS current_area) = ''::text) OR false)) WITH CHECK (true);
CREATE POLICY own_tenant ON unjudged_changes USING ((tenant_id = current_tenant()));
GRANT DELETE, INSERT, SELECT, UPDATE ON unjudged_changes TO kutuk_app;

CREATE TABLE upload_blocks (
  tenant_id uuid NOT NULL DEFAULT current_tenant(),
  import_id uuid NOT NULL,
  "position" integer NOT NULL,
  sealed bytea NOT NULL,
  created_at timestamp with time zone NOT NULL DEFAULT now(),
  CONSTRAINT upload_blocks_pkey PRIMARY KEY (tenant_id, import_id, "position")
);
ALTER TABLE upload_blocks ENABLE ROW LEVEL SECURITY;
CREATE POLICY own_tenant ON upload_blocks USING ((tenant_id = current_tenant()));
GRANT DELETE, INSERT, SELECT, UPDATE ON upload_blocks TO kutuk_app;

CREATE TABLE users (
  id uuid NOT NULL,
  tenant_id uuid NOT NULL DEFAULT current_tenant(),
  email text NOT NULL,
  name text NOT NULL,
  role text NOT NULL,
  language text NOT NULL DEFAULT 'tr'::text,
  active boolean NOT NULL DEFAULT true,
  password_hash text,
  totp_secret bytea,
  totp_enabled boolean NOT NULL DEFAULT false,
  totp_last_step integer NOT NULL DEFAULT 0,
  recovery_code_hashes text[] NOT NULL DEFAULT '{}'::text[],
  sso_subject text,
  last_sign_in_at timestamp with time zone,
  created_at timestamp with time zone NOT NULL DEFAULT now(),
  list_layout jsonb,
  access_limit jsonb,
  CONSTRAINT users_pkey PRIMARY KEY (id),
  CONSTRAINT users_check CHECK ((role = 'operator'::text) = (tenant_id = '00000000-0000-0000-0000-000000000000'::uuid)),
  CONSTRAINT users_check1 CHECK (access_limit IS NULL OR (role = ANY (ARRAY['editor'::text, 'viewer'::text]))),
  CONSTRAINT users_email_key UNIQUE (email),
  CONSTRAINT users_role_check CHECK (role = ANY (ARRAY['operator'::text, 'admin'::text, 'editor'::text, 'viewer'::text])),
  CONSTRAINT users_tenant_id_fkey FOREIGN KEY (tenant_id) REFERENCES tenants(id) DEFERRABLE INITIALLY DEFERRED
);
CREATE INDEX users_tenant_id_idx ON users USING btree (tenant_id);
ALTER TABLE users ENABLE ROW LEVEL SECURITY;
CREATE POLICY own_tenant ON users USING ((tenant_id = current_tenant()));
GRANT DELETE, INSERT, SELECT, UPDATE ON users TO kutuk_app;

-- Views

CREATE VIEW actors WITH (security_invoker=true) AS
 SELECT users.id,
    users.name,
    (users.access_limit ->> 'id'::text)::uuid AS limit_id
   FROM users
UNION ALL
 SELECT api_keys.id,
    api_keys.name,
    (api_keys.access_limit ->> 'id'::text)::uuid AS limit_id
   FROM api_keys;
GRANT SELECT ON actors TO kutuk_app;

CREATE VIEW household_members AS
 SELECT tenant_id,
    household_id,
    status
   FROM citizens
  WHERE tenant_id = current_tenant() AND deleted_at IS NULL AND household_id IS NOT NULL;
GRANT SELECT ON household_members TO kutuk_app;

CREATE VIEW live_citizens AS
 SELECT tenant_id,
    id,
    created_at,
    updated_at,
    deleted_at,
    version,
    birth_date,
    gender,
    status,
    name_key,
    family_sort,
    given_sort,
    province,
    district,
    national_id_valid,
    national_id_hash,
    national_id_sealed,
    external_id,
    given_name,
    family_name,
    mother_name,
    father_name,
    birth_place,
    neighbourhood,
    address,
    postal_code,
    phone,
    email,
    occupation,
    extra,
    unreadable,
    source_import_id,
    source_line,
    change_kind,
    change_id,
    changed_by,
    merged_into,
    legal_hold,
    custom,
    neighbourhood_key,
    birth_place_key,
    address_key,
    derivation,
    street,
    street_key,
    door,
    block,
    flat,
    lacks_flat,
    address_neighbourhood_key,
    household_id
   FROM citizens
  WHERE tenant_id = current_tenant() AND deleted_at IS NULL AND in_area(province, district, neighbourhood_key) AND require_area(planned_area());
GRANT SELECT ON live_citizens TO kutuk_app;

CREATE VIEW sandbox.citizens WITH (security_barrier=true) AS
 SELECT id,
    external_id,
    national_id_hash IS NOT NULL AS has_national_id,
    given_name,
    family_name,
    birth_date,
    gender,
    mother_name,
    father_name,
    birth_place,
    province,
    district,
    neighbourhood,
    address,
    postal_code,
    phone,
    email,
    occupation,
    status,
    version,
    created_at,
    updated_at,
    custom - (ARRAY( SELECT own_fields.slot
           FROM own_fields
          WHERE own_fields.tenant_id = (( SELECT sandbox_tokens.tenant_id
                   FROM sandbox_tokens
                  WHERE sandbox_tokens.token_hash = sha256(convert_to(current_setting('kutuk.sandbox_token'::text, true), 'UTF8'::name)) AND sandbox_tokens.expires_at > now() AND sandbox_tokens.area = planned_area())) AND (own_fields.sensitive OR own_fields.retired_at IS NOT NULL)
        UNION ALL
         SELECT former.value ->> 'slot'::text
           FROM own_fields,
            LATERAL jsonb_array_elements(own_fields.former_slots) former(value)
          WHERE own_fields.tenant_id = (( SELECT sandbox_tokens.tenant_id
                   FROM sandbox_tokens
                  WHERE sandbox_tokens.token_hash = sha256(convert_to(current_setting('kutuk.sandbox_token'::text, true), 'UTF8'::name)) AND sandbox_tokens.expires_at > now() AND sandbox_tokens.area = planned_area())))) AS custom,
    neighbourhood_key,
    household_id,
        CASE
            WHEN household_id IS NOT NULL THEN ( SELECT count(*)::integer AS count
               FROM citizens m
              WHERE m.tenant_id = c.tenant_id AND m.household_id = c.household_id AND m.status = 'active'::text AND m.deleted_at IS NULL)
            ELSE NULL::integer
        END AS household_size
   FROM citizens c
  WHERE deleted_at IS NULL AND tenant_id = (( SELECT sandbox_tokens.tenant_id
           FROM sandbox_tokens
          WHERE sandbox_tokens.token_hash = sha256(convert_to(current_setting('kutuk.sandbox_token'::text, true), 'UTF8'::name)) AND sandbox_tokens.expires_at > now() AND sandbox_tokens.area = planned_area())) AND in_area(province, district, neighbourhood_key);
GRANT SELECT ON sandbox.citizens TO kutuk_sandbox;

-- Functions and procedures

CREATE OR REPLACE FUNCTION public.acts_for_installation()
 RETURNS boolean
 LANGUAGE sql
 STABLE PARALLEL SAFE
RETURN (current_tenant() = '00000000-0000-0000-0000-000000000000'::uuid);

CREATE OR REPLACE FUNCTION public.area_places(area text, parts integer, index integer DEFAULT NULL::integer)
 RETURNS text[]
 LANGUAGE plpgsql
 IMMUTABLE PARALLEL SAFE
AS $function$
    BEGIN
      RETURN (
        SELECT array_agg(DISTINCT coalesce(place ->> index, concat_ws(chr(10), place ->> 0, place ->> 1, place ->> 2)))
        FROM jsonb_array_elements(nullif(area, '')::jsonb) place WHERE jsonb_array_length(place) = parts
      );
    END $function$;

CREATE OR REPLACE FUNCTION public.credit_obstacle(actor uuid, on_day date, price integer)
 RETURNS text
 LANGUAGE sql
 STABLE
RETURN (SELECT CASE WHEN (credit_accounts.balance < GREATEST(credit_obstacle.price, 1)) THEN 'insufficient_credits'::text WHEN ((credit_accounts.daily_cap IS NOT NULL) AND ((credits_spent(credit_obstacle.actor, credit_obstacle.on_day) + GREATEST(credit_obstacle.price, 1)) > credit_accounts.daily_cap)) THEN 'daily_cap'::text ELSE NULL::text END AS "case" FROM credit_accounts);

CREATE OR REPLACE FUNCTION public.credits_spent(actor uuid, on_day date)
 RETURNS bigint
 LANGUAGE sql
 STABLE
RETURN (SELECT COALESCE((- sum(credit_ledger.amount)), (0)::bigint) AS "coalesce" FROM credit_ledger WHERE ((credit_ledger.day = credits_spent.on_day) AND (credit_ledger.actor_id = credits_spent.actor)));

CREATE OR REPLACE FUNCTION public.current_area()
 RETURNS text
 LANGUAGE sql
 STABLE PARALLEL SAFE
RETURN COALESCE(current_setting('kutuk.area'::text, true), ''::text);

CREATE OR REPLACE FUNCTION public.current_limit()
 RETURNS uuid
 LANGUAGE sql
 STABLE PARALLEL SAFE
RETURN (NULLIF(current_setting('kutuk.limit'::text, true), ''::text))::uuid;

CREATE OR REPLACE FUNCTION public.current_tenant()
 RETURNS uuid
 LANGUAGE sql
 STABLE PARALLEL SAFE
RETURN (NULLIF(current_setting('kutuk.tenant'::text, true), ''::text))::uuid;

CREATE OR REPLACE FUNCTION public.delete_tenant(target uuid)
 RETURNS void
 LANGUAGE plpgsql
 SECURITY DEFINER
 SET search_path TO 'public', 'pg_temp'
AS $function$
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
    END $function$;
REVOKE ALL ON ROUTINE delete_tenant(uuid) FROM PUBLIC;
GRANT EXECUTE ON ROUTINE delete_tenant(uuid) TO kutuk_app;

CREATE OR REPLACE FUNCTION public.fold(value text)
 RETURNS text
 LANGUAGE sql
 IMMUTABLE PARALLEL SAFE
RETURN lower(translate(value, 'İIıÇçĞğÖöŞşÜüÂâÎîÛûÁáÀàÄäÃãÅåÉéÈèÊêËëÍíÌìÏïÓóÒòÔôÕõÚúÙùÑñĆćČčŠšŽž'::text, 'iiiccggoossuuaaiiuuaaaaaaaaaaeeeeeeeeiiiiiioooooooouuuunnccccsszz'::text));

CREATE OR REPLACE PROCEDURE public.follow_resident(IN name text, IN resident_column text DEFAULT 'citizen_id'::text)
 LANGUAGE plpgsql
AS $procedure$
    -- Hides a table's rows about residents outside the area. Inserts are free, as triggers make them with kept plans.
    BEGIN
      EXECUTE format($policy$
        CREATE POLICY %1$I ON %2$I AS RESTRICTIVE USING (
          (planned_area() = '' OR %3$I IS NULL OR EXISTS (SELECT FROM citizens c WHERE c.id = %2$I.%3$I))
          AND (SELECT require_area(planned_area())) IS NOT NULL
        ) WITH CHECK (true)$policy$, 'follows_' || resident_column, name, resident_column);
    END $procedure$;

CREATE OR REPLACE FUNCTION public.forget_deleted_citizens()
 RETURNS trigger
 LANGUAGE plpgsql
 SECURITY DEFINER
 SET search_path TO 'public', 'pg_temp'
AS $function$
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
    END $function$;
REVOKE ALL ON ROUTINE forget_deleted_citizens() FROM PUBLIC;
GRANT EXECUTE ON ROUTINE forget_deleted_citizens() TO kutuk_app;

CREATE OR REPLACE PROCEDURE public.grant_to_app(IN privileges text)
 LANGUAGE plpgsql
AS $procedure$
    BEGIN
      EXECUTE format('GRANT %s TO %I', privileges, (SELECT app_role FROM installation));
    END $procedure$;

CREATE OR REPLACE FUNCTION public.in_area(province text, district text, neighbourhood_key text)
 RETURNS boolean
 LANGUAGE sql
 STABLE PARALLEL SAFE
RETURN CASE WHEN (planned_area() = ''::text) THEN true ELSE (((area_places(planned_area(), 2) IS NOT NULL) AND ((district COLLATE "C") = ANY (area_places(planned_area(), 2, 1))) AND ((province COLLATE "C") = ANY (area_places(planned_area(), 2, 0))) AND COALESCE(((((province || chr(10)) || district) COLLATE "C") = ANY (area_places(planned_area(), 2))), false)) OR ((area_places(planned_area(), 3) IS NOT NULL) AND ((neighbourhood_key COLLATE "C") = ANY (area_places(planned_area(), 3, 2))) AND COALESCE(((((((province || chr(10)) || district) || chr(10)) || neighbourhood_key) COLLATE "C") = ANY (area_places(planned_area(), 3))), false))) END;

CREATE OR REPLACE FUNCTION public.keep_citizen_versions()
 RETURNS trigger
 LANGUAGE plpgsql
 SET enable_nestloop TO 'off'
 SET jit TO 'off'
AS $function$
    BEGIN
      INSERT INTO citizen_versions (tenant_id, citizen_id, version, change_id, snapshot)
      SELECT o.tenant_id, o.id, o.version, o.change_id,
        CASE WHEN o.legal_hold IS NULL THEN jsonb_strip_nulls(to_jsonb(o)) ELSE jsonb_strip_nulls(to_jsonb(o)) - 'legal_hold' END
      FROM old_rows o JOIN new_rows n ON n.tenant_id = o.tenant_id AND n.id = o.id AND n.version <> o.version;
      RETURN NULL;
    END $function$;

CREATE OR REPLACE PROCEDURE public.keep_within_limit(IN name text)
 LANGUAGE plpgsql
AS $procedure$
    -- For stored texts and results: a limited actor sees only the rows that they made under their present limit.
    BEGIN
      EXECUTE format('ALTER TABLE %I ADD COLUMN limit_id uuid DEFAULT current_limit()', name);
      EXECUTE format('CREATE POLICY same_limit ON %I AS RESTRICTIVE
        USING ((SELECT current_limit()) IS NULL OR limit_id = (SELECT current_limit()))', name);
    END $procedure$;

CREATE OR REPLACE FUNCTION public.name_words(tenant uuid, name_key text)
 RETURNS tsvector
 LANGUAGE sql
 IMMUTABLE PARALLEL SAFE
RETURN array_to_tsvector(string_to_array(("right"((tenant)::text, 6) || replace(name_key, ' '::text, (' '::text || "right"((tenant)::text, 6)))), ' '::text));

CREATE OR REPLACE FUNCTION public.note_for_anomalies()
 RETURNS trigger
 LANGUAGE plpgsql
AS $function$
    BEGIN
      INSERT INTO unjudged_changes (tenant_id, records, citizen_ids)
      SELECT * FROM (SELECT tenant_id, count(*), array_agg(id) FROM changed GROUP BY tenant_id) noted
      WHERE EXISTS (SELECT FROM tenants WHERE id = noted.tenant_id);
      RETURN NULL;
    END $function$;

CREATE OR REPLACE FUNCTION public.pair_id(a uuid, b uuid)
 RETURNS uuid
 LANGUAGE sql
 IMMUTABLE PARALLEL SAFE
RETURN (encode(substr(sha256((uuid_send(LEAST(a, b)) || uuid_send(GREATEST(a, b)))), 1, 16), 'hex'::text))::uuid;

CREATE OR REPLACE FUNCTION public.planned_area()
 RETURNS text
 LANGUAGE plpgsql
 IMMUTABLE PARALLEL SAFE
AS $function$
    -- Declared immutable on purpose, so that the planner reads the area once and plans with it as a constant.
    -- Without an area the condition then vanishes. Whatever uses this must also call require_area.
    BEGIN
      RETURN coalesce(current_setting('kutuk.area', true), '');
    END $function$;

CREATE OR REPLACE PROCEDURE public.protect_function(IN signature text)
 LANGUAGE plpgsql
AS $procedure$
    BEGIN
      EXECUTE format('ALTER FUNCTION %s SECURITY DEFINER SET search_path = public, pg_temp', signature);
      EXECUTE format('REVOKE ALL ON FUNCTION %s FROM PUBLIC', signature);
      CALL grant_to_app('EXECUTE ON FUNCTION ' || signature);
    END $procedure$;

CREATE OR REPLACE PROCEDURE public.protect_tenant_table(IN name text, IN privileges text DEFAULT 'SELECT, INSERT, UPDATE, DELETE'::text)
 LANGUAGE plpgsql
AS $procedure$
    BEGIN
      EXECUTE format('ALTER TABLE %I ALTER tenant_id SET DEFAULT current_tenant(), ENABLE ROW LEVEL SECURITY', name);
      EXECUTE format('CREATE POLICY own_tenant ON %I USING (tenant_id = current_tenant())', name);
      CALL grant_to_app(format('%s ON %I', privileges, name));
    END $procedure$;

CREATE OR REPLACE FUNCTION public.recheck_changed_citizens()
 RETURNS trigger
 LANGUAGE plpgsql
AS $function$
    BEGIN
      INSERT INTO duplicate_rechecks (tenant_id, citizen_id)
      SELECT tenant_id, id FROM (
        SELECT tenant_id, id, version FROM new_rows EXCEPT SELECT tenant_id, id, version FROM old_rows
      ) changed;
      RETURN NULL;
    END $function$;

CREATE OR REPLACE FUNCTION public.recheck_new_citizen()
 RETURNS trigger
 LANGUAGE plpgsql
AS $function$
    BEGIN
      INSERT INTO duplicate_rechecks (tenant_id, citizen_id) VALUES (NEW.tenant_id, NEW.id);
      RETURN NULL;
    END $function$;

CREATE OR REPLACE FUNCTION public.refresh_citizen_statistics()
 RETURNS void
 LANGUAGE plpgsql
 SECURITY DEFINER
 SET search_path TO 'public', 'pg_temp'
AS $function$
    BEGIN
      PERFORM gin_clean_pending_list('citizens_by_name_words');
      ANALYZE (SKIP_LOCKED) citizens, register_tallies;
    END $function$;
REVOKE ALL ON ROUTINE refresh_citizen_statistics() FROM PUBLIC;
GRANT EXECUTE ON ROUTINE refresh_citizen_statistics() TO kutuk_app;

CREATE OR REPLACE FUNCTION public.require_area(planned text)
 RETURNS boolean
 LANGUAGE plpgsql
 STABLE PARALLEL SAFE
AS $function$
    BEGIN
      IF planned = coalesce(current_setting('kutuk.area', true), '') THEN RETURN true; END IF;
      RAISE 'This statement was planned for another area. Statements on residents must not be prepared.';
    END $function$;

CREATE OR REPLACE FUNCTION public.reserve_credits(reservation uuid, actor uuid, for_feature text, on_day date, price integer, lease interval)
 RETURNS text
 LANGUAGE plpgsql
AS $function$
    DECLARE
      obstacle text;
    BEGIN
      PERFORM FROM credit_accounts FOR UPDATE;
      IF NOT FOUND THEN RETURN 'insufficient_credits'; END IF;
      obstacle := credit_obstacle(actor, on_day, price);
      IF obstacle IS NOT NULL OR price = 0 THEN RETURN obstacle; END IF;
      UPDATE credit_accounts SET balance = balance - price;
      INSERT INTO credit_ledger (id, kind, amount, actor_id, reservation_id, feature, day)
      VALUES (reservation, 'reserve', -price, actor, reservation, for_feature, on_day);
      INSERT INTO credit_reservations (id, leased_until) VALUES (reservation, clock_timestamp() + lease);
      RETURN NULL;
    END $function$;

CREATE OR REPLACE FUNCTION sandbox.fold(value text)
 RETURNS text
 LANGUAGE sql
 IMMUTABLE
RETURN fold(value);

CREATE OR REPLACE FUNCTION sandbox.open_result(token text, query text)
 RETURNS double precision
 LANGUAGE plpgsql
AS $function$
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
  END $function$;

CREATE OR REPLACE FUNCTION public.settle_credits(entry uuid, reservation uuid, price integer)
 RETURNS integer
 LANGUAGE plpgsql
AS $function$
    DECLARE
      held credit_ledger;
      charged integer;
    BEGIN
      DELETE FROM credit_reservations WHERE id = reservation;
      IF NOT FOUND THEN RETURN 0; END IF;
      SELECT * INTO held FROM credit_ledger WHERE id = reservation;
      charged := price;
      IF price <> -held.amount THEN
        SELECT least(price, balance - held.amount) INTO charged FROM credit_accounts FOR UPDATE;
        UPDATE credit_accounts SET balance = balance - held.amount - charged;
      END IF;
      INSERT INTO credit_ledger (id, kind, amount, actor_id, reservation_id, feature, day)
      VALUES (entry, CASE WHEN charged = 0 THEN 'refund' ELSE 'settle' END, -held.amount - charged,
              held.actor_id, reservation, held.feature, held.day);
      RETURN charged;
    END $function$;

CREATE OR REPLACE FUNCTION public.signed_in_user(tenant uuid, session uuid)
 RETURNS json
 LANGUAGE plpgsql
AS $function$
    BEGIN
      PERFORM set_config('kutuk.tenant', tenant::text, true);
      RETURN (
        SELECT json_build_object('id', u.id, 'tenantId', u.tenant_id, 'role', u.role, 'language', u.language,
          'accessLimit', u.access_limit,
          'isSuspended', t.status <> 'active', 'mustEnrol', t.requires_totp AND NOT u.totp_enabled)
        FROM sessions s JOIN users u ON u.id = s.user_id JOIN tenants t ON t.id = s.tenant_id
        WHERE s.id = session AND s.expires_at > now() AND u.active
      );
    END $function$;

CREATE OR REPLACE FUNCTION public.tally_citizen_delete()
 RETURNS trigger
 LANGUAGE plpgsql
AS $function$
  BEGIN
    
  WITH sums AS (
    SELECT tenant_id,
      CASE WHEN grouping(status) = 0 THEN 'status' WHEN grouping(province) = 0 THEN 'place'
           WHEN grouping(birth_year) = 0 THEN 'birth' WHEN grouping(added) = 0 THEN 'added' END AS dimension,
      coalesce(status, province, birth_year::text, to_char(added, 'YYYY-MM'), '') AS key,
      coalesce(district, gender, '') AS subkey,
      coalesce('g' || given_sort, 'f' || family_sort) AS own_name,
      coalesce(mother_name, father_name, binned) AS other_name,
      sum(live) AS live, sum(n) AS n
    FROM (
      SELECT *, CASE WHEN deleted_at IS NULL THEN n ELSE 0 END AS live,
        CASE WHEN deleted_at IS NOT NULL THEN name_key END AS binned,
        date_part('year', birth_date) AS birth_year,
        date_trunc('month', (created_at AT TIME ZONE 'UTC') + interval '3 hours') AS added
      FROM (SELECT -1 AS n, * FROM old_rows) c
    ) c
    GROUP BY tenant_id, GROUPING SETS ((status), (province, district), (birth_year, gender), (added),
      (given_sort), (family_sort), (mother_name), (father_name), (binned))
  )
  INSERT INTO register_tallies (tenant_id, dimension, key, subkey, n)
  SELECT tenant_id, dimension, key, subkey, live FROM sums WHERE dimension IS NOT NULL AND live <> 0
  UNION ALL
  -- The vocabulary of search: each word, with the given ("g") or family ("f") name in which it stands.
  SELECT tenant_id, 'name', word, own_name, live
  FROM sums, string_to_table(translate(substr(own_name, 2), '0123456789:;<=>?@ABCDEFGHIJKLMNOPQRSTUVWXYZ}~', ' 0123456789abccdefgghiijklmnoopqrsstuuvwxyz'), ' ') AS word
  WHERE own_name IS NOT NULL AND live <> 0 AND word <> ''
  UNION ALL
  -- Redaction must also know the names that search does not: those of parents, and of records in the bin.
  SELECT tenant_id, 'other_name', left(word, 60), '', sum(n)
  FROM sums, string_to_table(translate(fold(other_name), '-.,/()''’', '      '), ' ') AS word
  WHERE other_name IS NOT NULL AND n <> 0 AND word <> '' GROUP BY 1, 3 HAVING sum(n) <> 0
  UNION ALL
  SELECT DISTINCT tenant_id, 'version', '', '', 1 FROM sums;
    RETURN NULL;
  END $function$;

CREATE OR REPLACE FUNCTION public.tally_citizen_insert()
 RETURNS trigger
 LANGUAGE plpgsql
AS $function$
  BEGIN
    
  WITH sums AS (
    SELECT tenant_id,
      CASE WHEN grouping(status) = 0 THEN 'status' WHEN grouping(province) = 0 THEN 'place'
           WHEN grouping(birth_year) = 0 THEN 'birth' WHEN grouping(added) = 0 THEN 'added' END AS dimension,
      coalesce(status, province, birth_year::text, to_char(added, 'YYYY-MM'), '') AS key,
      coalesce(district, gender, '') AS subkey,
      coalesce('g' || given_sort, 'f' || family_sort) AS own_name,
      coalesce(mother_name, father_name, binned) AS other_name,
      sum(live) AS live, sum(n) AS n
    FROM (
      SELECT *, CASE WHEN deleted_at IS NULL THEN n ELSE 0 END AS live,
        CASE WHEN deleted_at IS NOT NULL THEN name_key END AS binned,
        date_part('year', birth_date) AS birth_year,
        date_trunc('month', (created_at AT TIME ZONE 'UTC') + interval '3 hours') AS added
      FROM (SELECT 1 AS n, * FROM new_rows) c
    ) c
    GROUP BY tenant_id, GROUPING SETS ((status), (province, district), (birth_year, gender), (added),
      (given_sort), (family_sort), (mother_name), (father_name), (binned))
  )
  INSERT INTO register_tallies (tenant_id, dimension, key, subkey, n)
  SELECT tenant_id, dimension, key, subkey, live FROM sums WHERE dimension IS NOT NULL AND live <> 0
  UNION ALL
  -- The vocabulary of search: each word, with the given ("g") or family ("f") name in which it stands.
  SELECT tenant_id, 'name', word, own_name, live
  FROM sums, string_to_table(translate(substr(own_name, 2), '0123456789:;<=>?@ABCDEFGHIJKLMNOPQRSTUVWXYZ}~', ' 0123456789abccdefgghiijklmnoopqrsstuuvwxyz'), ' ') AS word
  WHERE own_name IS NOT NULL AND live <> 0 AND word <> ''
  UNION ALL
  -- Redaction must also know the names that search does not: those of parents, and of records in the bin.
  SELECT tenant_id, 'other_name', left(word, 60), '', sum(n)
  FROM sums, string_to_table(translate(fold(other_name), '-.,/()''’', '      '), ' ') AS word
  WHERE other_name IS NOT NULL AND n <> 0 AND word <> '' GROUP BY 1, 3 HAVING sum(n) <> 0
  UNION ALL
  SELECT DISTINCT tenant_id, 'version', '', '', 1 FROM sums;
    RETURN NULL;
  END $function$;

CREATE OR REPLACE FUNCTION public.tally_citizen_update()
 RETURNS trigger
 LANGUAGE plpgsql
AS $function$
  BEGIN
    
  WITH sums AS (
    SELECT tenant_id,
      CASE WHEN grouping(status) = 0 THEN 'status' WHEN grouping(province) = 0 THEN 'place'
           WHEN grouping(birth_year) = 0 THEN 'birth' WHEN grouping(added) = 0 THEN 'added' END AS dimension,
      coalesce(status, province, birth_year::text, to_char(added, 'YYYY-MM'), '') AS key,
      coalesce(district, gender, '') AS subkey,
      coalesce('g' || given_sort, 'f' || family_sort) AS own_name,
      coalesce(mother_name, father_name, binned) AS other_name,
      sum(live) AS live, sum(n) AS n
    FROM (
      SELECT *, CASE WHEN deleted_at IS NULL THEN n ELSE 0 END AS live,
        CASE WHEN deleted_at IS NOT NULL THEN name_key END AS binned,
        date_part('year', birth_date) AS birth_year,
        date_trunc('month', (created_at AT TIME ZONE 'UTC') + interval '3 hours') AS added
      FROM (SELECT 1 AS n, * FROM new_rows UNION ALL SELECT -1 AS n, * FROM old_rows) c
    ) c
    GROUP BY tenant_id, GROUPING SETS ((status), (province, district), (birth_year, gender), (added),
      (given_sort), (family_sort), (mother_name), (father_name), (binned))
  )
  INSERT INTO register_tallies (tenant_id, dimension, key, subkey, n)
  SELECT tenant_id, dimension, key, subkey, live FROM sums WHERE dimension IS NOT NULL AND live <> 0
  UNION ALL
  -- The vocabulary of search: each word, with the given ("g") or family ("f") name in which it stands.
  SELECT tenant_id, 'name', word, own_name, live
  FROM sums, string_to_table(translate(substr(own_name, 2), '0123456789:;<=>?@ABCDEFGHIJKLMNOPQRSTUVWXYZ}~', ' 0123456789abccdefgghiijklmnoopqrsstuuvwxyz'), ' ') AS word
  WHERE own_name IS NOT NULL AND live <> 0 AND word <> ''
  UNION ALL
  -- Redaction must also know the names that search does not: those of parents, and of records in the bin.
  SELECT tenant_id, 'other_name', left(word, 60), '', sum(n)
  FROM sums, string_to_table(translate(fold(other_name), '-.,/()''’', '      '), ' ') AS word
  WHERE other_name IS NOT NULL AND n <> 0 AND word <> '' GROUP BY 1, 3 HAVING sum(n) <> 0
  UNION ALL
  SELECT DISTINCT tenant_id, 'version', '', '', 1 FROM sums;
    RETURN NULL;
  END $function$;

CREATE OR REPLACE FUNCTION public.tally_import(import_id uuid)
 RETURNS void
 LANGUAGE plpgsql
 SET enable_sort TO 'off'
AS $function$
    BEGIN
      
  WITH sums AS (
    SELECT tenant_id,
      CASE WHEN grouping(status) = 0 THEN 'status' WHEN grouping(province) = 0 THEN 'place'
           WHEN grouping(birth_year) = 0 THEN 'birth' WHEN grouping(added) = 0 THEN 'added' END AS dimension,
      coalesce(status, province, birth_year::text, to_char(added, 'YYYY-MM'), '') AS key,
      coalesce(district, gender, '') AS subkey,
      coalesce('g' || given_sort, 'f' || family_sort) AS own_name,
      coalesce(mother_name, father_name, binned) AS other_name,
      sum(live) AS live, sum(n) AS n
    FROM (
      SELECT *, CASE WHEN deleted_at IS NULL THEN n ELSE 0 END AS live,
        CASE WHEN deleted_at IS NOT NULL THEN name_key END AS binned,
        date_part('year', birth_date) AS birth_year,
        date_trunc('month', (created_at AT TIME ZONE 'UTC') + interval '3 hours') AS added
      FROM (SELECT 1 AS n, * FROM citizens WHERE source_import_id = import_id) c
    ) c
    GROUP BY tenant_id, GROUPING SETS ((status), (province, district), (birth_year, gender), (added),
      (given_sort), (family_sort), (mother_name), (father_name), (binned))
  )
  INSERT INTO register_tallies (tenant_id, dimension, key, subkey, n)
  SELECT tenant_id, dimension, key, subkey, live FROM sums WHERE dimension IS NOT NULL AND live <> 0
  UNION ALL
  -- The vocabulary of search: each word, with the given ("g") or family ("f") name in which it stands.
  SELECT tenant_id, 'name', word, own_name, live
  FROM sums, string_to_table(translate(substr(own_name, 2), '0123456789:;<=>?@ABCDEFGHIJKLMNOPQRSTUVWXYZ}~', ' 0123456789abccdefgghiijklmnoopqrsstuuvwxyz'), ' ') AS word
  WHERE own_name IS NOT NULL AND live <> 0 AND word <> ''
  UNION ALL
  -- Redaction must also know the names that search does not: those of parents, and of records in the bin.
  SELECT tenant_id, 'other_name', left(word, 60), '', sum(n)
  FROM sums, string_to_table(translate(fold(other_name), '-.,/()''’', '      '), ' ') AS word
  WHERE other_name IS NOT NULL AND n <> 0 AND word <> '' GROUP BY 1, 3 HAVING sum(n) <> 0
  UNION ALL
  SELECT DISTINCT tenant_id, 'version', '', '', 1 FROM sums;
    END $function$;

CREATE OR REPLACE FUNCTION public.tenant_of_email(address text)
 RETURNS uuid
 LANGUAGE sql
 STABLE SECURITY DEFINER
 SET search_path TO 'public', 'pg_temp'
RETURN (SELECT users.tenant_id FROM users WHERE (users.email = tenant_of_email.address));
REVOKE ALL ON ROUTINE tenant_of_email(text) FROM PUBLIC;
GRANT EXECUTE ON ROUTINE tenant_of_email(text) TO kutuk_app;

CREATE OR REPLACE FUNCTION public.tenants_with_silent_answers(silence interval)
 RETURNS SETOF uuid
 LANGUAGE sql
 STABLE SECURITY DEFINER
 SET search_path TO 'public', 'pg_temp'
BEGIN ATOMIC
 SELECT DISTINCT chat_messages.tenant_id
    FROM chat_messages
   WHERE ((chat_messages.status = 'running'::text) AND (chat_messages.alive_at < (now() - tenants_with_silent_answers.silence)));
END;
REVOKE ALL ON ROUTINE tenants_with_silent_answers(interval) FROM PUBLIC;
GRANT EXECUTE ON ROUTINE tenants_with_silent_answers(interval) TO kutuk_app;

CREATE OR REPLACE FUNCTION public.withholds_sensitive()
 RETURNS boolean
 LANGUAGE sql
 STABLE PARALLEL SAFE
RETURN (COALESCE(current_setting('kutuk.withholds_sensitive'::text, true), ''::text) = 'on'::text);
