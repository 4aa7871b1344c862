// The growth question on a made-up machine.
import { expect, test } from 'vitest';
import { growthOf, growthQuestion, growthSubject } from '../../src/questions/growth.js';
import { fakeMachine } from '../engine/machine.js';

async function grow(ns, steps, budgetMs = 15_000) {
  const machine = fakeMachine();
  const subject = growthSubject(machine.benchmark('f', ns, { steps, mayRefuseBelow: 25 }), true);
  const seen = await machine.measure(growthQuestion([subject], budgetMs, false), budgetMs);
  return { ...growthOf(subject, seen, null), processes: seen.of(subject.benchmark).processes };
}

test('where the steps see the work, one timed process is enough', async () => {
  const { complexity, processes } = await grow(
    (n) => 2 * n * n,
    (n) => n * n,
  );
  expect(complexity).toMatchObject({ plausible: ['O(n^2)'], basis: 'steps' });
  expect(processes).toEqual({ steps: 1, time: 1 });
});

test('work that a builtin hides is timed in several processes', async () => {
  const { complexity, processes } = await grow(
    (n) => 100 + n * n,
    (n) => n,
  );
  expect(complexity).toMatchObject({ class: 'O(n^2)', basis: 'time' });
  expect(processes.time).toBeGreaterThanOrEqual(3);
});

test('sizes that are refused as too small, or that exhaust the stack, are left out', async () => {
  const threw = (detail) => ({ cause: 'threw', message: 'threw in run', detail });
  const small = await grow(
    (n) => n,
    (n) => (n < 10 ? threw('Error: too few') : n),
  );
  expect([small.points[0].size, small.reason]).toEqual([
    12,
    'smaller sizes are left out, as it threw in run at size 6: Error: too few',
  ]);
  const large = await grow(
    (n) => n,
    (n) => (n > 5000 ? threw('RangeError: Maximum call stack size exceeded') : n),
  );
  expect([large.status, large.points.at(-1).size]).toEqual(['ok', 3200]);
  expect(
    (
      await grow(
        (n) => n,
        (n) => (n > 5000 ? threw('Error: broken') : n),
      )
    ).status,
  ).toBe('failed');
});

test('a spent budget still gives the fewest sizes worth judging', async () => {
  const { status, points, reason } = await grow(
    (n) => n,
    (n) => n,
    1,
  );
  expect([status, points.length]).toEqual(['ok', 4]);
  expect(reason).toContain('the budget cut');
});
