import { tidy } from '@kutuk/locale/text';
import { isHeaderRow } from '../layout/column-order.js';
import type { Inference } from '../layout/inferences.js';
import { numbersColumns } from '../layout/column-numbers.js';
import { type Block, blocksOf, withoutBlockNumbers } from '../layout/side-by-side.js';
import { asChildsOwn } from '../layout/two-row-header.js';
import { spreadHeaders } from '../layout/wide-header.js';
import { hasExportLayout } from '../mapping/export-layout.js';
import type { Merge, Row, Workbook } from '../readers/workbook.js';
import type { Overrides } from './analysis.js';
import { findTableStart, type TableStart } from './find-header.js';

const MAX_SAMPLED_BATCHES = 64;
const ROWS_UNDER_HEADER = 200;
/** Up to this many rows, a pass over a sheet for its merged cells takes no time worth saving. */
const SHORT_SHEET_ROWS = 10_000;

export type SampleChoices = Pick<Overrides, 'headerRow' | 'turnedOff'>;

/** The top of a sheet, and the header that was found in it. */
export interface SampledSheet extends TableStart {
  sheet: number;
  /** The sheet's first rows that are not blank. */
  top: Row[];
  /** An estimate of the rows after those. */
  unread: number;
  /** Undefined while they would take a pass over a long sheet. */
  merges: Merge[] | undefined;
  blocks: Block[];
  inferences: Inference[];
}

export const widthOf = (cells: string[]): number => cells.findLastIndex((cell) => tidy(cell) !== '') + 1;

async function readTop(
  workbook: Workbook,
  sheet: number,
  count: number,
): Promise<{ top: Row[]; unread: number; merges: Merge[] }> {
  const rows: Row[] = [];
  let merges: Merge[] = [];
  let batches = 0;
  for await (const batch of workbook.rows(sheet)) {
    for (const row of batch.rows) if (widthOf(row.cells) > 0) rows.push(row);
    merges = merges.concat(batch.merges ?? []);
    if (rows.length >= count || (++batches >= MAX_SAMPLED_BATCHES && rows.length > 1)) {
      const top = rows.slice(0, count);
      return { top, merges, unread: Math.max(Math.round(rows.length / batch.progress) - top.length, 1) };
    }
  }
  return { top: rows, merges, unread: 0 };
}

/** The headers with one for each column and about the right person, and what had to be inferred for that. */
export function reworded(
  start: TableStart,
  rows: Row[],
  merges: Merge[],
  turnedOff: Inference[],
): { headers: string[]; inferences: Inference[] } {
  const body = rows.filter(({ line }) => line >= start.firstLine).slice(0, ROWS_UNDER_HEADER);
  const below = body.map(({ cells }) => cells);
  const end = below.findIndex((cells) => isHeaderRow(cells));
  const people = below.slice(0, end > 0 ? end : undefined).filter((cells) => !numbersColumns(cells));
  const inferences: Inference[] = start.upperRow ? ['two_header_rows'] : [];
  let { headers } = start;
  const reword = (inference: Inference, changed: string[]): void => {
    if (turnedOff.includes(inference) || changed.join() === headers.join()) return;
    inferences.push(inference);
    headers = changed;
  };
  reword('child_columns', asChildsOwn(headers));
  const headerMerges = merges.filter(({ line }) => line === start.headerRow || line === start.upperRow);
  reword('wide_header', spreadHeaders(headers, people, headerMerges));
  reword('side_by_side', withoutBlockNumbers(headers, body));
  return { headers, inferences };
}

export async function sampleSheet(
  workbook: Workbook,
  sheet: number,
  { headerRow, turnedOff = [] }: SampleChoices,
  count: number,
): Promise<SampledSheet> {
  const { top, unread, merges: early } = await readTop(workbook, sheet, count);
  const merges = !workbook.lateMerges
    ? early
    : unread < SHORT_SHEET_ROWS
      ? await workbook.lateMerges(sheet)
      : undefined;
  const start = findTableStart(top, headerRow, {
    merges: merges ?? [],
    joinsRows: !turnedOff.includes('two_header_rows'),
  });
  if (hasExportLayout(start.headers))
    return { ...start, sheet, top, unread, merges, blocks: [], inferences: [] };
  const { headers, inferences } = reworded(start, top, merges ?? [], turnedOff);
  const blocks = turnedOff.includes('side_by_side')
    ? []
    : blocksOf(
        headers,
        top.filter(({ line }) => line >= start.firstLine),
      );
  if (blocks.length > 0) inferences.push('side_by_side');
  return { ...start, headers, sheet, top, unread, merges, blocks, inferences };
}
