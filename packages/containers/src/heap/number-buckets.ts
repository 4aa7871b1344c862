import { Buckets, FRONT_LIMIT, medianIndex, SPILLED } from './buckets.js';

/** Up to this length, sorting a bucket costs less than partitioning it again. */
const SORTED_LENGTH = 24;

const NO_NUMBERS: Float64Array = /* @__PURE__ */ new Float64Array(0);

/** Buckets of numbers other than `NaN`, in ascending order. */
export class NumberBuckets extends Buckets<number> {
  /** Starts with a fraction, so that V8 keeps one kind of array here. */
  front = [0.5];
  items = NO_NUMBERS;

  push(value: number): void {
    const { front } = this;
    if (this.length === 0 || value < front[0]) this.pushFront(value);
    else this.pushBucket(value);
  }

  peek(): number {
    return this.front[this.ready - 1];
  }

  pop(): number {
    const least = this.front[--this.ready];
    if (this.ready === 0 && this.length > 0) this.refill();
    return least;
  }

  replace(value: number): number {
    const least = this.pop();
    this.push(value);
    return least;
  }

  load(values: number[]): void {
    if (values.length <= FRONT_LIMIT) {
      for (const value of values) this.pushFront(value);
      return;
    }
    this.items = new Float64Array(values);
    this.length = values.length;
    this.refill();
  }

  shrinkToFit(): void {
    this.items = this.items.slice(0, this.length);
  }

  clone(): Buckets<number> {
    const copy = new NumberBuckets();
    if (this.items.length > 0) copy.items = this.items.slice();
    return this.matched(copy);
  }

  protected medianAt(i: number, j: number, k: number): number {
    const { items } = this;
    return medianIndex(i, j, k, +(items[i] < items[j]), +(items[j] < items[k]), +(items[k] < items[i]));
  }

  private pushFront(value: number): void {
    const { front } = this;
    let hole = this.ready++;
    if (hole === front.length) front.push(value);
    for (; hole > 0 && front[hole - 1] < value; hole--) front[hole] = front[hole - 1];
    front[hole] = value;
    if (this.ready > FRONT_LIMIT) this.spill();
  }

  /** Makes room by moving the first element of each later bucket to that bucket's end. */
  private pushBucket(value: number): void {
    if (this.length === this.items.length) this.grow();
    const { items, pivots, starts } = this;
    let hole = this.length++;
    for (let i = pivots.length - 1; i >= 0 && value > pivots[i]; i--) {
      const start = starts[i]++;
      items[hole] = items[start];
      hole = start;
    }
    items[hole] = value;
  }

  /** Moves the greater half of the front to the last bucket. */
  private spill(): void {
    const { front } = this;
    this.ready -= SPILLED;
    for (let i = 0; i < SPILLED; i++) this.pushBucket(front[i]);
    for (let i = 0; i < this.ready; i++) front[i] = front[i + SPILLED];
  }

  private refill(): void {
    const { items, front, length } = this;
    let from = this.lastStart();
    while (length - from > SORTED_LENGTH) from = this.split(from, length);
    while (front.length < SORTED_LENGTH) front.push(0);
    for (let i = from; i < length; i++) {
      const value = items[i];
      let hole = i - from;
      for (; hole > 0 && front[hole - 1] < value; hole--) front[hole] = front[hole - 1];
      front[hole] = value;
    }
    this.ready = length - from;
    this.length = from;
    this.pivots.pop();
    this.starts.pop();
  }

  /** Partitions the last bucket, and returns where the new last one starts. */
  private split(from: number, to: number): number {
    const { items } = this;
    const pivot = items[this.choosePivot(from, to)];
    let start = partition(items, from, to, pivot);
    // Then the pivot is the least element, and there at least twice: its copies are parted among themselves.
    if (start === to) start = (gatherCopies(items, from, to, pivot) + to + 1) >> 1;
    this.limitPivots();
    this.pivots.push(pivot);
    this.starts.push(start);
    return start;
  }

  private grow(): void {
    const { length } = this;
    // A buffer costs as much as hundreds of pushes, so a small heap grows in long strides.
    const items = new Float64Array(Math.max(length * (length < 4096 ? 4 : 2), 256));
    items.set(this.items);
    this.items = items;
  }
}

/** Moves the elements from `pivot` up before the others, and returns where those start. There is no branch to guess. */
function partition(items: Float64Array, from: number, to: number, boxedPivot: number): number {
  const pivot = +boxedPivot;
  let start = from | 0;
  for (let i = start; i < to; i = (i + 1) | 0) {
    const value = items[i];
    items[i] = items[start];
    items[start] = value;
    start = (start + +(value >= pivot)) | 0;
  }
  return start;
}

/** Moves the elements that equal `least` behind the others, and returns where they start. */
function gatherCopies(items: Float64Array, from: number, to: number, least: number): number {
  let start = from;
  for (let i = from; i < to; i++) {
    const value = items[i];
    if (value === least) continue;
    items[i] = items[start];
    items[start++] = value;
  }
  return start;
}
