import { below } from '../../base/random.js';
import type { Model, ModelSetup } from '../kind.js';
import type { OperationName } from '../kinds.js';
import { type KeyPicker, keyPickerFor } from '../tape/key-picker.js';
import type { Tape } from '../tape/tape.js';
import { NOTHING } from '../tape/tape-writer.js';
import { stretchPickerFor } from './stretch.js';

/** A ring of ids from the least to the most recently used, closed by a sentinel. A row holds a key, then a value. */
export class CacheModel implements Model {
  readonly stretch: Model['stretch'];
  private readonly picker: KeyPicker;
  private readonly values: Int32Array;
  private readonly newer: Int32Array;
  private readonly older: Int32Array;
  private readonly sentinel: number;

  constructor(private readonly setup: ModelSetup) {
    // A cache of any size sees the whole of a key file.
    const replayed = stretchPickerFor(setup);
    this.stretch = replayed?.stretch;
    this.picker = replayed ?? keyPickerFor(setup, Infinity);
    this.sentinel = this.picker.space.limit;
    this.values = new Int32Array(this.sentinel);
    this.newer = new Int32Array(this.sentinel + 1);
    this.older = new Int32Array(this.sentinel + 1);
  }

  get size(): number {
    return this.picker.count;
  }

  keyTable(): Tape['keys'] {
    return this.picker.space.table();
  }

  start(size: number): void {
    this.picker.clear();
    this.newer[this.sentinel] = this.older[this.sentinel] = this.sentinel;
    for (let i = 0; i < size; i++) {
      const id = this.picker.forFill(i);
      this.use(id);
      this.values[id] = i;
      this.setup.writer.writeFill(this.picker.space.indexOf(id), i);
    }
  }

  step(operation: OperationName): boolean {
    const { writer, random } = this.setup;
    const id = operation === 'set' ? this.picker.forInsert() : this.picker.forLookUp();
    const key = this.picker.space.indexOf(id);
    const isHit = this.picker.has(id);
    if (operation !== 'set') writer.countLookUp(isHit);
    if (operation === 'get' && !isHit) return writer.write(key, 0, NOTHING);
    const value = below(random, 2 ** 20);
    if (operation === 'set' || !isHit) this.values[id] = value;
    this.use(id);
    return writer.write(key, value, operation === 'set' ? 0 : this.values[id]);
  }

  private use(id: number): void {
    if (this.picker.has(id)) this.unlink(id);
    else if (this.size < this.setup.size) this.picker.add(id);
    else {
      const evicted = this.newer[this.sentinel];
      this.unlink(evicted);
      // Added first, so that the new key takes the evicted one's place among the picker's ranks.
      this.picker.add(id);
      this.picker.delete(evicted);
    }
    this.older[id] = this.older[this.sentinel];
    this.newer[id] = this.sentinel;
    this.newer[this.older[id]] = this.older[this.sentinel] = id;
  }

  private unlink(id: number): void {
    this.newer[this.older[id]] = this.newer[id];
    this.older[this.newer[id]] = this.older[id];
  }
}
