import { DateEvidence, textOfCell } from '../../catalogue/index.js';
import { RowCleaner, type CleanRecord } from '../cleaning/row-cleaner.js';
import { OwnSurvey, type SurveyOrder } from '../own-fields/own-survey.js';
import { LIMITS } from '../readers/limits.js';
import { tooManyRows } from '../readers/readers.messages.js';
import type { Workbook } from '../readers/workbook.js';
import type { ReadPlan } from './analysis.js';
import { RowSieve, type IgnoredLine, type Sifted } from './row-sieve.js';

export type RejectReason = 'no_name_or_number';

export interface RecordBatch {
  records: CleanRecord[];
  rejected: { line: number; reason: RejectReason }[];
  /** Lines that are not rows of the table. They do not count as rows, but a report should list them. */
  ignored: IgnoredLine[];
  /** From 0 to 1. */
  progress: number;
}

/** The table's rows as they are written, without what stands around and between them. */
async function* tableRows(workbook: Workbook, plan: ReadPlan): AsyncGenerator<Sifted & { progress: number }> {
  const sieve = new RowSieve(plan);
  let rowCount = 0;
  let ignoredCount = 0;
  const counted = (sifted: Sifted, progress: number): Sifted & { progress: number } => {
    rowCount += sifted.rows.length;
    ignoredCount += sifted.ignored.length;
    if (Math.max(rowCount, ignoredCount) > LIMITS.rows) throw tooManyRows();
    return { ...sifted, progress };
  };
  for await (const { rows, progress } of workbook.rows(plan.sheet)) yield counted(sieve.sift(rows), progress);
  yield counted(sieve.end(), 1);
}

/** Reads on until the birth dates show their order beyond doubt, or the file ends. */
export async function weighDates(workbook: Workbook, plan: ReadPlan): Promise<DateEvidence> {
  const evidence = new DateEvidence();
  for await (const { rows } of tableRows(workbook, plan)) {
    for (const { cells } of rows)
      evidence.add(textOfCell(cells[plan.mapping.birthDate ?? -1], plan.isFromText));
    if (evidence.isDecisive) break;
  }
  return evidence;
}

export async function surveyOwnColumns(
  workbook: Workbook,
  plan: ReadPlan,
  order: SurveyOrder,
): Promise<OwnSurvey> {
  const survey = new OwnSurvey(order, plan);
  for await (const { rows } of tableRows(workbook, plan)) survey.add(rows);
  return survey;
}

/** Streams a file's cleaned records in flat memory. Throws a `ReadError` where the file cannot be read on. */
export async function* readRecords(workbook: Workbook, plan: ReadPlan): AsyncGenerator<RecordBatch> {
  const cleaner = new RowCleaner(plan);
  for await (const { rows, ignored, progress } of tableRows(workbook, plan)) {
    const batch: RecordBatch = { records: [], rejected: [], ignored, progress };
    for (const row of rows) {
      const record = cleaner.clean(row);
      const { givenName, familyName, nationalId } = record.values;
      if (givenName ?? familyName ?? nationalId) batch.records.push(record);
      else batch.rejected.push({ line: row.line, reason: 'no_name_or_number' });
    }
    yield batch;
  }
}
