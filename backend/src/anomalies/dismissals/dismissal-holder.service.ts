import { Injectable } from '@nestjs/common';
import { PersonalDataService } from '../../citizens/index.js';
import { ACCESS_FILE, ANOMALY_TEXTS } from '../anomalies.messages.js';
import { DismissalHolderRepository } from './dismissal-holder.repository.js';

const ERASED_REASON = '—';

/** Access and erasure for dismissals. One on another record stays valid when its reason is removed. */
@Injectable()
export class DismissalHolderService {
  constructor(dismissals: DismissalHolderRepository, personalData: PersonalDataService) {
    personalData.register({
      name: 'anomalyDismissals',
      title: ACCESS_FILE.title,
      describe: async (tx, { ids }) =>
        (await dismissals.listOf(tx, ids)).map(({ type, reason, createdAt }) => ({
          [ACCESS_FILE.problem[tx.language]]: ANOMALY_TEXTS[type].label[tx.language],
          [ACCESS_FILE.reason[tx.language]]: reason,
          [ACCESS_FILE.date[tx.language]]: createdAt,
        })),
      mentions: {
        find: (tx, person) => dismissals.findPassages(tx, person),
        strike: (tx, { rowId, text }) => dismissals.replaceReason(tx, rowId, text, ERASED_REASON),
      },
      erase: (tx, { ids }) => dismissals.deleteOf(tx, ids),
    });
  }
}
