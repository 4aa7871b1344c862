// The results as Markdown, padded so that it reads in a terminal too.
import { geometricMean, TARGET_SIZE } from './results.mjs';

export const count = (number) => number.toLocaleString('en-US');
const figure = (number) => (number >= 100 ? count(Math.round(number)) : number.toFixed(number >= 10 ? 1 : 2));

function table(lines) {
  const widths = lines[0].map((_, column) => Math.max(...lines.map((cells) => cells[column].length)));
  const [head, ...body] = lines.map((cells) => cells.map((cell, column) => cell.padEnd(widths[column])));
  return [head, widths.map((width) => '-'.repeat(width)), ...body]
    .map((cells) => `| ${cells.join(' | ')} |`)
    .join('\n');
}

function ratioText({ ratio: { value, low, high }, verdict }) {
  const interval = low === null ? '' : ` (${figure(low)}-${figure(high)})`;
  return `${figure(value)}x${interval}${{ won: '', tied: ' tie', lost: ' **lost**' }[verdict]}`;
}

function targetText({ target, cells }) {
  const cell = cells.find(({ size }) => size === TARGET_SIZE);
  if (target === null || cell === undefined) return '';
  return `${target}x${cell.ratio.value < target ? ' missed' : ''}`;
}

function headline(rows, sizes) {
  const cells = rows.flatMap((row) => row.cells);
  const tally = (verdict) => cells.filter((cell) => cell.verdict === verdict).length;
  return (
    `Geometric mean: **${figure(geometricMean(cells))}x** over ${cells.length} measurements ` +
    `at ${sizes.map(count).join(', ')} elements: ${tally('won')} won, ${tally('tied')} tied, ${tally('lost')} lost.`
  );
}

function ratioTable(rows, sizes) {
  const means = sizes.map((_, index) => `${figure(geometricMean(rows.map(({ cells }) => cells[index])))}x`);
  return table([
    ['Fastest peer’s time over ours', ...sizes.map(count), `Target at ${count(TARGET_SIZE)}`],
    ...rows.map((row) => [row.label, ...row.cells.map(ratioText), targetText(row)]),
    ['Geometric mean', ...means, ''],
  ]);
}

function timeTable(rows, sizes) {
  const times = ({ ns, peerNs, peer }) => `${figure(ns)} / ${figure(peerNs)} ${peer}`;
  return table([
    ['Nanoseconds: ours / fastest peer', ...sizes.map(count)],
    ...rows.map(({ label, cells }) => [label, ...cells.map(times)]),
  ]);
}

function memoryTable(weights) {
  return table([
    [`Bytes for each of ${count(weights[0].size)} small integers`, 'Ours', 'Target', 'Peers'],
    ...weights.map(({ target, contenders: [ours, ...peers] }) => [
      ours.name,
      ours.bytes.toFixed(1),
      `${target}${ours.bytes > target ? ' missed' : ''}`,
      peers.map(({ name, bytes }) => `${name} ${bytes.toFixed(1)}`).join(', '),
    ]),
  ]);
}

export function reportOf({ rows, sizes, weights, setting }) {
  const parts = [headline(rows, sizes), ratioTable(rows, sizes), timeTable(rows, sizes)];
  if (weights.length > 0) parts.push(memoryTable(weights));
  return [...parts, setting].join('\n\n');
}
