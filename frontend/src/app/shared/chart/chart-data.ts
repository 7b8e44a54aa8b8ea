/** `pyramid` takes two series, and draws the first to the left. */
export type ChartKind = 'bar' | 'horizontalBar' | 'line' | 'doughnut' | 'pyramid';

export interface ChartSeries {
  label: string;
  values: readonly (number | null)[];
}

/** Which value was chosen: `index` into the labels, and `series` into the series. */
export interface ChartPick {
  index: number;
  series: number;
}
