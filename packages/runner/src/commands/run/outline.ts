import { runtimeText } from '../../base/runtimes.js';
import type { Measurement, RunReport, ScenarioResult } from '../../documents/run.js';
import { nameAmong } from '../../documents/runtimes.js';
import { undecidedRival } from '../../documents/undecided.js';
import { byScenario } from '../../questions/portable.js';
import type { Mark } from '../../render/chart.js';
import type { Block, Outline, Section } from '../../render/outline.js';
import { chartOf, cliffMarks, MOST_FEATURED, type Reading } from '../../render/plot.js';
import { originText, shardWarnings } from '../../render/provenance.js';
import { estimateOf } from '../../stats/intervals.js';
import { sideBySideSection } from './side-by-side.js';
import { findings, footnotes, handoverText, headline, measurementAt, ranked, timeOf } from './summary.js';
import { scenarioTable, tableLegend } from './table.js';

/** The measured candidates: those that the advice names, then the user's own, then the rest, best first. */
export function byInterest(result: ScenarioResult): string[] {
  const { recommendation, current } = result;
  const measured = ranked(result);
  const ids = measured.map(({ id }) => id);
  const named = [
    recommendation?.candidate,
    undecidedRival(result),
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
  const ranges = undecidedRival(result) === null ? (result.recommendation?.bySize ?? []) : [];
  const crossovers = ranges
    .slice(1)
    .map((range): Mark => ({ kind: 'crossover', at: range.from, label: handoverText(range, result.sizes) }));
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
      'Lower is better, both axes are logarithmic, and a click on a name colours its line. Whiskers are 95% intervals; a hollow point had too few samples for one, or is a lower bound.',
  };
}

function engineText({ runtime, recommendation }: ScenarioResult): string[] {
  if (!runtime || !recommendation) return [];
  return [
    `This holds for ${runtime.engine}, as in ${runtimeText(runtime)}. Other engines may differ: --runtime measures them.`,
  ];
}

/** `beside` are the scenario's results on all of the report's runtimes. */
export function scenarioSection(result: ScenarioResult, beside: readonly ScenarioResult[] = [result]): Section {
  const { recommendation, expectation, description } = result;
  const isBroken = expectation?.holds === false;
  const isUndecided = undecidedRival(result) !== null;
  // How to make the change is of no use until there is one to make.
  const advice = isUndecided ? null : recommendation;
  return {
    heading: headline({ ...result, name: nameAmong(result.name, result, beside) }),
    lead: `${recommendation?.reason ?? ''}${isBroken ? ' Its expectation is broken.' : ''}`.trim(),
    tone: recommendation === null || isBroken ? 'bad' : isUndecided ? 'unsure' : 'plain',
    blocks: [
      { type: 'points', items: [...findings(result), ...(beside.length === 1 ? engineText(result) : [])] },
      { type: 'code', text: advice?.snippet ?? '' },
      { type: 'points', items: advice?.caveats.map((text) => `Mind: ${text}`) ?? [] },
      chartsOf(result),
      scenarioTable(result),
      {
        type: 'notes',
        items: [
          ...tableLegend(result),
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
    sections: byScenario(report.scenarios).flatMap((results) => [
      ...(results.length > 1 ? [sideBySideSection(results)] : []),
      ...results.map((result) => scenarioSection(result, results)),
    ]),
    origin: `${originText(report, report.scenarios)} Seed ${report.seed}.`,
  };
}
