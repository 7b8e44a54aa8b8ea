import { Injectable } from '@nestjs/common';
import { AuditService } from '../../audit/index.js';
import type { CitizenValues } from '../../catalogue/index.js';
import {
  auditedChanges,
  changesBetween,
  type CitizenEntity,
  CitizensRepository,
  keepingWithheld,
  NoteMovesRepository,
  OwnFieldsRepository,
  requireNameOrNumber,
  requireVersion,
  valuesOf,
} from '../../citizens/index.js';
import { MemberMergesRepository } from '../../lists/index.js';
import type { Context } from '../../platform/access/context.js';
import { KeyringService } from '../../platform/crypto/keyring.service.js';
import { DatabaseService } from '../../platform/database/database.service.js';
import { newId } from '../../platform/database/tenant-scoped.entity.js';
import type { Transaction } from '../../platform/database/transaction.js';
import type { Page, PageQuery } from '../../platform/http/paging.js';
import { invalidField } from '../../platform/validation/invalid-request.js';
import { MERGED, MERGES_LISTED } from '../duplicates.events.js';
import { MESSAGES } from '../duplicates.messages.js';
import { DismissalsRepository } from '../pairs/dismissals.repository.js';
import type { MergeRequestDto } from './dto/merge-request.dto.js';
import type { MergeDto, MergeIdDto } from './dto/merge.dto.js';
import { onLegalHold, recordGone } from './merge-problems.js';
import { mergedValues } from './merged-values.js';
import { MergesRepository } from './merges.repository.js';

/** Makes one record of two. The removed one stays in the table, hidden, and its id leads to the kept one. */
@Injectable()
export class MergesService {
  constructor(
    private readonly audit: AuditService,
    private readonly citizens: CitizensRepository,
    private readonly database: DatabaseService,
    private readonly dismissals: DismissalsRepository,
    private readonly keyring: KeyringService,
    private readonly listMembers: MemberMergesRepository,
    private readonly merges: MergesRepository,
    private readonly notes: NoteMovesRepository,
    private readonly ownFields: OwnFieldsRepository,
  ) {}

  merge(ctx: Context, request: MergeRequestDto, batchId: string | null = null): Promise<MergeIdDto> {
    return this.database.transaction(ctx, async (tx) => {
      const [kept, removed] = await this.lockRecords(tx, request);
      const { keepId, removeId } = request;
      const cipher = await this.keyring.cipher(tx);
      const [before, other] = [valuesOf(kept, cipher), valuesOf(removed, cipher)];
      const ownFields = await this.ownFields.findAll(tx);
      const merged = mergedValues(before, other, request, ownFields);
      const sensitive = await this.ownFields.sensitiveValues(tx);
      const after = keepingWithheld(
        { extra: { ...other.extra, ...before.extra } },
        merged,
        request.fields ?? {},
        sensitive,
      );
      await this.checkValues(tx, after, [before, other]);

      const id = newId();
      await this.citizens.setValues(tx, kept, after, { kind: 'merge', id });
      await this.citizens.setColumns(
        tx,
        removed,
        { deletedAt: new Date(), mergedInto: keepId },
        { kind: 'merge', id },
      );
      const noteIds = await this.notes.moveAll(tx, removeId, keepId);
      await this.listMembers.merge(tx, { id, keepId, removeId });
      await tx.withoutArea(() => this.dismissals.copyForMerge(tx, id, keepId, removeId));
      await this.merges.insert(tx, { id, keepId, removeId, noteIds, batchId });
      const changes = changesBetween(before, after, await this.ownFields.findWithWithheld(tx));
      const event = auditedChanges(keepId, changes);
      await this.audit.record(tx, MERGED, {
        ...event,
        facts: { ...event.facts, mergeId: id, removedId: removeId },
      });
      return { id };
    });
  }

  list(ctx: Context, query: PageQuery): Promise<Page<MergeDto>> {
    return this.database.transaction(ctx, async (tx) => {
      const page = await this.merges.page(tx, query);
      await this.audit.record(tx, MERGES_LISTED, { facts: { total: page.total } });
      return page;
    });
  }

  private async lockRecords(
    tx: Transaction,
    request: MergeRequestDto,
  ): Promise<[CitizenEntity, CitizenEntity]> {
    if (request.keepId === request.removeId) {
      throw invalidField('removeId', MESSAGES.sameRecord);
    }
    await this.ownFields.holdSlots(tx);
    const [kept, removed] = await this.merges.lockRecords(tx, request);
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
    if (isNewNumber) await this.citizens.claimNationalId(tx, nationalId);
  }
}
