import { describe, expect, it } from 'vitest';
import { normals } from '../../../../calibration/history/runs.js';
import { historyEvents } from '../../src/questions/history.js';
import { scenarioEntry } from '../../src/questions/timelines.js';
import { exactChanges } from '../../src/stats/change-points.js';
import { bestRamp } from '../../src/stats/ramp.js';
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
  return historyEvents(runs.map((run) => scenarioEntry(run.scenarios[0], run))).map(eventText);
}

const eventText = ({ what, before, after, runs }) =>
  runs > 1 ? `${what} from ${before} to ${after}` : `${what} at ${after}`;

it('marks nothing in noise, nor for one slow run among others', () => {
  for (let seed = 1; seed <= 10; seed++) expect(eventsOf(60, (i) => (i === 30 ? 3 : 1), seed)).toEqual([]);
});

it('marks a slowdown and its mend once each, at their runs', () => {
  expect(eventsOf(90, (i) => (i >= 30 && i < 55 ? 1.6 : 1))).toEqual(['time at 30', 'time at 55']);
});

it('marks two slowdowns that share a window at their own runs, and none between them', () => {
  for (let seed = 1; seed <= 10; seed++)
    expect(eventsOf(50, (i) => (i >= 15 ? 1.6 : 1) * (i >= 35 ? 1.7 : 1), seed)).toEqual(['time at 15', 'time at 35']);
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

describe('drift', () => {
  const creep = (i, from, to, rate = 1.03) => rate ** (Math.min(Math.max(i, from), to) - from);
  const endsOf = (event) => event.match(/\d+/g).map(Number);

  it('marks 24 commits of 3% more steps each as one drift', () => {
    const events = eventsOf(40, (i, { at }) => {
      at.stepsPerOp *= creep(i, 5, 29);
    });
    expect(events).toEqual(['steps from 5 to 29']);
  });

  it.each([
    ['up and down again', [100, 104, 108, 108, 104, 100], ['0-2', '3-5']],
    ['on both sides of a jump', [100, 104, 108, 200, 208, 216], ['0-2', '2-3', '3-5']],
    ['over a small setback', [100, 104, 108, 106, 110, 110], ['0-4']],
    ['nowhere within the threshold', [100, 104, 100, 104, 101], []],
  ])('is found in exact figures %s', (_, values, spans) => {
    expect(exactChanges(values, 1.05).map(({ from, to }) => `${from}-${to}`)).toEqual(spans);
  });

  it.each([
    [25, 0, 24, 1.03],
    [80, 25, 49, 1.03],
    [300, 0, 299, 1.001],
  ])('marks a drift of time in %i runs once, and blames no single run', (count, from, to, rate) => {
    for (let seed = 1; seed <= 3; seed++) {
      const events = eventsOf(count, (i) => creep(i, from, to, rate), seed);
      expect(events).toEqual([expect.stringContaining('time from')]);
      const [start, end] = endsOf(events[0]);
      expect(Math.min(end, to) - Math.max(start, from)).toBeGreaterThan((to - from) / 2);
    }
  });

  it('tells a jump from the drift before it', () => {
    const events = eventsOf(90, (i) => creep(i, 15, 40) * (i >= 60 ? 2 : 1));
    expect(events).toEqual([expect.stringContaining('time from'), 'time at 60']);
  });

  it('fits a ramp exactly, on and off its grid', () => {
    for (const [count, from, to] of [
      [20, 3, 11],
      [500, 137, 301],
      [500, 77, 78],
    ]) {
      const values = Array.from(
        { length: count },
        (_, i) => 1 + (2 * (Math.min(Math.max(i, from), to) - from)) / (to - from),
      );
      expect(bestRamp(values)).toMatchObject({ from, to, height: expect.closeTo(2), error: expect.closeTo(0) });
    }
  });
});

describe('a jump that the builtins made too', () => {
  function excusesOf(count, factors, alter = () => {}) {
    const normal = normals(1);
    const runs = Array.from({ length: count }, (_, i) =>
      laterRun(i, (scenario, run) => {
        alter(run);
        scenario.candidates = scenario.candidates.filter(({ id }) => id in factors);
        for (const [id, factor] of Object.entries(factors)) {
          const at = atTarget(scenario, id);
          at.samples = Array.from({ length: 5 }, () => (i >= count / 2 ? factor : 1) * Math.exp(0.05 * normal()));
          at.nsPerOp.median = at.samples.toSorted()[2];
        }
      }),
    );
    const events = historyEvents(runs.map((run) => scenarioEntry(run.scenarios[0], run)));
    return Object.fromEntries(events.map(({ candidate, excuse }) => [candidate, excuse]));
  }

  it.each([2, 20])('is not blamed on the commit, in %i runs', (count) => {
    expect(excusesOf(count, { Array: 2, Deque: 2.1 })).toEqual({ Array: 'builtins', Deque: 'builtins' });
  });

  it('does not hide a larger one, nor one that they did not make', () => {
    expect(excusesOf(20, { Array: 2, Deque: 3.5 })).toEqual({ Array: 'builtins', Deque: null });
    expect(excusesOf(20, { Array: 1, Deque: 1.4 })).toEqual({ Deque: null });
  });

  it('is not blamed on a commit that was measured twice', () => {
    const same = (run) => Object.assign(run.environment, { commit: 'abc' });
    expect(excusesOf(2, { Deque: 3 }, same)).toEqual({ Deque: 'same-commit' });
  });
});
