import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { DIST, project } from '../cli/project.js';
import { BIN, run } from './watch.js';

const { estimatedFinding, findingFrom } = await import(`${DIST}commands/record/finding.js`);
const { findingDetails } = await import(`${DIST}commands/record/summary.js`);
const { LEAST_SAVED } = await import(`${DIST}watch/gain.js`);
const { IDIOMS } = await import(`${DIST}watch/idioms.js`);
const { candidatesOf, writeScenario } = await import(`${DIST}watch/scenario-files.js`);
const { loadScenarios } = await import(`${DIST}scenario/index.js`);
const { runScenarios } = await import(`${DIST}commands/run/run.js`);

const { STAND_INS } = await import(`${DIST}watch/stand-ins.js`);

const place = { file: 'a.js', line: 1, function: null };

/** The finding for 1,000 calls that took `ms` of a busy second, given each candidate's made-up nanoseconds. */
function findingFor(idiom, ms, costs, runMs = 1000, leastSaved = 0) {
  const suspect = {
    idiom,
    leads: [{ idiom, repeat: place, sighting: { site: {} } }],
    curableMs: ms,
    size: 5000,
    calls: 1000,
  };
  const times = new Map(
    Object.entries(costs).map(([id, ns]) => [id, Array.isArray(ns) ? ns : [ns * 0.99, ns, ns * 1.01]]),
  );
  return findingFrom(suspect, times, { busyMs: 1000, runMs, leastSaved });
}

describe('the gain', () => {
  test.each([100, 500, 800, 990])('of a line that takes %i ms of a second spans Amdahl’s figure, within 3x', (ms) => {
    const { low, high } = findingFor('search', ms, { Array: 1e5, Set: 1 }).speedup;
    expect(low).toBeGreaterThan(1);
    expect(low).toBeLessThan(1000 / (1000 - ms));
    expect(high).toBeGreaterThan(1000 / (1000 - ms));
    expect(high / low).toBeLessThanOrEqual(3);
  });

  test('allows for the time that the program waits', () => {
    expect(findingFor('search', 900, { Array: 1e5, Set: 1 }, 10_000).speedup.low).toBeLessThan(1.1);
  });

  test('starts at nothing when the measurement cannot tell the two apart', () => {
    expect(findingFor('search', 900, { Array: [10, 100, 900], Set: [5, 30, 200] }).speedup.low).toBe(1);
  });

  test('is no finding when the cure is hardly faster, or costs as much as the line really took', () => {
    expect(findingFor('search', 900, { Array: 110, Set: 100 })).toBeNull();
    expect(findingFor('search', 100, { Array: 1e7, Set: 1e5 })).toBeNull();
  });

  test('is no finding when the whole program would gain under 1.2x', () => {
    expect(findingFor('search', 160, { Array: 1e5, Set: 1 }, 1000, LEAST_SAVED)).toBeNull();
    expect(findingFor('search', 300, { Array: 1e5, Set: 1 }, 1000, LEAST_SAVED)).not.toBeNull();
  });

  test('is null when the cure could not be measured', () => {
    expect(findingFor('search', 900, { Array: 110 })).toMatchObject({ speedup: null, measured: null });
  });

  test('is only a limit for a cure that has no scenario, and is said not to be measured', () => {
    const repeat = { ...place, calls: 1000, size: { mean: 5000, max: 5000 } };
    const group = { idiom: 'recomputed', leads: [{ repeat, sighting: { site: {} } }], curableMs: 800, timeShare: 0.8 };
    const finding = estimatedFinding(group, { busyMs: 1000, runMs: 1000, leastSaved: LEAST_SAVED });
    expect(finding).toMatchObject({ speedup: { low: 1 }, measured: null });
    expect(findingDetails(finding).find(({ label }) => label === 'Gain').text).toMatch(
      /^Not measured.*up to about 10x/,
    );
  });

  test('names the builtin first, unless it gains clearly less', () => {
    const close = findingFor('sort', 800, { 'Array:sort': 1e5, Array: 300, PriorityQueue: 50 });
    expect(close.advice.use).toMatch(/^Binary search.*, or PriorityQueue/);
    expect(close.measured.candidate).toBe('Array');
    const far = findingFor('sort', 800, { 'Array:sort': 1e5, Array: 3e4, PriorityQueue: 50 });
    expect(far.advice.use).toMatch(/^PriorityQueue/);
    expect(far.advice.alternatives[0]).toMatch(/^Binary search/);
  });
});

test('every idiom’s scenario is valid, and the candidates written for it answer correctly', async () => {
  const cwd = project();
  const { candidates } = JSON.parse(run(cwd, [BIN, 'list', '--format', 'json']).stdout);
  const builtIn = (kind) => candidates.filter((each) => each.kind === kind).map(({ id }) => id);
  for (const [name, idiom] of Object.entries(IDIOMS).filter(([, { trial }]) => trial)) {
    const scenarios = loadScenarios([writeScenario(join(cwd, name), { idiom, place, size: 40 })], {}, cwd);
    const only = candidatesOf(idiom);
    // The others are built in, and have tests of their own.
    if (!only.some((id) => id in STAND_INS)) {
      expect(builtIn(idiom.trial.kind), name).toEqual(expect.arrayContaining(only));
      continue;
    }
    const report = await runScenarios(scenarios, { cwd, only, rounds: 1, budget: '100ms' });
    const measured = report.scenarios[0].candidates.filter(({ status }) => status === 'ok').map(({ id }) => id);
    expect(measured.sort(), name).toEqual(only.sort());
  }
});

test('a saved scenario is never replaced by another', () => {
  const cwd = project();
  const save = (size) => writeScenario(cwd, { idiom: IDIOMS.search, place, size });
  const first = save(100);
  expect(save(100)).toBe(first);
  expect(save(200)).not.toBe(first);
});
