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
  /** By item, the id of the value that stands for it: see the replay. */
  private readonly valueIds: number[] = [];
  /** The items that came through `pushPop`, and so have no handle. */
  private readonly unreachable: Set<number> = new Set();
  /** Whether the queue keeps the best of a stream in random order, where it otherwise schedules. */
  private readonly isTopK: boolean;
  private lastPopped = 0;

  constructor(private readonly setup: ModelSetup) {
    const { operations, phases, access } = setup.workload;
    const mixes = phases?.map((phase) => phase.operations) ?? [operations!];
    this.isTopK = access !== 'ascending' && mixes.some((mix) => mix.pushPop !== undefined && mix.pop === undefined);
  }

  get size(): number {
    return this.items.length;
  }

  get usesHandles(): boolean {
    return this.setup.operations.includes('updatePriority') || this.setup.operations.includes('remove');
  }

  start(size: number): void {
    this.items.length = this.priorities.length = this.lastPopped = 0;
    for (const taken of [...this.taken, this.unreachable]) taken.clear();
    for (let i = 0; i < size; i++) this.setup.writer.writeFill(...this.push());
  }

  step(operation: OperationName, band: Band): boolean {
    const { writer } = this.setup;
    if (operation === 'push') return this.size < band.high && writer.write(...this.push(), 0);
    if (operation === 'pushPop') {
      const [item, priority] = this.push();
      if (this.usesHandles) this.unreachable.add(item);
      return writer.write(item, priority, this.pop());
    }
    if (this.size === 0) return (operation === 'pop' || operation === 'peek') && writer.write(0, 0, NOTHING);
    if (operation === 'peek') return writer.write(0, 0, this.valueIds[this.items[0]]);
    if (operation === 'pop') return this.size > band.low && writer.write(this.items[0], 0, this.pop());
    if (this.unreachable.size === this.size) return false;
    const place = this.placeWithHandle();
    const item = this.items[place];
    if (operation === 'updatePriority') {
      const priority = this.newPriority();
      this.release(this.priorities[place]);
      this.settle(place, item, priority);
      return writer.write(item, priority, 0);
    }
    if (this.size <= band.low) return false;
    this.remove(place);
    return writer.write(item, 0, 0);
  }

  private placeWithHandle(): number {
    let place = below(this.setup.random, this.size);
    for (; this.unreachable.has(this.items[place]); this.setup.writer.work++) place = (place + 1) % this.size;
    return place;
  }

  private release(priority: number): void {
    this.taken[priority & 3].delete(priority);
  }

  /** Gives the id of the least item's value. */
  private pop(): number {
    const [item] = this.items;
    this.lastPopped = this.priorities[0];
    this.remove(0);
    return this.valueIds[item];
  }

  private remove(place: number): void {
    this.release(this.priorities[place]);
    this.unreachable.delete(this.items[place]);
    this.setup.writer.freeSlot(this.items[place]);
    const [lastItem, lastPriority] = [this.items.pop()!, this.priorities.pop()!];
    if (place < this.size) this.settle(place, lastItem, lastPriority);
  }

  private push(): [item: number, priority: number] {
    const item = this.setup.writer.takeSlot();
    const priority = this.newPriority();
    this.valueIds[item] = this.setup.workload.values === 'int' ? item : priority;
    this.settle(this.size, item, priority);
    return [item, priority];
  }

  /** A random distance past the last priority popped, as in a scheduler: purely random ones soon all land on top. */
  private newPriority(): number {
    for (;;) {
      const { random, size } = this.setup;
      const priority = this.isTopK
        ? below(random, 2 ** 30)
        : this.lastPopped + 1 + below(random, 8 * Math.max(size, this.size) + 8);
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
