import type pg from 'pg';
import { to as copyTo } from 'pg-copy-streams';
import type { IdPair } from '../pairs/pairs.repository.js';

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

  /** The rows that `TableLoader` reads. The database prepares the next ones while the caller works. */
  copyRecords(columns: readonly string[]): AsyncIterable<Buffer> {
    const selected = `id, ${columns.join(', ')}, encode(national_id_sealed, 'base64')`;
    return this.client.query(
      copyTo(`COPY (SELECT ${selected} FROM live_citizens ORDER BY id) TO STDOUT (NULL '')`),
    );
  }

  async dismissals(): Promise<IdPair[]> {
    return (await this.client.query<IdPair>('SELECT a_id AS a, b_id AS b FROM duplicate_dismissals')).rows;
  }
}
