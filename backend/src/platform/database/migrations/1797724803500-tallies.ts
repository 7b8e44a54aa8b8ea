import { SqlMigration } from '../migration.js';

/** The codes of a sort key, and the folded letters that they stand for. The last two stand for none. */
const SORT_CODES = '0123456789:;<=>?@ABCDEFGHIJKLMNOPQRSTUVWXYZ}~';
const SORT_LETTERS = ' 0123456789abccdefgghiijklmnoopqrsstuuvwxyz';

const ADDED = 'SELECT 1 AS n, * FROM new_rows';
const REMOVED = 'SELECT -1 AS n, * FROM old_rows';

/** Tallies are appended to, never updated, so that no writer waits for another. `changes` is read once. */
const appendTallies = (changes: string): string => `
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
      FROM (${changes}) c
    ) c
    GROUP BY tenant_id, GROUPING SETS ((status), (province, district), (birth_year, gender), (added),
      (given_sort), (family_sort), (mother_name), (father_name), (binned))
  )
  INSERT INTO register_tallies (tenant_id, dimension, key, subkey, n)
  SELECT tenant_id, dimension, key, subkey, live FROM sums WHERE dimension IS NOT NULL AND live <> 0
  UNION ALL
  -- The vocabulary of search: each word, with the given ("g") or family ("f") name in which it stands.
  SELECT tenant_id, 'name', word, own_name, live
  FROM sums, string_to_table(translate(substr(own_name, 2), '${SORT_CODES}', '${SORT_LETTERS}'), ' ') AS word
  WHERE own_name IS NOT NULL AND live <> 0 AND word <> ''
  UNION ALL
  -- Redaction must also know the names that search does not: those of parents, and of records in the bin.
  SELECT tenant_id, 'other_name', left(word, 60), '', sum(n)
  FROM sums, string_to_table(translate(fold(other_name), '-.,/()''’', '      '), ' ') AS word
  WHERE other_name IS NOT NULL AND n <> 0 AND word <> '' GROUP BY 1, 3 HAVING sum(n) <> 0
  UNION ALL
  SELECT DISTINCT tenant_id, 'version', '', '', 1 FROM sums;`;

const tallyTrigger = (event: string, transitionTables: string, changes: string, when = 'true'): string => `
  CREATE FUNCTION tally_citizen_${event}() RETURNS trigger LANGUAGE plpgsql AS $$
  BEGIN
    ${appendTallies(changes)}
    RETURN NULL;
  END $$;
  CREATE TRIGGER tally_${event} AFTER ${event} ON citizens REFERENCING ${transitionTables}
    FOR EACH STATEMENT WHEN (${when}) EXECUTE FUNCTION tally_citizen_${event}();`;

export class Tallies1797724803500 extends SqlMigration {
  protected readonly sql = `
    CREATE TABLE register_tallies (
      tenant_id uuid NOT NULL,
      dimension text COLLATE "C" NOT NULL,
      key text COLLATE "C" NOT NULL,
      subkey text COLLATE "C" NOT NULL,
      n bigint NOT NULL,
      compacted boolean NOT NULL DEFAULT false
    );
    CREATE INDEX ON register_tallies (tenant_id, dimension, key, subkey);
    CREATE INDEX ON register_tallies (tenant_id) WHERE NOT compacted;
    CALL protect_tenant_table('register_tallies');
    ${tallyTrigger('insert', 'NEW TABLE AS new_rows', ADDED, `current_setting('kutuk.tally_later', true) IS DISTINCT FROM 'on'`)}
    ${tallyTrigger('update', 'OLD TABLE AS old_rows NEW TABLE AS new_rows', `${ADDED} UNION ALL ${REMOVED}`)}
    ${tallyTrigger('delete', 'OLD TABLE AS old_rows', REMOVED)}

    -- For records that were inserted under kutuk.tally_later. The planner does not know yet how many they are.
    CREATE FUNCTION tally_import(import_id uuid) RETURNS void LANGUAGE plpgsql SET enable_sort = off AS $$
    BEGIN
      ${appendTallies('SELECT 1 AS n, * FROM citizens WHERE source_import_id = import_id')}
    END $$;
  `;
}
