import { below, zipfBelow } from '../../base/random.js';
import type { Band, Model, ModelSetup } from '../kind.js';
import type { OperationName } from '../kinds.js';
import { type KeyPicker, keyPickerFor } from '../tape/key-picker.js';
import type { Tape } from '../tape/tape.js';
import { fold, NOTHING, UNVISITED } from '../tape/tape-writer.js';
import { prefixOf } from './prefix.js';
import { Ranks } from './ranks.js';

/** The multi kinds hold about this many entries for each key. */
const ENTRIES_PER_KEY = 4;

/** Sets, maps and their multi forms. A row holds a key, then a value; in a set every value is 0. */
export abstract class KeyedModel implements Model {
  /** Counts entries, not keys. */
  size = 0;
  readonly otherCount: number;
  private readonly picker: KeyPicker;
  protected abstract readonly isMulti: boolean;
  protected abstract readonly hasValues: boolean;
  private readonly oldest: Int32Array;
  /** The values after the oldest, for the keys that have several. */
  private readonly younger: Map<number, number[]> = new Map();
  private readonly insertionOrder: Set<number> | null;
  private readonly other: ReadonlySet<number>;
  private readonly ranks: Ranks | null;
  private cursor = 0;

  constructor(private readonly setup: ModelSetup) {
    const { workload, operations, size, writer } = setup;
    // With a key file, a smaller size stands for a smaller file with the same skew.
    this.picker = keyPickerFor(setup, size);
    this.oldest = new Int32Array(this.picker.space.limit);
    this.insertionOrder = workload.requires.includes('insertion-order') ? new Set() : null;
    this.ranks = operations.includes('rank') || operations.includes('at') ? new Ranks(this.picker.space.limit) : null;
    const hasAlgebra = operations.includes('union') || operations.includes('intersection');
    this.other = new Set(hasAlgebra ? this.picker.otherSet(size) : []);
    for (const id of this.other) writer.writeExtra(this.picker.space.indexOf(id));
    this.otherCount = this.other.size;
  }

  keyTable(): Tape['keys'] {
    return this.picker.space.table();
  }

  start(size: number): void {
    while (this.ranks && this.size > 0) this.remove(this.picker.sorted.ceiling(0));
    this.picker.clear();
    this.younger.clear();
    this.insertionOrder?.clear();
    this.size = 0;
    for (let i = 0; i < size; i++) {
      const id = this.isMulti ? this.keyToInsert() : this.picker.forFill(i);
      this.setup.writer.writeFill(this.picker.space.indexOf(id), this.insert(id, this.newValue()));
    }
  }

  step(operation: OperationName, band: Band): boolean {
    const { picker } = this;
    switch (operation) {
      case 'add':
      case 'set': {
        const id = this.keyToInsert();
        if (this.size >= band.high && (this.isMulti || !picker.has(id))) return false;
        return this.write(id, this.insert(id, this.newValue()), 0);
      }
      case 'update': {
        const id = this.isGrowing() ? picker.forInsert() : picker.forUpdate();
        if (picker.has(id)) this.oldest[id]++;
        else if (this.size < band.high) this.insert(id, 1);
        else return false;
        return this.write(id, 0, 0);
      }
      case 'get':
      case 'has':
      case 'count': {
        const id = picker.forLookUp();
        const isHit = picker.has(id);
        this.setup.writer.countLookUp(isHit);
        if (operation === 'get') return this.write(id, 0, isHit ? this.oldest[id] : NOTHING);
        return this.write(id, 0, operation === 'has' ? Number(isHit) : this.countOf(id));
      }
      case 'delete': {
        const id = picker.forDelete();
        const count = this.countOf(id);
        if (this.size - count < band.low) return false;
        if (count > 0) this.remove(id);
        return this.write(id, 0, Number(count > 0));
      }
      case 'deleteFirst':
        return this.deleteFirst(band);
      case 'union':
      case 'intersection': {
        // The result is probed for one key. The row holds the answer, for a candidate that has no `has` to ask.
        const id = below(this.setup.random, 2) === 0 ? picker.forUpdate() : picker.forInsert();
        const isIn =
          operation === 'union' ? picker.has(id) || this.other.has(id) : picker.has(id) && this.other.has(id);
        this.setup.writer.work += this.size / 8;
        return this.write(id, Number(isIn), Number(isIn));
      }
      case 'iterate':
        return this.write(0, 0, this.iterate());
      case 'range':
        return this.range();
      case 'prefix':
        return this.prefix();
      case 'rank': {
        const id = picker.forLookUp();
        return this.write(id, 0, this.ranks!.rankOf(id));
      }
      case 'at':
        return this.size > 0 && this.at();
      case 'first':
        return this.write(0, 0, this.digestOf(picker.sorted.ceiling(0)));
      case 'last':
        return this.write(0, 0, this.digestOf(picker.sorted.floor(picker.space.limit - 1)));
      default: {
        const id = picker.forLookUp();
        return this.write(
          id,
          0,
          this.digestOf(operation === 'floor' ? picker.sorted.floor(id) : picker.sorted.ceiling(id)),
        );
      }
    }
  }

