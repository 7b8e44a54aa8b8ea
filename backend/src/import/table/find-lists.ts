import { MAX_LISTS } from '../../platform/tables/source-line.js';
import { holdsGivenName, inBlock, isHeaderRow, orderFor, withHeadersOf } from '../layout/column-order.js';
import type { Inference } from '../layout/inferences.js';
import type { Layout, ListBounds } from '../layout/layout.js';
import type { Block } from '../layout/side-by-side.js';
import { invalidOption } from '../readers/readers.messages.js';
import { startAt } from './find-header.js';
import { reworded, type SampledSheet } from './sample-sheet.js';
import { TOO_MANY_LISTS } from './table.messages.js';

/** The headers that stand among the sampled people of a sheet or of one of its blocks. */
function headersBelow(
  { top, firstLine, headers, merges = [] }: SampledSheet,
  block: Block | undefined,
  turnedOff: Inference[],
): { lines: number[]; headers: string[] }[] {
  const rows = inBlock(top, block).filter(({ line }) => line >= firstLine);
  const rules = {
    merges: merges.map((merge) => ({ ...merge, column: merge.column - (block?.[0] ?? 0) })),
    joinsRows: !turnedOff.includes('two_header_rows'),
  };
  const found: { lines: number[]; headers: string[] }[] = [];
  rows.forEach(({ line, cells }, index) => {
    if (index === 0 || found.at(-1)?.lines.includes(line) || !isHeaderRow(cells)) return;
    if (holdsGivenName(headers.slice(block?.[0]), cells)) return;
    const start = startAt(rows, index, true, rules);
    const lines = [start.upperRow ?? [], start.firstLine - 1].flat();
    found.push({ lines, headers: reworded(start, rows, rules.merges, turnedOff).headers });
  });
  return found;
}

/** The lists of the sheets, and headers under which the columns of all of them find a place. */
export function findLists(sheets: SampledSheet[], turnedOff: Inference[]): Pick<Layout, 'lists' | 'headers'> {
  let headers: string[] | undefined;
  const placed = (own: string[]): { order?: number[] } => {
    headers = headers ? withHeadersOf(headers, own) : own;
    const order = orderFor(headers, own);
    return order ? { order } : {};
  };
  const lists = sheets.flatMap((sampled) =>
    (sampled.blocks.length > 0 ? sampled.blocks : [undefined]).map((block): ListBounds => {
      const { sheet, headerRow, firstLine } = sampled;
      const first = placed(sampled.headers.slice(block?.[0], block?.[1]));
      const below = turnedOff.includes('second_list') ? [] : headersBelow(sampled, block, turnedOff);
      const laterHeaders = below.map((later) => ({ lines: later.lines, ...placed(later.headers) }));
      return { sheet, headerRow, firstLine, ...(block && { block }), ...first, laterHeaders };
    }),
  );
  if (lists.length > MAX_LISTS) throw invalidOption(TOO_MANY_LISTS);
  return { lists, headers: headers ?? [] };
}
