import { below, type Random, zipfBelow } from '../../base/random.js';
import type { ModelSetup } from '../kind.js';
import type { Workload } from '../workload.js';
import { IdSet } from './id-set.js';
import { IntList } from './int-list.js';
import { generatedKeys, KeySpace } from './key-space.js';

/** Knows which keys the container holds, and chooses the key of each operation. Keys are ids, in the keys' order. */
export abstract class KeyPicker {
  readonly sorted: IdSet;
  /** The held ids, in no order. */
  protected readonly held: IntList = new IntList();
  /** Each id's place in `held`, plus 1. */
  private readonly places: Int32Array;

  constructor(readonly space: KeySpace) {
    this.sorted = new IdSet(space.limit);
    this.places = new Int32Array(space.limit);
  }

  /** The key of the `index`th element that fills a container. */
  abstract forFill(index: number): number;
  abstract forInsert(): number;
  abstract forLookUp(): number;
  /** A key to overwrite or to add a duplicate of. */
  abstract forUpdate(): number;
  abstract forDelete(): number;
  /** The keys of the other operand of set algebra. */
  abstract otherSet(size: number): number[];

  get count(): number {
    return this.held.length;
  }

  anyHeld(random: Random): number {
    return this.count === 0 ? this.forInsert() : this.held.items[below(random, this.count)];
  }

  has(id: number): boolean {
    return this.places[id] !== 0;
  }

  add(id: number): void {
    this.held.push(id);
    this.places[id] = this.held.length;
    this.sorted.add(id);
  }

  delete(id: number): void {
    const moved = this.held.pop();
    this.held.items[this.places[id] - 1] = moved;
    this.places[moved] = this.places[id];
    this.places[id] = 0;
    this.sorted.delete(id);
  }

  clear(): void {
    while (this.count > 0) this.delete(this.held.items[this.count - 1]);
  }

  /** Notes that `id` left as the least key. */
  passed(_id: number): void {}
}

/** Draws new keys at random from a window of ids, and held ones evenly or by Zipf's law. */
class RandomPicker extends KeyPicker {
  /** Follows `deleteFirst`: were new keys drawn from a fixed window, they would soon all be the least. */
  private base = 0;

  constructor(
    space: KeySpace,
    private readonly width: number,
    private readonly workload: Workload,
    private readonly random: Random,
  ) {
    super(space);
  }

  forFill(): number {
    return this.forInsert();
  }

  forInsert(): number {
    for (;;) {
      const id = this.base + below(this.random, this.width);
      if (!this.has(id)) return id;
    }
  }

  forLookUp(): number {
    return this.random() < this.workload.hitRate ? this.forUpdate() : this.forInsert();
  }

  forUpdate(): number {
    if (this.count === 0) return this.forInsert();
    const rank = (this.workload.access === 'zipf' ? zipfBelow : below)(this.random, this.count);
    // The hot keys must not be the first ones inserted, or a linear search would always find them at once.
    // The pivot moves in coarse steps, so that they stay the same keys while the count changes.
    const shift = Math.max(0, 29 - Math.clz32(this.count));
    return this.held.items[(rank + (((this.count >> shift) << shift) >> 1)) % this.count];
  }

  forDelete(): number {
    return this.forUpdate();
  }

  otherSet(size: number): number[] {
    const ids = new Set<number>();
    while (ids.size < size) ids.add(below(this.random, this.width));
    return [...ids];
  }

  override clear(): void {
    super.clear();
    this.base = 0;
  }

  override passed(id: number): void {
    this.base = Math.min(id, this.space.limit - this.width);
  }
}

/** Inserts ever greater keys, sweeps look-ups upwards and deletes the least key, as with a time series. */
class AscendingPicker extends KeyPicker {
  private next = 0;
  private cursor = -1;

  /** With a `step` of 2, the odd ids are left for the look-ups that miss. */
  constructor(
    space: KeySpace,
    private readonly step: number,
    private readonly hitRate: number,
    private readonly random: Random,
  ) {
    super(space);
  }

  forFill(): number {
    return this.forInsert();
  }

  forInsert(): number {
    return this.next;
  }

  forLookUp(): number {
    const id = this.forUpdate();
    if (this.random() < this.hitRate) return id;
    return this.step === 2 ? id + 1 : this.next;
  }

  forUpdate(): number {
    this.cursor = this.sorted.ceiling(this.cursor + 1);
    if (this.cursor < 0) this.cursor = this.forDelete();
    return this.cursor;
  }

  forDelete(): number {
    return this.count === 0 ? this.next : this.sorted.ceiling(0);
  }

  otherSet(size: number): number[] {
    return Array.from({ length: size }, (_, index) => (index + (size >> 1)) * this.step);
  }

  override add(id: number): void {
    super.add(id);
    this.next = Math.max(this.next, id - (id % this.step) + this.step);
  }

  override clear(): void {
    super.clear();
    this.next = 0;
  }
}

/** Gives every operation the next key of a key file, starting over at its end. */
export class TracePicker extends KeyPicker {
  protected position = 0;

  /** `ids` maps the order of first appearance to ids. */
  constructor(
    space: KeySpace,
    private readonly ids: Int32Array,
    private readonly order: Int32Array,
  ) {
    super(space);
  }

  forFill(index: number): number {
    return this.ids[index % this.ids.length];
  }

  forInsert(): number {
    if (this.position === this.order.length) this.position = 0;
    return this.ids[this.order[this.position++]];
  }

  forLookUp(): number {
    return this.forInsert();
  }

  forUpdate(): number {
    return this.forInsert();
  }

  forDelete(): number {
    return this.forInsert();
  }

  otherSet(): number[] {
    return [...this.ids.filter((_, index) => index % 2 === 0)];
  }
}

/** Of a key file, the picker uses only the first `mostFromFile` distinct keys. */
export function keyPickerFor(
  { workload, size, maxOperations: operations, random }: ModelSetup,
  mostFromFile: number,
): KeyPicker {
  const { keys, trace } = workload;
  if (trace !== null) {
    const count = Math.min(mostFromFile, trace.distinct.length);
    const { distinct } = trace;
    const ranked = Int32Array.from({ length: count }, (_, index) => index);
    ranked.sort((a, b) => (distinct[a] < distinct[b] ? -1 : 1));
    const ids = new Int32Array(count);
    for (let id = 0; id < count; id++) ids[ranked[id]] = id;
    const order = count === distinct.length ? trace.order : trace.order.filter((index) => index < count);
    return new TracePicker(new KeySpace(keys, count, (id) => distinct[ranked[id]]), ids, order);
  }
  const spaceOf = (limit: number): KeySpace =>
    new KeySpace(keys, limit, generatedKeys(keys, limit, below(random, 2 ** 30)));
  if (workload.access === 'ascending') {
    const step = keys === 'dense-int' ? 1 : 2;
    return new AscendingPicker(spaceOf(step * (2 * size + operations + 4)), step, workload.hitRate, random);
  }
  const width = Math.ceil(size * (keys === 'dense-int' ? 1.5 : 2)) + 4;
  const slides = [workload.operations, ...(workload.phases ?? []).map((phase) => phase.operations)].some(
    (mix) => mix?.deleteFirst !== undefined,
  );
  return new RandomPicker(spaceOf(width + (slides ? 3 * operations : 0)), width, workload, random);
}
