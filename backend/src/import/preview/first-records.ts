import { maskNationalId } from '@kutuk/locale/national-id';
import { truncate } from '@kutuk/locale/text';
import { CITIZEN_FIELDS, presentValue } from '../../catalogue/index.js';
import type { CleanRecord } from '../cleaning/row-cleaner.js';
import type { OwnColumn } from '../own-fields/own-columns.js';
import type { Workbook } from '../readers/workbook.js';
import type { ReadPlan } from '../table/analysis.js';
import { readRecords } from '../table/read-records.js';
import { maskStrayNumbers } from '../writer/stray-numbers.js';
import type { SampleRecord } from './preview.js';

const SHOWN_RECORDS = 5;
const SHOWN_LENGTH = 80;

function shownOwnCells(
  { custom, unreadable }: CleanRecord,
  ownColumns: OwnColumn[],
): SampleRecord['ownCells'] {
  return ownColumns.flatMap((own) => {
    const stored = custom?.[own.slot];
    const value = stored === undefined ? unreadable?.[own.key] : presentValue(own, stored);
    if (value === undefined) return [];
    const short = typeof value === 'string' ? truncate(value, SHOWN_LENGTH) : value;
    return [{ column: own.column, value: short, isUnreadable: stored === undefined }];
  });
}

function shown(record: CleanRecord, { ownColumns = [] }: ReadPlan): SampleRecord {
  maskStrayNumbers(record);
  const { line, values, unreadable, hasStatus } = record;
  const entries = CITIZEN_FIELDS.flatMap((field): [string, string][] => {
    const value = values[field];
    if (value === null || (field === 'status' && !hasStatus)) return [];
    return [[field, field === 'nationalId' ? maskNationalId(value) : truncate(value, SHOWN_LENGTH)]];
  });
  return {
    line,
    values: Object.fromEntries(entries),
    unreadable: CITIZEN_FIELDS.filter((field) => unreadable?.[field] !== undefined),
    ownCells: shownOwnCells(record, ownColumns),
  };
}

/** The first few records, from the first piece of the file that has rows. */
export async function firstRecords(workbook: Workbook, plan: ReadPlan): Promise<SampleRecord[]> {
  for await (const { records, rejected } of readRecords(workbook, plan)) {
    if (records.length + rejected.length > 0)
      return records.slice(0, SHOWN_RECORDS).map((record) => shown(record, plan));
  }
  return [];
}
