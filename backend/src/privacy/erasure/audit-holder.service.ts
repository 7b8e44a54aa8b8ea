import { Injectable } from '@nestjs/common';
import { AuditErasureRepository } from '../../audit/index.js';
import { PersonalDataService } from '../../citizens/index.js';
import { HOLDER_TITLES } from '../privacy.messages.js';
import { AuditHolderRepository } from './audit-holder.repository.js';
import { auditPassages } from './audit-passages.js';

/** Erasure and retention for the details of audit events. It is here because `audit` cannot import `citizens`. */
@Injectable()
export class AuditHolderService {
  constructor(
    details: AuditErasureRepository,
    events: AuditHolderRepository,
    personalData: PersonalDataService,
  ) {
    personalData.register({
      name: 'auditDetails',
      title: HOLDER_TITLES.auditDetails,
      mentions: {
        find: async (tx, person) => (await events.findCandidates(tx, person)).flatMap(auditPassages),
        strike: async (tx, { rowId }) => {
          await details.deleteOfEvent(tx, rowId);
          return true;
        },
      },
      erase: (tx, { ids }) => details.deleteAbout(tx, ids),
      retention: {
        category: 'logs',
        dispose: async (tx, before) => details.deleteOlderThan(tx, before, await events.heldIds(tx)),
      },
    });
  }
}
