import type pg from 'pg';
import type { MatchValues } from '../matching/record-table.js';
import type { IdPair } from '../pairs/pairs.repository.js';

/** `sealed` is the encrypted identity number. */
type Row = MatchValues & { id: string; sealed: Buffer | null };

/**
 * Reads one consistent state of a register for the scan's worker thread. It uses a plain connection,
 * because loading Nest and TypeORM would slow the start of every scan.
 */
export class RegisterSnapshotRepository {
  private constructor(private readonly client: pg.Client) {}

  /** The snapshot lasts until the connection is closed. */
  static async open(client: pg.Client, tenantId: string): Promise<RegisterSnapshotRepository> {
    await client.query('BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY');
    await client.query(`SELECT set_config('kutuk.tenant', $1, true)`, [tenantId]);
    return new RegisterSnapshotRepository(client);
  }

  async countRecords(): Promise<number> {
    return (await this.client.query<{ n: number }>('SELECT count(*) AS n FROM live_citizens')).rows[0]!.n;
  }

  async *recordBatches(columns: Record<string, string>, size: number): AsyncGenerator<Row[]> {
    const values = Object.entries(columns).map(([field, column]) => `${column} AS "${field}"`);
    await this.client.query(
      `DECLARE records CURSOR FOR SELECT id, national_id_sealed AS sealed, ${values.join(', ')} FROM live_citizens ORDER BY id`,
    );
    const fetchBatch = async (): Promise<Row[]> =>
      (await this.client.query<Row>(`FETCH ${size} FROM records`)).rows;
    for (let rows = await fetchBatch(); rows.length > 0;) {
      // The database prepares the next batch while the caller works on this one.
      const next = fetchBatch();
      yield rows;
      rows = await next;
    }
  }

  async dismissals(): Promise<IdPair[]> {
    return (await this.client.query<IdPair>('SELECT a_id AS a, b_id AS b FROM duplicate_dismissals')).rows;
  }
}
