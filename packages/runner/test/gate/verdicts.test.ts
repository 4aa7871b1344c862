import { describe, expect, it } from 'vitest';
import { bisect } from '../../src/questions/comparison/bisection.js';
import { placesOf } from '../../src/questions/comparison/places.js';
import { sizesToTime } from '../../src/questions/comparison/subjects.js';
import { conclude, exactly, findingOf, ratioFinding, timeDecides } from '../../src/questions/comparison/verdict.js';
import { regressionQuestion } from '../../src/questions/regression.js';
import { fakeMachine } from '../engine/machine.js';

const topic = { scenario: null, candidate: 'parse', threshold: 0.05 };

describe('more steps', () => {
  const steps = ratioFinding(topic, 'steps', { size: 10, base: 5, head: 8, ratio: exactly(1.6) });
  const time = (low, high) =>
    ratioFinding(topic, 'time', { size: 10, base: 1, head: low, ratio: { value: low, low, high } });

  it.each([
    ['the time is unchanged', [time(0.99, 1.01)], false],
    ['the time is unresolved', [time(1.01, 1.2)], false],
    ['the time improved', [time(0.1, 0.2)], false],
    ['the time regressed', [time(1.2, 1.3)], true],
    ['the class is worse', [time(0.99, 1.01), findingOf(topic, 'complexity', 'regressed')], true],
    ['nothing was timed', [], true],
  ])('when %s', (_, others, fails) => {
    expect(conclude(timeDecides([steps, ...others]), false).changes[0].fails).toBe(fails);
  });

  it('get more rounds than equal steps do', async () => {
    const roundsWith = async (dearer) => {
      const machine = fakeMachine();
      const [base, head] = ['base', 'head'].map((id) => machine.benchmark(id, () => 50));
      const round = { metrics: ['time'], allowanceMs: 1000 };
      const pairs = [{ topic, base, head, sizes: [10], dearer }];
      const lockstep = { pairs, metrics: ['time'], round, maxRounds: 60, comparisons: 1, parts: 1 };
      return (await machine.measure(regressionQuestion(lockstep))).of(head).processes.time;
    };
    expect([await roundsWith([]), await roundsWith([10])]).toEqual([3, 6]);
  });
});

it('times a function where its steps are compared, and at the largest size that both sides can afford', () => {
  const resultOf = (nsAt) => ({
    container: null,
    reason: null,
    points: [400, 1600, 6400, 25_600, 51_200, 102_400].map((size) => ({
      size,
      samples: [nsAt(size)],
      stepsPerOp: size <= 25_600 ? size : null,
    })),
  });
  const [linear, quadratic] = [resultOf((n) => 100 * n), resultOf((n) => (n * n) / 50)];
  expect(sizesToTime(linear, linear, 1e8)).toEqual([1600, 25_600, 102_400]);
  const cut = { ...linear, points: linear.points.slice(0, 3) };
  expect(sizesToTime(cut, cut, 1e7)).toEqual([400, 6400, 25_600]);
  expect(sizesToTime(linear, quadratic, 1e8)).toEqual([1600, 25_600, 51_200]);
});

describe('where it got slower', () => {
  const profile = (samples) =>
    Object.entries(samples).map(([name, count], i) => ({ file: 'a.js', line: i + 1, function: name, samples: count }));

  it('is the function that grew, and not the one that takes the most time', () => {
    expect(placesOf(profile({ big: 9000, small: 1000 }), profile({ big: 7500, small: 2500 }), 1.2)).toEqual([
      { file: 'a.js', line: 2, function: 'small', share: expect.closeTo(1) },
    ]);
  });

  it('is not guessed from too few samples', () => {
    expect(placesOf(profile({ a: 10, b: 10 }), profile({ a: 8, b: 12 }), 1.1)).toEqual([]);
  });
});

describe('bisecting', () => {
  // a - b - c - m - z, and x - y from a, merged in m.
  const commits = Object.entries({ a: [], b: ['a'], c: ['b'], x: ['a'], y: ['x'], m: ['c', 'y'], z: ['m'] }).map(
    ([id, parents]) => ({ id, parents }),
  );
  const search = async (bad, unknown = '', isLastBad = true) =>
    (
      await bisect(commits, isLastBad, async ({ id }) =>
        unknown.includes(id) ? 'unknown' : bad.includes(id) ? 'bad' : 'good',
      )
    )
      .map(({ id }) => id)
      .join('');

  it.each(['abcxymz', 'bcmz', 'cmz', 'xymz', 'ymz', 'mz', 'z'])('finds the first of %s', async (bad) => {
    expect(await search(bad)).toBe(bad[0]);
  });

  it('names every commit that it cannot rule out, and none if the last is good', async () => {
    expect([await search('cmz', 'b'), await search('', '', false)]).toEqual(['bc', '']);
  });
});
