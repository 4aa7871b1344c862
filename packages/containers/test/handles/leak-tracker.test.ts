import { expect, it } from 'vitest';
import { IntrusiveHandle, LeakTracker, RefCounted, SharedHandle, UniqueHandle } from '../../src/handles/index.js';
import { isCollected } from './support.js';

it('names the caller of every way to make an owner', () => {
  const [moved, shared, refilled] = [1, 2, 3].map((value) => new UniqueHandle(value));
  using tracker = new LeakTracker();
  function culprit() {
    new UniqueHandle(1);
    moved.move();
    refilled.reset(4);
    shared.share().clone().weak().lock();
    new SharedHandle(1);
    new IntrusiveHandle(new RefCounted()).clone();
  }
  culprit();
  const leaks = tracker.leaks();
  expect(leaks.map((leak) => leak.kind[0]).join('')).toBe('UUUSSSSII');
  for (const { site, stack } of leaks) {
    expect(site).toMatch(/^culprit \(.*leak-tracker\.test\.ts:\d+:\d+\)$/);
    expect(stack.startsWith(`${site}\n`)).toBe(true);
  }
});

it('groups the report by place, the worst first', () => {
  using tracker = new LeakTracker();
  new UniqueHandle(0).dispose();
  expect(tracker.report()).toBe('');
  new UniqueHandle(0);
  for (let count = 0; count < 3; count++) new SharedHandle(0);
  expect(tracker.report()).toMatch(/^3 x SharedHandle never disposed, made at .+\n1 x UniqueHandle never .+$/);
});

it('sees only its own span of time, beside other trackers', () => {
  new UniqueHandle(0);
  using outer = new LeakTracker();
  const early = new UniqueHandle(0);
  const inner = new LeakTracker();
  new SharedHandle(0);
  inner.dispose();
  inner.dispose();
  new SharedHandle(0);
  early.dispose();
  expect([outer.leaks().length, inner.leaks().length]).toEqual([2, 1]);
});

it('lists a lost handle without keeping it alive', async () => {
  using tracker = new LeakTracker();
  expect(await isCollected(new WeakRef(new SharedHandle({}).clone().get()))).toBe(true);
  expect(tracker.leaks()).toHaveLength(2);
});
