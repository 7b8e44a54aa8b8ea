import type pg from 'pg';

export interface TableSection {
  /** Quoted for SQL, like the columns. */
  readonly table: string;
  readonly columns: string;
}

export interface SequenceSection {
  readonly sequence: string;
  readonly value: string;
}

/** BullMQ's own schema is left out: the outbox fills the queues again. */
const OUR_SCHEMAS = `!~ '^(pg_|information_schema$|bullmq$)'`;

/** With these, the text of `COPY` reads back the same on any server, and a policy fails rather than hides rows. */
export const COPY_SETTINGS = `
  SET LOCAL DateStyle = ISO; SET LOCAL IntervalStyle = postgres; SET LOCAL extra_float_digits = 3;
  SET LOCAL TimeZone = UTC; SET LOCAL row_security = off;
  SET LOCAL statement_timeout = 0; SET LOCAL idle_in_transaction_session_timeout = 0`;

/** Every table of data, found from the catalogue, so that a new table needs no change here. */
export async function listTables(owner: pg.Client): Promise<TableSection[]> {
  const { rows } = await owner.query<TableSection>(
    `SELECT c.oid::regclass::text AS table, string_agg(quote_ident(a.attname), ', ' ORDER BY a.attnum) AS columns
     FROM pg_class c
     JOIN pg_namespace n ON n.oid = c.relnamespace
     JOIN pg_attribute a ON a.attrelid = c.oid AND a.attnum > 0 AND NOT a.attisdropped AND a.attgenerated = ''
     WHERE c.relkind = 'r' AND n.nspname ${OUR_SCHEMAS} AND c.relname NOT IN ('installation', 'migrations')
       AND NOT EXISTS (SELECT FROM pg_depend d WHERE d.classid = c.tableoid AND d.objid = c.oid AND d.deptype = 'e')
     GROUP BY c.oid ORDER BY c.oid`,
  );
  return rows;
}

export async function listSequences(owner: pg.Client): Promise<SequenceSection[]> {
  const { rows } = await owner.query<SequenceSection>(
    `SELECT format('%I.%I', schemaname, sequencename) AS sequence, last_value::text AS value FROM pg_sequences
     WHERE schemaname ${OUR_SCHEMAS} AND sequencename <> 'migrations_id_seq' AND last_value IS NOT NULL`,
  );
  return rows;
}

/** Statements that take away, and bring back, all that would slow a bulk load or fire during it. */
export async function listLoadObstacles(
  owner: pg.Client,
  tables: string[],
): Promise<{ remove: string; restore: string }[]> {
  const { rows } = await owner.query<{ remove: string; restore: string }>(
    `SELECT 1 AS step, format('ALTER TABLE %s DROP CONSTRAINT %I', conrelid::regclass, conname) AS remove,
       format('ALTER TABLE %s ADD CONSTRAINT %I %s', conrelid::regclass, conname, pg_get_constraintdef(oid)) AS restore
     FROM pg_constraint WHERE contype = 'f' AND conrelid = ANY ($1::regclass[])
     UNION ALL
     SELECT 2, format('DROP INDEX %s', indexrelid::regclass), pg_get_indexdef(indexrelid)
     FROM pg_index WHERE NOT indisunique AND NOT indisexclusion AND indrelid = ANY ($1::regclass[])
     UNION ALL
     SELECT 3, format('ALTER TABLE %s DISABLE TRIGGER %I', tgrelid::regclass, tgname),
       format('ALTER TABLE %s ENABLE TRIGGER %I', tgrelid::regclass, tgname)
     FROM pg_trigger WHERE NOT tgisinternal AND tgenabled = 'O' AND tgrelid = ANY ($1::regclass[])
     ORDER BY step`,
    [tables],
  );
  return rows;
}
