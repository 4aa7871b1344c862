import { expect, it } from 'vitest';
import { normals } from '../../../../calibration/history/runs.js';
import { historyEvents } from '../../src/questions/history.js';
import { atTarget, laterRun } from './samples.js';

/** The events of `count` runs in which Deque's time is noisy, and multiplied by what `change` returns. */
function eventsOf(count, change, seed = 1) {
  const normal = normals(seed);
  const runs = Array.from({ length: count }, (_, i) =>
    laterRun(i, (scenario, run) => {
      scenario.candidates = scenario.candidates.filter(({ id }) => id === 'Deque');
      const at = atTarget(scenario, 'Deque');
      const level = 10 * (change(i, { at, scenario, run }) ?? 1) * Math.exp(0.08 * normal());
      at.samples = Array.from({ length: 5 }, () => level * Math.exp(0.05 * normal())).sort((a, b) => a - b);
      at.nsPerOp.median = at.samples[2];
    }),
  );
  return historyEvents(runs.map(({ scenarios: [result], environment }) => ({ result, environment }))).map(
    ({ what, after }) => `${what} at ${after}`,
  );
}

it('marks nothing in noise, nor for one slow run among others', () => {
  for (let seed = 1; seed <= 10; seed++) expect(eventsOf(60, (i) => (i === 30 ? 3 : 1), seed)).toEqual([]);
});

it('marks a slowdown and its mend once each, at their runs', () => {
  expect(eventsOf(90, (i) => (i >= 30 && i < 55 ? 1.6 : 1))).toEqual(['time at 30', 'time at 55']);
});

it('marks only a large change of time when there are few runs', () => {
  expect(eventsOf(2, (i) => (i === 1 ? 1.3 : 1))).toEqual([]);
  expect(eventsOf(2, (i) => (i === 1 ? 3 : 1))).toEqual(['time at 1']);
});

it('marks steps that grow past the scenario’s threshold', () => {
  const tenthMore =
    (threshold) =>
    (i, { at, scenario }) => {
      scenario.threshold = threshold;
      if (i >= 2) at.stepsPerOp *= 1.1;
    };
  expect(eventsOf(4, tenthMore(null))).toEqual(['steps at 2']);
  expect(eventsOf(4, tenthMore(0.2))).toEqual([]);
});

it.each([
  [
    'another processor',
    ({ run }) => Object.assign(run.environment, { cpu: 'other' }),
    ['machine at 10', 'steps at 10'],
  ],
  ['another V8', ({ run }) => Object.assign(run.environment, { v8: '99' }), ['machine at 10']],
  ['another workload', ({ scenario }) => Object.assign(scenario, { workloadId: 'other' }), ['workload at 10']],
])('does not blame the code for what comes with %s', (_, alter, expected) => {
  const events = eventsOf(20, (i, parts) => {
    if (i < 10) return 1;
    alter(parts);
    parts.at.stepsPerOp *= 2;
    return 3;
  });
  expect(events).toEqual(expected);
});

it('follows each machine of a mixed pool apart', () => {
  const events = eventsOf(60, (i, { run }) => {
    run.environment.cpu = `model ${i % 2}`;
    return (i % 2 === 0 ? 1 : 3) * (i >= 30 ? 2 : 1);
  });
  expect(events.filter((event) => event.startsWith('time'))).toEqual(['time at 30', 'time at 31']);
});

it('marks new advice, but not a swap between candidates that tie', () => {
  const advise =
    (advice) =>
    (i, { scenario }) => {
      if (i === 1) Object.assign(scenario.recommendation, advice);
    };
  expect(eventsOf(2, advise({ candidate: 'Queue', tiedWith: ['Deque'] }))).toEqual([]);
  expect(eventsOf(2, advise({ candidate: 'Array', tiedWith: [] }))).toEqual(['advice at 1']);
});
