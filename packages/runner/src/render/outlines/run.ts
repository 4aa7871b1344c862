import { grouped } from '../../base/quote.js';
import type { Measurement, RunReport, ScenarioResult } from '../../documents/run.js';
import { estimateOf } from '../../stats/intervals.js';
import type { Mark } from '../chart.js';
import type { Block, Outline, Section } from '../outline.js';
import { originText, shardWarnings } from '../provenance.js';
import {
  decidingSize,
  findings,
  footnotes,
  handoverText,
  headline,
  measurementAt,
  ranked,
  timeOf,
} from '../run-summary.js';
import { scenarioColumns, tableLegend } from '../run-table.js';
import { chartOf, cliffMarks, MOST_FEATURED, type Reading } from './charts.js';

/** The measured candidates: those that the advice names, then the user's own, then the rest, best first. */
export function byInterest(result: ScenarioResult): string[] {
  const { recommendation, current } = result;
  const measured = ranked(result);
  const ids = measured.map(({ id }) => id);
  const named = [
    recommendation?.candidate,
    recommendation?.against?.candidate,
    current,
    ...(recommendation?.bySize.map(({ candidate }) => candidate) ?? []),
    ...measured.filter(({ source }) => source === 'custom').map(({ id }) => id),
  ];
  return [...new Set([...named.flatMap((name) => ids.filter((id) => id === name)), ...ids])];
}

function chartsOf(result: ScenarioResult): Block {
  const names = byInterest(result);
  const candidates = names.map((name) => result.candidates.find(({ id }) => id === name)!);
  const sizes = result.sizes.map(({ size }) => size).sort((a, b) => a - b);
  const rows = (read: (measurement: Measurement) => Reading): Reading[][] =>
    candidates.map((candidate) =>
      sizes.map((size) => {
        const measurement = measurementAt(candidate, size);
        return measurement && read(measurement);
      }),
    );
  const crossovers = (result.recommendation?.bySize.slice(1) ?? []).map(
    (range): Mark => ({ kind: 'crossover', at: range.from, label: handoverText(range, result.sizes) }),
  );
  const on = (objective: ScenarioResult['objective']): Mark[] => (result.objective === objective ? crossovers : []);
  const cliffs = candidates.flatMap(({ complexity }, name) => cliffMarks(complexity?.cliffs, name));
  const pauses = rows(({ pauseSamples }) => (pauseSamples.length > 0 ? estimateOf(pauseSamples) : null));
  const charts = [
    ...chartOf('ns', pauses, on('worst-pause'), 'Worst pause'),
    ...chartOf('ns', rows(timeOf), [...on('time'), ...cliffs]),
    ...chartOf(
      'bytes',
      rows(({ bytesPerElement }) => bytesPerElement),
      on('memory'),
    ),
  ];
  return {
    type: 'charts',
    // One size makes no curve, and the table draws its intervals.
    group: {
      names: candidates.map(({ id, status }) => (status === 'excluded' ? `${id} (excluded)` : id)),
      featured: MOST_FEATURED,
      x: { sizes },
      charts: sizes.length > 1 ? charts : [],
    },
    caption:
      'Lower is better, both axes are logarithmic, and a click on a name colours its line. Whiskers are 95% intervals; a hollow point had too few samples for one.',
  };
}

export function scenarioSection(result: ScenarioResult): Section {
  const { recommendation, expectation, description } = result;
  const rows = ranked(result);
  const size = decidingSize(result);
  const [names, ...figures] = scenarioColumns(result, rows, { width: Infinity, colour: false });
  const times = rows.map((candidate) => measurementAt(candidate, size)).map((at) => (at ? timeOf(at) : null));
  const isBroken = expectation?.holds === false;
  return {
    heading: headline(result),
    lead: `${recommendation?.reason ?? ''}${isBroken ? ' Its expectation is broken.' : ''}`.trim(),
    tone: recommendation === null || isBroken ? 'bad' : 'plain',
    blocks: [
      {
        type: 'points',
        items: [...findings(result), ...(recommendation?.caveats.map((text) => `Mind: ${text}`) ?? [])],
      },
      { type: 'code', text: recommendation?.snippet ?? '' },
      chartsOf(result),
      {
        type: 'table',
        columns: [names, ...figures],
        tones: rows.map(({ id }) => (id === recommendation?.candidate ? 'good' : 'plain')),
        gauge: { head: `time at ${grouped(size)}`, rows: times },
      },
      {
        type: 'notes',
        items: [
          ...(rows.length > 0 ? [tableLegend(result)] : []),
          ...(description === null ? [] : [`The job: ${description}`]),
          ...footnotes(result),
        ],
      },
    ],
  };
}

export function runOutline(report: RunReport): Outline {
  return {
    title: 'Which container to use',
    warnings: shardWarnings(report),
    sections: report.scenarios.map(scenarioSection),
    origin: `${originText(report)} Seed ${report.seed}.`,
  };
}
