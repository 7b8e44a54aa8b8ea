import { ShownResult } from '../../../api/models/shown-result';
import { ChartKind, ChartSeries } from '../../../shared/chart/chart-data';

const MAX_SERIES = 5;
const MAX_BARS = 15;
const POINT_IN_TIME = /^(1[89]|2\d)\d\d(-\d\d(-\d\d)?)?$/;

interface ChartShape {
  readonly kind: ChartKind;
  /** Null stands for an unknown value. */
  readonly labels: readonly (string | null)[];
  readonly series: readonly ChartSeries[];
  /** True when there are too many groups, and only the first ones are drawn. */
  readonly isCut: boolean;
}

type Row = readonly (string | number | boolean | null)[];
type Groups = Pick<ChartShape, 'labels' | 'series'>;

const textOf = (cell: Row[number] | undefined): string | null =>
  cell === null || cell === undefined ? null : String(cell);
const distinct = (rows: readonly Row[], column: number): (string | null)[] => [
  ...new Set(rows.map((row) => textOf(row[column]))),
];

/** Pivots rows of two groupings and a count. The grouping with fewer values becomes the series. */
function pivot(rows: readonly Row[], unknown: string): Groups | undefined {
  const [across, along] = distinct(rows, 0).length < distinct(rows, 1).length ? [0, 1] : [1, 0];
  const [names, labels] = [distinct(rows, across), distinct(rows, along)];
  if (names.length > MAX_SERIES) return undefined;
  const valueAt = (label: string | null, name: string | null): number | null =>
    (rows.find((row) => textOf(row[along]) === label && textOf(row[across]) === name)?.[2] as
      number | undefined) ?? null;
  return {
    labels,
    series: names.map((name) => ({
      label: name ?? unknown,
      values: labels.map((label) => valueAt(label, name)),
    })),
  };
}

function groupsOf(columns: readonly string[], rows: readonly Row[], unknown: string): Groups | undefined {
  const isFigure = columns.map(
    (_, index) =>
      index > 0 &&
      rows.some((row) => row[index] !== null) &&
      rows.every((row) => row[index] === null || typeof row[index] === 'number'),
  );
  const labelColumn = isFigure.lastIndexOf(false);
  const figures = columns.slice(labelColumn + 1);
  if (figures.length === 0 || figures.length > MAX_SERIES) return undefined;
  if (distinct(rows, labelColumn).length < rows.length) {
    return columns.length === 3 && labelColumn === 1 ? pivot(rows, unknown) : undefined;
  }
  const series = figures.map((label, index) => ({
    label,
    values: rows.map((row) => row[labelColumn + 1 + index] as number | null),
  }));
  // A percentage would be invisible beside a count, so only columns of about the first one's magnitude are drawn.
  const sizeOf = ({ values }: ChartSeries): number =>
    Math.max(...values.map((value) => Math.abs(value ?? 0)));
  const isComparable = (one: ChartSeries): boolean =>
    sizeOf(one) * 5 >= sizeOf(series[0]!) && sizeOf(one) <= sizeOf(series[0]!) * 5;
  return { labels: rows.map((row) => textOf(row[labelColumn])), series: series.filter(isComparable) };
}

/** Chooses a chart for a result that has a few figures for each of several groups. Other results get none. */
export function chartShapeOf(
  { columns, rows, citizenIds }: Pick<ShownResult, 'columns' | 'rows' | 'citizenIds'>,
  unknown: string,
): ChartShape | undefined {
  const groups = rows.length > 1 && !citizenIds ? groupsOf(columns, rows, unknown) : undefined;
  if (!groups) return undefined;
  const known = groups.labels.filter((label) => label !== null);
  const isTimeLine =
    known.length > 2 &&
    known.every((label, index) => POINT_IN_TIME.test(label) && label > (known[index - 1] ?? ''));
  const hasNegatives = groups.series.some(({ values }) => values.some((value) => (value ?? 0) < 0));
  if (hasNegatives && !isTimeLine) return undefined;
  const drawn = [...groups.labels.keys()].filter((index) =>
    isTimeLine ? groups.labels[index] !== null : index < MAX_BARS,
  );
  return {
    kind: isTimeLine ? 'line' : 'horizontalBar',
    labels: drawn.map((index) => groups.labels[index] ?? null),
    series: groups.series.map(({ label, values }) => ({
      label,
      values: drawn.map((index) => values[index] ?? null),
    })),
    isCut: !isTimeLine && drawn.length < groups.labels.length,
  };
}
