import { describe, expect, test } from 'vitest';
import { recommend as recommendOn } from '../../src/questions/advice.js';
import { rangesOf } from '../../src/questions/crossovers.js';
import { judgeExpectation } from '../../src/questions/expectation.js';
import { cliffsOf, steepestWithin, suspectedCliffs } from '../../src/stats/cliffs.js';
import { sizesBetween } from '../../src/stats/size-ladder.js';
import { builtin, race, results } from './made-up.js';

const recommend = (race, target, unfit = null) =>
  recommendOn(race, { target, unfit, budgetMs: 15_000, maxRounds: Infinity });

describe('the recommendation', () => {
  const deque = results('Deque', { 10: 10, 1000: 10 });

  test('states its ratio against the current container', () => {
    const field = [deque, results('List', { 10: 20, 1000: 20 }), builtin('Array', { 10: 30, 1000: 900 })];
    const advice = recommend(race(field, { current: 'List' }), 1000);
    expect(advice).toMatchObject({
      candidate: 'Deque',
      tiedWith: [],
      against: { candidate: 'List', size: 1000, ratio: { value: 2 } },
    });
    expect(recommend(race(field), 1000).reason).toBe(
      'At 1,000 elements it is 90x faster than Array (interval 90-90x).',
    );
  });

  test('prints no interval beside a win that it would seem to deny', () => {
    const field = [results('Deque', { 10: [10, 10] }), builtin('Array', { 10: [30, 90] })];
    expect(recommend(race(field), 10).reason).toBe(
      'At 10 elements it is 6x faster than Array (the rounds were too uneven for an interval).',
    );
  });

  test('keeps the interval of a loser that got through its tape in only one round', () => {
    const slow = builtin('Array', { 10: [1000, 900, 910] });
    for (const sample of slow.pointAt(10).times.slice(1)) sample.isLowerBound = true;
    expect(recommend(race([deque, slow], { sizes: [10] }), 10).reason).toMatch(/at least 9\d.*Array \(interval/);
  });

  test('also states it against the best builtin, where that is another', () => {
    const field = [deque, builtin('Object', { 10: 90, 1000: 90 }), builtin('Map', { 10: 12, 1000: 12 })];
    expect(recommend(race(field, { current: 'Object' }), 1000).reason).toBe(
      'At 1,000 elements it is 9x faster than Object (interval 9-9x). ' +
        'Against the best builtin, it is 1.2x faster than Map (interval 1.2-1.2x).',
    );
  });

  test('gives the gain over the best builtin as a figure too', () => {
    const field = [deque, builtin('Object', { 10: 90, 1000: 90 }), builtin('Map', { 10: 12, 1000: 12 })];
    const { against, againstBuiltin } = recommend(race(field, { current: 'Object' }), 1000);
    expect([against.candidate, againstBuiltin.candidate]).toEqual(['Object', 'Map']);
    expect(againstBuiltin.ratio.value).toBeCloseTo(1.2);
  });

  test('states a winning builtin against the next best too', () => {
    const field = [deque, builtin('Array', { 10: 900, 1000: 900 }), builtin('Array:ring', { 10: 5, 1000: 5 })];
    const { reason, againstBuiltin } = recommend(race(field, { current: 'Array' }), 1000);
    expect(reason).toMatch(/180x faster than Array .* Against the next best, it is 2(\.0)?x faster than Deque/);
    expect(againstBuiltin).toBeNull();
  });

  test('never names a container that only ties with a builtin, though it ties with the leader too', () => {
    const field = [
      builtin('Map', { 999: [84, 93, 114, 94, 107, 113, 87, 101] }),
      results('Unsteady', { 999: [79, 97, 96, 115, 108, 81, 80, 85] }),
      results('Steady', { 999: [76, 91, 94, 80, 99, 98, 79, 89] }),
    ];
    expect(recommend(race(field), 999)).toMatchObject({ candidate: 'Steady' });
  });

  test('does not name the current container at a size where it is merely not proven worse', () => {
    const field = [
      builtin('Map', { 100: [57, 75, 76], 1000: 90 }),
      builtin('Object', { 100: [88, 109, 80], 1000: 130 }),
      results('Ours', { 100: [54, 73, 83], 1000: 60 }),
    ];
    const { bySize } = recommend(race(field, { current: 'Object' }), 1000);
    expect(bySize.map(({ candidate }) => candidate)).toEqual(['Map', 'Ours']);
  });

  test('says when the current container is faster but unfit', () => {
    const field = [deque, builtin('Map', { 10: 5, 1000: 5 }, { exclusion: 'does not keep its keys sorted' })];
    const { candidate, reason } = recommend(race(field, { current: 'Map' }), 1000, field[1].benchmark.exclusion);
    expect(candidate).toBe('Deque');
    expect(reason).toMatch(/Map is 2x faster than it.*Map, in use now, does not keep its keys sorted/);
  });

  test('falls back on the largest size at which the current container was measured', () => {
    const advice = recommend(race([deque, builtin('Array', { 10: 50 })], { current: 'Array' }), 1000);
    expect(advice.against).toMatchObject({ size: 10, ratio: { value: 5 } });
    expect(advice.reason).toContain('At 1,000, Array could not be measured');
  });

  test('names an unmeasured candidate unless it is known to lose', () => {
    const outrun = { limits: { time: { size: 1000, cause: 'outrun' } } };
    const field = [
      deque,
      results('Quick', { 10: 2 }),
      results('Slow', { 10: 90 }),
      results('Outrun', { 10: 2 }, outrun),
    ];
    expect(recommend(race(field), 1000).reason).toMatch(
      /\. Quick could not be measured at this size, and might be better/,
    );
  });

  test('admits a lead that it could not confirm', () => {
    const field = [results('Ours', { 10: [10, 14, 9] }), builtin('Map', { 10: [15, 13, 12] })];
    expect(recommend(race(field), 10)).toMatchObject({
      tiedWith: [],
      undecided: ['Map'],
      reason: expect.stringMatching(/Ours is undecided against Map, which measured 1.33x its cost.*--budget 30s/),
    });
  });

  test('says what saving memory costs in time', () => {
    const field = [builtin('Array', { 10: 500 }, { bytes: 8 }), builtin('Set', { 10: 10 }, { bytes: 40 })];
    expect(recommend(race(field, { objective: 'memory' }), 10).reason).toBe(
      'At 10 elements it takes 5x less memory than Set. It is about 50x slower than Set, the fastest.',
    );
  });

  test('says so when the target size was out of reach, and is null when every size was', () => {
    expect(recommend(race([deque]), 1e6)).toMatchObject({
      size: 1000,
      reason: expect.stringContaining('target size of 1,000,000'),
    });
    expect(recommend(race([results('Wrong', { 10: 1 }, { failure: 'wrong' })]), 10)).toBeNull();
  });

  test('marks what lies past the largest size as an estimate', () => {
    const field = [results('Scan', { 10: 1, 100: 10 }), results('Hash', { 10: 15, 100: 15 })];
    expect(recommend(race(field), 100)).toMatchObject({
      candidate: 'Scan',
      beyond: { from: 101, to: 1000, candidate: 'Hash', estimated: true },
    });
  });
});

describe('crossovers', () => {
  test('lie where the two costs meet', () => {
    const field = [builtin('Array', { 10: 10, 100: 100 }), builtin('Set', { 10: 24, 100: 24 })];
    expect(rangesOf(race(field), 100)).toEqual([
      { from: 10, to: 23, candidate: 'Array' },
      { from: 24, to: 100, candidate: 'Set' },
    ]);
  });

  test('follow the sizes that were probed in between', () => {
    const field = [builtin('Array', { 10: 10, 56: 12, 100: 100 }), builtin('Set', { 10: 24, 56: 24, 100: 24 })];
    expect(rangesOf(race(field, { sizes: [10, 100] }), 100)[1].from).toBe(68);
  });

  test('are not made of ties', () => {
    const twins = [results('A', { 10: 10, 100: 10.1, 1000: 10 }), results('B', { 10: 10.1, 100: 10, 1000: 10.1 })];
    expect(rangesOf(race(twins), 1000)).toEqual([{ from: 10, to: 1000, candidate: 'A' }]);
    const blip = [results('Ours', { 10: 10, 100: 10, 1000: 10 }), builtin('Map', { 10: 20, 100: 10.2, 1000: 20 })];
    expect(rangesOf(race(blip), 1000)).toEqual([{ from: 10, to: 1000, candidate: 'Ours' }]);
  });

  test('are probed at round sizes strictly inside the gap', () => {
    expect([sizesBetween(10_000, 100_000, 4), sizesBetween(2, 4, 4), sizesBetween(3, 4, 4)]).toEqual([
      [18_000, 32_000, 56_000],
      [3],
      [],
    ]);
  });
});

describe('cliffs', () => {
  const times = (costs) => builtin('Array', costs).costs();

  test('are suspected where growth breaks with its neighbours, and not where it is steadily linear', () => {
    expect(suspectedCliffs(times({ 1000: 60, 10000: 65, 100000: 8800 }))).toMatchObject([
      { from: 10_000, to: 100_000 },
    ]);
    expect(suspectedCliffs(times({ 1000: 60, 10000: 650, 100000: 8800 }))).toEqual([]);
  });

  test('are given up when the growth turns out to be spread evenly', () => {
    expect(
      steepestWithin(times({ 100: 10, 180: 18, 320: 32, 560: 56, 1000: 100 }), { from: 100, to: 1000 }),
    ).toBeUndefined();
  });

  test('are reported only once narrow, and seen by more than one process', () => {
    expect(cliffsOf(times({ 10000: 65, 11000: 975, 100000: 8800 }))).toEqual([
      { from: 10_000, to: 11_000, factor: 15 },
    ]);
    expect(cliffsOf(times({ 10000: 65, 11000: [975] }))).toEqual([]);
  });
});

describe('an expectation', () => {
  const result = (id, plausible, status = 'ok') => ({
    id,
    status,
    reason: 'why',
    complexity: plausible && { class: plausible[0], plausible },
  });
  const candidates = [
    result('A', ['O(log n)', 'O(sqrt n)']),
    result('B', ['O(n)']),
    result('C', ['O(1)']),
    result('D', null, 'failed'),
    result('E', null),
  ];
  const advice = { candidate: 'A', tiedWith: ['B', 'E'], size: 100 };

  test.each([
    ['A', 'O(log n)', true],
    [null, 'O(log n)', true],
    ['B', null, true],
    ['A', 'O(1)', false],
    ['B', 'O(log n)', false],
    ['C', 'O(1)', false],
    ['D', null, false],
    ['E', 'O(n)', false],
  ])('of %s and %s holds: %s', (candidate, complexity, holds) => {
    expect(judgeExpectation({ candidate, complexity }, candidates, advice, 100).holds).toBe(holds);
  });

  test('does not hold when its size was not measured', () => {
    expect(judgeExpectation({ candidate: 'A', complexity: null }, candidates, advice, 1000).holds).toBe(false);
  });
});
