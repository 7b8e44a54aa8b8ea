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

/** Gives the colour of a series or, with an index into the labels, of one of its values. */
export type Palette = (series: number, index?: number) => string;

const SERIES_COLOURS = 6;
const GREY = 5;

/**
 * Series take the colours in turn. Where the series, or the bars of a lone series, are genders, each takes the colour
 * at its place in `genders`, so that it looks the same in every chart, and an unknown gender is grey.
 */
export function paletteOf(
  series: readonly ChartSeries[],
  labels: readonly string[],
  genders: readonly string[],
): Palette {
  const byGender = (names: readonly string[]): number[] | undefined => {
    const places = names.map((name) => genders.indexOf(name));
    const others = places.filter((place) => place < 0).length;
    return others < names.length && others <= 1
      ? places.map((place) => (place < 0 ? GREY : place))
      : undefined;
  };
  const ofSeries = byGender(series.map(({ label }) => label));
  const ofBars = series.length === 1 ? byGender(labels) : undefined;
  return (one, index = -1) => `var(--series-${ofSeries?.[one] ?? ofBars?.[index] ?? one % SERIES_COLOURS})`;
}
