import { ok, deepStrictEqual as same } from 'node:assert/strict';

export const ascending = (a, b) => (a < b ? -1 : a > b ? 1 : 0);

export function checkQueue(queue) {
  const { items, compare = ascending } = queue;
  same(items.length, queue.size);
  ok(items.every((value, i) => i === 0 || !(compare(value, items[(i - 1) >> 1]) < 0)));
}

export function checkQuick(heap) {
  const compare = (a, b) => (heap.compare ?? ascending)(a, b) || 0;
  const { front, ready, items, length, pivots, starts } = heap.buckets;
  same([ready + length, pivots.length], [heap.size, starts.length]);
  ok(ready <= 32 && (ready > 0 || length === 0));
  ok(front.slice(1, ready).every((value, i) => compare(front[i], value) >= 0));
  const bounds = [0, ...starts, length];
  for (let bucket = 0; bucket <= starts.length && length > 0; bucket++) {
    const held = items.slice(bounds[bucket], bounds[bucket + 1]);
    const isLast = bucket === starts.length;
    ok(held.length > 0 && held.every((value) => compare(value, isLast ? front[0] : pivots[bucket]) >= 0));
    ok(bucket === 0 || held.every((value) => compare(value, pivots[bucket - 1]) <= 0));
    ok(isLast || items.slice(0, bounds[bucket + 1]).includes(pivots[bucket]));
  }
  if (Array.isArray(items)) ok([...items.slice(length), ...front.slice(ready)].every((value) => !value));
}

export function checkIndexed(heap) {
  const { size, priorities, slots, serials } = heap;
  // Asking the heap itself would make it keep positions from the first step on.
  const positions = heap.clone().positions();
  for (const column of [priorities, slots, serials]) same(Array.isArray(column), heap.isList);
  ok(!heap.isList || priorities.slice(1, size).every((priority, position) => priorities[position] <= priority));
  same(new Set(slots).size, slots.length);
  slots.forEach((slot, position) => {
    same(serials[slot] > 0, position < size);
    if (position >= size) return;
    same(positions[slot], position);
    ok(position === 0 || priorities[(position - 1) >> 2] <= priorities[position]);
  });
}
