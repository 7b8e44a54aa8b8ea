import { Injectable } from '@nestjs/common';
import { PersonalDataService } from '../citizens/index.js';
import { HOLDER_TITLE } from './bulk-edits.messages.js';
import { BulkEditsRepository } from './bulk-edits.repository.js';

/** The filter or the values of a waiting edit may name a resident. If an erasure clears them, the edit fails. */
@Injectable()
export class BulkEditHolderService {
  constructor(edits: BulkEditsRepository, personalData: PersonalDataService) {
    personalData.register({
      name: 'bulkEdits',
      title: HOLDER_TITLE,
      erase: (tx, person) => edits.clearRequestsMentioning(tx, person),
    });
  }
}
