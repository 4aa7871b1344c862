import { below, zipfBelow } from '../../base/random.js';
import type { Band, Model, ModelSetup } from '../kind.js';
import type { OperationName } from '../kinds.js';

/**
 * The live references, each with the value of its resource; the size counts references. A row holds the slot of a
 * reference, then a value (`create`) or the slot to share from (`share`).
 */
export class OwnershipModel implements Model {
  private readonly slots: number[] = [];
  private readonly values: number[] = [];
  private cursor = 0;

  constructor(private readonly setup: ModelSetup) {}

  get size(): number {
    return this.slots.length;
  }

  start(size: number): void {
    this.slots.length = this.values.length = 0;
    for (let value = 0; value < size; value++) this.setup.writer.writeFill(this.refer(value), value);
  }

  step(operation: OperationName, band: Band): boolean {
    const { writer, random, workload } = this.setup;
    if (operation === 'create') {
      const value = below(random, 2 ** 20);
      return this.size < band.high && writer.write(this.refer(value), value, 0);
    }
    if (this.size === 0) return false;
    const draw = workload.access === 'zipf' ? zipfBelow : below;
    const place = workload.access === 'ascending' ? this.cursor++ % this.size : draw(random, this.size);
    const slot = this.slots[place];
    if (operation === 'deref') return writer.write(slot, 0, this.values[place]);
    if (operation === 'share') return this.size < band.high && writer.write(this.refer(this.values[place]), slot, 0);
    if (this.size <= band.low) return false;
    for (const list of [this.slots, this.values]) {
      list[place] = list[list.length - 1];
      list.pop();
    }
    writer.freeSlot(slot);
    return writer.write(slot, 0, 0);
  }

  private refer(value: number): number {
    this.values.push(value);
    this.slots.push(this.setup.writer.takeSlot());
    return this.slots[this.size - 1];
  }
}
