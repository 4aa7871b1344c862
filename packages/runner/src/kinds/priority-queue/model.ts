import { below } from '../../base/random.js';
import type { Band, Model, ModelSetup } from '../kind.js';
import type { OperationName } from '../kinds.js';
import { NOTHING } from '../tape/tape-writer.js';

/** A binary heap of items. An item is the slot of its handle; a row holds an item, then a priority. */
export class PriorityQueueModel implements Model {
  private readonly items: number[] = [];
  private readonly priorities: number[] = [];
  /** The priorities in use, split in four because one `Set` holds only 2^24. */
  private readonly taken: Set<number>[] = [new Set(), new Set(), new Set(), new Set()];
  private lastPopped = 0;

  constructor(private readonly setup: ModelSetup) {}

  get size(): number {
    return this.items.length;
  }

  get usesHandles(): boolean {
    return this.setup.operations.includes('updatePriority') || this.setup.operations.includes('remove');
  }

  start(size: number): void {
    this.items.length = this.priorities.length = this.lastPopped = 0;
    for (const taken of this.taken) taken.clear();
    for (let i = 0; i < size; i++) this.setup.writer.writeFill(...this.push());
  }

  step(operation: OperationName, band: Band): boolean {
    const { writer, random } = this.setup;
    if (operation === 'push') return this.size < band.high && writer.write(...this.push(), 0);
    if (this.size === 0) return (operation === 'pop' || operation === 'peek') && writer.write(0, 0, NOTHING);
    if (operation === 'peek') return writer.write(0, 0, this.items[0]);
    const place = operation === 'pop' ? 0 : below(random, this.size);
    const item = this.items[place];
    const old = this.priorities[place];
    if (operation === 'updatePriority') {
      const priority = this.newPriority();
      this.taken[old & 3].delete(old);
      this.settle(place, item, priority);
      return writer.write(item, priority, 0);
    }
    if (this.size <= band.low) return false;
    this.taken[old & 3].delete(old);
    writer.freeSlot(item);
    const [lastItem, lastPriority] = [this.items.pop()!, this.priorities.pop()!];
    if (place < this.size) this.settle(place, lastItem, lastPriority);
    if (operation === 'pop') this.lastPopped = old;
    return writer.write(item, 0, operation === 'pop' ? item : 0);
  }

  private push(): [item: number, priority: number] {
    const item = this.setup.writer.takeSlot();
    const priority = this.newPriority();
    this.settle(this.size, item, priority);
    return [item, priority];
  }

  /** A random distance past the last priority popped, as in a scheduler: purely random ones soon all land on top. */
  private newPriority(): number {
    for (;;) {
      const priority = this.lastPopped + 1 + below(this.setup.random, 8 * Math.max(this.setup.size, this.size) + 8);
      if (this.taken[priority & 3].has(priority)) continue;
      this.taken[priority & 3].add(priority);
      return priority;
    }
  }

  /** Puts an item into the vacant `start`, and moves it up or down to where it belongs. */
  private settle(start: number, item: number, priority: number): void {
    const { items, priorities } = this;
    let place = start;
    for (;;) {
      let next = (place - 1) >> 1;
      if (place === 0 || priorities[next] < priority) {
        next = 2 * place + 1;
        if (next + 1 < items.length && priorities[next + 1] < priorities[next]) next++;
        if (place < start || next >= items.length || priorities[next] > priority) break;
      }
      items[place] = items[next];
      priorities[place] = priorities[next];
      place = next;
    }
    items[place] = item;
    priorities[place] = priority;
  }
}
