import { Injectable } from '@nestjs/common';
import { AuditService } from '../../audit/index.js';
import {
  type CitizenEntity,
  PeopleRepository,
  PeopleService,
  type Person,
  PersonalDataService,
  RECORDS_HOLDER,
  TalliesService,
} from '../../citizens/index.js';
import { type Context, detached } from '../../platform/access/context.js';
import { CacheService } from '../../platform/cache/cache.service.js';
import { DatabaseService } from '../../platform/database/database.service.js';
import type { Transaction } from '../../platform/database/transaction.js';
import { Problem } from '../../platform/http/problem.js';
import { ERASED } from '../privacy.events.js';
import { PROBLEMS } from '../privacy.messages.js';
import { DisposalsService } from '../retention/disposals.service.js';
import type { DisposalDto } from '../retention/dto/disposal.dto.js';
import type { EraseDto } from './dto/erase.dto.js';
import type { ErasureResultDto } from './dto/erasure-result.dto.js';
import { erasureFacts, type ErasureFacts, wasStruck } from './erasure-facts.js';
import { ErasurePreviewService, type ErasureScope } from './erasure-preview.service.js';
import { ErasureRepository } from './erasure.repository.js';
import { leftBehind } from './left-behind.js';
import { type FoundMention, MentionsService, stalePreview } from './mentions.service.js';

interface DecidedErasure {
  readonly person: Person;
  /** The person's records, without those that were merged into them. */
  readonly records: readonly CitizenEntity[];
  readonly struck: readonly FoundMention[];
  readonly spared: readonly FoundMention[];
  readonly remainingRecords: number;
}

/** Removes a person from every feature in one transaction. It cannot be undone. */
@Injectable()
export class ErasureService {
  constructor(
    private readonly audit: AuditService,
    private readonly cache: CacheService,
    private readonly database: DatabaseService,
    private readonly disposals: DisposalsService,
    private readonly erasures: ErasureRepository,
    private readonly mentions: MentionsService,
    private readonly people: PeopleService,
    private readonly personalData: PersonalDataService,
    private readonly previews: ErasurePreviewService,
    private readonly records: PeopleRepository,
    private readonly tallies: TalliesService,
  ) {}

  erase(ctx: Context, id: string, { alsoIds = [], mentionIds }: EraseDto): Promise<ErasureResultDto> {
    return this.database.transaction(ctx, async (tx) => {
      await this.erasures.lock(tx);
      // The records are locked before they are read, so that no edit or merge adds a value that the search misses.
      await this.records.lock(tx, [(await this.people.recordOf(tx, id)).id, ...alsoIds]);
      const record = await this.people.recordOf(tx, id);
      const scope = await this.previews.scopeOf(tx, record, alsoIds);
      const { person, otherRecords, chosen } = scope;
      await this.records.lock(tx, person.ids);
      if ((await this.records.heldAmong(tx, person.ids)).size > 0)
        throw new Problem(409, 'legal_hold', PROBLEMS.legalHold);

      const found = await this.mentions.find(tx, person);
      const ticked = mentionIds
        ? await this.resolve(tx, mentionIds, found, scope)
        : found.filter(({ certain }) => certain);
      const struck = ticked.filter(({ onLegalHold }) => !onLegalHold);
      const struckIds = new Set(struck.map((mention) => mention.id));
      const spared = found.filter((mention) => !struckIds.has(mention.id));
      const left = leftBehind(
        otherRecords.filter((other) => !chosen.includes(other)),
        spared,
      );
      const remainingRecords = (await this.people.holdersOfSameNumber(tx, person)).length;

      const disposal = await this.remove(tx, {
        person,
        records: [record, ...chosen],
        struck,
        spared,
        remainingRecords,
      });
      return { ...disposal, remainingRecords, left };
    });
  }

  /**
   * Erases a person again after a restore. A legal hold on them is ignored, because it was lifted before the erasure.
   * Returns false, and erases nothing, if the backup has them merged with a record that the erasure did not cover.
   */
  async repeat(tx: Transaction, id: string, facts: ErasureFacts): Promise<boolean> {
    await this.erasures.lock(tx);
    const ids = facts.recordIds ?? [id];
    const restored = await this.records.findMany(tx, ids);
    if (restored.length === 0) return true;
    if (restored.some(({ mergedInto }) => mergedInto && !ids.includes(mergedInto))) return false;
    const records = restored.filter(({ mergedInto }) => !mergedInto);
    const person = await this.people.of(tx, records);
    if (!person.ids.every((one) => ids.includes(one))) return false;

    const found = await this.mentions.find(tx, person);
    const struck = found.filter((mention) => !mention.onLegalHold && wasStruck(mention, facts));
    const spared = found.filter((mention) => !struck.includes(mention));
    const remainingRecords = (await this.people.holdersOfSameNumber(tx, person)).length;
    await this.remove(tx, { person, records, struck, spared, remainingRecords });
    return true;
  }

  private async remove(tx: Transaction, erasure: DecidedErasure): Promise<DisposalDto> {
    const { person, records, struck, spared, remainingRecords } = erasure;
    const counts = await this.mentions.strike(tx, struck);
    for (const holder of this.personalData.holders)
      counts[holder.name] = (counts[holder.name] ?? 0) + ((await holder.erase?.(tx, person)) ?? 0);
    counts[RECORDS_HOLDER] = await this.records.delete(tx, person.ids);
    await this.tallies.compact(tx);
    const facts = {
      records: person.ids.length,
      struck: struck.length,
      remainingRecords,
      ...erasureFacts(person.ids, struck, spared),
    };
    for (const { id } of records) await this.audit.record(tx, ERASED, { subjectId: id, facts });

    tx.afterCommit(() => this.cache.forgetTenant(detached(tx)));
    tx.afterCommit(() => this.erasures.refreshStatistics(detached(tx)));
    return this.disposals.record(tx, {
      cause: 'erasure',
      citizenId: records[0]!.id,
      olderThan: null,
      counts,
    });
  }

  /** The mentions with these ids. An id that no preview of this person would give now stops the erasure. */
  private async resolve(
    tx: Transaction,
    ids: readonly string[],
    found: readonly FoundMention[],
    { requested, person }: ErasureScope,
  ): Promise<FoundMention[]> {
    let byId = new Map(found.map((mention) => [mention.id, mention]));
    if (requested !== person && !ids.every((id) => byId.has(id))) {
      // The caller may have previewed before choosing the other records.
      const earlier = await this.mentions.find(tx, requested);
      byId = new Map([...earlier, ...found].map((mention) => [mention.id, mention]));
    }
    return [...new Set(ids)].flatMap((id) => {
      const mention = byId.get(id);
      if (!mention) throw stalePreview();
      return person.ids.includes(mention.passage.citizenId ?? '') ? [] : mention;
    });
  }
}
