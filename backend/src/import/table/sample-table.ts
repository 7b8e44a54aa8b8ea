import { textOfCell } from '../../catalogue/index.js';
import { inBlock, reordered } from '../layout/column-order.js';
import { isDitto } from '../layout/ditto-marks.js';
import { findHeadings } from '../layout/find-headings.js';
import { loneText } from '../layout/headings.js';
import type { Inference } from '../layout/inferences.js';
import { addedHeaders, type HeadingKind, type Layout, orderOn } from '../layout/layout.js';
import { ColumnProfile } from '../mapping/column-profile.js';
import { exportSuggestions, hasExportLayout } from '../mapping/export-layout.js';
import { type Mapping, SHARED_FIELDS, type Suggestion } from '../mapping/mapping.js';
import { suggestMapping } from '../mapping/suggest-mapping.js';
import { LIMITS } from '../readers/limits.js';
import { tooManyColumns } from '../readers/readers.messages.js';
import type { Row, Workbook } from '../readers/workbook.js';
import { findLists } from './find-lists.js';
import { ListReader } from './list-reader.js';
import { type SampleChoices, type SampledSheet, sampleSheet, widthOf } from './sample-sheet.js';

const SAMPLED_ROWS = 1200;
const LEAST_ROWS_OF_A_SHEET = 80;
const NOT_IN_EXPORTS: readonly Inference[] = [
  'second_list',
  'group_headings',
  'ditto_marks',
  'column_numbers',
];

/** The top of the chosen sheets, and the table that was found in them. */
export interface SampledTable extends Pick<SampledSheet, 'headerRow' | 'isAssumed' | 'top'> {
  layout: Layout;
  inferences: Inference[];
  isWhole: boolean;
  /** The sampled rows that are people's. */
  rows: Row[];
  estimatedRows: number;
  columns: ColumnProfile[];
  suggestions: Suggestion[];
}

export const mappingOf = (suggestions: Suggestion[]): Mapping =>
  Object.fromEntries(suggestions.map(({ field, column }) => [field, column]));

/** In a text file, a few rows that are wider than the rest have a stray separator, and make no column. */
function columnCountOf(headers: string[], rows: Row[], isFromText: boolean): number {
  const widest = Math.max(widthOf(headers), ...rows.map(({ cells }) => widthOf(cells)));
  if (!isFromText) return widest;
  if (headers.length > 0) {
    const isStray = ({ cells }: Row): boolean => cells.some((cell, index) => index > 0 && /^ \S/.test(cell));
    const wider = rows.filter((row) => widthOf(row.cells) > headers.length && !isStray(row));
    return wider.length > rows.length / 2 ? widest : Math.min(headers.length, widest);
  }
  const lengths = rows.map(({ cells }) => cells.length).sort((a, b) => a - b);
  return Math.min(lengths[Math.floor(lengths.length / 2)] ?? 0, widest);
}

function describe(
  workbook: Workbook,
  sheets: SampledSheet[],
  layout: Layout,
  mapping: Mapping,
): Pick<SampledTable, 'rows' | 'columns' | 'suggestions' | 'inferences'> {
  const isFromText = workbook.format === 'csv';
  const inferences: Inference[] = [];
  const rows = layout.lists.flatMap((list, index) => {
    const { top, merges } = sheets.find(({ sheet }) => sheet === list.sheet)!;
    const reader = new ListReader({ layout, mapping, isFromText }, index, workbook.sheets[list.sheet]!.name);
    const people = [...reader.read(top, merges).rows, ...reader.end().rows];
    inferences.push(...reader.inferences);
    return people;
  });
  const added = addedHeaders(layout);
  const width = added.length > 0 ? layout.width : columnCountOf(layout.headers, rows, isFromText);
  const headers = [...Array.from({ length: width }, (_, index) => layout.headers[index] ?? ''), ...added];
  if (headers.length > LIMITS.columns) throw tooManyColumns(layout.lists[0]!.firstLine);
  const columns = headers.map(
    (header, index) =>
      new ColumnProfile(
        index,
        header,
        rows.map((row) => textOfCell(row.cells[index], isFromText)),
      ),
  );
  const suggestions = hasExportLayout(headers)
    ? exportSuggestions(columns)
    : suggestMapping(columns, layout.turnedOff);
  return { rows, columns, suggestions, inferences };
}

