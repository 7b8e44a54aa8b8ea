import { Injectable } from '@nestjs/common';
import { AuditService } from '../../audit/index.js';
import type { CitizenValues } from '../../catalogue/index.js';
import {
  auditedChanges,
  changesBetween,
  type CitizenEntity,
  CitizensRepository,
  requireNameOrNumber,
  requireVersion,
  valuesOf,
} from '../../citizens/index.js';
import type { Context } from '../../platform/access/context.js';
import { KeyringService } from '../../platform/crypto/keyring.service.js';
import { DatabaseService } from '../../platform/database/database.service.js';
import { newestFirst } from '../../platform/database/newest-first.js';
import { newId } from '../../platform/database/tenant-scoped.entity.js';
import type { Transaction } from '../../platform/database/transaction.js';
import type { Page, PageQuery } from '../../platform/http/paging.js';
import { invalidField } from '../../platform/validation/invalid-request.js';
import { MERGED, MERGES_LISTED } from '../duplicate-events.js';
import { lockBoth } from './lock-both.js';
import { onLegalHold, recordGone } from './merge-problems.js';
import { MergeEntity } from './merge.entity.js';
import type { Merge, MergeRequest } from './merge.schemas.js';
import { mergedValues } from './merged-values.js';

const namedSql = (column: string): string => `(
  SELECT json_build_object('id', id, 'externalId', external_id, 'givenName', given_name, 'familyName', family_name)
  FROM citizens WHERE id = m.${column})`;

/** Makes one record of two. The removed one stays in the table, out of sight, and its id leads to the kept one. */
@Injectable()
export class MergesService {
  constructor(
    private readonly audit: AuditService,
    private readonly database: DatabaseService,
    private readonly keyring: KeyringService,
    private readonly store: CitizensRepository,
  ) {}

  merge(ctx: Context, request: MergeRequest, batchId: string | null = null): Promise<{ id: string }> {
    return this.database.transaction(ctx, async (tx) => {
      const [kept, removed] = await this.lockRecords(tx, request);
      const { keepId, removeId } = request;
      const cipher = await this.keyring.cipher(tx);
      const [before, other] = [valuesOf(kept, cipher), valuesOf(removed, cipher)];
      const after = mergedValues(before, other, request);
      await this.checkValues(tx, after, [before, other]);

      const id = newId();
      await this.store.setValues(tx, kept, after, { kind: 'merge', id });
      await this.store.setColumns(
        tx,
        removed,
        { deletedAt: new Date(), mergedInto: keepId },
        { kind: 'merge', id },
      );
      const notes = await tx.query<{ id: string }>(
        'UPDATE notes SET citizen_id = $1 WHERE citizen_id = $2 RETURNING id',
        [keepId, removeId],
      );
      await this.handOnDismissals(tx, id, request);
      const noteIds = notes.map((note) => note.id);
      await tx
        .repository(MergeEntity)
        .insert({ id, keepId, removeId, noteIds, batchId, mergedBy: tx.actor.id });
      const event = auditedChanges(keepId, changesBetween(before, after));
      await this.audit.record(tx, MERGED, {
        ...event,
        facts: { ...event.facts, mergeId: id, removedId: removeId },
      });
      return { id };
    });
  }

  list(ctx: Context, query: PageQuery): Promise<Page<Merge>> {
    return this.database.transaction(ctx, async (tx) => {
      const page = await newestFirst(tx.repository(MergeEntity), query);
      const items = await tx.query<Merge>(
        `SELECT id, ${namedSql('keep_id')} AS kept, ${namedSql('remove_id')} AS removed,
           (SELECT name FROM actors WHERE actors.id = merged_by) AS "mergedBy",
           batch_id AS "batchId", created_at AS "createdAt", undone_at AS "undoneAt"
         FROM merges m WHERE id = ANY($1) ORDER BY id DESC`,
        [page.items.map(({ id }) => id)],
      );
      await this.audit.record(tx, MERGES_LISTED, { facts: { total: page.total } });
      return { ...page, items };
    });
  }

  private async lockRecords(tx: Transaction, request: MergeRequest): Promise<[CitizenEntity, CitizenEntity]> {
    if (request.keepId === request.removeId) {
      throw invalidField('removeId', {
        tr: 'Bir kayıt kendisiyle birleştirilemez',
        en: 'A record cannot be merged with itself',
      });
    }
    const [kept, removed] = await lockBoth(tx, request);
    for (const row of [kept, removed]) if (row.deletedAt) throw recordGone(row.id);
    requireVersion(kept, request.keepVersion);
    requireVersion(removed, request.removeVersion);
    if (removed.legalHold !== null && kept.legalHold === null) throw onLegalHold();
    return [kept, removed];
  }

  private async checkValues(tx: Transaction, values: CitizenValues, sources: CitizenValues[]): Promise<void> {
    requireNameOrNumber(values);
    const { nationalId } = values;
    const isNewNumber = nationalId && sources.every((source) => source.nationalId !== nationalId);
    if (isNewNumber) await this.store.claimNationalId(tx, nationalId);
  }

  /** Whoever is not the removed person is not the kept one either. */
  private async handOnDismissals(
    tx: Transaction,
    mergeId: string,
    { keepId, removeId }: MergeRequest,
  ): Promise<void> {
    await tx.query(
      `INSERT INTO duplicate_dismissals (id, a_id, b_id, dismissed_by, created_at, merge_id)
       SELECT pair_id($1, other), least($1, other), greatest($1, other), dismissed_by, created_at, $3
       FROM duplicate_dismissals, LATERAL (SELECT CASE a_id WHEN $2 THEN b_id ELSE a_id END AS other) o
       WHERE (a_id = $2 OR b_id = $2) AND other <> $1 ON CONFLICT DO NOTHING`,
      [keepId, removeId, mergeId],
    );
  }
}
