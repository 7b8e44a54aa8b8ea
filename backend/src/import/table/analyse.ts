import { createHash } from 'node:crypto';
import { maskNumbers } from '@kutuk/locale/mask-numbers';
import { maskNationalId } from '@kutuk/locale/national-id';
import { foldedWords, tidy, truncate } from '@kutuk/locale/text';
import { DateEvidence, headerHashes, isOwnKey } from '../../catalogue/index.js';
import { isMasked } from '../cleaning/numbers.js';
import { inBlock } from '../layout/column-order.js';
import { addedHeaders, type Layout } from '../layout/layout.js';
import { LOOKS, type ColumnProfile } from '../mapping/column-profile.js';
import { methodOf } from '../mapping/combination.js';
import { filterMapping, IMPORT_FIELDS } from '../mapping/mapping.js';
import { specialCategoryOf } from '../mapping/special-categories.js';
import { type KnownFields, NO_KNOWN_FIELDS, ownTargets } from '../own-fields/own-columns.js';
import { OwnSurvey } from '../own-fields/own-survey.js';
import { suggestFields } from '../own-fields/suggest-fields.js';
import { LIMITS } from '../readers/limits.js';
import { invalidOption, noRows, tooManyRows } from '../readers/readers.messages.js';
import type { Row, Workbook } from '../readers/workbook.js';
import type { Analysis, Column, Overrides, ReadPlan } from './analysis.js';
import { chooseMapping } from './choose-mapping.js';
import { chooseSheets } from './choose-sheets.js';
import { columnRules } from './column-rules.js';
import { DATE_NOTICES, dateNotices, specialCategoryNotice } from './notices.js';
import { exportedOwnColumns, freeColumns, surveyOrder, withSurvey } from './own-analysis.js';
import { addBirthDates, surveyOwnColumns, weighDates } from './read-records.js';
import { sampleTable, type SampledTable } from './sample-table.js';
import { tableNotices } from './table-notices.js';
import { missingColumn } from './table.messages.js';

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
  const partOf = plan.combinations.find(({ columns }) => columns.includes(index))?.fields[0];
  const holdsNumbers = [field, suggested?.field, partOf].includes('nationalId');
  return {
    index,
    header: shown(header, false),
    samples: [...new Set(values)].slice(0, SHOWN_SAMPLES).map((value) => shown(value, holdsNumbers)),
    shape: profile.shape,
    field,
    ...(own && !own.newField && { ownField: own.key }),
    confidence: field === null ? 0 : isChosen ? 1 : (suggested?.confidence ?? 1),
    isAddressPart: field === null && partOf === 'address',
    specialCategory: field === null ? specialCategoryOf(profile) : null,
  };
}

function firstRowsOf({ top, columns, layout }: SampledTable, { mapping }: ReadPlan): Row[] {
  const blocks = layout.lists.flatMap(({ block }) => (block ? [block] : []));
  const numberColumns = (blocks.length > 0 ? blocks : [[0]]).map(
    ([start]) => start! + (mapping.nationalId ?? NaN),
  );
  const width = Math.max(columns.length, ...blocks.map(([, end]) => end));
  return top.slice(0, SHOWN_ROWS).map(({ line, cells }) => ({
    line,
    cells: cells.slice(0, width).map((cell, column) => shown(tidy(cell), numberColumns.includes(column))),
  }));
}

/** A mapping may still lack its name while the user works on it, but must stay inside the table. */
function checkColumns(
  { mapping = {}, newFields = [], combinations = [] }: Overrides,
  columnCount: number,
): void {
  const named = [
    ...Object.values(mapping),
    ...newFields.map(({ column }) => column),
    ...combinations.flatMap(({ columns }) => columns),
  ];
  const missing = named.find((column) => column >= columnCount);
  if (missing !== undefined) throw invalidOption(missingColumn(missing));
}

/** A quick count, so that nobody works on a mapping in vain. Notes under the header count as rows here. */
async function refuseIfTooLong(workbook: Workbook, { lists }: Layout): Promise<void> {
  let count = 0;
  for (const list of lists) {
    for await (const { rows } of workbook.rows(list.sheet)) {
      count += inBlock(rows, list.block).filter(
        ({ line, cells }) => line >= list.firstLine && cells.some(Boolean),
      ).length;
      if (count > LIMITS.rows) throw tooManyRows();
    }
  }
}

/** Works out how to read a file from its first rows, so that the time does not grow with its size. */
export async function analyse(
  workbook: Workbook,
  overrides: Overrides = {},
  known: KnownFields = NO_KNOWN_FIELDS,
): Promise<Analysis> {
  const { encoding, separator } = overrides;
  const choice = await chooseSheets(workbook, overrides);
  const table = await sampleTable(workbook, choice, overrides);
  if (table.rows.length === 0) throw noRows();
  if (table.estimatedRows > LIMITS.rows * 0.99) await refuseIfTooLong(workbook, table.layout);
  checkColumns(overrides, table.columns.length);

  const { mapping, combinations } = chooseMapping(table, overrides, known);
  const targets = ownTargets(mapping, overrides.newFields ?? [], known.fields);
  const builtIn = filterMapping(mapping, (key) => !isOwnKey(key));
  const ownColumns = targets.map(({ column }) => column);
  const rules = {
    ...columnRules(table.columns, builtIn, combinations, ownColumns, overrides),
    isFromText: workbook.format === 'csv',
  };
  const dates = new DateEvidence();
  addBirthDates(dates, table.rows, rules);
  const isOrderChosen = overrides.dateOrder !== undefined;
  const hasOpenDates =
    mapping.birthDate !== undefined && !combinations.some((one) => methodOf(one) === 'date_joined');
  const plan: ReadPlan = {
    ...rules,
    ...(encoding && { encoding }),
    ...(separator && { separator }),
    layout: table.layout,
    ...(addedHeaders(table.layout).length > 0 && { firstAddedColumn: table.layout.width }),
    date1904: workbook.date1904 ?? false,
    dateOrder: overrides.dateOrder ?? dates.order,
    isDateOrderSettled: isOrderChosen || table.isWhole || dates.isDecisive || !hasOpenDates,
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
    sheet: choice.sheets[0]!,
    sheetsRead: choice.sheets,
    headerRow: table.headerRow,
    dateOrder: plan.dateOrder,
    mapping,
    combinations,
    areCombinationsChosen: overrides.combinations !== undefined || Boolean(overrides.turnedOff?.length),
    extraColumns: plan.extras.map(({ column }) => column),
    columns,
    firstRows: firstRowsOf(table, plan),
    signature: table.headerRow === null ? null : createHash('sha256').update(keys.join('|')).digest('hex'),
    headerHashes: headerHashes(table.columns.map(({ header }) => header)),
    suggestedFields: suggestFields(freeColumns(table, mapping, plan, known), known),
    notices: [
      ...dateNotices(dates, isOrderChosen),
      ...tableNotices(workbook, choice, table, plan, keys),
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
