import { listOf, MASK, ours, PICKS, pasted, picksBelow, valuesOf, whole } from './data.mjs';

/** Three searches for clashes, each of which finds about ten; then one booking is cancelled and another made. */
export async function bookings(id, n, options) {
  const { IntervalList, SortedIntervals } = await pasted('intervals');
  const Class = { Array: IntervalList, 'Array:sorted': SortedIntervals }[id] ?? (await ours('ordered')).IntervalMap;
  const calendar = new Class();
  const { pool, use } = valuesOf(options);
  const slots = listOf(PICKS, (i) => {
    const from = whole(1000 * n);
    return { from, to: from + 1 + Math.floor(5000 * Math.min(7, -Math.log(1 - Math.random()))), value: pool[i] };
  });
  const booked = slots.slice(-n).sort((a, b) => a.from - b.from);
  for (const { from, to, value } of booked) calendar.add(from, to, value);
  const picks = picksBelow(n);
  let sum = 0;
  const clash = (value) => {
    sum ^= use(value);
  };
  const search =
    id === 'IntervalMap'
      ? ({ from, to }) => {
          for (const found of calendar.overlapping(from, to)) clash(found[2]);
        }
      : ({ from, to }) => calendar.overlapping(from, to, clash);
  return (from, to) => {
    for (let i = from; i < to; i++) {
      for (let j = 1; j <= 3; j++) search(slots[(3 * i + j + 999) & MASK]);
      const old = booked[picks[i & MASK]];
      const next = slots[i & MASK];
      calendar.delete(old.from, old.to, old.value);
      calendar.add(next.from, next.to, next.value);
      booked[picks[i & MASK]] = next;
    }
    return sum;
  };
}
