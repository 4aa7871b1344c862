import { listOf, MASK, ours, PICKS, pasted, picksBelow, valuesOf } from './data.mjs';

const byScore = (a, b) => a.score - b.score;

/** An array with the least last. */
class SortedQueue {
  items = [];

  constructor(scoreOf) {
    this.scoreOf = scoreOf;
  }

  push(item) {
    const { items, scoreOf } = this;
    let low = 0;
    for (let high = items.length; low < high; ) {
      const middle = (low + high) >> 1;
      if (scoreOf(items[middle]) > scoreOf(item)) low = middle + 1;
      else high = middle;
    }
    items.splice(low, 0, item);
  }

  pop() {
    return this.items.pop();
  }

  pushPop(item) {
    if (this.scoreOf(item) <= this.scoreOf(this.items[this.items.length - 1])) return item;
    this.push(item);
    return this.pop();
  }
}

/** Makes queues of numbers, or of records with a score. Those that take a priority apart get it as well. */
async function queueMaker(id, isFloat) {
  const library = await ours('heap');
  const { MinHeap, NumberHeap } = await pasted('heaps');
  const options = isFloat ? undefined : { compare: byScore };
  const scoreOf = isFloat ? (item) => item : (item) => item.score;
  return {
    PriorityQueue: () => new library.PriorityQueue([], options),
    QuickHeap: () => new library.QuickHeap([], options),
    IndexedHeap: () => new library.IndexedHeap(),
    'Array:heap': () => (isFloat ? new NumberHeap() : new MinHeap()),
    Array: () => new SortedQueue(scoreOf),
  }[id];
}

/** Fires the earliest timer and sets a later one. */
export async function timers(id, n, { values = 'int' }) {
  const queue = (await queueMaker(id, values === 'float'))?.();
  if (!queue) return undefined;
  const delays = picksBelow(8 * n);
  const due = listOf(n, (timer) => delays[timer & MASK]);
  if (id === 'Array') due.sort((a, b) => b - a);
  const isApart = id === 'IndexedHeap' || id === 'Array:heap';
  const push = {
    int: isApart ? (timer, at) => queue.push(timer, at) : (timer, at) => queue.push({ id: timer, score: at }),
    float: (_, at) => queue.push(at + 0.25, at + 0.25),
    record: (timer, at) => queue.push({ id: timer, score: at, owner: 'ada', tries: 0 }, at),
  }[values];
  for (let timer = 0; timer < n; timer++) push(timer, due[timer]);
  const turn =
    values === 'float'
      ? (delay) => push(0, queue.pop() + delay)
      : values === 'int' && isApart
        ? (delay) => {
            const timer = queue.pop();
            due[timer] += delay;
            push(timer, due[timer]);
          }
        : (delay) => {
            const timer = queue.pop();
            push(timer.id, timer.score + delay);
          };
  return (from, to) => {
    for (let i = from; i < to; i++) turn(1 + delays[i & MASK]);
    return due[0];
  };
}

/** Keeps the best `n` of a stream of records that is a hundred times as long, and lists them. */
export async function topK(id, n, options) {
  const make = await queueMaker(id, false);
  const { pool } = valuesOf(options);
  const offer =
    id === 'IndexedHeap'
      ? (best, item) => best.peekPriority() < item.score && best.pop() && best.push(item, item.score)
      : (best, item) => best.pushPop(item, item.score);
  const step = (from, to) => {
    let sum = 0;
    for (let life = from; life < to; life++) {
      const best = make();
      const start = ((life % 4096) * 101 * n) % (PICKS - 101 * n);
      for (let i = start; i < start + n; i++) best.push(pool[i], pool[i].score);
      for (let i = start + n; i < start + 101 * n; i++) offer(best, pool[i]);
      for (let i = 0; i < n; i++) sum ^= best.pop().id;
    }
    return sum;
  };
  return make && step;
}
