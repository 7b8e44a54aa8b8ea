import { Injectable } from '@nestjs/common';
import type { Selection } from '../../bulk-edits/index.js';
import type { Slot } from '../../catalogue/index.js';
import type { OwnContent } from '../../citizens/index.js';
import { idChunks } from '../../platform/database/id-chunks.js';
import { SqlParameters } from '../../platform/database/sql-parameters.js';
import type { Transaction } from '../../platform/database/transaction.js';
import type { CountedContent, Source } from './conversion.js';

const MOST_DISTINCT = 20_000;

/** An extra column, or a slot of the own field with this key. */
export type Origin = ({ readonly extra: string } | { readonly key: string; readonly slot: Slot }) & {
  /** The slot that is to be filled. A record that has a value there already is left out. */
  readonly intoSlot?: string;
};

/**
 * Records in the bin are converted too, so that they are whole when they come back. So are a field's values in
 * records that were merged away, because nothing reads its former slot any more.
 */
function contentsSql(origin: Origin, sql: SqlParameters): string {
  const isUnfilled = `custom -> ${sql.add(origin.intoSlot ?? null)}::text IS NULL`;
  if ('extra' in origin) {
    const name = `${sql.add(origin.extra)}::text`;
    return `SELECT id, extra -> ${name} AS value, NULL::text AS unreadable FROM citizens
      WHERE extra ? ${name} AND merged_into IS NULL AND ${isUnfilled}`;
  }
  const [slot, key] = [origin.slot.slot, origin.key].map((name) => `${sql.add(name)}::text`);
  return `SELECT id, custom -> ${slot} AS value, unreadable ->> ${key} AS unreadable FROM citizens
    WHERE (custom ? ${slot} OR unreadable ? ${key}) AND ${isUnfilled}`;
}

/** Reads what the records hold in an extra column or an own field. */
@Injectable()
export class ContentsRepository {
  holders(origin: Origin): Selection {
    return (sql) => contentsSql(origin, sql);
  }

  holderChunks(tx: Transaction, origin: Origin): AsyncGenerator<string[]> {
    const sql = new SqlParameters();
    return idChunks(tx, `SELECT id FROM (${contentsSql(origin, sql)}) holders`, sql.values);
  }

  /** The commonest contents, and the number of all records that hold any. */
  async survey(tx: Transaction, origin: Origin): Promise<Source & { count: number }> {
    const sql = new SqlParameters();
    const contents = await tx.query<CountedContent & { total: number }>(
      `SELECT value, unreadable, count(*), (sum(count(*)) OVER ())::bigint AS total
       FROM (${contentsSql(origin, sql)}) contents GROUP BY 1, 2 ORDER BY 3 DESC, 1, 2 LIMIT ${MOST_DISTINCT}`,
      sql.values,
    );
    const slot = 'slot' in origin ? origin.slot : null;
    return { slot, contents, count: contents[0]?.total ?? 0, language: tx.language };
  }

  lock(tx: Transaction, origin: Origin, ids: string[]): Promise<(OwnContent & { id: string })[]> {
    const sql = new SqlParameters();
    return tx.query(
      `${contentsSql(origin, sql)} AND id = ANY(${sql.add(ids)}) FOR NO KEY UPDATE`,
      sql.values,
    );
  }

  /** What these records held before a change of type, for those in which nobody has changed the field since. */
  async beforeTypeChange(
    tx: Transaction,
    editId: string,
    { key, fromSlot, toSlot }: { key: string; fromSlot: string; toSlot: string },
    ids: string[],
  ): Promise<Map<string, OwnContent>> {
    const rows = await tx.query<OwnContent & { id: string }>(
      `SELECT c.id, earlier -> 'custom' -> $3::text AS value, earlier -> 'unreadable' ->> $2::text AS unreadable
       FROM citizens c, LATERAL (
         SELECT change_id, snapshot AS written, lag(snapshot) OVER (ORDER BY version) AS earlier
         FROM citizen_versions WHERE citizen_id = c.id
       ) v
       WHERE c.id = ANY($5) AND v.change_id = $1 AND earlier IS NOT NULL AND written ->> 'change_kind' <> 'undo'
         AND written -> 'custom' -> $4::text IS NOT DISTINCT FROM c.custom -> $4::text
         AND written -> 'unreadable' -> $2::text IS NOT DISTINCT FROM c.unreadable -> $2::text`,
      [editId, key, fromSlot, toSlot, ids],
    );
    return new Map(rows.map(({ id, ...content }) => [id, content]));
  }
}
