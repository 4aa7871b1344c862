/** A figure with its 95% interval. The bounds are null when there were too few samples to tell. */
export interface Estimate {
  value: number;
  low: number | null;
  high: number | null;
}
