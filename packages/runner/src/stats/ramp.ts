// Least squares for a level that moves once:   ______/‾‾‾‾‾‾   flat up to `from`, straight to `to`, then flat.
// A step is a ramp whose ends are neighbours.

export interface Ramp {
  readonly from: number;
  readonly to: number;
  /** The later level less the earlier one. */
  readonly height: number;
  /** The variance of `height` when the values' noise has a variance of 1. */
  readonly leverage: number;
  /** The sum of the squared residuals. */
  readonly error: number;
}

/** Ends are first tried on a grid of this many places, and then ever closer around the best pair. */
const GRID = 32;

/** The sum of the squared distances of values from their mean. */
export function scatter(values: readonly number[]): number {
  const mean = values.reduce((sum, value) => sum + value, 0) / values.length;
  return values.reduce((sum, value) => sum + (value - mean) ** 2, 0);
}

/** The ramp that fits two or more values best. */
export function bestRamp(values: readonly number[]): Ramp {
  const count = values.length;
  const [sums, moments] = [[0], [0]];
  for (const [i, value] of values.entries()) {
    sums.push(sums[i] + value);
    moments.push(moments[i] + i * value);
  }
  const total = scatter(values);
  const fit = (from: number, to: number): Ramp => {
    // A regression on x, which is 0 up to `from`, 1 from `to` on, and rises evenly between them.
    const [width, top] = [to - from, count - to];
    const x = (width - 1) / 2 + top;
    const xx = ((width - 1) * (2 * width - 1)) / (6 * width) + top - x ** 2 / count;
    const rise = (moments[to] - moments[from] - from * (sums[to] - sums[from])) / width;
    const xy = rise + sums[count] - sums[to] - (x * sums[count]) / count;
    return { from, to, height: xy / xx, leverage: 1 / xx, error: Math.max(0, total - xy ** 2 / xx) };
  };
  let best = fit(0, count - 1);
  const consider = (from: number, to: number): void => {
    const ramp = from >= 0 && from < to && to < count ? fit(from, to) : best;
    if (ramp.error < best.error) best = ramp;
  };
  let stride = Math.ceil(count / GRID);
  for (let from = 0; from < count - 1; from++) consider(from, from + 1);
  for (let from = 0; from < count; from += stride)
    for (let to = from + stride; to < count + stride; to += stride) consider(from, Math.min(to, count - 1));
  while (stride > 1) {
    stride = Math.ceil(stride / 2);
    const { from, to } = best;
    for (let i = -2; i <= 2; i++) for (let j = -2; j <= 2; j++) consider(from + i * stride, to + j * stride);
  }
  return best;
}
