import { createHash } from 'node:crypto';
import { maskNumbers } from '@kutuk/locale/mask-numbers';
import { maskNationalId } from '@kutuk/locale/national-id';
import { foldedWords, tidy, truncate } from '@kutuk/locale/text';
import { DateEvidence, headerHashes, isOwnKey } from '../../catalogue/index.js';
import { isMasked } from '../cleaning/numbers.js';
import { LOOKS, type ColumnProfile } from '../mapping/column-profile.js';
import { filterMapping, identifiesPeople, IMPORT_FIELDS, type Mapping } from '../mapping/mapping.js';
import { specialCategoryOf } from '../mapping/special-categories.js';
import { type KnownFields, NO_KNOWN_FIELDS, ownTargets } from '../own-fields/own-columns.js';
import { OwnSurvey } from '../own-fields/own-survey.js';
import { suggestFields } from '../own-fields/suggest-fields.js';
import { LIMITS } from '../readers/limits.js';
import { invalidOption, noRows, tooManyRows } from '../readers/readers.messages.js';
import type { Row, Workbook } from '../readers/workbook.js';
import type { Analysis, Column, Overrides, ReadPlan } from './analysis.js';
import { chooseMapping } from './choose-mapping.js';
import { columnRules } from './column-rules.js';
import { DATE_NOTICES, dateNotices, noticesFor, specialCategoryNotice, type Notice } from './notices.js';
import { exportedOwnColumns, freeColumns, surveyOrder, withSurvey } from './own-analysis.js';
import { surveyOwnColumns, weighDates } from './read-records.js';
import { chooseSheet, sampleTable, type SampledTable } from './sample-table.js';
import { missingColumn, missingSheet } from './table.messages.js';

const SHOWN_SAMPLES = 5;
const SHOWN_ROWS = 15;
const SHOWN_LENGTH = 80;

function shown(text: string, isNumberColumn: boolean): string {
  const isNumber =
    LOOKS.nationalId(text) || (isNumberColumn && /\d/.test(text) && !/\p{L}{3}|E\+/iu.test(text));
  if (isNumber && !isMasked(text)) return maskNationalId(text.replace(/[.,]0+$|\D/g, ''));
  const masked = maskNumbers(text);
  return masked.length > SHOWN_LENGTH ? `${truncate(masked, SHOWN_LENGTH)}…` : masked;
}

function describeColumn(
  profile: ColumnProfile,
  table: SampledTable,
  plan: ReadPlan,
  isChosen: boolean,
): Column {
  const { index, header, values } = profile;
  const field = IMPORT_FIELDS.find((one) => plan.mapping[one] === index) ?? null;
  const own = plan.survey?.targets.find(({ column }) => column === index);
  const suggested = table.suggestions.find(({ column }) => column === index);
  const holdsNumbers = field === 'nationalId' || suggested?.field === 'nationalId';
  return {
    index,
    header: shown(header, false),
    samples: [...new Set(values)].slice(0, SHOWN_SAMPLES).map((value) => shown(value, holdsNumbers)),
    shape: profile.shape,
    field,
    ...(own && !own.newField && { ownField: own.key }),
    confidence: field === null ? 0 : isChosen ? 1 : suggested!.confidence,
    isAddressPart: field === null && plan.addressParts.some(({ column }) => column === index),
    specialCategory: field === null ? specialCategoryOf(profile) : null,
  };
}

function firstRowsOf({ top, columns }: SampledTable, mapping: Mapping): Row[] {
  return top.slice(0, SHOWN_ROWS).map(({ line, cells }) => ({
    line,
    cells: cells
      .slice(0, columns.length)
      .map((cell, column) => shown(tidy(cell), column === mapping.nationalId)),
  }));
}

/** Text in the wrong code page has letters that Turkish lacks in most words, or marks in place of letters. */
function looksMisread({ encoding }: Workbook, { top }: SampledTable): boolean {
  if (!encoding) return false;
  const text = top.flatMap(({ cells }) => cells).join(' ');
  if (text.includes('\ufffd')) return true;
  const letters =
    encoding.startsWith('utf') || /125[16]/.test(encoding) ? [] : (text.match(/[^\0-\x7f]/g) ?? []);
  return (
    letters.filter((letter) => !/[çğıöşüÇĞİÖŞÜâîûÂÎÛ’‘“”–…\u00a0]/.test(letter)).length > letters.length / 4
  );
}

function tableNotices(workbook: Workbook, table: SampledTable, plan: ReadPlan, keys: string[]): Notice[] {
  const named = keys.filter(Boolean);
  return noticesFor({
    gender_codes_assumed: plan.genderCodes,
    encoding_doubtful: looksMisread(workbook, table),
    no_header: table.headerRow === null,
    header_assumed: table.isAssumed,
    duplicate_headers: new Set(named).size < named.length,
    no_identifying_column: !identifiesPeople(plan.mapping),
    masked_national_ids: (table.columns[plan.mapping.nationalId ?? -1]?.share('masked') ?? 0) > 0,
    numbers_in_extra: plan.extras.some(({ column }) => table.columns[column]!.share('nationalId') > 0),
    address_joined: plan.addressParts.length > 0,
  });
}

