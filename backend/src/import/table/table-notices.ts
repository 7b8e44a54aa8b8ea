import { identifiesPeople } from '../mapping/mapping.js';
import { hasForeignLetters } from '../readers/encoding.js';
import { NO_RESULT } from '../readers/typed-cells.js';
import type { Workbook } from '../readers/workbook.js';
import type { ReadPlan } from './analysis.js';
import type { SheetChoice } from './choose-sheets.js';
import { inferenceNotices, type Notice, noticesFor } from './notices.js';
import { hasGapsUnderValues, type SampledTable } from './sample-table.js';

/** Text in the wrong code page has foreign letters, or marks in place of letters. */
function looksMisread({ encoding }: Workbook, { top }: SampledTable): boolean {
  if (!encoding) return false;
  const text = top.flatMap(({ cells }) => cells).join(' ');
  return text.includes('\ufffd') || (!/^utf|125[16]/.test(encoding) && hasForeignLetters(text));
}

/** What was assumed about the table, and what is doubtful in it. `keys` are the folded headers. */
export function tableNotices(
  workbook: Workbook,
  { isJoined, others }: SheetChoice,
  table: SampledTable,
  plan: ReadPlan,
  keys: string[],
): Notice[] {
  const { columns, layout } = table;
  const { mapping } = plan;
  const named = keys.filter(Boolean);
  const inferences = [...table.inferences];
  if (isJoined) inferences.push('sheets_joined');
  if (plan.capitalFamilyNames) inferences.push('capital_family_names');
  const addedKinds = [...layout.headings, layout.sheetNames];
  return [
    ...noticesFor({
      gender_codes_assumed: plan.genderCodes,
      encoding_doubtful: looksMisread(workbook, table),
      code_page_assumed: workbook.isCodePageAssumed,
      formulas_without_result: columns.some(({ cells }) => cells.includes(NO_RESULT)),
      no_header: table.headerRow === null,
      header_assumed: table.isAssumed,
      duplicate_headers: new Set(named).size < named.length,
      no_identifying_column: !identifiesPeople(mapping),
      masked_national_ids: (columns[mapping.nationalId ?? -1]?.share('masked') ?? 0) > 0,
      numbers_in_extra: plan.extras.some(({ column }) => columns[column]!.share('nationalId') > 0),
      family_names_missing:
        mapping.fullName === undefined &&
        !plan.isExport &&
        hasGapsUnderValues(columns, mapping, ['familyName']),
      headings_unknown: addedKinds
        .filter(Boolean)
        .some((kind, at) => kind === 'other' && !Object.values(mapping).includes(layout.width + at)),
      other_sheets: others.some(({ hidden }) => !hidden),
      hidden_sheets: others.some(({ hidden }) => hidden),
    }),
    ...inferenceNotices(inferences, plan.combinations),
  ];
}
