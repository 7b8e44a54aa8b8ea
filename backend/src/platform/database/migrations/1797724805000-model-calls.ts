import { SqlMigration } from '../migration.js';

const ADDED = 'SELECT 1 AS n, * FROM new_rows';
const REMOVED = 'SELECT -1 AS n, * FROM old_rows';

/** Redaction must also know the names that search does not: those of parents, and of records in the bin. */
const otherNamesTrigger = (event: string, transitionTables: string, changes: string): string => `
  CREATE FUNCTION tally_other_names_${event}() RETURNS trigger LANGUAGE plpgsql AS $$
  BEGIN
    INSERT INTO register_tallies (tenant_id, dimension, key, subkey, n)
    SELECT tenant_id, 'other_name', left(word, 60), '', sum(n)
    FROM (
      SELECT tenant_id, coalesce(mother_name, father_name, binned) AS name, sum(n) AS n
      FROM (SELECT *, CASE WHEN deleted_at IS NOT NULL THEN name_key END AS binned FROM (${changes}) c) c
      GROUP BY tenant_id, GROUPING SETS ((mother_name), (father_name), (binned))
    ) names, string_to_table(translate(fold(name), '-.,/()''’', '      '), ' ') AS word
    WHERE word <> '' GROUP BY 1, 3 HAVING sum(n) <> 0;
    RETURN NULL;
  END $$;
  CREATE TRIGGER tally_other_names_${event} AFTER ${event} ON citizens REFERENCING ${transitionTables}
    FOR EACH STATEMENT EXECUTE FUNCTION tally_other_names_${event}();`;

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
    ${otherNamesTrigger('insert', 'NEW TABLE AS new_rows', ADDED)}
    ${otherNamesTrigger('update', 'OLD TABLE AS old_rows NEW TABLE AS new_rows', `${ADDED} UNION ALL ${REMOVED}`)}
    ${otherNamesTrigger('delete', 'OLD TABLE AS old_rows', REMOVED)}
  `;
}
