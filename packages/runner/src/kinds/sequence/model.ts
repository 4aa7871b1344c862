import { below, zipfBelow } from '../../base/random.js';
import type { Band, Model, ModelSetup } from '../kind.js';
import type { OperationName } from '../kinds.js';
import { fold, NOTHING, UNVISITED } from '../tape/tape-writer.js';

const HOLE = -1;
/** Moving elements in bulk costs the model about this fraction of visiting them. */
const MOVE_COST = 1 / 256;

/** The `index`th of 2^30 distinct values, in no order. */
function distinctValue(index: number): number {
  const mixed = Math.imul(index, 0x2c1b3c6d) & 0x3fffffff;
  return Math.imul(mixed ^ (mixed >>> 14), 0x297a2d39) & 0x3fffffff;
}

/**
 * Distinct values in a buffer with room at both ends. Removing by value or handle leaves a hole, so that it is O(1)
 * here; the holes are closed when an operation needs positions. A row holds an index or slot, then a value.
 */
export class SequenceModel implements Model {
  size = 0;
  private items: Int32Array = new Int32Array(0);
  private head = 0;
  private tail = 0;
  private made = 0;
  private cursor = 0;
  /** The slot of each value that has a handle, when the workload uses handles. */
  private readonly slots: Map<number, number> | null;

  constructor(private readonly setup: ModelSetup) {
    this.slots = setup.operations.includes('removeHandle') ? new Map() : null;
  }

  start(size: number): void {
    this.size = this.head = this.tail = 0;
    this.slots?.clear();
    for (let i = 0; i < size; i++) {
      const value = this.insert(this.size);
      this.setup.writer.writeFill(this.slotFor(value), value);
    }
  }

  step(operation: OperationName, band: Band): boolean {
    const { writer } = this.setup;
    switch (operation) {
      case 'push':
      case 'unshift':
      case 'insertAt': {
        if (this.size >= band.high) return false;
        const index = operation === 'insertAt' ? this.pick(this.size + 1) : operation === 'push' ? this.size : 0;
        const value = this.insert(index);
        return writer.write(operation === 'push' ? this.slotFor(value) : index, value, 0);
      }
      case 'includes': {
        const isHit = this.size > 0 && this.setup.random() < this.setup.workload.hitRate;
        writer.countLookUp(isHit);
        return writer.write(0, isHit ? this.items[this.pickPlace()] : distinctValue(this.made++), isHit ? 1 : 0);
      }
      case 'sort':
        this.packed().sort();
        writer.work += 8 * this.size;
        return writer.write(0, 0, 0);
      case 'iterate':
        writer.work += this.size;
        return writer.write(0, 0, this.packed().reduce(fold, UNVISITED));
      case 'at':
      case 'setAt':
        return this.access(operation);
      default:
        return this.remove(operation, band);
    }
  }

  private access(operation: 'at' | 'setAt'): boolean {
    if (this.size === 0) return false;
    this.closeHoles();
    const index = this.pick(this.size);
    if (operation === 'at') return this.setup.writer.write(index, 0, this.items[this.head + index]);
    this.dropSlot(this.items[this.head + index]);
    this.items[this.head + index] = distinctValue(this.made++);
    return this.setup.writer.write(index, this.items[this.head + index], 0);
  }

  private remove(operation: OperationName, band: Band): boolean {
    const { writer } = this.setup;
    if (operation === 'pop' || operation === 'shift') {
      if (this.size === 0) return writer.write(0, 0, NOTHING);
      return this.size > band.low && writer.write(0, 0, this.take(operation === 'pop' ? this.tail - 1 : this.head));
    }
    if (this.size <= band.low) return false;
    if (operation === 'remove') return writer.write(0, this.take(this.pickPlace()), 1);
    if (operation === 'removeAt') {
      this.closeHoles();
      const index = this.pick(this.size);
      const value = this.items[this.head + index];
      this.dropSlot(value);
      this.items.copyWithin(this.head + index, this.head + index + 1, this.tail--);
      writer.work += (--this.size - index) * MOVE_COST;
      return writer.write(index, 0, value);
    }
    if (!this.slots?.size) return false;
    let place = this.pickPlace();
    for (; !this.slots.has(this.items[place]); writer.work++) place = place + 1 === this.tail ? this.head : place + 1;
    const slot = this.slots.get(this.items[place])!;
    this.take(place);
    return writer.write(slot, 0, 0);
  }

  private pick(limit: number): number {
    const { workload, random } = this.setup;
    if (workload.access === 'ascending') return this.cursor++ % limit;
    return (workload.access === 'zipf' ? zipfBelow : below)(random, limit);
  }

  /** The place of some element. */
  private pickPlace(): number {
    if (this.tail - this.head > 2 * this.size) this.closeHoles();
    let place = this.head + this.pick(this.tail - this.head);
    while (this.items[place] === HOLE) place++;
    return place;
  }

  private insert(index: number): number {
    if (this.head === 0 || this.tail === this.items.length) {
      const packed = this.packed();
      this.items = new Int32Array(3 * this.size + 32);
      this.head = this.size + 16;
      this.tail = this.head + this.size;
      this.items.set(packed, this.head);
    }
    const value = distinctValue(this.made++);
    if (index === this.size) this.items[this.tail++] = value;
    else if (index === 0) this.items[--this.head] = value;
    else {
      this.closeHoles();
      this.items.copyWithin(this.head + index + 1, this.head + index, this.tail++);
      this.items[this.head + index] = value;
      this.setup.writer.work += (this.size - index) * MOVE_COST;
    }
    this.size++;
    return value;
  }

  private take(place: number): number {
    const value = this.items[place];
    this.dropSlot(value);
    this.items[place] = HOLE;
    this.size--;
    while (this.head < this.tail && this.items[this.head] === HOLE) this.head++;
    while (this.head < this.tail && this.items[this.tail - 1] === HOLE) this.tail--;
    return value;
  }

  private closeHoles(): void {
    if (this.tail - this.head === this.size) return;
    let to = this.head;
    for (let from = this.head; from < this.tail; from++)
      if (this.items[from] !== HOLE) this.items[to++] = this.items[from];
    this.tail = to;
    this.setup.writer.work += this.size / 8;
  }

  private packed(): Int32Array {
    this.closeHoles();
    return this.items.subarray(this.head, this.tail);
  }

  private slotFor(value: number): number {
    if (this.slots === null) return -1;
    const slot = this.setup.writer.takeSlot();
    this.slots.set(value, slot);
    return slot;
  }

  private dropSlot(value: number): void {
    const slot = this.slots?.get(value);
    if (slot === undefined) return;
    this.slots?.delete(value);
    this.setup.writer.freeSlot(slot);
  }
}
