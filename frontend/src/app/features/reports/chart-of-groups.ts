import { QueryGroup } from '../../api/models/query-group';
import { ChartKind, ChartSeries } from '../../shared/chart/chart-data';

const MAX_NAMED_BARS = 25;
const MAX_SERIES = 5;
// A vertical chart skips labels when there are many. Every age group needs its label, so their bars are horizontal.
const SCALES: string[] = ['birthYear', 'birthDecade', 'createdMonth'];

interface GroupChart {
  kind: ChartKind;

  labels: string[];
  series: ChartSeries[];
  /** The group that each value counts, by series and label. The "rest" series has no groups. */
  groups: (QueryGroup | undefined)[][];
  isCut: boolean;
}

/** The first grouping gives the bars, and the second their segments. The smallest segments are combined as `rest`. */
export function chartOfGroups(
  groups: QueryGroup[],
  groupBy: string[],
  names: { count: string; rest: string },
): GroupChart {
  const isScale = SCALES.includes(groupBy[0]!);
  const allLabels = [...new Set(groups.map(({ labels }) => labels[0]!))];
  const labels = isScale ? allLabels : allLabels.slice(0, MAX_NAMED_BARS);
  const partOf = (group: QueryGroup): string => group.labels[1] ?? names.count;
  const sum = (some: QueryGroup[]): number => some.reduce((total, { count }) => total + count, 0);

  const allParts = [...new Set(groups.map(partOf))];
  const totals = new Map(
    allParts.map((part) => [part, sum(groups.filter((group) => partOf(group) === part))]),
  );
  const hasRest = allParts.length > MAX_SERIES + 1;
  const parts = hasRest
    ? allParts.toSorted((a, b) => totals.get(b)! - totals.get(a)!).slice(0, MAX_SERIES)
    : allParts;

  const bars = labels.map((label) => groups.filter((group) => group.labels[0] === label));
  const groupsBySeries = parts.map((part) => bars.map((bar) => bar.find((group) => partOf(group) === part)));
  const series = parts.map((label, index) => ({
    label,
    values: groupsBySeries[index]!.map((group) => group?.count ?? 0),
  }));
  if (hasRest) {
    series.push({
      label: names.rest,
      values: bars.map((bar) => sum(bar.filter((group) => !parts.includes(partOf(group))))),
    });
  }
  return {
    kind: isScale ? 'bar' : 'horizontalBar',

    labels,
    series,
    groups: groupsBySeries,
    isCut: labels.length < allLabels.length,
  };
}
