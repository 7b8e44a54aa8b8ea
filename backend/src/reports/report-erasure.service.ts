import { today } from '@kutuk/locale/calendar';
import { Injectable } from '@nestjs/common';
import { BUILT_IN } from '../catalogue/index.js';
import { type Passage, PersonalDataService, type Span } from '../citizens/index.js';
import type { Transaction } from '../platform/database/transaction.js';
import { allFiltersOf } from './report-definition.js';
import { ReportErasureRepository } from './report-erasure.repository.js';
import { reportPassages, withoutMentions } from './report-passages.js';
import { ACCESS_FILE } from './reports.messages.js';

/** A saved report may name a resident in its title or its filter. */
@Injectable()
export class ReportErasureService {
  constructor(
    private readonly reports: ReportErasureRepository,
    personalData: PersonalDataService,
  ) {
    personalData.register({
      name: 'reports',
      title: ACCESS_FILE.title,
      // Only the date goes into an access file, because a report's title may name other people too.
      describe: async (tx, person) =>
        (await reports.findMentioning(tx, person)).map(({ createdAt }) => ({
          [ACCESS_FILE.savedOn[tx.language]]: today(createdAt),
        })),
      mentions: {
        find: async (tx, person) => (await reports.findCandidates(tx, person)).flatMap(reportPassages),
        strike: (tx, passage, spans) => this.strike(tx, passage, spans),
      },
    });
  }

  private async strike(tx: Transaction, passage: Passage, spans: readonly Span[]): Promise<boolean> {
    const report = await this.reports.lock(tx, passage.rowId);
    if (!report) return true;
    if (!reportPassages(report).some(({ field, text }) => field === passage.field && text === passage.text))
      return false;
    const cleaned = withoutMentions(report, passage, spans);
    // A field that takes no free text cannot be blanked, and a report that cannot run is of no use.
    const faultsOf = ({ definition }: typeof report): number =>
      BUILT_IN.faultsOf(allFiltersOf(definition)).length;
    if (faultsOf(cleaned) <= faultsOf(report)) await this.reports.update(tx, cleaned);
    else await this.reports.delete(tx, report.id);
    return true;
  }
}
