import { expect, test } from 'vitest';
import { rankAt } from '../../src/questions/ranking.js';
import { builtin, results } from './made-up.js';

/** The winner, those that it ties with, and those that it is undecided against. */
const verdict = (candidates, { objective = 'time', current = null } = {}) => {
  const { winner, tied, undecided } = rankAt({ candidates, objective, current }, 100);
  return [winner.id, ...[tied, undecided].map((rivals) => rivals.map(({ id }) => id))];
};

test('a clear lead wins alone', () => {
  expect(verdict([builtin('Map', { 100: 12 }), results('Ours', { 100: 10 })])).toEqual(['Ours', [], []]);
});

test('a lead under 5% is a tie however sure it is, and goes to the builtin', () => {
  expect(verdict([builtin('Map', { 100: 10.4 }), results('Ours', { 100: 10 })])).toEqual(['Map', ['Ours'], []]);
});

test('a lead that the rounds disagree about is undecided, and no tie', () => {
  const field = [builtin('Map', { 100: [9, 15, 12, 16] }), results('Ours', { 100: [11, 10, 12, 9] })];
  expect(verdict(field)).toEqual(['Ours', [], ['Map']]);
});

test('noise that hits a whole round does not hide a lead', () => {
  const noise = [1, 1.6, 0.9, 1.5, 1.1];
  const field = [
    builtin('Map', { 100: noise.map((x) => 11.2 * x) }),
    results('Ours', { 100: noise.map((x) => 10 * x) }),
  ];
  expect(verdict(field)).toEqual(['Ours', [], []]);
});

test('a wild round that only adds to a lead does not put it in doubt', () => {
  const field = [builtin('Map', { 100: [395, 103, 96, 174] }), results('Ours', { 100: [54, 81, 50, 50] })];
  expect(verdict(field)).toEqual(['Ours', [], []]);
});

test('one disturbed round does not undo a wide lead, but two do', () => {
  const against = (times) => verdict([builtin('Map', { 100: [20, 21, 19, 20] }), results('Ours', { 100: times })]);
  expect(against([45, 10, 10, 10])).toEqual(['Ours', [], []]);
  expect(against([21, 21, 10, 10])).toEqual(['Ours', [], ['Map']]);
});

test('two wide leads and a loss decide nothing', () => {
  const against = (times) => verdict([builtin('Map', { 100: [20, 21, 19] }), results('Ours', { 100: times })]);
  expect(against([22, 10, 10])).toEqual(['Ours', [], ['Map']]);
  expect(against([18, 10, 10])).toEqual(['Ours', [], []]);
});

test('one round decides only a wide gap', () => {
  expect(verdict([builtin('Map', { 100: [20] }), results('Ours', { 100: [10] })])).toEqual(['Ours', [], ['Map']]);
  expect(verdict([builtin('Map', { 100: [30] }), results('Ours', { 100: [10] })])).toEqual(['Ours', [], []]);
});

test('a tie among equals goes to what the code uses now', () => {
  expect(verdict([builtin('Map', { 100: 10 }), builtin('Object', { 100: 10.2 })], { current: 'Object' })[0]).toBe(
    'Object',
  );
  expect(verdict([results('A', { 100: 10 }), results('B', { 100: 10.2 })], { current: 'B' })[0]).toBe('B');
});

test('among near equals the first listed wins, whichever noise favoured', () => {
  expect(verdict([results('Deque', { 100: 10.3 }), results('Queue', { 100: 10 })])[0]).toBe('Deque');
  expect(verdict([results('Deque', { 100: [13] }), results('Queue', { 100: [10] })])[0]).toBe('Queue');
});

test('a failed or excluded candidate is never ranked', () => {
  const field = [
    results('Wrong', { 100: 1 }, { failure: 'wrong' }),
    builtin('Map', { 100: 1 }, { exclusion: 'unsorted' }),
    results('Ours', { 100: 10 }),
  ];
  expect(verdict(field)).toEqual(['Ours', [], []]);
});

test('the objective chooses what is compared', () => {
  const field = [
    results('Fast', { 100: 1 }, { bytes: 40, pause: 9e5 }),
    results('Small', { 100: 5 }, { bytes: 8, pause: 5e5 }),
    results('Smooth', { 100: 9 }, { bytes: 80, pause: 2e3 }),
  ];
  expect(['time', 'memory', 'worst-pause'].map((objective) => verdict(field, { objective })[0])).toEqual([
    'Fast',
    'Small',
    'Smooth',
  ]);
});

test('pauses too short for the clock tie', () => {
  const field = [builtin('Map', { 100: 1 }, { pause: 400 }), results('Ours', { 100: 1 }, { pause: 90 })];
  expect(verdict(field, { objective: 'worst-pause' })).toEqual(['Map', ['Ours'], []]);
});

test('a part of a tape is never shown to beat the whole of one', () => {
  const field = [results('Partial', { 100: 5 }, { isLowerBound: true }), results('Whole', { 100: 10 })];
  expect(verdict(field)).toEqual(['Whole', [], ['Partial']]);
});
