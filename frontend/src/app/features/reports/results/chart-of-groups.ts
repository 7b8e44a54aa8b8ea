import { QueryGroup } from '../../../api/models/query-group';
import { ChartKind, ChartSeries } from '../../../shared/chart/chart-data';
import { Filter } from '../../../shared/register';
import { addsUp, crossingOf, Summary } from './summary';

const MAX_NAMED_BARS = 25;
/** There are this many colours. */
const MAX_SERIES = 6;

interface Series extends ChartSeries {
  /** For each value, the filter that picks its group. */
  filters: (Filter | undefined)[];
}

export interface GroupChart {
  kind: ChartKind;
  isStacked: boolean;
  labels: string[];
  series: Series[];
  isCut: boolean;
}

interface ChartOptions {
  /** The index of the measure to draw. */
  measure: number;
  /** Whether the first grouping is a scale, such as years, whose labels may be skipped. */
  isScale: boolean;
  /** The name of the series that combines the smallest ones. */
  rest: string;
}

/**
 * The first grouping gives the bars, and the second their parts. Parts that add up to the bar are stacked, with the
 * smallest combined as `rest`. Any others, such as averages, stand side by side.
 */
export function chartOfGroups(summary: Summary, { measure, isScale, rest }: ChartOptions): GroupChart {
  const valueOf = (group?: QueryGroup): number | null => (group?.measures[measure] ?? null) as number | null;
  const seriesOf = (label: string, groups: (QueryGroup | undefined)[]): Series => ({
    label,
    values: groups.map(valueOf),
    filters: groups.map((group) => group?.filter),
  });
  const isCrossed = summary.groupingHeaders.length === 2;
  const hasNegative = summary.groups.some((group) => (valueOf(group) ?? 0) < 0);
  const isStacked =
    !hasNegative && (!isCrossed || (addsUp(summary.measures[measure]!) && !summary.overlaps[1]));
  const kind = isScale && isStacked ? 'bar' : 'horizontalBar';
  const chartOf = (rows: QueryGroup[], series: Series[], isCut: boolean): GroupChart => ({
    kind,
    isStacked,
    labels: rows.map(({ labels }) => labels[0]!),
    series,
    isCut,
  });
  const fitting = (rows: QueryGroup[]): QueryGroup[] =>
    kind === 'bar' ? rows : rows.slice(0, MAX_NAMED_BARS);

  if (!isCrossed) {
    const rows = fitting(summary.groups);
    return chartOf(
      rows,
      [seriesOf(summary.measures[measure]!.header, rows)],
      rows.length < summary.groups.length,
    );
  }

  const crossing = crossingOf(summary);
  const { columns } = crossing;
  // A stack that a limit has cut short would look like the whole, so it is left out.
  const isWhole = (row: QueryGroup): boolean =>
    columns.reduce((count, column) => count + (crossing.cell(row, column)?.count ?? 0), 0) === row.count;
  const rows = fitting(isStacked ? crossing.rows.filter(isWhole) : crossing.rows);
  const hasTooMany = columns.length > MAX_SERIES;
  const shown = hasTooMany
    ? columns.toSorted((a, b) => b.count - a.count).slice(0, isStacked ? MAX_SERIES - 1 : MAX_SERIES)
    : columns;
  const series = shown.map((column) =>
    seriesOf(
      column.labels[0]!,
      rows.map((row) => crossing.cell(row, column)),
    ),
  );
  if (hasTooMany && isStacked) {
    const others = columns.filter((column) => !shown.includes(column));
    const notShown: Filter = { not: { any: shown.map(({ filter }) => filter) } };
    series.push({
      label: rest,
      values: rows.map((row) =>
        others.reduce((sum, column) => sum + (valueOf(crossing.cell(row, column)) ?? 0), 0),
      ),
      filters: rows.map(({ filter }) => ({ all: [filter, notShown] })),
    });
  }
  return chartOf(rows, series, rows.length < crossing.rows.length || (hasTooMany && !isStacked));
}
