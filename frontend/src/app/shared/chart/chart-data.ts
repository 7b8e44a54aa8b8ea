/** `pyramid` takes two series, draws the first to the left, and puts the first label at the bottom. */
export type ChartKind = 'bar' | 'horizontalBar' | 'line' | 'pyramid';

export interface ChartSeries {
  label: string;
  /** Negative values need a line, or horizontal bars that are not stacked. */
  values: readonly (number | null)[];
}

/** Which value was chosen: `index` into the labels, and `series` into the series. */
export interface ChartPick {
  index: number;
  series: number;
}

const SERIES_COLOURS = 6;

export function colourOf(series: number): string {
  return `var(--series-${series % SERIES_COLOURS})`;
}
