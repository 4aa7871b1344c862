import { duration, figure } from '../src/base/figures.js';
import type { Unit } from '../src/render/chart.js';

export function valueText(value: number, unit: Unit): string {
  if (unit === 'ns') return duration(value).replace('.0 ', ' ').replace('us', 'µs');
  return unit === 'bytes' ? `${figure(value)} B` : figure(value);
}

export function shortCount(count: number): string {
  if (count >= 1e6) return `${figure(count / 1e6)}M`;
  return count >= 1000 ? `${figure(count / 1000)}k` : String(Number(count.toPrecision(3)));
}

/** Round numbers for a log axis, between `least` and `most`: the finest that make no more than `room`. */
export function logTicks(least: number, most: number, room: number): number[] {
  const [first, last] = [Math.floor(Math.log10(least)), Math.ceil(Math.log10(most))];
  let ticks: number[] = [];
  for (const steps of [[1, 1.5, 2, 3, 5, 7], [1, 2, 5], [1, 3], [1]]) {
    const all = Array.from({ length: last - first + 1 }, (_, i) =>
      steps.map((step) => step * 10 ** (first + i)),
    ).flat();
    ticks = all.filter((tick) => tick >= least && tick <= most);
    if (ticks.length <= room) break;
  }
  return ticks;
}