/** Whether a column that households share is often empty under a value, as it is under merged cells. */
export function hasGapsUnderValues(
  columns: ColumnProfile[],
  mapping: Mapping,
  fields = SHARED_FIELDS,
): boolean {
  return fields.some((field) => {
    const cells = columns[mapping[field] ?? -1]?.cells ?? [];
    return Boolean(cells[0]) && cells.filter((cell) => cell === '').length >= Math.max(cells.length / 4, 2);
  });
}

/** Samples the sheets as one table. With `sheetNames`, each row also gets the name of its sheet. */
export async function sampleTable(
  workbook: Workbook,
  { sheets: chosen, sheetNames }: { sheets: number[]; sheetNames?: HeadingKind },
  choices: SampleChoices,
  count = SAMPLED_ROWS,
): Promise<SampledTable> {
  const sheets: SampledSheet[] = [];
  const rowsEach = Math.max(Math.ceil(count / chosen.length), LEAST_ROWS_OF_A_SHEET);
  for (const sheet of chosen) sheets.push(await sampleSheet(workbook, sheet, choices, rowsEach));
  // The register's own export holds values as they were typed, whatever they look like.
  const turnedOff = [
    ...(choices.turnedOff ?? []),
    ...(hasExportLayout(sheets[0]!.headers) ? NOT_IN_EXPORTS : []),
  ];
  const isWhole = sheets.every(({ unread }) => unread === 0);

  // A first, rough mapping separates people from notes, because the final one needs a sample without notes.
  const plain: Layout = {
    ...findLists(sheets, turnedOff),
    width: 0,
    headings: [],
    hasDittos: false,
    needsLateMerges: false,
    turnedOff,
  };
  const rough = describe(
    workbook,
    sheets.map((sheet) => ({ ...sheet, merges: [] })),
    plain,
    {},
  );
  const mapping = mappingOf(rough.suggestions);
  const isOn = (inference: Inference): boolean => !turnedOff.includes(inference);

  if (isOn('merged_cells') && hasGapsUnderValues(rough.columns, mapping))
    for (const sheet of sheets) sheet.merges ??= await workbook.lateMerges?.(sheet.sheet);
  const listRows = plain.lists.map((list) => {
    const rows = inBlock(sheets.find(({ sheet }) => sheet === list.sheet)!.top, list.block)
      .filter(({ cells }) => widthOf(cells) > 0)
      // A heading stands in the same place whatever the order of the columns.
      .map((row) => (loneText(row.cells) ? row : reordered(row, orderOn(row.line, list))));
    return {
      above: rows.filter(({ line }) => line < list.firstLine),
      body: rows.filter(({ line }) => line >= list.firstLine),
    };
  });
  const layout: Layout = {
    ...plain,
    width: rough.columns.length,
    ...(isOn('group_headings') && findHeadings(listRows, rough.columns, mapping, isWhole)),
    ...(sheetNames && { sheetNames }),
    hasDittos:
      isOn('ditto_marks') &&
      rough.columns.some(({ index, cells }) =>
        cells.some((cell, row) => row > 0 && cells[row - 1] && isDitto(cell, index === mapping.givenName)),
      ),
    needsLateMerges: sheets.some(({ merges, firstLine }) =>
      merges?.some(({ line, lines }) => lines > 1 && line >= firstLine),
    ),
  };

  const table = describe(workbook, sheets, layout, mapping);
  const inferences = [...table.inferences, ...sheets.flatMap((sheet) => sheet.inferences)];
  if (layout.headings.length > 0) inferences.push('group_headings');
  if (layout.needsLateMerges && !isWhole && isOn('merged_cells')) inferences.push('merged_cells');
  const unread = sheets.reduce((sum, { unread: rows, blocks }) => sum + rows * (blocks.length || 1), 0);
  const { headerRow, isAssumed, top } = sheets[0]!;
  return {
    ...table,
    headerRow,
    isAssumed,
    top,
    layout,
    inferences,
    isWhole,
    estimatedRows: table.rows.length + unread,
  };
}
