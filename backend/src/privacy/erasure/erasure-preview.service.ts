import { Injectable } from '@nestjs/common';
import { AuditService } from '../../audit/index.js';
import {
  type CitizenEntity,
  CitizensRepository,
  PeopleRepository,
  PeopleService,
  type Person,
  PersonalDataService,
} from '../../citizens/index.js';
import type { Context } from '../../platform/access/context.js';
import { DatabaseService } from '../../platform/database/database.service.js';
import type { Transaction } from '../../platform/database/transaction.js';
import { invalidField } from '../../platform/validation/invalid-request.js';
import { ERASURE_PREVIEWED } from '../privacy.events.js';
import { PROBLEMS } from '../privacy.messages.js';
import { MOST_OTHER_RECORDS } from './dto/erase.dto.js';
import type { ErasurePreviewDto } from './dto/erasure-preview.dto.js';
import { excerptOf } from './mentions.js';
import { MentionsService } from './mentions.service.js';

/** Whom an erasure covers. */
export interface ErasureScope {
  /** The person as the requested record alone describes them. */
  readonly requested: Person;
  /** The same, together with the other records that were chosen. */
  readonly person: Person;
  readonly otherRecords: CitizenEntity[];
  readonly chosen: CitizenEntity[];
}

/** Shows what an erasure would touch. */
@Injectable()
export class ErasurePreviewService {
  constructor(
    private readonly audit: AuditService,
    private readonly citizens: CitizensRepository,
    private readonly database: DatabaseService,
    private readonly mentions: MentionsService,
    private readonly people: PeopleService,
    private readonly personalData: PersonalDataService,
    private readonly records: PeopleRepository,
  ) {}

  preview(ctx: Context, id: string, alsoIds: readonly string[] = []): Promise<ErasurePreviewDto> {
    return this.database.transaction(ctx, async (tx) => {
      const record = await this.people.recordOf(tx, id);
      const { person, otherRecords } = await this.scopeOf(tx, record, alsoIds);
      const mentions = await this.mentions.find(tx, person);
      await this.audit.record(tx, ERASURE_PREVIEWED, {
        subjectId: record.id,
        facts: { mentions: mentions.length, otherIds: otherRecords.map((other) => other.id) },
      });
      return {
        otherRecords: await this.citizens.present(tx, otherRecords),
        mentions: mentions.map((mention) => ({
          id: mention.id,
          kind: mention.passage.kind,
          ...excerptOf(mention),
          certain: mention.certain,
          citizenId: mention.passage.citizenId,
          onLegalHold: mention.onLegalHold,
        })),
      };
    });
  }

  /** Refuses a record in `alsoIds` that the preview does not list. */
  async scopeOf(tx: Transaction, record: CitizenEntity, alsoIds: readonly string[]): Promise<ErasureScope> {
    const requested = await this.people.of(tx, [record]);
    const otherRecords = await this.otherRecordsOf(tx, requested);
    const known = new Set([...requested.ids, ...otherRecords.map(({ id }) => id)]);
    if (!alsoIds.every((id) => known.has(id))) throw invalidField('alsoIds', PROBLEMS.notListed);
    const chosen = otherRecords.filter(({ id }) => alsoIds.includes(id));
    const person = chosen.length > 0 ? await this.people.of(tx, [record, ...chosen]) : requested;
    return { requested, person, otherRecords, chosen };
  }

  private async otherRecordsOf(tx: Transaction, person: Person): Promise<CitizenEntity[]> {
    const ids: string[] = [];
    for (const holder of this.personalData.holders)
      ids.push(...((await holder.findCopies?.(tx, person)) ?? []));
    const listed = [...new Set([...ids, ...(await this.people.holdersOfSameNumber(tx, person))])]
      .filter((id) => !person.ids.includes(id))
      .slice(0, MOST_OTHER_RECORDS);
    return (await this.records.findMany(tx, listed)).sort((a, b) => a.id.localeCompare(b.id));
  }
}
