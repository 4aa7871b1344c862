// Readings -> the data of a chart.
import type { Estimate } from '../base/estimate.js';
import { figure } from '../base/figures.js';
import type { Cliff } from '../stats/cliffs.js';
import type { Chart, Line, Mark, Unit } from './chart.js';

/** More colours than this at once are hard to tell apart. */
export const MOST_FEATURED = 5;

const TITLES: Readonly<Record<Unit, string>> = {
  ns: 'Time for one operation',
  steps: 'Steps for one operation',
  bytes: 'Bytes for each element',
};

export type Reading = Estimate | number | null | undefined;

/** A log axis has no place for zero. Four digits keep a long history's page small. */
function plotted(value: number | null | undefined): number | null {
  return value ? Number(value.toPrecision(4)) : null;
}

function lineOf(readings: readonly Reading[], name: number): Line {
  const part = (field: keyof Estimate): (number | null)[] =>
    readings.map((one) => plotted(typeof one === 'number' ? (field === 'value' ? one : null) : one?.[field]));
  const lows = part('low');
  return { name, values: part('value'), ...(lows.some(Boolean) && { lows, highs: part('high') }) };
}

/** A chart of one row of readings for each name, or none when nothing was measured. */
export function chartOf(
  unit: Unit,
  rows: readonly (readonly Reading[])[],
  marks: readonly Mark[] = [],
  title: string = TITLES[unit],
): Chart[] {
  const lines = rows.map(lineOf).filter(({ values }) => values.some(Boolean));
  return lines.length > 0 ? [{ title, unit, lines, marks }] : [];
}

export function cliffMarks(cliffs: readonly Cliff[] | undefined, name: number): Mark[] {
  return (cliffs ?? []).map(({ from, to, factor }) => ({
    kind: 'cliff',
    at: Math.sqrt(from * to),
    label: `${figure(Number(factor.toPrecision(2)))}x cliff`,
    name,
  }));
}
