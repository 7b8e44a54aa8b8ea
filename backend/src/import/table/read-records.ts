import { DateEvidence, textOfCell } from '../../catalogue/index.js';
import { type CombiningRules, fieldReaders } from '../cleaning/combined-cells.js';
import { RowCleaner, type CleanRecord } from '../cleaning/row-cleaner.js';
import type { Inference } from '../layout/inferences.js';
import { OwnSurvey, type SurveyOrder } from '../own-fields/own-survey.js';
import { LIMITS } from '../readers/limits.js';
import { tooManyRows } from '../readers/readers.messages.js';
import type { Row, Workbook } from '../readers/workbook.js';
import type { ReadPlan } from './analysis.js';
import { ListReader } from './list-reader.js';
import type { IgnoredLine, Sifted } from './row-sieve.js';

export type RejectReason = 'no_name_or_number';

export interface RecordBatch {
  records: CleanRecord[];
  rejected: { line: number; reason: RejectReason }[];
  /** Lines that are not rows of the table. They do not count as rows, but a report should list them. */
  ignored: IgnoredLine[];
  /** What the list has needed so far, which may be more than its sample showed. */
  inferences: Inference[];
  /** From 0 to 1. */
  progress: number;
}

type TableRows = Sifted & Pick<RecordBatch, 'inferences' | 'progress'>;

/** The table's rows as they are written, without what stands around and between them. */
async function* tableRows(workbook: Workbook, plan: ReadPlan): AsyncGenerator<TableRows> {
  const { lists, needsLateMerges } = plan.layout;
  let rowCount = 0;
  let ignoredCount = 0;
  const counted = (sifted: Sifted, { inferences }: ListReader, progress: number): TableRows => {
    rowCount += sifted.rows.length;
    ignoredCount += sifted.ignored.length;
    if (Math.max(rowCount, ignoredCount) > LIMITS.rows) throw tooManyRows();
    return { ...sifted, inferences, progress };
  };
  for (const [index, { sheet }] of lists.entries()) {
    const reader = new ListReader(plan, index, workbook.sheets[sheet]!.name);
    if (needsLateMerges && workbook.lateMerges) reader.read([], await workbook.lateMerges(sheet));
    for await (const { rows, merges, progress } of workbook.rows(sheet))
      yield counted(reader.read(rows, merges), reader, (index + progress) / lists.length);
    yield counted(reader.end(), reader, (index + 1) / lists.length);
  }
}

export function addBirthDates(evidence: DateEvidence, rows: Row[], rules: CombiningRules): void {
  const combined = fieldReaders(rules).birthDate;
  for (const { cells } of rows) {
    const text = combined
      ? combined(cells)
      : textOfCell(cells[rules.mapping.birthDate ?? -1], rules.isFromText);
    if (typeof text === 'string') evidence.add(text);
  }
}

/** Reads on until the birth dates show their order beyond doubt, or the file ends. */
export async function weighDates(workbook: Workbook, plan: ReadPlan): Promise<DateEvidence> {
  const evidence = new DateEvidence();
  for await (const { rows } of tableRows(workbook, plan)) {
    addBirthDates(evidence, rows, plan);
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
export async function* readRecords(
  workbook: Workbook,
  plan: ReadPlan,
): AsyncGenerator<RecordBatch & { rows: Row[] }> {
  const cleaner = new RowCleaner(plan);
  for await (const { rows, ...rest } of tableRows(workbook, plan)) {
    const batch: RecordBatch = { records: [], rejected: [], ...rest };
    for (const row of rows) {
      const record = cleaner.clean(row);
      const { givenName, familyName, nationalId } = record.values;
      if (givenName ?? familyName ?? nationalId) batch.records.push(record);
      else batch.rejected.push({ line: row.line, reason: 'no_name_or_number' });
    }
    yield { ...batch, rows };
  }
}