/** A mapping may still lack its name while the user works on it, but must stay inside the table. */
function checkColumns({ mapping = {}, newFields = [] }: Overrides, columnCount: number): void {
  const named = [...Object.values(mapping), ...newFields.map(({ column }) => column)];
  const missing = named.find((column) => column >= columnCount);
  if (missing !== undefined) throw invalidOption(missingColumn(missing));
}

/** A quick count, so that nobody works on a mapping in vain. Notes under the header count as rows here. */
async function refuseIfTooLong(workbook: Workbook, sheet: number, firstLine: number): Promise<void> {
  let count = 0;
  for await (const { rows } of workbook.rows(sheet)) {
    count += rows.filter(({ line, cells }) => line >= firstLine && cells.some(Boolean)).length;
    if (count > LIMITS.rows) throw tooManyRows();
  }
}

/** Works out how to read a file from its first rows, so that the time does not grow with its size. */
export async function analyse(
  workbook: Workbook,
  overrides: Overrides = {},
  known: KnownFields = NO_KNOWN_FIELDS,
): Promise<Analysis> {
  const { encoding, separator } = overrides;
  const { best, hasOtherLists } = await chooseSheet(workbook);
  const sheet = overrides.sheet ?? best;
  if (sheet >= workbook.sheets.length) throw invalidOption(missingSheet(sheet));
  const table = await sampleTable(workbook, sheet, overrides.headerRow);
  if (table.rows.length === 0) throw noRows();
  if (table.estimatedRows > LIMITS.rows * 0.99) await refuseIfTooLong(workbook, sheet, table.firstLine);
  checkColumns(overrides, table.columns.length);

  const mapping = chooseMapping(table, overrides, known);
  const targets = ownTargets(mapping, overrides.newFields ?? [], known.fields);
  const builtIn = filterMapping(mapping, (key) => !isOwnKey(key));
  const dates = new DateEvidence();
  for (const text of table.columns[mapping.birthDate ?? -1]?.cells ?? []) dates.add(text);
  const isOrderChosen = overrides.dateOrder !== undefined;
  const plan: ReadPlan = {
    ...columnRules(
      table.columns,
      builtIn,
      overrides.extraColumns ?? [],
      targets.map(({ column }) => column),
    ),
    ...(encoding && { encoding }),
    ...(separator && { separator }),
    sheet,
    headerRow: table.headerRow,
    firstLine: table.firstLine,
    isFromText: workbook.format === 'csv',
    date1904: workbook.date1904 ?? false,
    dateOrder: overrides.dateOrder ?? dates.order,
    isDateOrderSettled: isOrderChosen || table.isWhole || dates.isDecisive || mapping.birthDate === undefined,
  };

  if (plan.isExport) plan.exportedOwnColumns = exportedOwnColumns(table, known);
  if (targets.length > 0) {
    plan.survey = surveyOrder(workbook, targets, overrides);
    plan.needsSurvey = !table.isWhole;
  }

  const columns = table.columns.map((column) =>
    describeColumn(column, table, plan, overrides.mapping !== undefined),
  );
  const keys = table.columns.map(({ header }) => foldedWords(header).join(''));
  const analysis: Analysis = {
    format: workbook.format,
    encoding: workbook.encoding ?? null,
    separator: workbook.separator ?? null,
    sheets: workbook.sheets,
    sheet,
    headerRow: table.headerRow,
    dateOrder: plan.dateOrder,
    mapping,
    extraColumns: plan.extras.map(({ column }) => column),
    columns,
    firstRows: firstRowsOf(table, mapping),
    signature: table.headerRow === null ? null : createHash('sha256').update(keys.join('|')).digest('hex'),
    headerHashes: headerHashes(table.columns.map(({ header }) => header)),
    suggestedFields: suggestFields(freeColumns(table, mapping, plan, known), known),
    notices: [
      ...dateNotices(dates, isOrderChosen),
      ...tableNotices(workbook, table, plan, keys),
      ...noticesFor({ other_sheets: hasOtherLists }),
      ...columns.flatMap(({ index, specialCategory }) =>
        specialCategory ? [specialCategoryNotice(index, specialCategory)] : [],
      ),
    ],
    estimatedRows: table.estimatedRows,
    plan,
  };
  if (!plan.survey) return analysis;
  const survey = new OwnSurvey(plan.survey, plan);
  survey.add(table.rows);
  return withSurvey(analysis, survey);
}

async function settleDateOrder(workbook: Workbook, analysis: Analysis): Promise<Analysis> {
  if (analysis.plan.isDateOrderSettled) return analysis;
  const dates = await weighDates(workbook, analysis.plan);
  return {
    ...analysis,
    dateOrder: dates.order,
    notices: [
      ...dateNotices(dates, false),
      ...analysis.notices.filter(({ code }) => !DATE_NOTICES.includes(code)),
    ],
    plan: { ...analysis.plan, dateOrder: dates.order, isDateOrderSettled: true },
  };
}

/** Settles what the sample left open, by reading as far into the file as it takes. Mostly there is nothing to do. */
export async function settle(workbook: Workbook, sampled: Analysis): Promise<Analysis> {
  const analysis = await settleDateOrder(workbook, sampled);
  const { plan } = analysis;
  if (!plan.survey || !plan.needsSurvey) return analysis;
  const survey = await surveyOwnColumns(workbook, plan, plan.survey);
  return withSurvey({ ...analysis, plan: { ...plan, needsSurvey: false } }, survey);
}
