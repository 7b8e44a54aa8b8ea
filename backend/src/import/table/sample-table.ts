import { tidy } from '@kutuk/locale/text';
import { textOfCell } from '../../catalogue/index.js';
import { ColumnProfile } from '../mapping/column-profile.js';
import { exportSuggestions, hasExportLayout } from '../mapping/export-layout.js';
import { identifiesPeople, type Mapping } from '../mapping/mapping.js';
import { suggestMapping, type Suggestion } from '../mapping/suggest-mapping.js';
import { ReadError } from '../readers/read-error.js';
import type { Row, Workbook } from '../readers/workbook.js';
import { findTableStart, type TableStart } from './find-header.js';
import { RowSieve } from './row-sieve.js';

const SAMPLED_ROWS = 1200;
const ROWS_TO_COMPARE_SHEETS = 80;
const COMPARED_SHEETS = 30;
const MAX_SAMPLED_BATCHES = 64;

/** The top of a sheet, and the table that was found in it. */
export interface SampledTable extends TableStart {
  /** The sheet's first rows that are not blank. */
  top: Row[];
  isWhole: boolean;
  /** The sampled rows that are people's. */
  rows: Row[];
  estimatedRows: number;
  columns: ColumnProfile[];
  suggestions: Suggestion[];
}

export const mappingOf = (suggestions: Suggestion[]): Mapping =>
  Object.fromEntries(suggestions.map(({ field, column }) => [field, column]));

const widthOf = (cells: string[]): number => cells.findLastIndex((cell) => tidy(cell) !== '') + 1;

async function readTop(
  workbook: Workbook,
  sheet: number,
  count: number,
): Promise<{ top: Row[]; unread: number }> {
  const rows: Row[] = [];
  let batches = 0;
  for await (const { rows: batch, progress } of workbook.rows(sheet)) {
    for (const row of batch) if (widthOf(row.cells) > 0) rows.push(row);
    if (rows.length >= count || (++batches >= MAX_SAMPLED_BATCHES && rows.length > 1)) {
      const top = rows.slice(0, count);
      return { top, unread: Math.max(Math.round(rows.length / progress) - top.length, 1) };
    }
  }
  return { top: rows, unread: 0 };
}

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

export async function sampleTable(
  workbook: Workbook,
  sheet: number,
  headerRow?: number | null,
  count = SAMPLED_ROWS,
): Promise<SampledTable> {
  const { top, unread } = await readTop(workbook, sheet, count);
  const start = findTableStart(top, headerRow);
  const isFromText = workbook.format === 'csv';

  const describe = (mapping: Mapping): Pick<SampledTable, 'rows' | 'columns' | 'suggestions'> => {
    const sieve = new RowSieve({ ...start, mapping });
    const rows = [...sieve.sift(top).rows, ...sieve.end().rows];
    const columns = Array.from({ length: columnCountOf(start.headers, rows, isFromText) }, (_, index) => {
      const cells = rows.map((row) => textOfCell(row.cells[index], isFromText));
      return new ColumnProfile(index, start.headers[index] ?? '', cells);
    });
    return {
      rows,
      columns,
      suggestions: hasExportLayout(start.headers) ? exportSuggestions(columns) : suggestMapping(columns),
    };
  };
  // A first, rough mapping separates people from notes, because the final one needs a sample without notes.
  const table = describe(mappingOf(describe({}).suggestions));
  return { ...start, ...table, top, isWhole: unread === 0, estimatedRows: table.rows.length + unread };
}

/** The sheet that looks most like a list of people, and whether another one holds a list too. */
export async function chooseSheet(workbook: Workbook): Promise<{ best: number; hasOtherLists: boolean }> {
  if (workbook.sheets.length === 1) return { best: 0, hasOtherLists: false };
  const lists: { sheet: number; score: number }[] = [];
  let fallback: number | undefined;
  let failure: ReadError | undefined;
  for (const [sheet, { hidden }] of workbook.sheets.slice(0, COMPARED_SHEETS).entries()) {
    try {
      const { rows, suggestions, estimatedRows } = await sampleTable(
        workbook,
        sheet,
        undefined,
        ROWS_TO_COMPARE_SHEETS,
      );
      if (rows.length > 0) fallback ??= sheet;
      if (rows.length === 0 || !identifiesPeople(mappingOf(suggestions))) continue;
      // Size counts too, or a filled-in example would beat the list that it explains.
      const fields = suggestions.reduce((sum, { confidence }) => sum + confidence, 0);
      lists.push({ sheet, score: (Math.min(fields, 5) + Math.log10(estimatedRows)) * (hidden ? 0.1 : 1) });
    } catch (error) {
      // A sheet beyond the limits matters only when no other holds the list.
      if (!(error instanceof ReadError) || error.code !== 'too_large') throw error;
      failure ??= error;
    }
  }
  if (lists.length === 0 && failure) throw failure;
  // Where sheets score nearly the same, users expect the first.
  const highest = Math.max(...lists.map(({ score }) => score));
  const best = lists.find(({ score }) => score >= highest - 0.25)?.sheet ?? fallback ?? 0;
  return { best, hasOtherLists: lists.filter(({ score }) => score >= highest / 2).length > 1 };
}
