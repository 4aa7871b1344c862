// The results as Markdown, padded so that it reads in a terminal too.
import { type Cell, cellAt, geometricMean, type Results, type Row, type Verdict } from './results.js';

export const count = (number: number): string => number.toLocaleString('en-US');
const figure = (number: number): string =>
  number >= 100 ? count(Math.round(number)) : number.toFixed(number >= 10 ? 1 : 2);

function table(lines: string[][]): string {
  const widths = lines[0].map((_, column) => Math.max(...lines.map((cells) => cells[column].length)));
  const [head, ...body] = lines.map((cells) => cells.map((cell, column) => cell.padEnd(widths[column])));
  return [head, widths.map((width) => '-'.repeat(width)), ...body]
    .map((cells) => `| ${cells.join(' | ')} |`)
    .join('\n');
}

function ratioText({ ratio: { value, low, high }, verdict }: Cell): string {
  const interval = low === null || high === null ? ' (one round)' : ` (${figure(low)}-${figure(high)})`;
  return `${figure(value)}x${interval}${{ won: '', tied: ' tie', lost: ' **lost**', undecided: ' ?' }[verdict]}`;
}

function headline(rows: readonly Row[], sizes: readonly number[]): string {
  const cells = rows.flatMap((row) => row.cells);
  const tally = (verdict: Verdict): number => cells.filter((cell) => cell.verdict === verdict).length;
  return (
    `Geometric mean: **${figure(geometricMean(cells))}x** over ${cells.length} measurements ` +
    `at ${sizes.map(count).join(', ')} elements: ${tally('won')} won, ${tally('tied')} tied, ` +
    `${tally('lost')} lost, ${tally('undecided')} undecided.`
  );
}

const cellsAt = (rows: readonly Row[], size: number): Cell[] => rows.flatMap((row) => cellAt(row, size) ?? []);

/** A size that a row leaves out is blank. */
function linesOf(rows: readonly Row[], sizes: readonly number[], textOf: (cell: Cell) => string): string[][] {
  return rows.map((row) => [
    row.label,
    ...sizes.map((size) => cellAt(row, size)).map((cell) => (cell ? textOf(cell) : '')),
  ]);
}

function ratioTable(rows: readonly Row[], sizes: readonly number[]): string {
  const means = sizes
    .map((size) => cellsAt(rows, size))
    .map((cells) => (cells.length > 0 ? `${figure(geometricMean(cells))}x` : ''));
  return table([
    ['Fastest peer’s time over ours', ...sizes.map(count)],
    ...linesOf(rows, sizes, ratioText),
    ['Geometric mean', ...means],
  ]);
}

function timeTable(rows: readonly Row[], sizes: readonly number[]): string {
  const times = ({ ns, peerNs, peer }: Cell): string => `${figure(ns)} / ${figure(peerNs)} ${peer}`;
  return table([['Nanoseconds: ours / fastest peer', ...sizes.map(count)], ...linesOf(rows, sizes, times)]);
}

function memoryTable(weights: Results['weights']): string {
  return table([
    [`Bytes for each of ${count(weights[0].size)} small integers`, 'Ours', 'Peers'],
    ...weights.map(({ contenders: [ours, ...peers] }) => [
      ours.name,
      ours.bytes.toFixed(1),
      peers.map(({ name, bytes }) => `${name} ${bytes.toFixed(1)}`).join(', '),
    ]),
  ]);
}

function roundsText(rows: readonly Row[], sizes: readonly number[]): string {
  const parts = sizes.flatMap((size) => {
    const rounds = [...new Set(cellsAt(rows, size).map((cell) => cell.rounds))].sort((a, b) => a - b);
    return rounds.length > 0 ? `${rounds.join(' or ')} at ${count(size)}` : [];
  });
  return `Rounds: ${parts.join('; ')}.`;
}

export function reportOf({ rows, sizes, weights, setting }: Results): string {
  const inMean = rows.filter((row) => row.isInMean && row.cells.length > 0);
  const outside = rows.filter((row) => !row.isInMean);
  const parts = inMean.length > 0 ? [headline(inMean, sizes), ratioTable(inMean, sizes)] : [];
  if (outside.length > 0) {
    parts.push(
      table([
        ['Against another algorithm: not in the mean', ...sizes.map(count)],
        ...linesOf(outside, sizes, ratioText),
      ]),
    );
  }
  parts.push(timeTable(rows, sizes));
  if (weights.length > 0) parts.push(memoryTable(weights));
  return [...parts, `${roundsText(rows, sizes)}\n${setting}`].join('\n\n');
}
