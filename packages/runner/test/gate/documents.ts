// Made-up saved reports.
import { compareDocuments } from '../../src/commands/compare/compare.js';

export const SIZES = [100, 1000, 10_000];
const MACHINE = {
  node: '20.19.0',
  v8: '11.3',
  cpu: 'A CPU',
  cores: 2,
  os: 'linux 6.1',
  arch: 'x64',
  commit: null,
  dirty: null,
};
const header = (type, environment) => ({
  schemaVersion: 1,
  type,
  tool: { name: 'container-advisor', version: '0.1.0' },
  createdAt: '2026-01-01T00:00:00.000Z',
  environment: { ...MACHINE, ...environment },
});
const at = (figure, size) => (typeof figure === 'function' ? figure(size) : figure);

export const growth = (plausible, basis = 'steps') => ({
  class: plausible[0],
  plausible,
  exponent: { value: 0, low: 0, high: 0 },
  basis,
  cliffs: [],
});

/** Each figure is a number, or a function of the size. `spread` makes the samples out of `ns`. */
export function candidate(
  id,
  { ns = 50, spread = [0.98, 1, 1.02], steps = 20, stepOperations = 2048, bytes = 32, ...rest } = {},
) {
  const measurements = SIZES.map((size) => {
    const samples = at(spread, size).map((factor) => factor * at(ns, size));
    return {
      size,
      nsPerOp: { median: samples.toSorted((a, b) => a - b)[samples.length >> 1], low: null, high: null },
      samples,
      coverage: 1,
      stepsPerOp: at(steps, size),
      stepOperations,
      bytesPerElement: bytes,
      worstPauseNs: null,
      pauseSamples: [],
    };
  });
  const source = ['Map', 'Object'].includes(id) ? 'builtin' : 'custom';
  return {
    id,
    source,
    status: 'ok',
    reason: null,
    emulated: [],
    measurements,
    skipped: [],
    complexity: growth(['O(1)']),
    ...rest,
  };
}

export const failed = (id, reason) => candidate(id, { status: 'failed', reason, measurements: [], complexity: null });

export const advice = (id, tiedWith = []) => ({
  candidate: id,
  size: 10_000,
  tiedWith,
  against: null,
  bySize: [],
  beyond: null,
  reason: '',
  snippet: '',
  caveats: [],
});

export function runOf(candidates, { environment = {}, seed = 1, harness = 3, ...rest } = {}) {
  const scenario = {
    name: 'index',
    description: null,
    kind: 'map',
    keys: 'int',
    requires: [],
    objective: 'time',
    current: null,
    targetSize: 10_000,
    workloadId: 'same',
    threshold: null,
    sizes: SIZES.map((size) => ({ size, harnessNsPerOp: harness, hitRate: 0.9 })),
    candidates,
    recommendation: null,
    expectation: null,
    warnings: [],
    elapsedMs: 1,
    ...rest,
  };
  return { ...header('run', environment), seed, scenarios: [scenario] };
}

export function complexityOf({ steps = (size) => size, seed = 1, ...rest } = {}) {
  const points = [25, 400, 6400].map((size) => ({ size, samples: [10 * size], stepsPerOp: steps(size) }));
  const subject = {
    id: 'dedupe',
    container: null,
    status: 'ok',
    reason: null,
    complexity: growth(['O(n)']),
    expected: null,
    holds: null,
    points,
  };
  return { ...header('complexity', {}), seed, subjects: [{ ...subject, ...rest }] };
}

/** The comparison, with the distinct verdicts of a candidate's metric. */
export function compare(base, head, options = {}) {
  const report = compareDocuments(
    { label: 'base.json', document: base },
    { label: 'head.json', document: head },
    options,
  );
  const of = (metric, id = 'Mine') => report.changes.filter((each) => each.metric === metric && each.candidate === id);
  return { ...report, of, verdicts: (metric, id?) => [...new Set(of(metric, id).map(({ verdict }) => verdict))] };
}
