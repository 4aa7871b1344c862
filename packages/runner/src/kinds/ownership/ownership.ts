import { below, zipfBelow } from '../../base/random.js';
import type { Band, Model, ModelSetup, Replayer } from '../kind.js';
import type { OperationName } from '../kinds.js';
import type { OwnershipOperations } from '../operations.js';
import { fold, NOTHING } from '../tape/tape-writer.js';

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
    const { writer, random, scenario } = this.setup;
    if (operation === 'create') {
      const value = below(random, 2 ** 20);
      return this.size < band.high && writer.write(this.refer(value), value, 0);
    }
    if (this.size === 0) return false;
    const draw = scenario.access === 'zipf' ? zipfBelow : below;
    const place = scenario.access === 'ascending' ? this.cursor++ % this.size : draw(random, this.size);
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

export function ownershipReplayer(operations: object): Replayer {
  const ops = operations as OwnershipOperations<unknown>;
  return {
    fillArguments: ({ b }, row) => [b[row], 0],
    fill(container, { a, b, handles }, from, to) {
      for (let row = from; row < to; row++) handles[a[row]] = ops.create(container, b[row]);
    },
    replay(container, { codes, a, b, handles }, from, to, checksum) {
      let sum = checksum | 0;
      for (let row = from; row < to; row++) {
        let result = 0;
        // The cases follow OPERATIONS.ownership.
        switch (codes[row]) {
          case 0:
            handles[a[row]] = ops.create(container, b[row]);
            break;
          case 1:
            handles[a[row]] = ops.share(container, handles[b[row]]);
            break;
          case 2:
            result = ops.deref(container, handles[a[row]]) ?? NOTHING;
            break;
          default:
            ops.release(container, handles[a[row]]);
            handles[a[row]] = undefined;
        }
        sum = fold(sum, result);
      }
      return sum;
    },
  };
}
