import {
  ArcElement,
  BarController,
  BarElement,
  CategoryScale,
  Chart,
  ChartConfiguration,
  ChartDataset,
  DoughnutController,
  Filler,
  Legend,
  LinearScale,
  LineController,
  LineElement,
  PointElement,
  Tooltip,
} from 'chart.js';
import { ChartKind, ChartPick, ChartSeries } from './chart-data';

Chart.register(
  ArcElement,
  BarController,
  BarElement,
  CategoryScale,
  DoughnutController,
  Filler,
  Legend,
  LinearScale,
  LineController,
  LineElement,
  PointElement,
  Tooltip,
);
Chart.defaults.font.family = "'Inter Variable', system-ui, sans-serif";

// A canvas cannot read the theme's light-dark() pairs.
const LIGHT = {
  text: '#515e64',
  grid: '#e7eced',
  series: ['#13808f', '#c9822b', '#5b6abf', '#8a9a3b', '#b2557d', '#6d7b81'],
};
const DARK = {
  text: '#a7b4b9',
  grid: '#2b3438',
  series: ['#5fbccb', '#e3ab62', '#97a3ea', '#b3c26a', '#dd8fb0', '#9aa8ae'],
};

export interface Drawing {
  kind: ChartKind;
  labels: readonly string[];
  series: readonly ChartSeries[];
  isStacked: boolean;
  fromZero: boolean;
  isDark: boolean;
  format: (value: number) => string;
  onPick?: (pick: ChartPick) => void;
}

function datasetsOf({ kind, labels, series, isDark }: Drawing): ChartDataset[] {
  const palette = (isDark ? DARK : LIGHT).series;
  const colourAt = (index: number): string => palette[index % palette.length] ?? '';
  return series.map(({ label, values }, index) => {
    const data = values.map((value) =>
      value !== null && kind === 'pyramid' && index === 0 ? -value : value,
    );
    const colour = colourAt(index);
    if (kind === 'doughnut')
      return { label, data, borderWidth: 0, backgroundColor: labels.map((_, at) => colourAt(at)) };
    if (kind !== 'line')
      return {
        label,
        data,
        backgroundColor: colour,
        borderRadius: 2,
        maxBarThickness: 36,
        categoryPercentage: 0.9,
      };
    return {
      label,
      data,
      borderColor: colour,
      borderWidth: 2,
      backgroundColor: `${colour}22`,
      fill: series.length === 1 && 'start',
      pointBackgroundColor: colour,
      pointRadius: labels.length > 40 ? 0 : 3,
    };
  });
}

function scalesOf(
  { kind, series, isStacked, fromZero, isDark, format }: Drawing,
  isHorizontal: boolean,
): object {
  if (kind === 'doughnut') return {};
  const { text, grid } = isDark ? DARK : LIGHT;
  const isPyramid = kind === 'pyramid';
  const stacked = isStacked || isPyramid;
  const values = series.flatMap((one) => one.values).map((value) => value ?? 0);
  const largest = values.reduce((most, value) => Math.max(most, value), 0);
  const labelAxis = {
    stacked,
    reverse: isPyramid,
    grid: { display: false },
    ticks: { color: text, maxRotation: 0, autoSkipPadding: isHorizontal ? 0 : 12 },
  };
  const valueAxis = {
    stacked,
    beginAtZero: fromZero,
    ...(isPyramid && { suggestedMin: -largest, suggestedMax: largest }),
    border: { display: false },
    grid: { color: grid },
    ticks: {
      color: text,
      maxTicksLimit: 7,
      maxRotation: 0,
      ...(values.every(Number.isInteger) && { precision: 0 }),
      callback: (value: number) => format(isPyramid ? Math.abs(value) : value),
    },
  };
  return isHorizontal ? { x: valueAxis, y: labelAxis } : { x: labelAxis, y: valueAxis };
}

/** Draws the chart, and returns the function that takes it down. */
export function drawChart(canvas: HTMLCanvasElement, drawing: Drawing): () => void {
  const { kind, labels, series, isDark, format, onPick } = drawing;
  const isHorizontal = kind === 'horizontalBar' || kind === 'pyramid';
  const configuration: ChartConfiguration = {
    type: isHorizontal ? 'bar' : kind,
    data: { labels: [...labels], datasets: datasetsOf(drawing) },
    options: {
      animation: false,
      maintainAspectRatio: false,
      indexAxis: isHorizontal ? 'y' : 'x',
      interaction: kind === 'line' ? { mode: 'nearest', axis: 'x', intersect: false } : {},
      scales: scalesOf(drawing, isHorizontal),
      onClick: (_, [hit]) => hit && onPick?.({ index: hit.index, series: hit.datasetIndex }),
      onHover: (_, hits) => (canvas.style.cursor = onPick && hits.length > 0 ? 'pointer' : ''),
      plugins: {
        legend: {
          display: series.length > 1 || kind === 'doughnut',
          position: 'bottom',
          labels: { color: (isDark ? DARK : LIGHT).text, boxWidth: 10, boxHeight: 10 },
        },
        tooltip: {
          callbacks: {
            label: ({ dataset, datasetIndex, dataIndex }) =>
              `${dataset.label}: ${format(series[datasetIndex]?.values[dataIndex] ?? 0)}`,
          },
        },
      },
    },
  };
  const chart = new Chart(canvas, configuration);
  return () => chart.destroy();
}
