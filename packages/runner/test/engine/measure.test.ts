import { expect, test } from 'vitest';
import { InputError } from '../../src/base/errors.js';
import { timesQuestion } from '../../src/questions/times.js';
import { fakeMachine } from './machine.js';

const TIME = { metrics: ['time'], allowanceMs: 1000 };
const times = (benchmarks, sizes, rounds = 1) => timesQuestion(benchmarks, sizes, rounds, TIME);
const slices = ({ log }) => log.filter((line) => line.startsWith('slice')).map((line) => line.slice(6));

test('processes take turns, size by size, and another goes first in each round', async () => {
  const machine = fakeMachine();
  const pair = ['A', 'B'].map((id) => machine.benchmark(id, () => 5, { turns: 2 }));
  const seen = await machine.measure(times(pair, [1, 2], 2));
  expect(slices(machine).join()).toBe('A 1,B 1,A 1,B 1,A 2,B 2,A 2,B 2,B 1,A 1,B 1,A 1,B 2,A 2,B 2,A 2');
  expect(
    seen
      .of(pair[0])
      .timesAt(2)
      .map(({ round }) => round),
  ).toEqual([0, 1]);
  expect(machine.alive.size).toBe(0);
});

test('the process that was slowest to start goes first in the next round', async () => {
  const machine = fakeMachine();
  const pair = [machine.benchmark('A', () => 5), machine.benchmark('B', () => 5, { startMs: 300 })];
  await machine.measure(times(pair, [1], 2));
  expect(machine.log.filter((line) => line.startsWith('start')).join()).toBe('start A,start B,start B,start A');
});

test('a required round overruns the budget, and no other starts unless it should fit', async () => {
  const roundsIn = async (budgetMs) => {
    const machine = fakeMachine();
    const only = machine.benchmark('A', () => 5);
    return (await machine.measure(times([only], [1], 100), budgetMs)).of(only).timesAt(1).length;
  };
  expect([await roundsIn(1), await roundsIn(350), await roundsIn(1050)]).toEqual([1, 3, 10]);
});

test('a round that does not fit gives way to a less urgent one that does', async () => {
  const machine = fakeMachine();
  const [dear, cheap] = [['A', 'B', 'C'], ['D']].map((ids) => ids.map((id) => machine.benchmark(id, () => 5)));
  const seen = await machine.measure(
    (samples) => [...times(dear, [1], 9)(samples), ...times(cheap, [1], 9)(samples)],
    550,
  );
  expect([dear[0], cheap[0]].map((each) => seen.of(each).processes.time)).toEqual([1, 2]);
});

test.each([
  ['late', 'limit'],
  ['silent', 'limit'],
  ['memory', 'limit'],
  ['wrong', 'failure'],
  ['threw', 'failure'],
  ['exited', 'failure'],
])('%s at a large size is a %s, is not tried again, and does not disturb a rival', async (cause, outcome) => {
  const machine = fakeMachine();
  const bad = machine.benchmark('Bad', (size) => (size > 1 ? { cause, message: 'oops' } : 5));
  const good = machine.benchmark('Good', () => 5);
  const seen = await machine.measure(times([bad, good], [1, 2, 3], 2));
  const { failure, limits } = seen.of(bad);
  expect({ failure, limit: limits.time ?? null }).toEqual({
    failure: null,
    limit: null,
    [outcome]: { cause, message: 'oops', size: 2 },
  });
  expect(slices(machine).filter((line) => line.startsWith('Bad'))).toEqual([
    'Bad 1',
    'Bad 2',
    ...(outcome === 'limit' ? ['Bad 1'] : []),
  ]);
  expect(
    seen
      .of(good)
      .costs()
      .map(({ samples }) => samples.length),
  ).toEqual([2, 2, 2]);
});

test('bad input ends the measuring, and every process', async () => {
  const machine = fakeMachine();
  const all = [machine.benchmark('A', () => 5), machine.benchmark('B', () => ({ cause: 'input', message: 'mend it' }))];
  await expect(machine.measure(times(all, [1]))).rejects.toEqual(new InputError('mend it'));
  expect(machine.alive.size).toBe(0);
});

test('no more processes live at once than fit in memory', async () => {
  const machine = fakeMachine({ memoryBytes: 100 });
  const all = [...'ABCDE'].map((id) => machine.benchmark(id, () => 5, { bytesFor: () => 40 }));
  const seen = await machine.measure(times(all, [1]));
  expect(machine.mostAlive()).toBe(2);
  expect(all.map((each) => seen.of(each).timesAt(1).length)).toEqual([1, 1, 1, 1, 1]);
});

test('an abort is noticed between rounds', async () => {
  const machine = fakeMachine();
  const controller = new AbortController();
  const options = { signal: controller.signal };
  const only = machine.benchmark('A', () => controller.abort('enough') ?? 5);
  await expect(machine.measure(times([only], [1], 5), Infinity, options)).rejects.toBe('enough');
  expect(slices(machine)).toEqual(['A 1']);
});
