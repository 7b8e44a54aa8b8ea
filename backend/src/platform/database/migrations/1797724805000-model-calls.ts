import { SqlMigration } from '../migration.js';

export class ModelCalls1797724805000 extends SqlMigration {
  protected readonly sql = `
    CREATE TABLE model_calls (
      tenant_id uuid NOT NULL,
      id uuid NOT NULL,
      actor_id uuid,
      prompt text NOT NULL,
      version integer NOT NULL,
      mode text NOT NULL,
      provider text NOT NULL,
      model text NOT NULL,
      request text,
      reply text,
      outcome text NOT NULL DEFAULT 'unfinished',
      input_tokens integer NOT NULL DEFAULT 0,
      cached_tokens integer NOT NULL DEFAULT 0,
      output_tokens integer NOT NULL DEFAULT 0,
      duration_ms integer,
      cost_usd double precision,
      credits integer NOT NULL DEFAULT 0,
      created_at timestamptz NOT NULL DEFAULT now(),
      PRIMARY KEY (tenant_id, id)
    );
    CALL protect_tenant_table('model_calls');
  `;
}
