// What every format for people says about a scenario, as plain sentences.

import type { Estimate } from '../../base/estimate.js';
import { duration, figure, listed } from '../../base/figures.js';
import { grouped } from '../../base/quote.js';
import type { Complexity } from '../../documents/parts.js';
import type { CandidateResult, Measurement, ScenarioResult, SizeRange } from '../../documents/run.js';
import { undecidedRival } from '../../documents/undecided.js';

export function classText({ plausible }: Pick<Complexity, 'plausible'>): string {
  return plausible.length > 2 ? `${plausible[0]} to ${plausible[plausible.length - 1]}` : plausible.join(' or ');
}

/** "undecided between A and B", or null when there is an answer. */
export function undecidedText(result: ScenarioResult): string | null {
  const rival = undecidedRival(result);
  return rival === null ? null : `undecided between ${result.recommendation!.candidate} and ${rival}`;
}

export function headline(result: ScenarioResult): string {
  const { name, current, recommendation } = result;
  if (recommendation === null) return `${name}: nothing could be measured.`;
  const advice = `${recommendation.candidate === current ? 'keep' : 'use'} ${recommendation.candidate}`;
  return `${name}: ${undecidedText(result) ?? advice}.`;
}

/** The size that the advice is about. */
export function decidingSize({ recommendation, targetSize }: ScenarioResult): number {
  return recommendation?.size ?? targetSize;
}

export function measurementAt({ measurements }: CandidateResult, size: number): Measurement | undefined {
  return measurements.find((measurement) => measurement.size === size);
}

/** A lower bound has no interval: its samples say nothing of how much higher the true time is. */
export function timeOf({ nsPerOp: { median, low, high }, lowerBound }: Measurement): Estimate {
  return lowerBound ? { value: median, low: null, high: null } : { value: median, low, high };
}

/** The measured candidates, best first under the scenario's objective. */
export function ranked(result: ScenarioResult): CandidateResult[] {
  const costOf = (candidate: CandidateResult): number => {
    const at = measurementAt(candidate, decidingSize(result));
    return (
      { time: at?.nsPerOp.median, memory: at?.bytesPerElement, 'worst-pause': at?.worstPauseNs }[result.objective] ??
      Number.MAX_VALUE
    );
  };
  return result.candidates.filter(({ measurements }) => measurements.length > 0).sort((a, b) => costOf(a) - costOf(b));
}

/** A range that starts at one of the scenario's own sizes may really start anywhere after the size before it. */
export function handoverText({ candidate, from }: SizeRange, sizes: ScenarioResult['sizes']): string {
  const isLocated = !sizes.some(({ size }) => size === from);
  return `${candidate} from ${isLocated ? `about ${grouped(from)}` : `${grouped(from)} or earlier`}`;
}

function sizesText(result: ScenarioResult): string[] {
  const { recommendation, sizes } = result;
  if (recommendation === null || sizes.length < 2) return [];
  const { bySize, beyond } = recommendation;
  const [first, ...rest] = bySize;
  const [start, end] = [first.from, bySize[bySize.length - 1].to].map(grouped);
  const ranges = [`${first.candidate} from ${start}`, ...rest.map((range) => handoverText(range, sizes))].join('; ');
  if (undecidedRival(result) !== null) return rest.length === 0 ? [] : [`By size, as a guess: ${ranges}.`];
  const measured =
    rest.length === 0
      ? `${first.candidate} is the choice at every size measured, ${start} to ${end}.`
      : `By size: ${ranges}.`;
  return [beyond ? `${measured} Past ${end}, probably ${beyond.candidate} (an estimate).` : measured];
}

/** What follows the headline and its reason. */
export function findings(result: ScenarioResult): string[] {
  const { recommendation, candidates, expectation } = result;
  const named = [recommendation?.candidate, recommendation?.against?.candidate].flatMap((id) =>
    candidates.filter((candidate) => candidate.id === id),
  );
  const classes = named.flatMap(({ id, complexity }) => (complexity ? [`${id} ${classText(complexity)}`] : []));
  const cliffs = candidates.flatMap(({ id, complexity }) =>
    (complexity?.cliffs ?? []).map(
      ({ from, to, factor }) =>
        `${id} slows down ${figure(Number(factor.toPrecision(2)))}x between ${grouped(from)} and ${grouped(to)} elements.`,
    ),
  );
  return [
    ...sizesText(result),
    ...(classes.length > 0 ? [`Growth of one operation: ${classes.join(', ')}.`] : []),
    ...cliffs,
    ...(expectation ? [`${expectation.holds ? 'As expected' : 'EXPECTATION BROKEN'}: ${expectation.reason}.`] : []),
  ];
}

/** One sentence for each distinct text, naming the candidates that it holds for. */
function groupedNotes(
  candidates: readonly CandidateResult[],
  noteOf: (candidate: CandidateResult) => [string, string] | null,
): string[] {
  const groups = new Map<string, { label: string; text: string; ids: string[] }>();
  for (const candidate of candidates) {
    const note = noteOf(candidate);
    if (note === null) continue;
    if (!groups.has(note.join())) groups.set(note.join(), { label: note[0], text: note[1], ids: [] });
    groups.get(note.join())!.ids.push(candidate.id);
  }
  return [...groups.values()].map(({ label, text, ids }) => `${label}: ${listed(ids)} (${text}).`);
}

/** What goes under the table. */
export function footnotes(result: ScenarioResult): string[] {
  const { candidates, sizes, warnings, kind } = result;
  const { harnessNsPerOp = null, hitRate = null } = sizes.find(({ size }) => size === decidingSize(result)) ?? {};
  return [
    ...groupedNotes(candidates, ({ status, reason }) =>
      status === 'ok' ? null : [status === 'failed' ? 'Failed' : 'Excluded', reason ?? ''],
    ),
    ...groupedNotes(candidates, ({ skipped }) =>
      skipped.length > 0 ? [`Not measured from ${grouped(skipped[0].size)}`, skipped[0].reason] : null,
    ),
    ...groupedNotes(ranked(result), ({ emulated }) => (emulated.length > 0 ? ['Emulated', emulated.join(', ')] : null)),
    ...(hitRate !== null && kind === 'cache' ? [`Hit rate: ${figure(100 * hitRate)}%.`] : []),
    ...(harnessNsPerOp !== null ? [`Every time includes the harness’s own ${duration(harnessNsPerOp)}.`] : []),
    ...warnings,
  ];
}