  /** Whether a life has yet to reach its size. */
  private isGrowing(): boolean {
    return this.setup.workload.phases !== null && this.size < this.setup.size;
  }

  private keyToInsert(): number {
    const { picker, setup } = this;
    const isNew = this.isMulti
      ? picker.count < setup.size && below(setup.random, ENTRIES_PER_KEY) === 0
      : setup.workload.phases === null || this.isGrowing();
    if (isNew) return picker.forInsert();
    // Duplicates are spread evenly whatever `access` says: by Zipf's law one key would take a tenth of them.
    return this.isMulti && setup.workload.trace === null ? picker.anyHeld(setup.random) : picker.forUpdate();
  }

  /** One value in 64 is 0, which code that tests for truth gets wrong. */
  private newValue(): number {
    const value = this.hasValues ? below(this.setup.random, 2 ** 20) : 0;
    return value % 64 === 0 ? 0 : value;
  }

  private write(id: number, value: number, result: number): true {
    return this.setup.writer.write(this.picker.space.indexOf(id), value, result);
  }

  private digestOf(id: number): number {
    return id < 0 ? NOTHING : this.picker.space.digestOf(id);
  }

  private countOf(id: number): number {
    return this.picker.has(id) ? 1 + (this.younger.get(id)?.length ?? 0) : 0;
  }

  private insert(id: number, value: number): number {
    if (!this.picker.has(id)) {
      this.picker.add(id);
      this.ranks?.change(id, 1);
      this.insertionOrder?.add(id);
      this.oldest[id] = value;
      this.size++;
    } else if (this.isMulti) {
      const values = this.younger.get(id);
      if (values) values.push(value);
      else this.younger.set(id, [value]);
      this.size++;
    } else this.oldest[id] = value;
    return value;
  }

  private remove(id: number): void {
    this.size -= this.countOf(id);
    this.picker.delete(id);
    this.ranks?.change(id, -1);
    this.younger.delete(id);
    this.insertionOrder?.delete(id);
  }

  private deleteFirst(band: Band): boolean {
    const id = this.picker.sorted.ceiling(0);
    if (id >= 0) {
      if (this.size <= band.low) return false;
      const next = this.younger.get(id)?.shift();
      if (next === undefined) this.remove(id);
      else {
        this.oldest[id] = next;
        this.size--;
      }
      this.picker.passed(id);
    }
    return this.write(0, 0, this.digestOf(id));
  }

  /** Folds a key's entries into `sum` as the replay's visitors do. */
  private visit(sum: number, id: number, isOrdered: boolean): number {
    const digest = this.digestOf(id);
    const add = isOrdered ? fold : (total: number, entry: number): number => (total + entry + 1) | 0;
    let total = add(sum, digest ^ this.oldest[id]);
    if (this.isMulti) for (const value of this.younger.get(id) ?? []) total = add(total, digest ^ value);
    return total;
  }

  private iterate(): number {
    const { sorted } = this.picker;
    const isSorted = this.setup.workload.requires.includes('sorted');
    let sum = UNVISITED;
    if (this.insertionOrder) for (const id of this.insertionOrder) sum = this.visit(sum, id, true);
    else for (let id = sorted.ceiling(0); id >= 0; id = sorted.ceiling(id + 1)) sum = this.visit(sum, id, isSorted);
    this.setup.writer.work += this.size;
    return sum;
  }

  private at(): boolean {
    const { workload, random } = this.setup;
    const draw = workload.access === 'zipf' ? zipfBelow : below;
    const index = workload.access === 'ascending' ? this.cursor++ % this.size : draw(random, this.size);
    return this.write(0, index, this.digestOf(this.ranks!.at(index)));
  }

  private prefix(): boolean {
    const { writer, workload } = this.setup;
    const { text, ids } = prefixOf(this.picker, this.picker.forLookUp(), workload.rangeLength);
    const isSorted = workload.requires.includes('sorted');
    const sum = ids.reduce((total, id) => this.visit(total, id, isSorted), UNVISITED);
    writer.work += Math.max(ids.length, Math.min(this.size, workload.rangeLength));
    return writer.write(this.picker.space.indexOfText(text), 0, sum);
  }

  private range(): boolean {
    const { sorted, space } = this.picker;
    const { writer, workload } = this.setup;
    const from = this.picker.forLookUp();
    const end = space.limit - 1;
    let sum = UNVISITED;
    let to = sorted.ceiling(from);
    let visited = 0;
    for (; to >= 0 && to < end && visited < workload.rangeLength; to = sorted.ceiling(to + 1)) {
      sum = this.visit(sum, to, true);
      visited += this.countOf(to);
    }
    writer.work += visited;
    return this.write(from, writer.writeExtra(space.indexOf(to < 0 ? end : to)), sum);
  }
}
