import { SqlMigration } from '../migration.js';

export class Credits1797724804000 extends SqlMigration {
  protected readonly sql = `
    -- The balance is always the sum of the ledger: one statement or function changes both.
    CREATE TABLE credit_accounts (
      tenant_id uuid PRIMARY KEY,
      balance bigint NOT NULL DEFAULT 0 CHECK (balance >= 0),
      daily_cap integer,
      plan_name text,
      monthly_allowance integer NOT NULL DEFAULT 0,
      allowance_month text,
      allowance_granted integer NOT NULL DEFAULT 0,
      allowance_since timestamptz
    );
    CALL protect_tenant_table('credit_accounts', 'SELECT, INSERT, UPDATE');

    -- Usage has a reservation and its day, which a settlement after midnight keeps.
    CREATE TABLE credit_ledger (
      id uuid PRIMARY KEY,
      tenant_id uuid NOT NULL,
      kind text NOT NULL CHECK (kind IN ('opening', 'top_up', 'allowance', 'lapse', 'reserve', 'settle', 'refund')),
      amount integer NOT NULL,
      actor_id uuid,
      note text,
      reservation_id uuid,
      feature text,
      day date,
      created_at timestamptz NOT NULL DEFAULT clock_timestamp()
    );
    CREATE INDEX ON credit_ledger (tenant_id, day, actor_id);
    CREATE INDEX ON credit_ledger (tenant_id, id);
    CALL protect_tenant_table('credit_ledger', 'SELECT, INSERT');

    -- The reservations that are still open. The process that made one keeps renewing its lease.
    CREATE TABLE credit_reservations (
      id uuid PRIMARY KEY,
      tenant_id uuid NOT NULL,
      leased_until timestamptz NOT NULL
    );
    CALL protect_tenant_table('credit_reservations');
    CREATE POLICY installation ON credit_reservations USING (acts_for_installation());

    CREATE FUNCTION credits_spent(actor uuid, on_day date) RETURNS bigint LANGUAGE sql STABLE
      RETURN (SELECT coalesce(-sum(amount), 0) FROM credit_ledger WHERE day = on_day AND actor_id = actor);

    CREATE FUNCTION credit_obstacle(actor uuid, on_day date, price integer) RETURNS text LANGUAGE sql STABLE
      RETURN (
        SELECT CASE
          WHEN balance < greatest(price, 1) THEN 'insufficient_credits'
          WHEN daily_cap IS NOT NULL AND credits_spent(actor, on_day) + greatest(price, 1) > daily_cap THEN 'daily_cap'
        END FROM credit_accounts
      );

    -- These two are functions so that the account is locked for one round trip, not for five.
    CREATE FUNCTION reserve_credits(reservation uuid, actor uuid, for_feature text, on_day date, price integer, lease interval)
    RETURNS text LANGUAGE plpgsql AS $$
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
    END $$;

    -- Returns what was charged. A price above the reservation is taken only as far as the balance goes.
    CREATE FUNCTION settle_credits(entry uuid, reservation uuid, price integer) RETURNS integer LANGUAGE plpgsql AS $$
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
    END $$;
  `;
}
