import { below } from '../../base/random.js';
import type { Band, Model, ModelSetup } from '../kind.js';
import type { OperationName } from '../kinds.js';
import { type KeyPicker, keyPickerFor } from '../tape/key-picker.js';
import type { Tape } from '../tape/tape.js';
import { NOTHING } from '../tape/tape-writer.js';
import { type StretchPicker, stretchPickerFor } from './stretch.js';

/**
 * A ring of ids from the least to the most recently used, closed by a sentinel. A row holds a key, then a value. Under
 * a `ttl` that value is the time of the row, so an entry's value tells when it was set.
 */
export class CacheModel implements Model {
  readonly stretch: Model['stretch'];
  private readonly replayed: StretchPicker | null;
  private readonly picker: KeyPicker;
  private readonly values: Int32Array;
  private readonly newer: Int32Array;
  private readonly older: Int32Array;
  private readonly sentinel: number;
  private time = 0;

  constructor(private readonly setup: ModelSetup) {
    // A cache of any size sees the whole of a key file.
    this.replayed = stretchPickerFor(setup);
    this.stretch = this.replayed?.stretch;
    this.picker = this.replayed ?? keyPickerFor(setup, Infinity);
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
    const count = Math.min(size, this.setup.size);
    this.time = this.stretch ? this.stretch.from + 1 : count;
    for (let i = 0; i < count; i++) {
      const id = this.picker.forFill(i);
      this.use(id);
      const age = this.replayed?.ageOf(id) ?? count - 1 - i;
      this.values[id] = this.setup.workload.ttl === null ? i : this.time - age;
      this.setup.writer.writeFill(this.picker.space.indexOf(id), this.values[id]);
    }
  }

  step(operation: OperationName, band: Band): boolean {
    const { writer, random, workload } = this.setup;
    const time = workload.ttl === null ? 0 : ++this.time;
    if (operation === 'delete') {
      // A cache whose entries expire may well be far from full.
      if (workload.ttl === null && band.low > 0 && this.size <= band.low) return false;
      const id = this.picker.forDelete();
      if (this.picker.has(id)) this.remove(id);
      return writer.write(this.picker.space.indexOf(id), time, 0);
    }
    const id = operation === 'set' ? this.picker.forInsert() : this.picker.forLookUp();
    const key = this.picker.space.indexOf(id);
    if (workload.ttl !== null && this.picker.has(id) && time - this.values[id] >= workload.ttl) this.remove(id);
    const isHit = this.picker.has(id);
    if (operation !== 'set') writer.countLookUp(isHit);
    if (operation === 'get' && !isHit) return writer.write(key, time, NOTHING);
    const value = workload.ttl === null ? below(random, 2 ** 20) : time;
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

  private remove(id: number): void {
    this.unlink(id);
    this.picker.delete(id);
  }

  private unlink(id: number): void {
    this.newer[this.older[id]] = this.newer[id];
    this.older[this.newer[id]] = this.older[id];
  }
}
