// Three whole heaps rather than one core: each is pasted alone, and is laid out for what it holds.

export class MinHeap<T> {
  private readonly items: T[] = [];
  private readonly priorities: number[] = [];

  push(item: T, priority: number): void {
    const { items, priorities } = this;
    let place = items.length;
    while (place > 0) {
      const parent = (place - 1) >> 1;
      if (priorities[parent] <= priority) break;
      items[place] = items[parent];
      priorities[place] = priorities[parent];
      place = parent;
    }
    items[place] = item;
    priorities[place] = priority;
  }

  peek(): T | undefined {
    return this.items[0];
  }

  pop(): T | undefined {
    const item = this.items.pop();
    const priority = this.priorities.pop();
    return this.items.length === 0 ? item : this.replace(item!, priority!);
  }

  pushPop(item: T, priority: number): T {
    return this.items.length > 0 && this.priorities[0] < priority ? this.replace(item, priority) : item;
  }

  private replace(item: T, priority: number): T {
    const { items, priorities } = this;
    const least = items[0];
    let place = 0;
    for (let child = 1; child < items.length; child = 2 * place + 1) {
      // Added, since a branch here could not be predicted.
      if (child + 1 < items.length) child += +(priorities[child + 1] < priorities[child]);
      if (priorities[child] >= priority) break;
      items[place] = items[child];
      priorities[place] = priorities[child];
      place = child;
    }
    items[place] = item;
    priorities[place] = priority;
    return least;
  }
}

export class NumberHeap {
  private readonly values: number[] = [];

  push(value: number): void {
    const { values } = this;
    let place = values.length;
    while (place > 0) {
      const parent = (place - 1) >> 1;
      if (values[parent] <= value) break;
      values[place] = values[parent];
      place = parent;
    }
    values[place] = value;
  }

  peek(): number | undefined {
    return this.values[0];
  }

  pop(): number | undefined {
    const last = this.values.pop();
    return this.values.length === 0 ? last : this.replace(last!);
  }

  pushPop(value: number): number {
    return this.values.length > 0 && this.values[0] < value ? this.replace(value) : value;
  }

  private replace(value: number): number {
    const { values } = this;
    const least = values[0];
    let place = 0;
    for (let child = 1; child < values.length; child = 2 * place + 1) {
      // Added, since a branch here could not be predicted.
      if (child + 1 < values.length) child += +(values[child + 1] < values[child]);
      if (values[child] >= value) break;
      values[place] = values[child];
      place = child;
    }
    values[place] = value;
    return least;
  }
}

export interface HeapEntry<T> {
  readonly item: T;
  priority: number;
  place: number;
}

export class HandleHeap<T> {
  private readonly entries: HeapEntry<T>[] = [];

  push(item: T, priority: number): HeapEntry<T> {
    const entry = { item, priority, place: this.entries.length };
    this.entries.push(entry);
    this.settle(entry, entry.place);
    return entry;
  }

  peek(): T | undefined {
    return this.entries[0]?.item;
  }

  pop(): T | undefined {
    return this.entries.length === 0 ? undefined : this.remove(this.entries[0]);
  }

  pushPop(item: T, priority: number): T {
    const least = this.entries[0];
    if (least === undefined || least.priority >= priority) return item;
    this.settle({ item, priority, place: 0 }, 0);
    return least.item;
  }

  update(entry: HeapEntry<T>, priority: number): void {
    entry.priority = priority;
    this.settle(entry, entry.place);
  }

  remove(entry: HeapEntry<T>): T {
    const last = this.entries.pop()!;
    if (last !== entry) this.settle(last, entry.place);
    return entry.item;
  }

  private settle(entry: HeapEntry<T>, start: number): void {
    const { entries } = this;
    let place = start;
    while (place > 0 && entries[(place - 1) >> 1].priority > entry.priority) {
      entries[place] = entries[(place - 1) >> 1];
      entries[place].place = place;
      place = (place - 1) >> 1;
    }
    for (let child = 2 * place + 1; place >= start && child < entries.length; child = 2 * place + 1) {
      if (child + 1 < entries.length) child += +(entries[child + 1].priority < entries[child].priority);
      if (entries[child].priority >= entry.priority) break;
      entries[place] = entries[child];
      entries[place].place = place;
      place = child;
    }
    entries[place] = entry;
    entry.place = place;
  }
}
