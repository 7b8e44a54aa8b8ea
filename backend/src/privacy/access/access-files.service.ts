import { Injectable } from '@nestjs/common';
import { AuditService, knownEventTypes } from '../../audit/index.js';
import { presentOwnValues } from '../../catalogue/index.js';
import {
  CitizenHistoryService,
  OwnFieldsRepository,
  PeopleService,
  type Person,
  PersonalDataService,
  valuesOf,
} from '../../citizens/index.js';
import type { Context } from '../../platform/access/context.js';
import { KeyringService } from '../../platform/crypto/keyring.service.js';
import { DatabaseService } from '../../platform/database/database.service.js';
import type { Transaction } from '../../platform/database/transaction.js';
import { ownTenant } from '../../platform/tenancy/tenant.entity.js';
import { ACCESS_FILE_MADE } from '../privacy.events.js';
import type { AccessFile } from './access-file.js';
import { AccessFilesRepository } from './access-files.repository.js';
import { describeOwnFields } from './own-values.js';

@Injectable()
export class AccessFilesService {
  constructor(
    private readonly audit: AuditService,
    private readonly database: DatabaseService,
    private readonly files: AccessFilesRepository,
    private readonly history: CitizenHistoryService,
    private readonly keyring: KeyringService,
    private readonly ownFields: OwnFieldsRepository,
    private readonly people: PeopleService,
    private readonly personalData: PersonalDataService,
  ) {}

  make(ctx: Context, id: string): Promise<AccessFile> {
    return this.database.transaction(ctx, async (tx) => {
      const row = await this.people.recordOf(tx, id);
      const person = await this.people.of(tx, [row]);
      const { createdAt, deletedAt, unreadable } = row;
      const fields = await this.ownFields.findAll(tx);
      const custom = presentOwnValues(fields, row.custom);
      const history = await this.history.entries(tx, person.ids);
      const changedKeys = history.flatMap(({ changes }) => changes.map(({ field }) => field));
      await this.audit.record(tx, ACCESS_FILE_MADE, { subjectId: row.id });
      return {
        municipality: (await ownTenant(tx)).name,
        generatedAt: new Date(),
        record: {
          id: row.id,
          ...valuesOf(row, await this.keyring.cipher(tx)),
          custom,
          unreadable: unreadable ?? {},
          createdAt,
          deletedAt,
        },
        ownFields: describeOwnFields(fields, row.custom, [
          ...Object.keys({ ...custom, ...unreadable }),
          ...changedKeys,
        ]),
        history: history.map(({ actorName, ...entry }) => entry),
        notes: await this.files.notesOf(tx, person.ids),
        events: (await this.files.eventsAbout(tx, person.ids)).map((event) => ({
          ...event,
          label: knownEventTypes().get(event.type)?.label[tx.language] ?? event.type,
        })),
        sections: await this.sectionsOf(tx, person),
      };
    });
  }

  private async sectionsOf(tx: Transaction, person: Person): Promise<AccessFile['sections']> {
    const sections: AccessFile['sections'] = [];
    for (const holder of this.personalData.holders) {
      const rows = (await holder.describe?.(tx, person)) ?? [];
      if (rows.length > 0) sections.push({ name: holder.name, title: holder.title[tx.language], rows });
    }
    return sections;
  }
}
