import { Injectable } from '@nestjs/common';
import { In } from 'typeorm';
import { CitizenEntity } from '../../citizens/index.js';
import { newestFirst } from '../../platform/database/newest-first.js';
import type { Transaction } from '../../platform/database/transaction.js';
import type { Page, PageQuery } from '../../platform/http/paging.js';
import { found } from '../../platform/http/problem.js';
import type { MergePairDto } from './dto/merge-request.dto.js';
import type { MergeDto } from './dto/merge.dto.js';
import { MergeEntity } from './entities/merge.entity.js';

const recordSql = (column: string): string => `(
  SELECT json_build_object('id', id, 'externalId', external_id, 'givenName', given_name, 'familyName', family_name)
  FROM citizens WHERE id = m.${column})`;

@Injectable()
export class MergesRepository {
  async insert(
    tx: Transaction,
    merge: Pick<MergeEntity, 'id' | 'keepId' | 'removeId' | 'noteIds' | 'batchId'>,
  ): Promise<void> {
    await tx.repository(MergeEntity).insert({ ...merge, mergedBy: tx.actor.id });
  }

  lock(tx: Transaction, id: string): Promise<MergeEntity | null> {
    return tx.repository(MergeEntity).findOne({ where: { id }, lock: { mode: 'pessimistic_write' } });
  }

  exists(tx: Transaction, id: string): Promise<boolean> {
    return tx.repository(MergeEntity).existsBy({ id });
  }

  async markUndone(tx: Transaction, id: string): Promise<void> {
    await tx.repository(MergeEntity).update({ id }, { undoneAt: new Date() });
  }

  /** The merges of a bulk merge, newest first. */
  ofBatch(tx: Transaction, batchId: string): Promise<MergeEntity[]> {
    return tx.repository(MergeEntity).find({ where: { batchId }, order: { id: 'DESC' } });
  }

  countOfBatch(tx: Transaction, batchId: string): Promise<number> {
    return tx.repository(MergeEntity).countBy({ batchId });
  }

  /** How many records of these pairs the actor can see, live or not. */
  countRecords(tx: Transaction, pairs: readonly MergePairDto[]): Promise<number> {
    const ids = pairs.flatMap(({ keepId, removeId }) => [keepId, removeId]);
    return tx.repository(CitizenEntity).countBy({ id: In(ids) });
  }

  async page(tx: Transaction, query: PageQuery): Promise<Page<MergeDto>> {
    const page = await newestFirst(tx.repository(MergeEntity), query);
    const items = await tx.query<MergeDto>(
      `SELECT id, ${recordSql('keep_id')} AS kept, ${recordSql('remove_id')} AS removed,
         (SELECT name FROM actors WHERE actors.id = merged_by) AS "mergedBy",
         batch_id AS "batchId", created_at AS "createdAt", undone_at AS "undoneAt"
       FROM merges m WHERE id = ANY($1) ORDER BY id DESC`,
      [page.items.map(({ id }) => id)],
    );
    return { ...page, items };
  }

  /**
   * Locks the two records, live or not, and returns them as they are once the locks are held. They are
   * locked in the order of their ids, so overlapping merges wait for each other and never deadlock.
   */
  async lockRecords(
    tx: Transaction,
    { keepId, removeId }: MergePairDto,
  ): Promise<[kept: CitizenEntity, removed: CitizenEntity]> {
    await tx.query(`SET LOCAL lock_timeout = '3s'`);
    const rows = await tx.repository(CitizenEntity).find({
      where: { id: In([keepId, removeId]) },
      order: { id: 'ASC' },
      lock: { mode: 'for_no_key_update' },
    });
    return [found(rows.find(({ id }) => id === keepId)), found(rows.find(({ id }) => id === removeId))];
  }

  /**
   * The id of a third record that has, since the merge, been given a number that its undo restored.
   * A record that shared the number before the merge does not count, nor does the number that the merge kept,
   * nor a stand-in, which any number of records may have.
   */
  async findNewHolderOfNumber(
    tx: Transaction,
    merge: MergeEntity,
    keptNumberHash: CitizenEntity['nationalIdHash'],
    standInHashes: readonly Buffer[],
  ): Promise<string | undefined> {
    const [holder] = await tx.query<{ id: string }>(
      `SELECT other.id FROM live_citizens restored JOIN live_citizens other USING (national_id_hash)
       WHERE restored.id = ANY($1) AND other.id <> ALL($1) AND national_id_hash IS DISTINCT FROM $2
         AND national_id_hash <> ALL($4) AND other.updated_at > $3 AND other.change_kind <> 'undo' LIMIT 1`,
      [[merge.keepId, merge.removeId], keptNumberHash, merge.createdAt, standInHashes],
    );
    return holder?.id;
  }
}
