import { duration, figure } from '../base/figures.js';
import { grouped, printable } from '../base/quote.js';
import type { CandidateResult, Measurement, ScenarioResult } from '../documents/run.js';
import { classText, decidingSize, findings, footnotes, headline, measurementAt, ranked } from './run-summary.js';
import { bold, type Column, paragraph, type Terminal, table } from './terminal.js';

function spread({ nsPerOp: { median, low, high } }: Measurement): string {
  if (low === null || high === null) return '?';
  const reach = Math.max(high / median - 1, 1 - low / median);
  return reach >= 1 ? '>99%' : `${Math.max(1, Math.round(100 * reach))}%`;
}

export function scenarioColumns(
  result: ScenarioResult,
  rows: readonly CandidateResult[],
  terminal: Terminal,
): Column[] {
  const target = decidingSize(result);
  const column = (
    head: string,
    size: number,
    text: (measurement: Measurement) => string | null,
    spare?: number,
  ): Column => ({
    head,
    spare,
    isNumeric: true,
    cells: rows.map((candidate) => {
      const measurement = measurementAt(candidate, size);
      return (measurement && text(measurement)) ?? '-';
    }),
  });
  const nameOf = ({ id, status }: CandidateResult): string => {
    if (id === result.recommendation?.candidate) return bold(printable(id), terminal);
    return printable(status === 'excluded' ? `(${id})` : id);
  };
  const times = result.sizes.flatMap(({ size }, index) => {
    const time = column(
      grouped(size),
      size,
      ({ nsPerOp }) => duration(nsPerOp.median),
      size === target ? undefined : 100 - index,
    );
    return size === target ? [time, column('+/-', size, spread, 2)] : [time];
  });
  const pause = column('pause', target, ({ worstPauseNs }) => (worstPauseNs === null ? null : duration(worstPauseNs)));
  const bytes = column(
    'bytes',
    target,
    ({ bytesPerElement }) => (bytesPerElement === null ? null : figure(Number(bytesPerElement.toFixed(1)))),
    result.objective === 'memory' ? undefined : 1,
  );
  return [
    { head: 'elements:', cells: rows.map(nameOf) },
    ...times,
    ...(result.objective === 'worst-pause' ? [pause] : []),
    bytes,
    { head: 'growth', spare: 3, cells: rows.map(({ complexity }) => (complexity ? classText(complexity) : '-')) },
  ];
}

export function tableLegend(result: ScenarioResult): string {
  return `Time for one operation; bytes for each element at ${grouped(decidingSize(result))}.`;
}

/** One scenario for the terminal: the advice first, and the table under it. */
export function scenarioTable(result: ScenarioResult, terminal: Terminal): string {
  const { recommendation } = result;
  const rows = ranked(result);
  const lead = paragraph(`${headline(result)} ${recommendation?.reason ?? ''}`.trim(), terminal);
  const title = printable(headline(result));
  const blocks = [
    [lead.replace(title, () => bold(title, terminal)), ...findings(result).map((text) => paragraph(text, terminal))],
    recommendation?.snippet.split('\n').map((line) => `    ${printable(line)}`) ?? [],
    recommendation?.caveats.map((text) => paragraph(`Mind: ${text}`, terminal, '  ')) ?? [],
    rows.length > 0 ? [table(scenarioColumns(result, rows, terminal), terminal)] : [],
    [...(rows.length > 0 ? [tableLegend(result)] : []), ...footnotes(result)].map((text) =>
      paragraph(text, terminal, '  '),
    ),
  ];
  return `${blocks
    .filter((lines) => lines.length > 0)
    .map((lines) => lines.join('\n'))
    .join('\n\n')}\n`;
}
