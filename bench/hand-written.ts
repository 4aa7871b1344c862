// The rivals that a programmer would write in a few lines, each for one type and with no checks.

export class GrowingInt32Array {
  items = new Int32Array(16);
  length = 0;

  push(value: number): void {
    if (this.length === this.items.length) {
      const grown = new Int32Array(2 * this.length);
      grown.set(this.items);
      this.items = grown;
    }
    this.items[this.length++] = value;
  }
}

/** The queue of a breadth-first search. It never gives a slot back, so it cannot run for ever. */
export class ArrayWithHead {
  private readonly items: number[] = [];
  private head = 0;

  push(value: number): void {
    this.items.push(value);
  }

  shift(): number {
    return this.items[this.head++];
  }
}

/** A binary heap at a fixed capacity, which picks a child without a branch. */
export class NumberHeap {
  private readonly items: Float64Array;
  private length = 0;

  constructor(capacity: number) {
    this.items = new Float64Array(capacity + 1);
  }

  push(value: number): void {
    const { items } = this;
    let hole = ++this.length;
    for (; hole > 1 && items[hole >> 1] > value; hole >>= 1) items[hole] = items[hole >> 1];
    items[hole] = value;
  }

  pop(): number {
    const { items } = this;
    const least = items[1];
    const value = items[this.length];
    const length = --this.length;
    let hole = 1;
    for (let child = 2; child <= length; child = hole << 1) {
      child += +(items[child + 1] < items[child]);
      if (items[child] >= value) break;
      items[hole] = items[child];
      hole = child;
    }
    items[hole] = value;
    return least;
  }
}
