import type pg from 'pg';
import {
  from as copyFrom,
  type CopyStreamQuery,
  to as copyTo,
  type CopyToStreamQuery,
} from 'pg-copy-streams';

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
const COPY_SETTINGS = `
  SET LOCAL DateStyle = ISO; SET LOCAL IntervalStyle = postgres; SET LOCAL extra_float_digits = 3;
  SET LOCAL TimeZone = UTC; SET LOCAL row_security = off;
  SET LOCAL statement_timeout = 0; SET LOCAL idle_in_transaction_session_timeout = 0`;

/** The statements of a backup and a restore. They run as the owner, outside Nest, and see every tenant. */
export class BackupRepository {
  constructor(private readonly owner: pg.Client) {}

  /** Returns false if another instance is taking the scheduled backup. */
  async tryLockSchedule(): Promise<boolean> {
    const sql = `SELECT WHERE pg_try_advisory_lock(hashtextextended('kutuk:backup', 0))`;
    return (await this.owner.query(sql)).rowCount === 1;
  }

  /** Begins a transaction that sees one moment, and returns the tables. None can be altered until it ends. */
  async beginSnapshot(): Promise<TableSection[]> {
    await this.owner.query(`BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY; ${COPY_SETTINGS}`);
    const tables = await this.listTables();
    await this.owner.query(`LOCK ${tables.map(({ table }) => table).join(', ')} IN ACCESS SHARE MODE`);
    return tables;
  }

  async endSnapshot(): Promise<void> {
    await this.owner.query('COMMIT');
  }

  copyOut({ table, columns }: TableSection): CopyToStreamQuery {
    return this.owner.query(copyTo(`COPY ${table} (${columns}) TO STDOUT`));
  }

  copyIn({ table, columns }: TableSection): CopyStreamQuery {
    return this.owner.query(copyFrom(`COPY ${table} (${columns}) FROM STDIN`));
  }

  async setSequence({ sequence, value }: SequenceSection): Promise<void> {
    await this.owner.query('SELECT setval($1, $2)', [sequence, value]);
  }

  /** Empties every table and runs `load`, without the keys, indexes and triggers that would slow it or fire. */
  async replaceContents(load: () => Promise<void>): Promise<void> {
    await this.owner.query(`${COPY_SETTINGS}; SET LOCAL maintenance_work_mem = '256MB'`);
    const tables = (await this.listTables()).map(({ table }) => table);
    const suspensions = await this.listSuspensions(tables);
    for (const { remove } of suspensions) await this.owner.query(remove);
    await this.owner.query(`TRUNCATE ${tables.join(', ')}`);
    await load();
    // Adding the foreign keys again also checks them.
    for (const { restore } of suspensions.toReversed()) await this.owner.query(restore);
    await this.owner.query(`ANALYZE ${tables.join(', ')}`);
  }

  /** Every table of data, read from PostgreSQL's catalog, so that a new table needs no change here. */
  async listTables(): Promise<TableSection[]> {
    const { rows } = await this.owner.query<TableSection>(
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

  async listSequences(): Promise<SequenceSection[]> {
    const { rows } = await this.owner.query<SequenceSection>(
      `SELECT format('%I.%I', schemaname, sequencename) AS sequence, last_value::text AS value FROM pg_sequences
       WHERE schemaname ${OUR_SCHEMAS} AND sequencename <> 'migrations_id_seq' AND last_value IS NOT NULL`,
    );
    return rows;
  }

  /** For each foreign key, plain index and trigger of the tables, the statements that remove and restore it. */
  private async listSuspensions(tables: string[]): Promise<{ remove: string; restore: string }[]> {
    const { rows } = await this.owner.query<{ remove: string; restore: string }>(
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
}
