import { Injectable } from '@nestjs/common';
import { type Person, PersonalDataService } from '../citizens/index.js';
import type { Localized } from '@kutuk/locale/language';
import { SqlParameters } from '../platform/database/sql-parameters.js';
import type { Transaction } from '../platform/database/transaction.js';
import { UPLOAD_ERASED, UPLOAD_EXPIRED } from './import.messages.js';
import { ImportsRepository } from './imports.repository.js';
import { type ImportError, OPEN_STATUSES, WAITING_STATUSES } from './import-types.js';
import { type Outcome, OUTCOME_LABELS, REPORT_HEADERS } from './report/report.messages.js';

const HEADINGS = {
  file: { tr: 'Dosya', en: 'File' },
  date: { tr: 'Tarih', en: 'Date' },
} satisfies Record<string, Localized>;

/** Access, erasure and retention for all that imports store. */
@Injectable()
export class ImportPrivacyService {
  constructor(
    private readonly store: ImportsRepository,
    personalData: PersonalDataService,
  ) {
    personalData.register({
      name: 'uploads',
      title: { tr: 'Yüklenen dosyalar', en: 'Uploaded files' },
      erase: (tx) => this.eraseUploads(tx),
      retention: { category: 'uploads', dispose: (tx, before) => this.expireUploads(tx, before) },
    });
    personalData.register({
      name: 'imports',
      title: { tr: 'İçe aktarmalar', en: 'Imports' },
      describe: describeImports,
      erase: eraseFromReports,
      retention: { category: 'logs', dispose: disposeOfReports },
    });
  }

  /**
   * Any stored file may hold the person, on any sheet and in any spelling, and committing it would bring
   * them back. So all of them go. Only imports that have not ended still have one.
   */
  private async eraseUploads(tx: Transaction): Promise<number> {
    const cancelOpen = (): Promise<number> =>
      this.cancel(tx, UPLOAD_ERASED, 'status = ANY($1)', [OPEN_STATUSES]);
    const cancelled = await cancelOpen();
    // Files that are still arriving have blocks but no import. One may arrive in full while this waits.
    await tx.query('DELETE FROM upload_blocks');
    return cancelled + (await cancelOpen());
  }

  private async expireUploads(tx: Transaction, before: Date): Promise<number> {
    const expired = await this.cancel(tx, UPLOAD_EXPIRED, 'status = ANY($1) AND created_at < $2', [
      WAITING_STATUSES,
      before,
    ]);
    // What is left of uploads during which the server died.
    await tx.query(
      `DELETE FROM upload_blocks b WHERE created_at < now() - interval '1 day'
       AND NOT EXISTS (SELECT FROM imports WHERE id = b.import_id AND status = ANY($1))`,
      [OPEN_STATUSES],
    );
    return expired;
  }

  private async cancel(
    tx: Transaction,
    error: ImportError,
    where: string,
    values: unknown[],
  ): Promise<number> {
    const rows = await tx.query<{ id: string }>(
      `SELECT id FROM imports WHERE ${where} ORDER BY id FOR UPDATE`,
      values,
    );
    const ids = rows.map(({ id }) => id);
    return (await this.store.close(tx, ids, { status: 'cancelled', error })).length;
  }
}

async function describeImports(tx: Transaction, { ids }: Person): Promise<Record<string, unknown>[]> {
  const { language } = tx;
  const rows = await tx.query<{ fileName: string | null; date: Date; line: number; outcome: Outcome }>(
    `SELECT i.file_name AS "fileName", i.finished_at AS date, r.line, r.outcome FROM (
       SELECT source_import_id AS import_id, source_line AS line, 'created' AS outcome FROM citizens WHERE id = ANY($1)
       UNION SELECT import_id, line, outcome FROM import_rows WHERE citizen_id = ANY($1)
     ) r JOIN imports i ON i.id = r.import_id ORDER BY i.id, r.line`,
    [ids],
  );
  return rows.map(({ fileName, date, line, outcome }) => ({
    [HEADINGS.date[language]]: date,
    [HEADINGS.file[language]]: fileName,
    [REPORT_HEADERS.line[language]]: line,
    [REPORT_HEADERS.outcome[language]]: OUTCOME_LABELS[outcome][language],
  }));
}

async function eraseFromReports(tx: Transaction, person: Person): Promise<number> {
  const sql = new SqlParameters();
  const isNamed = person.mentionSql('file_name', sql);
  return (
    (await tx.execute(`UPDATE imports SET file_name = NULL WHERE ${isNamed}`, sql.values)) +
    (await tx.execute('DELETE FROM import_rows WHERE citizen_id = ANY($1)', [person.ids])) +
    (await tx.execute('DELETE FROM import_kept_records WHERE citizen_id = ANY($1)', [person.ids]))
  );
}

/** The import itself stays in the history, as its records name it as their source. */
async function disposeOfReports(tx: Transaction, before: Date): Promise<number> {
  const old = 'import_id = ANY(ARRAY(SELECT id FROM imports WHERE coalesce(undone_at, finished_at) < $1))';
  return (
    (await tx.execute(`DELETE FROM import_rows WHERE ${old}`, [before])) +
    (await tx.execute(`DELETE FROM import_kept_records WHERE ${old}`, [before]))
  );
}
