import { Injectable } from '@nestjs/common';
import { AuditErasureRepository } from '../../../audit/index.js';
import type { Transaction } from '../../../platform/database/transaction.js';
import { strikeOut } from '../mentions/strike-out.js';
import { PeopleRepository } from '../people.repository.js';
import { HOLDER_TITLES } from '../personal-data.messages.js';
import { PersonalDataService } from '../personal-data.service.js';
import { NotesHolderRepository } from './notes-holder.repository.js';

/** The name under which deleted records are counted in the disposal record. */
export const RECORDS_HOLDER = 'records';

/** Erasure and retention for records and notes. */
@Injectable()
export class RegisterHolderService {
  constructor(
    private readonly auditDetails: AuditErasureRepository,
    private readonly people: PeopleRepository,
    notes: NotesHolderRepository,
    personalData: PersonalDataService,
  ) {
    personalData.register({
      name: RECORDS_HOLDER,
      title: HOLDER_TITLES.records,
      findCopies: (tx, { ids }) => people.copiesInBin(tx, ids),
      retention: { category: 'bin', dispose: (tx, before) => this.emptyBin(tx, before) },
    });
    personalData.register({
      name: 'notes',
      title: HOLDER_TITLES.notes,
      mentions: {
        find: (tx, person) => notes.findPassages(tx, person),
        strike: (tx, { rowId, text }, spans) => notes.replaceText(tx, rowId, text, strikeOut(text, spans)),
      },
      erase: (tx, { ids }) => notes.deleteOf(tx, ids),
      retention: { category: 'bin', dispose: (tx, before) => notes.emptyBin(tx, before) },
    });
  }

  private async emptyBin(tx: Transaction, before: Date): Promise<number> {
    const ids = await this.people.emptyBin(tx, before);
    await this.auditDetails.deleteAbout(tx, ids);
    return ids.length;
  }
}
