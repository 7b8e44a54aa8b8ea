import { EXPORT_FIELDS } from '../../catalogue/index.js';
import type { ColumnProfile } from '../mapping/column-profile.js';
import { laterBuiltInColumns } from '../mapping/export-layout.js';
import type { Mapping } from '../mapping/mapping.js';
import { matchOwnHeaders } from '../own-fields/match-headers.js';
import type { KnownFields, OwnTarget } from '../own-fields/own-columns.js';
import { OWN_NOTICES } from '../own-fields/own-fields.messages.js';
import type { OwnSurvey, SurveyOrder } from '../own-fields/own-survey.js';
import type { Workbook } from '../readers/workbook.js';
import type { Analysis, Overrides, ReadPlan } from './analysis.js';
import type { SampledTable } from './sample-table.js';

export function surveyOrder(
  { separator }: Workbook,
  targets: OwnTarget[],
  { decimalMark, dateOrder }: Overrides,
): SurveyOrder {
  // A program that separates cells with commas writes decimals with a point.
  const usualMark = decimalMark ?? (separator === ',' ? '.' : ',');
  return {
    targets,
    usualMark,
    isMarkChosen: decimalMark !== undefined,
    isOrderChosen: dateOrder !== undefined,
  };
}

export function withSurvey(analysis: Analysis, survey: OwnSurvey): Analysis {
  const { ownColumns, notices } = survey.result();
  return {
    ...analysis,
    notices: [...analysis.notices.filter(({ code }) => !(code in OWN_NOTICES)), ...notices],
    plan: { ...analysis.plan, ownColumns },
  };
}

/** The columns that no existing field takes. One whose own field the user has declined needs no second field. */
export function freeColumns(
  { columns }: SampledTable,
  mapping: Mapping,
  plan: ReadPlan,
  known: KnownFields,
): ColumnProfile[] {
  // A second phone and a date of death say more than their field keeps, so they may still become fields.
  const usedUp = plan.combinations.filter(
    ({ fields: [field] }) => field !== 'status' && field !== 'phone' && field !== 'email',
  );
  const taken = [...Object.values(mapping), ...usedUp.flatMap((combination) => combination.columns)];
  const free = columns.filter(({ index }) => !taken.includes(index));
  const unmapped = { ...known, fields: known.fields.filter(({ key }) => !(key in mapping)) };
  const declined = matchOwnHeaders(
    columns.map(({ header }) => header),
    free.map(({ index }) => index),
    unmapped,
  );
  return free.filter(({ index }) => !Object.values(declined).includes(index));
}

export function exportedOwnColumns({ columns }: SampledTable, known: KnownFields): number[] {
  const headers = columns.map(({ header }) => header);
  const own = matchOwnHeaders(headers, [...headers.keys()].slice(EXPORT_FIELDS.length), known);
  return [...Object.values(own), ...laterBuiltInColumns(headers)];
}
