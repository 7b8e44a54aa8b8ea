import type { Duplex } from 'node:stream';
import { REGISTER_TIME_ZONE } from '@kutuk/locale/calendar';
import { truncate } from '@kutuk/locale/text';
import type pg from 'pg';
import { isConnectionFault, sqlStateOf } from '../../platform/database/database-errors.js';
import { CELL_TYPES } from './cell-types.js';
import { QueryError } from './query-error.js';
import { MAX_ROWS, type QueryResult, type ResultCell } from './result.js';

/** The highest planner cost that may run. Sorting and grouping a million records costs about a tenth of it. */
const MAX_COST = 3_000_000;
const COUNT_TIMEOUT_MS = 1000;
const MAX_CELL_LENGTH = 2000;
const MAX_RESULT_LENGTH = 200_000;
/** The most that one fetch may send before its connection is cut. */
const MAX_FETCH_BYTES = 32_000_000;

const DATA_ERRORS: Readonly<Record<string, string | undefined>> = {
  '21000': 'a subquery that is used as a value gave more than one row',
  '22003': 'a number is out of range',
  '22007': 'a text is not a date or a time',
  '22008': 'a date or a time is out of range',
  '22012': 'division by zero; use nullif(divisor, 0)',
  '22023': 'a function was given an invalid argument',
  '2201B': 'a regular expression is invalid',
  '22P02': 'a text could not be cast to the type asked for',
};

/** PostgreSQL quotes values in its messages, so only those about the query's own wording are passed on. */
function toQueryError(error: unknown, step: 'planning' | 'running'): unknown {
  const state = sqlStateOf(error);
  if (state === undefined || isConnectionFault(error)) return error;
  if (state === '57014') return new QueryError('timeout');
  const isAboutWording = step === 'planning' && /^(42|0A)/.test(state);
  return new QueryError(
    'database',
    isAboutWording ? (error as Error).message : (DATA_ERRORS[state] ?? `SQLSTATE ${state}`),
  );
}

interface Batch {
  columns: string[];
  rows: ResultCell[][];
}

/**
 * Runs one query in a read-only transaction that is never committed.
 * Unlike other repositories it has its own connection, because it runs as the sandbox's role.
 */
export class SandboxSessionRepository {
  constructor(
    private readonly client: pg.PoolClient,
    private readonly timeoutMs: number,
  ) {}

  /**
   * The token and the query go as parameters. Sessions of one role can read each other's statements
   * in `pg_stat_activity`, but not their parameters.
   */
  async open(token: string, area: string, sql: string): Promise<void> {
    await this.client.query(`
      BEGIN READ ONLY;
      SET LOCAL statement_timeout = ${this.timeoutMs};
      SET LOCAL idle_in_transaction_session_timeout = '60s';
      SET LOCAL search_path = sandbox;
      SET LOCAL TimeZone = '${REGISTER_TIME_ZONE}';
      SET LOCAL DateStyle = ISO;
      SET LOCAL standard_conforming_strings = on;
      SET LOCAL cursor_tuple_fraction = 1;
      SET LOCAL jit = off`);
    if (area) await this.client.query(`SELECT set_config('kutuk.area', $1, true)`, [area]);
    const { rows } = await this.client
      .query<{ cost: number }>('SELECT open_result($1, $2) AS cost', [token, sql])
      .catch((error: unknown) => {
        throw toQueryError(error, 'planning');
      });
    if (rows[0]!.cost > MAX_COST)
      throw new QueryError('cost', 'filter earlier, or avoid joining every row to every row');
  }

  async fetch(count: number): Promise<Batch> {
    const socket = (this.client as unknown as { connection: { stream: Duplex } }).connection.stream;
    let received = 0;
    const countBytes = (chunk: Buffer): void => {
      received += chunk.length;
      if (received > MAX_FETCH_BYTES) socket.destroy();
    };
    socket.on('data', countBytes);
    try {
      const text = `FETCH ${count} FROM result`;
      const { fields, rows } = await this.client.query<ResultCell[]>({
        text,
        rowMode: 'array',
        types: CELL_TYPES,
      });
      return { columns: fields.map(({ name }) => name), rows };
    } catch (error) {
      throw received > MAX_FETCH_BYTES
        ? new QueryError('size', 'select less')
        : toQueryError(error, 'running');
    } finally {
      socket.off('data', countBytes);
    }
  }

  /** The start of the result, within the caps on rows, cells and total length. */
  async fetchCapped(): Promise<QueryResult> {
    const { columns, rows } = await this.fetch(MAX_ROWS + 1);
    const result: QueryResult = { columns, rows: [], rowCount: rows.length, truncated: false };
    const shorten = (cell: ResultCell): ResultCell => {
      if (typeof cell !== 'string' || cell.length <= MAX_CELL_LENGTH) return cell;
      result.truncated = true;
      return `${truncate(cell, MAX_CELL_LENGTH)}…`;
    };
    let length = 0;
    for (const row of rows.slice(0, MAX_ROWS)) {
      const cells = row.map(shorten);
      length += JSON.stringify(cells).length;
      if (length > MAX_RESULT_LENGTH) break;
      result.rows.push(cells);
    }
    if (rows.length > MAX_ROWS) {
      const rest = await this.countRest();
      result.rowCount = rest === undefined ? result.rows.length : rows.length + rest;
    }
    return { ...result, truncated: result.truncated || result.rows.length < rows.length };
  }

  /** Resets the connection for the next tenant. A rollback alone would keep advisory locks. */
  async close(): Promise<void> {
    try {
      await this.client.query('ROLLBACK');
      await this.client.query('DISCARD ALL');
      this.client.release();
    } catch {
      this.client.release(true);
    }
  }

  private async countRest(): Promise<number | undefined> {
    try {
      await this.client.query(`SET LOCAL statement_timeout = ${COUNT_TIMEOUT_MS}`);
      return (await this.client.query('MOVE ALL FROM result')).rowCount ?? undefined;
    } catch {
      return undefined;
    }
  }
}
