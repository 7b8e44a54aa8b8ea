import { Injectable } from '@nestjs/common';
import { type Person, PersonalDataService } from '../citizens/index.js';
import type { Transaction } from '../platform/database/transaction.js';
import { placeOfLine } from '../platform/tables/source-line.js';
import { ImportPrivacyRepository } from './import-privacy.repository.js';
import { type ImportError, OPEN_STATUSES, WAITING_STATUSES } from './import-types.js';
import { ACCESS_FILE, UPLOAD_ERASED, UPLOAD_EXPIRED } from './import.messages.js';
import { ImportsRepository } from './imports.repository.js';
import { OUTCOME_LABELS, REPORT_HEADERS } from './report/report.messages.js';

/** Access, erasure and retention for all that imports store. */
@Injectable()
export class ImportPrivacyService {
  constructor(
    private readonly imports: ImportsRepository,
    private readonly stored: ImportPrivacyRepository,
    personalData: PersonalDataService,
  ) {
    personalData.register({
      name: 'uploads',
      title: ACCESS_FILE.uploads,
      erase: (tx) => this.eraseUploads(tx),
      retention: { category: 'uploads', dispose: (tx, before) => this.expireUploads(tx, before) },
    });
    personalData.register({
      name: 'imports',
      title: ACCESS_FILE.imports,
      describe: (tx, person) => this.describe(tx, person),
      mentions: {
        find: (tx, person) => stored.findFileNames(tx, person),
        strike: (tx, { rowId }) => stored.clearFileName(tx, rowId),
      },
      erase: (tx, { ids }) => stored.deleteRowsOf(tx, ids),
      retention: { category: 'logs', dispose: (tx, before) => stored.deleteReportsBefore(tx, before) },
    });
  }

  private async describe(tx: Transaction, { ids }: Person): Promise<Record<string, unknown>[]> {
    const { language } = tx;
    return (await this.stored.linesOf(tx, ids)).map(({ fileName, date, line, outcome }) => ({
      [ACCESS_FILE.date[language]]: date,
      [ACCESS_FILE.file[language]]: fileName,
      [REPORT_HEADERS.line[language]]: placeOfLine(line).line,
      [REPORT_HEADERS.outcome[language]]: OUTCOME_LABELS[outcome][language],
    }));
  }

  /**
   * Any stored file may hold the person, on any sheet and in any spelling, and committing it would bring
   * them back. So all of them go. Only imports that have not ended still have one.
   */
  private async eraseUploads(tx: Transaction): Promise<number> {
    const cancelOpen = async (): Promise<number> =>
      this.cancel(tx, await this.stored.lockByStatus(tx, OPEN_STATUSES), UPLOAD_ERASED);
    const cancelled = await cancelOpen();
    // Files that are still arriving have blocks but no import. One may arrive in full while this waits.
    await this.stored.deleteAllBlocks(tx);
    return cancelled + (await cancelOpen());
  }

  private async expireUploads(tx: Transaction, before: Date): Promise<number> {
    const expired = await this.cancel(
      tx,
      await this.stored.lockByStatus(tx, WAITING_STATUSES, before),
      UPLOAD_EXPIRED,
    );
    await this.stored.deleteAbandonedBlocks(tx);
    return expired;
  }

  private async cancel(tx: Transaction, ids: string[], error: ImportError): Promise<number> {
    return (await this.imports.close(tx, ids, { status: 'cancelled', error })).length;
  }
}
