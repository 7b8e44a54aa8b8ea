import { Injectable } from '@nestjs/common';
import { In } from 'typeorm';
import type { Person } from '../citizens/index.js';
import { newestFirst } from '../platform/database/newest-first.js';
import { SqlParameters } from '../platform/database/sql-parameters.js';
import { newId } from '../platform/database/tenant-scoped.entity.js';
import type { Transaction } from '../platform/database/transaction.js';
import type { Page, PageQuery } from '../platform/http/paging.js';
import { BulkEditEntity, type BulkEditStatus } from './entities/bulk-edit.entity.js';

export type NewBulkEdit = Pick<BulkEditEntity, 'kind'> &
  Partial<Pick<BulkEditEntity, 'fields' | 'request' | 'citizenIds'>>;

export type BulkEditRow = Omit<BulkEditEntity, 'citizenIds'> & { actorName: string | null };

@Injectable()
export class BulkEditsRepository {
  async page(tx: Transaction, query: PageQuery, kinds?: readonly string[]): Promise<Page<BulkEditRow>> {
    const page = await newestFirst(tx.repository(BulkEditEntity), query, kinds && { kind: In(kinds) });
    return { ...page, items: await this.withActorNames(tx, page.items) };
  }

  async find(tx: Transaction, id: string): Promise<BulkEditRow | undefined> {
    return (await this.withActorNames(tx, await tx.repository(BulkEditEntity).findBy({ id })))[0];
  }

  findRunning(tx: Transaction, kind: string): Promise<Omit<BulkEditEntity, 'citizenIds'>[]> {
    return tx.repository(BulkEditEntity).findBy({ kind, status: 'running' });
  }

  /** The whole row, if the edit still has this status. */
  async findIfStill(
    tx: Transaction,
    id: string,
    status: BulkEditStatus,
  ): Promise<BulkEditEntity | undefined> {
    const [edit] = await tx.query<BulkEditEntity>(
      `SELECT ${tx.selectList(BulkEditEntity)} FROM bulk_edits WHERE id = $1 AND status = $2`,
      [id, status],
    );
    return edit;
  }

  /** Returns the new edit's id. */
  async insert(tx: Transaction, edit: NewBulkEdit): Promise<string> {
    const id = newId();
    await tx.repository(BulkEditEntity).insert({ ...edit, id, status: 'running', startedBy: tx.actor.id });
    return id;
  }

  /** Returns false, and changes nothing, if the edit has none of these statuses. */
  async updateIf(
    tx: Transaction,
    id: string,
    statuses: BulkEditStatus[],
    columns: Partial<BulkEditEntity>,
  ): Promise<boolean> {
    const { affected } = await tx.repository(BulkEditEntity).update({ id, status: In(statuses) }, columns);
    return Boolean(affected);
  }

  async lockRequest(tx: Transaction, id: string): Promise<object | null> {
    const { request } = await tx.queryOne<{ request: object | null }>(
      'SELECT request FROM bulk_edits WHERE id = $1 FOR UPDATE',
      [id],
    );
    return request;
  }

  clearRequestsMentioning(tx: Transaction, person: Person): Promise<number> {
    const sql = new SqlParameters();
    return tx.execute(
      `UPDATE bulk_edits SET request = NULL WHERE ${person.mentionSql('request', sql)}`,
      sql.values,
    );
  }

  private async withActorNames(tx: Transaction, edits: BulkEditEntity[]): Promise<BulkEditRow[]> {
    const actors = await tx.query<{ id: string; name: string }>(
      'SELECT id, name FROM actors WHERE id = ANY($1)',
      [edits.map(({ startedBy }) => startedBy)],
    );
    const names = new Map<string | null, string>(actors.map(({ id, name }) => [id, name]));
    return edits.map((edit) => ({ ...edit, actorName: names.get(edit.startedBy) ?? null }));
  }
}
