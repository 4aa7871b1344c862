import { expect, test } from 'vitest';
import { isSettled, rankAt, standingOf } from '../../src/questions/ranking.js';
import { builtin, normals, readings } from './made-up.js';

const verdict = (field, { objective = 'time', current = null } = {}) => {
  const { winner, tied } = rankAt(field, 100, objective, current);
  return [winner.id, tied.map(({ id }) => id).sort()];
};

test('a clear lead wins alone', () => {
  expect(verdict([builtin('Map', { 100: 12 }), readings('Ours', { 100: 10 })])).toEqual(['Ours', ['Ours']]);
});

test('a lead under 5% is a tie however sure it is, and goes to the builtin', () => {
  expect(verdict([builtin('Map', { 100: 10.4 }), readings('Ours', { 100: 10 })])).toEqual(['Map', ['Map', 'Ours']]);
});

test('a lead that the rounds disagree about is a tie', () => {
  const field = [builtin('Map', { 100: [9, 15, 12, 16] }), readings('Ours', { 100: [11, 10, 12, 9] })];
  expect(verdict(field)).toEqual(['Map', ['Map', 'Ours']]);
});

test('noise that hits a whole round does not hide a lead', () => {
  const noise = [1, 1.6, 0.9, 1.5, 1.1];
  const field = [
    builtin('Map', { 100: noise.map((x) => 11.2 * x) }),
    readings('Ours', { 100: noise.map((x) => 10 * x) }),
  ];
  expect(verdict(field)).toEqual(['Ours', ['Ours']]);
});

test('a wild round that only adds to a lead does not turn it into a tie', () => {
  const field = [builtin('Map', { 100: [395, 103, 96, 174] }), readings('Ours', { 100: [54, 81, 50, 50] })];
  expect(verdict(field)).toEqual(['Ours', ['Ours']]);
});

test('one round decides only a wide gap', () => {
  expect(verdict([builtin('Map', { 100: [20] }), readings('Ours', { 100: [10] })])[0]).toBe('Map');
  expect(verdict([builtin('Map', { 100: [30] }), readings('Ours', { 100: [10] })])[0]).toBe('Ours');
});

test('a tie among equals goes to what the code uses now', () => {
  expect(verdict([builtin('Map', { 100: 10 }), builtin('Object', { 100: 10.2 })], { current: 'Object' })[0]).toBe(
    'Object',
  );
  expect(verdict([readings('A', { 100: 10 }), readings('B', { 100: 10.2 })], { current: 'B' })[0]).toBe('B');
});

test('among near equals the first listed wins, whichever noise favoured', () => {
  expect(verdict([readings('Deque', { 100: 10.3 }), readings('Queue', { 100: 10 })])[0]).toBe('Deque');
  expect(verdict([readings('Deque', { 100: [13] }), readings('Queue', { 100: [10] })])[0]).toBe('Queue');
});

test('a failed or excluded candidate is never ranked', () => {
  const field = [
    readings('Wrong', { 100: 1 }, { failure: 'wrong' }),
    builtin('Map', { 100: 1 }, { exclusion: 'unsorted' }),
    readings('Ours', { 100: 10 }),
  ];
  expect(verdict(field)).toEqual(['Ours', ['Ours']]);
});

test('the objective chooses what is compared', () => {
  const field = [
    readings('Fast', { 100: 1 }, { bytes: 40, pause: 9e5 }),
    readings('Small', { 100: 5 }, { bytes: 8, pause: 5e5 }),
    readings('Smooth', { 100: 9 }, { bytes: 80, pause: 2e3 }),
  ];
  expect(['time', 'memory', 'worst-pause'].map((objective) => verdict(field, { objective })[0])).toEqual([
    'Fast',
    'Small',
    'Smooth',
  ]);
});

test('pauses too short for the clock tie', () => {
  const field = [builtin('Map', { 100: 1 }, { pause: 400 }), readings('Ours', { 100: 1 }, { pause: 90 })];
  expect(verdict(field, { objective: 'worst-pause' })).toEqual(['Map', ['Map', 'Ours']]);
});

/** Samples two candidates as the schedule does: until their race is settled, or the rounds run out. */
function race(normal, lead, spread, rounds) {
  const samples = [[], []];
  for (;;) {
    const shared = 0.2 * normal();
    samples[0].push(Math.exp(shared + spread * normal()));
    samples[1].push(lead * Math.exp(shared + spread * normal()));
    const ranking = rankAt([readings('A', { 100: samples[0] }), readings('B', { 100: samples[1] })], 100, 'time', null);
    if (samples[0].length >= rounds || (samples[0].length >= 3 && isSettled(...ranking.standings)))
      return ranking.tied.map(({ id }) => id);
  }
}

test.each([
  [0.03, 20],
  [0.1, 3],
  [0.1, 6],
  [0.2, 4],
  [0.2, 20],
])(
  'identical candidates with a spread of %d tie 19 times in 20 over %d rounds, though they are looked at after each',
  (spread, rounds) => {
    const normal = normals(rounds);
    const ties = Array.from({ length: 1000 }, () => race(normal, 1, spread, rounds)).filter(
      (tied) => tied.length === 2,
    );
    expect(ties.length).toBeGreaterThanOrEqual(950);
  },
);

test('a lead of a quarter is found 19 times in 20 within ten rounds', () => {
  const normal = normals(1);
  const wins = Array.from({ length: 500 }, () => race(normal, 1.25, 0.08, 10)).filter((tied) => tied.join() === 'A');
  expect(wins.length).toBeGreaterThanOrEqual(475);
});

test('a clear loser is settled at once, and a close rival is not', () => {
  const at = (samples) => standingOf(readings('X', { 100: samples }), 100, 'time');
  expect([isSettled(at([10]), at([50])), isSettled(at([10, 11, 10]), at([12, 11, 13]))]).toEqual([true, false]);
});
