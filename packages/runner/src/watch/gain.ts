// From a line's share of the time and a measured ratio to the gain of the whole program. Pure.
import type { Estimate } from '../base/estimate.js';

/** A cure as its scenario measured it. */
export interface Measured {
  /** The idiom's cost over the cure's. */
  readonly ratio: Estimate;
  /** What the cure would take for all the calls that were seen. */
  readonly cureMs: number;
  /** Whether the samples leave no doubt that the cure is the faster. */
  readonly isSure: boolean;
}

export interface Timing {
  /** The time of the suspect lines, of all the program's work, and of its run if that is to count. */
  readonly ms: number;
  readonly busyMs: number;
  readonly runMs: number;
}

/** The share of the busy time that a cure must save. A sixth would gain 1.2x; the rest allows for an estimate's error. */
export const LEAST_SAVED = 0.22;
/** A cure must take at least this much off the lines' time. */
const LEAST_SAVING = 1 / 3;
/**
 * A real cure also changes what the collector, the caches and the compiler do, and brings work of its own. So the
 * range runs between these multiples of the computed gain, and reaches as high as it can within `WIDEST`.
 */
const SPREAD = { low: 0.55, leastHigh: 1.3, high: 2.4 } as const;
const WIDEST = 2.95;

/**
 * A line may cost more for each call than its scenario does, through a slow predicate or cold memory. A cure escapes
 * the first and not the second, so what remains of the line lies between its cost alone and its share by the ratio.
 */
export function savedMs(ms: number, { ratio, cureMs }: Measured): number {
  return Math.max(0, ms - Math.max(cureMs, Math.sqrt((cureMs * ms) / ratio.value)));
}

export function pays(ms: number, measured: Measured): boolean {
  return Math.min(savedMs(ms, measured) / ms, 1 - 1 / measured.ratio.value) >= LEAST_SAVING;
}

/** The low end counts the time that the program waited, which no container shortens; the high end does not. */
export function speedupOf({ ms, busyMs, runMs }: Timing, measured: Measured): { low: number; high: number } {
  const saved = savedMs(ms, measured);
  const gainOver = (total: number): number => saved / Math.max(total - saved, total / 1000);
  const low = measured.isSure ? 1 + SPREAD.low * gainOver(Math.max(runMs, busyMs)) : 1;
  const gain = gainOver(busyMs);
  const widest = measured.isSure ? WIDEST * low : Infinity;
  const high = Math.max(1 + SPREAD.leastHigh * gain, Math.min(1 + SPREAD.high * gain, widest));
  return { low: Math.floor(100 * low) / 100, high: Math.ceil(100 * high) / 100 };
}
