const MAX_STEPS = 4;

interface Axis {
  /** Round numbers, from the lowest up. */
  ticks: number[];
  /** A value's position on the axis, from 0 at the first tick to 100 at the last. */
  percentOf(value: number): number;
}

/** An axis that holds all the values. Whole numbers get whole ticks. */
export function axisFor(values: readonly number[]): Axis {
  const [min, max] = values.length > 0 ? [Math.min(...values), Math.max(...values)] : [0, 0];
  const roughStep = (max - min) / MAX_STEPS || 1;
  const magnitude = 10 ** Math.floor(Math.log10(roughStep));
  const roundStep = magnitude * ([1, 2, 5].find((factor) => factor * magnitude >= roughStep) ?? 10);
  const step = values.every(Number.isInteger) ? Math.max(1, roundStep) : roundStep;

  const first = Math.floor(min / step);
  const steps = Math.max(1, Math.ceil(max / step) - first);
  return {
    ticks: Array.from({ length: steps + 1 }, (_, index) => (first + index) * step),
    percentOf: (value) => (100 * (value / step - first)) / steps,
  };
}
