import { Measure } from '../../../api/models/measure';
import { QueryGroup } from '../../../api/models/query-group';
import { QueryTotals } from '../../../api/models/query-totals';
import { ReportPreview } from '../../../api/models/report-preview';
import { Filter } from '../../../shared/register';
import { Definition, measuresOf } from '../definition';

/** The server's answer to a report with groupings or measures, with what was asked. */
export interface Summary {
  definition: Definition;
  /** One for each grouping. */
  groupingHeaders: string[];
  measures: (Measure & { header: string; isNumber: boolean })[];
  groups: QueryGroup[];
  totals: QueryTotals;
  total: number;
  /** Whether a limit may have left groups out. */
  isCut: boolean;
  /** For each grouping, whether a resident can be in several of its groups. */
  overlaps: boolean[];
}

/** A reply that lists residents has no summary. */
export function summaryOf(
  asked: Definition,
  { headers, types, groups, totals, total, rowCount }: ReportPreview,
  hasSeveralValues: (field: string) => boolean,
): Summary | undefined {
  if (!totals) return undefined;
  const first = asked.groupBy.length;
  return {
    definition: asked,
    groupingHeaders: headers.slice(0, first),
    measures: measuresOf(asked).map((measure, index) => ({
      ...measure,
      header: headers[first + index]!,
      isNumber: types[first + index] === 'number',
    })),
    groups,
    totals,
    total,
    isCut: first > 0 && (rowCount > groups.length || groups.length === asked.limit),
    overlaps: asked.groupBy.map(({ field }) => hasSeveralValues(field)),
  };
}

/** Two groupings as rows and columns. Each of these is a group of its own, whose measures the server computed. */
export interface Crossing {
  rows: QueryGroup[];
  columns: QueryGroup[];
  cell(row: QueryGroup, column: QueryGroup): QueryGroup | undefined;
}

/** Groups are matched by value, since a label may repeat: a choice can be called "Unknown". */
export function crossingOf({ groups, totals }: Summary): Crossing {
  const cells = new Map(groups.map((group) => [JSON.stringify(group.values), group]));
  const withCells = (all: QueryGroup[], index: number): QueryGroup[] => {
    const shown = new Set(groups.map(({ values }) => values[index]));
    return all.filter(({ values }) => shown.has(values[0]));
  };
  return {
    rows: withCells(totals.rows, 0),
    columns: withCells(totals.columns, 1),
    cell: (row, column) => cells.get(JSON.stringify([row.values[0], column.values[0]])),
  };
}

/** Whether the measure of a whole is the sum of its parts. */
export const addsUp = ({ fn }: Measure): boolean => fn === 'count' || fn === 'sum';

/** The residents behind one figure. For a share, they are those who pass its filter. */
export function residentsOf({ definition }: Summary, group: Filter, { fn, field, filter }: Measure): Filter {
  const known: Filter[] = fn === 'count' && field ? [{ field, operator: 'present' }] : [];
  return { all: [definition.filter, group, ...(filter ? [filter] : []), ...known] };
}
