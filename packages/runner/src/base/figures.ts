import type { Estimate } from './estimate.js';
import { grouped } from './quote.js';

/** Three significant digits at most, with thousands grouped: no measurement here is known better. */
export function figure(value: number): string {
  const rounded = Number(value.toPrecision(3));
  return rounded >= 1000 ? grouped(rounded) : String(Number(rounded.toFixed(2)));
}

export function duration(ns: number): string {
  if (ns < 999.5) return `${ns < 10 ? ns.toFixed(1) : figure(ns)} ns`;
  if (ns < 999.5e3) return `${figure(ns / 1e3)} us`;
  return ns < 999.5e6 ? `${figure(ns / 1e6)} ms` : `${figure(ns / 1e9)} s`;
}

export function byteSize(bytes: number): string {
  return bytes < 2 ** 20 ? `${figure(bytes)} B` : `${figure(bytes / 2 ** 20)} MiB`;
}

/** A ratio's interval as it follows the ratio in a sentence. */
export function intervalText({ low, high }: Estimate): string {
  return low === null || high === null
    ? '(too few samples for an interval)'
    : `(interval ${figure(low)}-${figure(high)}x)`;
}

/** "a", "a and b", "a, b and c". */
export function listed(names: readonly string[]): string {
  return names.length < 2 ? names.join('') : `${names.slice(0, -1).join(', ')} and ${names[names.length - 1]}`;
}
