// The winner question on a made-up machine.
import { expect, test } from 'vitest';
import { recommend } from '../../src/questions/advice.js';
import { raceOf, winnerQuestion } from '../../src/questions/winner.js';
import { cliffsOf } from '../../src/stats/cliffs.js';
import { fakeMachine } from '../engine/machine.js';
import { normals } from './made-up.js';

const BUILTINS = ['Array', 'Map', 'Object'];

/** Races candidates that are given as `{ id: (size) => ns }`. */
async function race(costs, { sizes = [1000], budgetMs = 15_000, maxRounds = Infinity, current = null } = {}) {
  const machine = fakeMachine();
  const candidates = Object.entries(costs).map(([id, ns]) =>
    machine.benchmark(id, ns, { source: BUILTINS.includes(id) ? 'builtin' : 'library' }),
  );
  const target = sizes.at(-1);
  const setup = {
    candidates,
    harness: machine.benchmark('harness', () => 1),
    sizes,
    target,
    objective: 'time',
    current,
    maxRounds,
    budgetMs,
  };
  const seen = await machine.measure(winnerQuestion(setup), budgetMs);
  const by = Object.fromEntries(candidates.map((each) => [each.id, seen.of(each)]));
  return {
    advice: recommend(raceOf(setup, seen), { target, unfit: null, budgetMs, maxRounds }),
    by,
    ms: machine.now(),
  };
}

const noisy = (normal, ns, spread) => () => ns * Math.exp(spread * normal());

test('a clear race ends early: losers get one round, and still have their bytes and steps', async () => {
  const { advice, by, ms } = await race(
    { Array: () => 9000, Deque: () => 10, Tiered: () => 500 },
    { current: 'Array' },
  );
  expect(advice).toMatchObject({ candidate: 'Deque', tiedWith: [], undecided: [], against: { candidate: 'Array' } });
  expect(Object.values(by).map(({ processes }) => processes.time)).toEqual([3, 3, 1]);
  expect(by.Tiered.points.get(1000)).toMatchObject({ bytes: 8, count: { steps: 1 } });
  expect(ms).toBeLessThan(2000);
});

test('what is left goes to close rivals', async () => {
  const normal = normals(3);
  const { advice, by } = await race({ Map: noisy(normal, 12, 0.1), Ours: noisy(normal, 10, 0.1), Slow: () => 99 });
  expect(advice).toMatchObject({ candidate: 'Ours', undecided: [] });
  expect(by.Map.processes.time).toBeGreaterThan(3);
  expect(by.Slow.processes.time).toBe(1);
});

test('one disturbed round does not hand a tie to the candidate that is listed later', async () => {
  const First = (_, process) => (process === 1 ? 13.5 : 10);
  const { advice } = await race({ Map: () => 12.5, First, Second: () => 10 });
  expect(advice).toMatchObject({ candidate: 'First', tiedWith: ['Second'], undecided: [] });
});

test('a short budget gives "undecided" and no tie, and the budget that it names settles it', async () => {
  const costs = () => ({ Map: noisy(normals(1), 36.2, 0.05), Ours: noisy(normals(2), 20.6, 0.05) });
  const { advice } = await race(costs(), { budgetMs: 1 });
  expect(advice).toMatchObject({ tiedWith: [], undecided: ['Map'] });
  const [, seconds] = /--budget (\d+)s should settle it/.exec(advice.reason);
  expect((await race(costs(), { budgetMs: 1000 * seconds })).advice).toMatchObject({
    candidate: 'Ours',
    undecided: [],
  });
});

test('--rounds is kept, and named as what would settle a race', async () => {
  const { advice, by } = await race({ Map: () => 12, Ours: () => 10 }, { maxRounds: 1 });
  expect(by.Ours.processes.time).toBe(1);
  expect(advice.reason).toMatch(/--rounds \d+ should settle it/);
});

test('a crossover and a cliff are located', async () => {
  const { advice, by } = await race(
    { Array: (size) => (size > 16_384 ? 5000 : Math.min(100, size)), Deque: () => 24 },
    { sizes: [10, 100, 1000, 10_000, 100_000] },
  );
  expect(advice.bySize.map(({ candidate, from }) => [candidate, from])).toEqual([
    ['Array', 10],
    ['Deque', 25],
  ]);
  expect(cliffsOf(by.Array.costs())).toEqual([{ from: 16_000, to: 17_000, factor: 50 }]);
});

test('a jump between two processes is no cliff, and is not chased', async () => {
  const ns = (size, process) => (size < 1000 && process > 0 ? 2000 : size <= 100 ? 100 : 9000);
  const { by } = await race({ Slow: ns, Fast: () => 1, Map: () => 9 }, { sizes: [10, 100, 1000] });
  expect(by.Slow.processes.time).toBeLessThanOrEqual(3);
  expect(cliffsOf(by.Slow.costs())).toEqual([]);
});

test('nothing is advised against a builtin that was not measured', async () => {
  const late = { cause: 'late', message: 'too slow' };
  const costs = { Map: (size) => (size > 10 ? late : 10), Object: () => 90, Ours: () => 10 };
  expect((await race(costs, { sizes: [1000] })).advice).toBeNull();
  expect((await race(costs, { sizes: [10, 1000] })).advice).toMatchObject({ candidate: 'Map', size: 10 });
});

test.each([0.03, 0.1, 0.2])(
  'of two identical candidates with a spread of %d, the builtin is named 9 times in 10, and either wins under 1 time in 20',
  async (spread) => {
    const normal = normals(100 * spread);
    const twins = { Map: noisy(normal, 10, spread), Ours: noisy(normal, 10, spread) };
    const all = [];
    for (let i = 0; i < 300; i++) all.push((await race(twins)).advice);
    expect(
      all.filter(({ tiedWith, undecided }) => tiedWith.length + undecided.length === 0).length,
    ).toBeLessThanOrEqual(15);
    expect(all.filter(({ candidate }) => candidate === 'Map').length).toBeGreaterThanOrEqual(270);
  },
);

test('a lead of a quarter is found 19 times in 20', async () => {
  const normal = normals(1);
  let wins = 0;
  for (let i = 0; i < 200; i++) {
    const { advice } = await race({ Map: noisy(normal, 12.5, 0.08), Ours: noisy(normal, 10, 0.08) });
    wins += Number(advice.candidate === 'Ours' && advice.undecided.length + advice.tiedWith.length === 0);
  }
  expect(wins).toBeGreaterThanOrEqual(190);
});
