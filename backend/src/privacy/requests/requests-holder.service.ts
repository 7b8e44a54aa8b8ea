import { Injectable } from '@nestjs/common';
import {
  type Passage,
  type Person,
  PersonalDataService,
  type Span,
  strikeOut,
} from '../../citizens/index.js';
import type { Transaction } from '../../platform/database/transaction.js';
import { HOLDER_TITLES, LABELS, REQUEST_VALUES } from '../privacy.messages.js';
import { NO_TEXTS, RequestsRepository } from './requests.repository.js';

const TEXT_FIELDS = ['applicant', 'description', 'reasons'] as const;

/** Access and erasure for residents' requests. */
@Injectable()
export class RequestsHolderService {
  constructor(
    private readonly requests: RequestsRepository,
    personalData: PersonalDataService,
  ) {
    personalData.register({
      name: 'requests',
      title: HOLDER_TITLES.requests,
      describe: (tx, person) => this.describe(tx, person),
      mentions: {
        find: (tx, person) => this.find(tx, person),
        strike: (tx, passage, spans) => this.strike(tx, passage, spans),
      },
      erase: (tx, { ids }) => requests.anonymize(tx, ids),
    });
  }

  private async describe(tx: Transaction, { ids }: Person): Promise<Record<string, unknown>[]> {
    const { language } = tx;
    return (await this.requests.listOf(tx, ids)).map(
      ({ receivedOn, kind, description, outcome, reasons }) => ({
        [LABELS.receivedOn[language]]: receivedOn,
        [LABELS.kind[language]]: REQUEST_VALUES[kind][language],
        [LABELS.description[language]]: description,
        [LABELS.outcome[language]]: outcome && REQUEST_VALUES[outcome][language],
        [LABELS.reasons[language]]: reasons,
      }),
    );
  }

  private async find(tx: Transaction, person: Person): Promise<Passage[]> {
    return (await this.requests.findCandidates(tx, person)).flatMap((request) =>
      TEXT_FIELDS.flatMap((field): Passage[] => {
        const { id: rowId, citizenId, [field]: text } = request;
        const mayBeTheirs = field === 'applicant' && citizenId !== null;
        const ignoresLoneWords = field === 'applicant';
        return text
          ? [{ kind: 'request', rowId, field, text, citizenId, mayBeTheirs, ignoresLoneWords }]
          : [];
      }),
    );
  }

  private async strike(tx: Transaction, passage: Passage, spans: readonly Span[]): Promise<boolean> {
    const { rowId, text, citizenId } = passage;
    const field = passage.field as (typeof TEXT_FIELDS)[number];
    const stored = (await this.requests.lock(tx, rowId))?.[field];
    if (stored !== text) return stored === null;
    // A request that the person made is theirs, even though nobody linked it to their record.
    const isOwn = field === 'applicant' && citizenId === null;
    await this.requests.update(tx, rowId, isOwn ? NO_TEXTS : { [field]: strikeOut(text, spans) });
    return true;
  }
}
